"""Other ways through a solution: accepted alternatives and named mistakes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Labels = NDArray[np.str_]

#: A function on arrays whose parameter names are the givens and steps that it reads.
Function = Callable[..., Any]


@dataclass(frozen=True, eq=False)
class Replacement:
    """Stands in for one or more steps. Where `when` is false it yields no value."""

    id: str
    when: Function | None


@dataclass(frozen=True, eq=False)
class Alternative(Replacement):
    """A sound way to an answer. `note` completes "Accepted: ..."."""

    note: str


@dataclass(frozen=True, eq=False)
class Mistake(Replacement):
    """A known error. Several may share an id, as forms of the same error.

    The three texts speak to the student, and may quote a given as `{name}`. None may reveal the key,
    or a ratio to it.
    """

    did: str
    effect: str
    next: str
    #: The criterion that the mistake goes against, by name.
    criterion: str | None = None
    #: A method used where its criterion forbids it: its numbers are never carried.
    misuse: bool = False
