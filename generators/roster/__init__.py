"""Who is in the class."""

from generators.roster.reading import read_roster
from generators.roster.student import Student

__all__ = ["Student", "read_roster"]
