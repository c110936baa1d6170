"""A flat pack of frozen blood thawing in air, by Plank's equation."""

import numpy as np

from reference.engine import Array, Flags, Labels, Mistake, Solver, celsius
from reference.shared.mistakes import HALF_OMITTED, SURFACE_RESISTANCE_IGNORED

solver = Solver("blood-thawing")
solver.given("thickness", 0.025, "cm", "L", "thickness of the pack")
solver.given("k", 0.55, "W/(m*K)", "k", "thermal conductivity of the thawed blood")
solver.given("h", 20, "W/(m^2*K)", "h", "heat transfer coefficient")
solver.given("rho", 950, "kg/m^3", "ρ", "density of the blood")
solver.given("latent_heat", 335e3, "kJ/kg", "ΔH", "latent heat of melting")
solver.given("T_melt", celsius(-0.5), "degC", "T_melt", "melting point")
solver.given("T_air", celsius(15), "degC", "T_air", "temperature of the air")


@solver.number(
    "",
    "Bi",
    "Find the Biot number of the pack lying on insulation.",
    "The length is the distance that the melting front must travel.",
    criterion_number=True,
)
def biot(h: Array, thickness: Array, k: Array) -> Array:
    """Heat enters by one face, so the length is the whole thickness."""
    return h * thickness / k


solver.criterion(
    "is_surface_bound",
    "biot",
    "<",
    2,
    holds="the surface term L/h is the larger",
    fails="the conduction term L²/(2k) is the larger",
    why="Plank's conduction term over his surface term is Bi/2.",
)


@solver.choice(
    ("surface", "conduction"),
    "On insulation, which resistance accounts for more of the thawing time?",
    "Compare the two terms of Plank's equation.",
)
def regime(is_surface_bound: Flags) -> Labels:
    """The larger term controls the time."""
    return np.where(is_surface_bound, "surface", "conduction")


@solver.step("J/(m^3*K)", "S")
def storage(rho: Array, latent_heat: Array, T_air: Array, T_melt: Array) -> Array:
    """The latent heat in a unit volume, for each kelvin that drives it in."""
    return rho * latent_heat / (T_air - T_melt)


@solver.step("m*K/W", "1/(2k)", silent=True)
def layer(k: Array) -> Array:
    return 1 / (2 * k)


@solver.step("m^2*K/W", "1/h", silent=True)
def film(h: Array) -> Array:
    return 1 / h


@solver.step("m", "x_1")
def one_side_depth(thickness: Array) -> Array:
    """On insulation, the front crosses the whole pack."""
    return thickness


@solver.number(
    "h",
    "t_1",
    "How long does the pack take to thaw lying on insulation?",
    "The thawed layer and the air film are resistances in series, and the layer grows.",
    weight=4,
    equation="storage * (one_side_depth**2 / (2 * k) + one_side_depth / h)",
)
def time_one_side(storage: Array, one_side_depth: Array, layer: Array, film: Array) -> Array:
    """Plank's equation, with a term for the thawed layer and one for the air film."""
    return storage * (one_side_depth**2 * layer + one_side_depth * film)


@solver.step("m", "x_2")
def two_side_depth(thickness: Array) -> Array:
    """With air on both faces, two fronts meet at the midplane."""
    return thickness / 2


@solver.number(
    "h",
    "t_2",
    "How long does it take with air on both faces?",
    "Ask how far each front must travel now.",
    weight=4,
    equation="storage * (two_side_depth**2 / (2 * k) + two_side_depth / h)",
)
def time_two_sides(storage: Array, two_side_depth: Array, layer: Array, film: Array) -> Array:
    """The same equation, for the shorter distance."""
    return storage * (two_side_depth**2 * layer + two_side_depth * film)


CONDUCTION_IGNORED = Mistake(
    "conduction-ignored",
    did="You counted only the air film, and left out conduction through the thawed layer.",
    effect="That needs a very small Bi. Here the layer slows the heat too, so your time is too short.",
    advice="Add the term x²/(2k) to x/h.",
)
HALVED_WHEN_INSULATED = Mistake(
    "halved-when-insulated",
    did="You let the front stop at the midplane, though the pack lies on insulation.",
    effect="No heat comes from below, so there is no second front to meet and your time is too short.",
    advice="With one heated face, the front must cross all {thickness}.",
)
TIME_HALVED = Mistake(
    "time-halved",
    did="You took the time with two heated faces as half of the time with one.",
    effect="Only the surface term is proportional to the distance. The conduction term goes with its square, "
    "so your time is too long.",
    advice="Put the new distance into each term of Plank's equation.",
)
film.instead(SURFACE_RESISTANCE_IGNORED, lambda: 0.0)
layer.instead(CONDUCTION_IGNORED, lambda: 0.0)
layer.instead(HALF_OMITTED, lambda k: 1 / k)
halved_again = HALVED_WHEN_INSULATED.form()
for form in (HALVED_WHEN_INSULATED, halved_again):
    one_side_depth.instead(form, lambda thickness: thickness / 2)
two_side_depth.instead(halved_again, lambda thickness: thickness / 4)
time_two_sides.instead(TIME_HALVED, lambda time_one_side: time_one_side / 2)

solver.require(lambda T_air, T_melt: T_air > T_melt, "T_air must be above T_melt", voids=("storage",))
