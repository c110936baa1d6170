"""Grading a class: which work counts, the scores, and the files of results."""
