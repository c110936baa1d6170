"""Issuing an assignment to a class, and issuing it again without changing anyone's numbers."""

from generators.issuing.generating import generate
from generators.issuing.summary import Summary

__all__ = ["Summary", "generate"]
