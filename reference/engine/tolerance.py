"""How far from a value an answer may be, and how students round."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from reference.engine.evaluation import Values
from reference.engine.solver import CRITERION_TOLERANCE, TEMPERATURE_TOLERANCE, Solver
from reference.engine.steps import TEMPERATURE, Criterion, Step
from reference.physics.constants import ZERO_CELSIUS
from reference.physics.numerics import Array

LEAST_TEMPERATURE_BAND = 0.3
WHOLE_KELVIN_BAND = 0.7
CHART_TOLERANCE = 0.2


@dataclass(frozen=True)
class Tolerance:
    """`relative` is a share of the value, or of a temperature's span. `absolute`, in SI, replaces it."""

    relative: float = 0
    absolute: float | None = None


def default_tolerance(step: Step) -> Tolerance:
    if step.question:
        return Tolerance(step.question.tolerance)
    return Tolerance(TEMPERATURE_TOLERANCE if step.unit == TEMPERATURE else CRITERION_TOLERANCE)


@cache
def _given_temperatures(solver: Solver, name: str) -> list[str]:
    ancestors = solver.ancestors(name)
    return [g.name for g in solver.givens.values() if g.unit == TEMPERATURE and g.name in ancestors]


def size(solver: Solver, step: Step, value: Array, givens: Values) -> Array:
    """What an error is measured against: the value's magnitude, or a temperature's span.

    The span runs over the temperature itself and the given temperatures that it depends on.
    """
    if step.unit != TEMPERATURE:
        return np.abs(value)
    highest = lowest = value
    for name in _given_temperatures(solver, step.name):
        highest, lowest = np.maximum(highest, givens[name]), np.minimum(lowest, givens[name])
    return highest - lowest


def band(
    solver: Solver, step: Step, value: Array, givens: Values, tolerance: Tolerance | None = None
) -> Array:
    """The half-width, in SI, of the answers that count as `value`."""
    tolerance = tolerance or default_tolerance(step)
    if tolerance.absolute is not None:
        return np.full_like(value, tolerance.absolute)
    width = tolerance.relative * size(solver, step, value, givens)
    if step.unit == TEMPERATURE:
        return np.maximum(width, LEAST_TEMPERATURE_BAND)
    return np.where(value == 0, step.question.zero_band if step.question else 0, width)


def limit_of(criterion: Criterion, values: Values) -> Array:
    if isinstance(criterion.limit, str):
        return values[criterion.limit]
    return np.full_like(values[criterion.quantity], criterion.limit)


def margin_of(
    solver: Solver, criterion: Criterion, values: Values, tolerance: Tolerance | None = None
) -> Array:
    """The tolerance of a criterion's number: this near the limit, both sides are accepted."""
    quantity = solver.quantity(criterion.quantity)
    if isinstance(quantity, Step):
        return band(solver, quantity, values[quantity.name], values, tolerance)
    return np.zeros_like(values[quantity.name])


def round_figures(values: Array, figures: int = 3) -> Array:
    """Round to significant figures."""
    with np.errstate(all="ignore"):
        scale = 10.0 ** (figures - 1 - np.floor(np.log10(np.abs(values))))
        return np.where(np.isfinite(scale), np.round(values * scale) / scale, values)


def rounded_step(step: Step, values: Array, zero_celsius: float = ZERO_CELSIUS) -> Array:
    """A step as a student writes it down: to three figures, a temperature in °C."""
    if step.choices or step.criterion or step.silent:
        return values
    offset = zero_celsius if step.unit == TEMPERATURE else 0
    return round_figures(values - offset) + offset
