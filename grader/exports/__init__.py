"""An assignment, packed for a system that a course already uses."""
