"""Mistakes, symbols and steps that several solvers share."""
