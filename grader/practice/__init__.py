"""Practice in a terminal: a fresh variant, part by part, with feedback at once."""

from grader.practice.screen import Screen
from grader.practice.session import choose_type, practise

__all__ = ["Screen", "choose_type", "practise"]
