"""Handouts and worked solutions: plain-data documents, set as PDF, HTML or terminal text."""
