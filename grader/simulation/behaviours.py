"""What a simulated student can do on a problem."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple


class Behaviour(StrEnum):
    #: Any sound route, tables included, rounded to three figures at each step.
    RIGHT = "right"
    ONE_MISTAKE = "one-mistake"
    TWO_MISTAKES = "two-mistakes"
    #: An arithmetic slip that is on no list, carried on.
    SLIP = "slip"
    GUESS = "guess"
    #: Invents the first number, and answers only what follows from it.
    GAME = "game"
    #: Hands in a classmate's answers.
    COPY = "copy"


Shares = Mapping[Behaviour, float]

#: Shares of problems, except that a copier copies a whole assignment.
ORDINARY_CLASS: Shares = {
    Behaviour.RIGHT: 0.58,
    Behaviour.ONE_MISTAKE: 0.22,
    Behaviour.TWO_MISTAKES: 0.05,
    Behaviour.SLIP: 0.08,
    Behaviour.GUESS: 0.02,
    Behaviour.GAME: 0.02,
    Behaviour.COPY: 0.03,
}


class Truth(NamedTuple):
    behaviour: Behaviour
    mistakes: tuple[str, ...] = ()
    #: The step that a slip was made in, or the student who was copied.
    source: str = ""
