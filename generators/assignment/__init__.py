"""An assignment: its model, and reading it from TOML."""

from generators.assignment.model import Assignment
from generators.assignment.reading import changed_source, load_assignment
from generators.assignment.schedule import Schedule

__all__ = ["Assignment", "Schedule", "changed_source", "load_assignment"]
