"""Cold air over deep soil: a semi-infinite solid with convection."""

import numpy as np
from scipy.special import erfcinv

from reference.engine import Array, Flags, Labels, Mistake, Solver, celsius
from reference.physics import semi_infinite
from reference.shared.mistakes import THETA_COMPLEMENT

solver = Solver("soil-freezing")
solver.given("T_initial", celsius(18), "degC", "T_initial", "initial temperature of the soil")
solver.given("T_air", celsius(-15), "degC", "T_air", "temperature of the air")
solver.given("T_freeze", celsius(-2), "degC", "T_freeze", "temperature at which the soil freezes")
solver.given("h", 25, "W/(m^2*K)", "h", "heat transfer coefficient")
solver.given("k", 0.65, "W/(m*K)", "k", "thermal conductivity of the soil")
solver.given("alpha", 6e-7, "m^2/s", "α", "thermal diffusivity of the soil")
solver.given("time", 4 * 3600, "h", "t", "time since the cold air arrived")


@solver.step("m", "δ")
def reach(alpha: Array, time: Array) -> Array:
    """Deep soil has no length of its own; the distance that heat has diffused serves as one."""
    return np.sqrt(alpha * time)


@solver.number(
    "",
    "β",
    "Find β = h√(αt)/k.",
    "Put the time in seconds.",
    criterion_number=True,
)
def beta(h: Array, reach: Array, k: Array) -> Array:
    """β is a Biot number on that distance."""
    return h * reach / k


@solver.step("", "f_s", equation="1 - exp(beta**2) * erfc(beta)")
def surface_change(beta: Array) -> Array:
    """At x = 0, the share of the way from the soil's first temperature to the air's."""
    return semi_infinite.change(0.0, beta)


@solver.number(
    "degC",
    "T_surface",
    "Find the temperature of the surface at that time.",
    "Use the semi-infinite solution with surface convection, at x = 0.",
    weight=3,
)
def T_surface(T_initial: Array, T_air: Array, surface_change: Array) -> Array:
    """Turn that share into a temperature."""
    return T_initial + surface_change * (T_air - T_initial)


solver.criterion(
    "is_frozen",
    "T_surface",
    "<",
    "T_freeze",
    holds="the top of the soil has frozen",
    fails="none of the soil has frozen",
    why="The surface is the coldest part of the soil, so it freezes first.",
)


@solver.choice(
    ("frost", "no-frost"),
    "Is there frost in the soil by then?",
    "Compare the coldest part of the soil with its freezing point.",
)
def regime(is_frozen: Flags) -> Labels:
    """There is frost if the surface is below the freezing point."""
    return np.where(is_frozen, "frost", "no-frost")


@solver.step("", "f")
def freezing_change(T_freeze: Array, T_initial: Array, T_air: Array) -> Array:
    """The share of the way to the air temperature at which the soil freezes."""
    return (T_freeze - T_initial) / (T_air - T_initial)


@solver.step(
    "", "η", equation="erfc(eta) - exp(2 * eta * beta + beta**2) * erfc(eta + beta) = freezing_change"
)
def eta(freezing_change: Array, beta: Array) -> Array:
    """Solve the profile for η = x/(2√(αt)). Without frost there is no solution, and η is taken as zero."""
    return semi_infinite.eta_at(freezing_change, beta)


@solver.number(
    "cm",
    "x",
    "How deep does the frost reach? Answer 0 if there is none.",
    "Find the depth at which the profile equals the freezing point, by trial or with a root finder.",
    weight=3,
    zero_band=5e-4,
)
def depth(eta: Array, reach: Array) -> Array:
    """Turn η back into a depth."""
    return 2 * eta * reach


@solver.number(
    "W/m^2",
    "q",
    "Find the heat flux leaving the soil at that time.",
    "What leaves the soil is what the air carries off from the surface.",
    weight=2,
)
def flux(h: Array, T_surface: Array, T_air: Array) -> Array:
    """Newton's law of cooling at the surface."""
    return h * (T_surface - T_air)


FIXED_SURFACE = Mistake(
    "fixed-surface-temperature",
    did="You put the surface at the air temperature, {T_air}, from the start.",
    effect="That needs β to be very large. With h = {h} the air film keeps the surface warmer, so your "
    "soil cools too fast.",
    advice="Use the semi-infinite solution with a convection boundary, which has β in it.",
)
surface_change.instead(FIXED_SURFACE, lambda: 1.0)
for form in (FIXED_SURFACE, FIXED_SURFACE.form()):
    eta.instead(form, lambda freezing_change: erfcinv(freezing_change))
for form in (FIXED_SURFACE, FIXED_SURFACE.form()):
    flux.instead(form, lambda k, T_initial, T_air, reach: k * (T_initial - T_air) / (np.sqrt(np.pi) * reach))

SURFACE_AT_DEPTH = Mistake(
    "surface-at-depth",
    did="You gave the temperature 10 cm down, at x = 0.1 m, as the surface temperature.",
    effect="The soil there is warmer than the surface, and a flux worked out from it is too large.",
    advice="Set x = 0. If you used a root finder, check that x is not still at its first guess.",
)
no_frost_follows = SURFACE_AT_DEPTH.form()
for form in (SURFACE_AT_DEPTH, no_frost_follows):
    surface_change.instead(form, lambda reach, beta: semi_infinite.change(0.1 / (2 * reach), beta))
depth.instead(no_frost_follows, lambda is_frozen, eta, reach: np.where(is_frozen, 2 * eta * reach, 0))

FLUX_FROM_INITIAL = Mistake(
    "flux-from-initial",
    did="You found the flux from the soil's initial temperature, {T_initial}.",
    effect="That is the flux at the first instant. The surface has cooled since, so it is too large.",
    advice="Use the surface temperature at the time asked for.",
)
flux.instead(FLUX_FROM_INITIAL, lambda h, T_initial, T_air: h * (T_initial - T_air))
freezing_change.instead(
    THETA_COMPLEMENT, lambda T_freeze, T_initial, T_air: (T_freeze - T_air) / (T_initial - T_air)
)

solver.require(lambda T_initial, T_air: T_air < T_initial, "T_air must be below T_initial", voids=("depth",))
solver.require(
    lambda T_initial, T_freeze: T_freeze < T_initial, "T_initial must be above T_freeze", voids=("depth",)
)
