"""How well each route explains each of a student's answers, as a cost.

A cost is roughly minus the logarithm of a chance, so costs add over a problem and the cheapest route is
the likeliest story. The constants set how much evidence naming a mistake takes; the diagnosis
benchmark measures the outcome.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.marking.chains import Chains, distance, nearer
from grader.marking.sheet import Column
from grader.marking.slips import Slip, slips_of
from reference.engine import Alternative, Array, Flags, Step
from reference.engine.routes import Route, mistakes_in
from reference.engine.solver import NUMBER_TOLERANCE
from reference.engine.steps import TEMPERATURE
from reference.engine.tolerance import band, size

MISTAKE = 3.0
UNUSUAL_FORM = 0.4
ALTERNATIVE = 0.1
SLIP = 3.5
UNEXPLAINED = 7.0
#: Added for an answer far from the key, where slips of arithmetic seldom land.
FAR = 1.5
#: Added for each answer that a route with a mistake still leaves unexplained.
LOOSE_END = 3.0
#: A right answer that the mistake would have spoiled, or an alternative further off than the key.
CONTRADICTION = 12.0
#: A right answer that took another sound way than the route.
OTHER_WAY = 2.0
#: A right answer beside a misused method: students choose a method for each part.
OTHER_METHOD = 0.5
#: A choice is easily guessed, so it can support a diagnosis but never make one.
WRONG_CHOICE = 1.4
#: The spread of three-figure rounding, as a share of the default tolerance.
ROUNDING_SPREAD = 0.115
#: A match that is inside the tolerance, but further off than rounding explains.
LOOSE_MATCH = 5.0

PLAUSIBLE_FACTOR = 3.0
PLAUSIBLE_SPAN = 0.25

NO_FIT, FITS, FIRST_SLIP = 0, 1, 2


class Evidence(NamedTuple):
    """For one question, arrays of the step's rows by students."""

    cost: Array
    #: NO_FIT, FITS, or FIRST_SLIP plus an index into `slips`.
    fit: NDArray[np.int_]
    #: A wrong number that the row does not explain.
    loose_end: Flags
    #: The student's answer is what later steps follow from.
    followed: Flags
    #: What the row gives from the student's own earlier answers.
    expected: Array
    slips: list[Slip]


def prior(route: Route) -> float:
    mistakes = mistakes_in(route)
    unusual = sum(not mistake.usual for mistake in mistakes)
    return MISTAKE * len(mistakes) + UNUSUAL_FORM * unusual + ALTERNATIVE * (len(route) - len(mistakes))


def weigh(chains: Chains, correct: Mapping[str, Flags]) -> tuple[dict[str, Evidence], dict[str, Array]]:
    """The evidence of each question, and each criterion's rows as the student's own numbers decide it."""
    evidence: dict[str, Evidence] = {}
    criteria: dict[str, Array] = {}

    def visit(step: Step, pure: Array, own: Array) -> None:
        if step.criterion:
            # A method is judged by the student's own Bi or Fo, whichever numbers they then put into it.
            pure[:] = criteria[step.name] = own
        elif column := chains.columns.get(step.name):
            weigh_column = _choice if step.choices else _number
            evidence[step.name] = weigh_column(chains, column, correct[step.name], pure, own)

    chains.run(visit)
    return evidence, criteria


def _row_kinds(chains: Chains, step: Step) -> tuple[Flags, Flags, Flags]:
    """Rows with any mistake upstream, with one that is not a misused method, and an alternative's own."""
    upstream = chains.plan.upstream[step.name]
    mistakes = [mistakes_in(route) for route in upstream]
    kinds = (
        [bool(found) for found in mistakes],
        [any(not mistake.misuse for mistake in found) for found in mistakes],
        [any(isinstance(taken, Alternative) and taken in step.replacements for taken in r) for r in upstream],
    )
    mistaken, spoiled, alternative = (np.array(kind)[:, None] for kind in kinds)
    return mistaken, spoiled, alternative


def _choice(chains: Chains, column: Column, correct: Flags, pure: Array, own: Array) -> Evidence:
    mistaken, spoiled, _ = _row_kinds(chains, column.step)
    fits = (column.values[0] == own) | (column.values[0] == pure)
    against = np.where(spoiled, OTHER_WAY, np.where(mistaken, OTHER_METHOD, 0))
    cost = np.where(fits | ~column.answered, 0, np.where(correct, against, WRONG_CHOICE))
    never = np.zeros_like(fits)
    return Evidence(cost, fits.astype(int), never, never, own.copy(), [])


def _number(chains: Chains, column: Column, correct: Flags, pure: Array, own: Array) -> Evidence:
    step, typed = column.step, column.values
    mistaken, spoiled, alternative = _row_kinds(chains, step)
    wrong = column.answered & ~correct
    both = np.array([pure, own])
    default = np.maximum(band(chains.solver, step, both, chains.givens), column.least_band)
    # A wide tolerance of the instructor's must not widen what counts as a mistake's value.
    allowed = np.where(mistaken & wrong, default, chains.band(step, both))
    scale = default if step.unit == TEMPERATURE else NUMBER_TOLERANCE * np.abs(both)
    resolution = np.minimum((column.field("resolution") * column.field("scale"))[0], scale / 4)

    def match(values: Array, width: Array) -> Array:
        """The cost of taking `values` for the row's; infinite outside `width`."""
        gap = distance(values, both)
        spread = np.maximum(gap - resolution, 0) / (ROUNDING_SPREAD * scale)
        closeness = np.where(mistaken, np.fmin(spread**2 / 2, LOOSE_MATCH), 0)
        return np.asarray(np.where(gap <= width, closeness, np.inf).min(axis=0))

    cost = match(typed, allowed)
    # An answer that follows from the student's own earlier ones is no evidence for or against a mistake.
    follows_anyway = (np.isfinite(cost) & ~mistaken).any(axis=0)
    cost[np.isfinite(cost) & (follows_anyway | correct)] = 0
    is_zero = wrong & (typed[0] == 0)
    cost = np.where(is_zero, np.where(mistaken & np.isfinite(cost), UNEXPLAINED + FAR + 1, np.inf), cost)
    fit = np.where(np.isfinite(cost), FITS, NO_FIT)
    meant = nearer(typed, pure)

    may_have_slipped = wrong & ~follows_anyway & ~is_zero
    slips = slips_of(column) if may_have_slipped.any() else []
    for index, slip in enumerate(slips):
        width = np.minimum(default, slip.width) * (both != 0)
        slip_cost = SLIP + match(np.where(may_have_slipped, slip.meant, np.nan), width)
        better = slip_cost < np.minimum(cost, UNEXPLAINED + FAR)
        cost, fit = np.where(better, slip_cost, cost), np.where(better, FIRST_SLIP + index, fit)
        if slip.label_only:
            meant = np.where(better, nearer(slip.meant, pure), meant)

    unexplained = UNEXPLAINED + FAR * ~_plausible(chains, step, nearer(typed, pure[0]), pure[0])
    against = np.where(spoiled, CONTRADICTION, np.where(mistaken, OTHER_METHOD, OTHER_WAY))
    unshown = alternative & ~mistaken & (np.abs(np.log(meant / pure)) > np.abs(np.log(meant / pure[0])))
    misfit = np.where(correct, against, unexplained) + CONTRADICTION * unshown
    cost = np.where(column.answered, np.where(fit == NO_FIT, misfit, cost), 0)
    followed = ((fit != NO_FIT) | (wrong & _plausible(chains, step, meant, pure))) & np.isfinite(meant)
    expected = own.copy()
    np.copyto(own, meant, where=followed)
    return Evidence(cost, fit, wrong & (fit == NO_FIT), followed, expected, slips)


def _plausible(chains: Chains, step: Step, typed: Array, right: Array) -> Flags:
    """Near enough to be a slip in real work, and not an invented number."""
    if step.unit == TEMPERATURE:
        return np.abs(typed - right) <= PLAUSIBLE_SPAN * size(chains.solver, step, right, chains.givens)
    ratio = typed / right
    return (ratio >= 1 / PLAUSIBLE_FACTOR) & (ratio <= PLAUSIBLE_FACTOR)
