"""Criteria that several solvers apply."""

import numpy as np

from reference.engine import Flags, Labels, Solver

LUMPED_BIOT = 0.1
ONE_TERM_FOURIER = 0.2
SEMI_INFINITE_FOURIER = 0.1

SLAB_METHODS = ("lumped", "one-term", "semi-infinite", "series")


def lumped_criterion(solver: Solver, biot: str = "biot", quotes: tuple[str, ...] | None = None) -> None:
    """Declare `is_lumped`."""
    solver.criterion(
        "is_lumped",
        biot,
        "<",
        LUMPED_BIOT,
        holds="the body is nearly uniform in temperature",
        fails="the inside lags the surface",
        why="Bi compares the resistance to conduction inside a body with the resistance at its surface.",
        quotes=quotes,
    )


def fourier_criteria(solver: Solver) -> None:
    """Declare `is_late` and `is_early` on a slab's step `fourier`."""
    solver.criterion(
        "is_late",
        "fourier",
        ">=",
        ONE_TERM_FOURIER,
        holds="every term of the series but the first has died away",
        fails="the later terms of the series still matter",
        why="Fo measures how far heat has spread; the higher terms of the series decay first.",
    )
    solver.criterion(
        "is_early",
        "fourier",
        "<",
        SEMI_INFINITE_FOURIER,
        holds="heat has barely reached the midplane",
        fails="heat from both faces has reached the midplane",
        why="A slab acts as a semi-infinite solid only until its far side is felt.",
    )


def slab_method(is_lumped: Flags, is_late: Flags, is_early: Flags) -> Labels:
    """The simplest method that is valid."""
    return np.select([is_lumped, is_late, is_early], SLAB_METHODS[:3], SLAB_METHODS[3])
