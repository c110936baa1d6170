"""A metal disc that measures an oven's heat transfer coefficient from one reading."""

import numpy as np

from reference.engine import Array, Flags, Labels, Mistake, Solver, celsius
from reference.shared.criteria import lumped_criterion
from reference.shared.mistakes import LOG10, THETA_COMPLEMENT

solver = Solver("sensor-plate")
solver.given("diameter", 0.15, "cm", "D", "diameter of the disc")
solver.given("thickness", 0.00635, "cm", "δ", "thickness of the disc")
solver.given("k", 240, "W/(m*K)", "k", "thermal conductivity of the disc")
solver.given("rho", 2700, "kg/m^3", "ρ", "density of the disc")
solver.given("c", 900, "J/(kg*K)", "c", "specific heat of the disc")
solver.given("T_initial", celsius(25), "degC", "T_initial", "initial temperature of the disc")
solver.given("T_air", celsius(275), "degC", "T_air", "temperature of the oven air")
solver.given("T_reading", celsius(160), "degC", "T_reading", "temperature read on the disc")
solver.given("time", 100, "s", "t", "time of the reading")
solver.given("h_guess", 100, "W/(m^2*K)", "h_guess", "first guess at the heat transfer coefficient")


@solver.choice(
    ("biot", "fourier", "reynolds", "nusselt"),
    "Which number decides whether the disc may be taken as uniform in temperature?",
    "Look for the one that compares conduction inside the solid with convection at its surface.",
)
def criterion() -> str:
    """The Biot number compares conduction inside the solid with convection at its surface."""
    return "biot"


@solver.step("m", "L_c")
def length(thickness: Array) -> Array:
    """Only the top face takes in heat, so the volume over the heated area is the whole thickness."""
    return thickness


@solver.number(
    "",
    "Bi_guess",
    "Find that number with the guessed coefficient.",
    "The length is the volume over the area that takes in heat.",
    criterion_number=True,
)
def biot_guess(h_guess: Array, length: Array, k: Array) -> Array:
    """The guess shows whether a lumped model is worth trying."""
    return h_guess * length / k


@solver.step("", "θ")
def theta(T_reading: Array, T_air: Array, T_initial: Array) -> Array:
    """The share of the initial temperature difference that is left at the reading."""
    return (T_reading - T_air) / (T_initial - T_air)


@solver.number(
    "W/(m^2*K)",
    "h",
    "Find the heat transfer coefficient from the reading.",
    "Write how a uniform disc warms with time, and solve that for h.",
    weight=5,
)
def h(theta: Array, rho: Array, c: Array, length: Array, time: Array) -> Array:
    """A lumped disc follows θ = exp(−ht/(ρcL)); solve it for h."""
    return -np.log(theta) * rho * c * length / time


@solver.number(
    "",
    "Bi",
    "Find the number again, with the coefficient that you measured.",
    "Repeat the first check with the h that you found.",
    weight=2,
    criterion_number=True,
)
def biot(h: Array, length: Array, k: Array) -> Array:
    """The model must hold for the coefficient that it gave."""
    return h * length / k


lumped_criterion(solver)


@solver.choice(
    ("lumped", "distributed"),
    "Is the disc lumped, or is its temperature distributed?",
    "Compare your second check with the limit for a lumped body.",
)
def regime(is_lumped: Flags) -> Labels:
    """The disc may be lumped if Bi is below the limit."""
    return np.where(is_lumped, "lumped", "distributed")


def _wrong_length(name: str, did: str, effect: str) -> Mistake:
    advice = "Take the length as V/A, counting only the face that the air heats."
    return Mistake(name, did=did, effect=effect, advice=advice)


ACROSS = "Heat travels down through the disc, not across it, so Bi and h come out far too large."
length.instead(
    _wrong_length("diameter-as-length", "You took the diameter, {diameter}, as the disc's length.", ACROSS),
    lambda diameter: diameter,
)
length.instead(
    _wrong_length("radius-as-length", "You took the radius of the disc as its length.", ACROSS),
    lambda diameter: diameter / 2,
)
length.instead(
    _wrong_length(
        "half-thickness",
        "You measured the length from the disc's midplane, as if both faces were heated.",
        "The underside is insulated and takes in nothing, so Bi and h come out too small.",
    ),
    lambda thickness: thickness / 2,
)
GUESS_REUSED = Mistake(
    "guess-reused",
    did="You made the final check with the guess, {h_guess}, again.",
    effect="That repeats the first check, and says nothing about whether the model holds for the measured h.",
    advice="Put the h that you found from the reading into Bi.",
)
biot.instead(GUESS_REUSED, lambda h_guess, length, k: h_guess * length / k)
h.instead(LOG10, lambda theta, rho, c, length, time: -np.log10(theta) * rho * c * length / time)
theta.instead(
    THETA_COMPLEMENT, lambda T_reading, T_air, T_initial: (T_reading - T_initial) / (T_air - T_initial)
)

solver.require(
    lambda T_reading, T_air, T_initial: (T_reading - T_initial) * (T_air - T_reading) > 0,
    "T_reading must lie between T_initial and T_air",
    voids=("theta",),
)
solver.require(lambda is_lumped: is_lumped, "measuring h with a lumped disc needs the Biot number Bi < 0.1")
