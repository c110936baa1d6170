"""Who is in the class."""

from generators.roster.student import Student

__all__ = ["Student"]
