"""Water in a stirred tank, heated through a jacket."""

import numpy as np

from reference.engine import Array, Mistake, Solver, celsius
from reference.shared.mistakes import DIAMETER_AS_RADIUS, LOG10, THETA_COMPLEMENT

solver = Solver("stirred-tank")
solver.given("diameter", 1, "m", "D", "inside diameter of the tank")
solver.given("height", 1.2, "m", "H", "depth of the water")
solver.given("area", 4.2, "m^2", "A", "area heated by the jacket")
solver.given("U", 250, "W/(m^2*K)", "U", "overall heat transfer coefficient")
solver.given("rho", 1000, "kg/m^3", "ρ", "density of the water")
solver.given("c", 4180, "kJ/(kg*K)", "c", "specific heat of the water")
solver.given("T_initial", celsius(10), "degC", "T_initial", "initial temperature of the water")
solver.given("T_jacket", celsius(110), "degC", "T_jacket", "temperature of the jacket")
solver.given("T_target", celsius(50), "degC", "T_target", "temperature that the water must reach")


@solver.number("kg", "m", "Find the mass of the water.", "The water fills a cylinder.", weight=2)
def mass(rho: Array, diameter: Array, height: Array) -> Array:
    """Density times the volume of a cylinder."""
    return rho * np.pi * diameter**2 * height / 4


@solver.choice(
    ("well-mixed", "needs-biot-test", "semi-infinite"),
    "Which model suits the water?",
    "Ask what carries heat from the wall to the middle of the tank.",
    weight=2,
)
def regime() -> str:
    """Stirring keeps the water uniform. The Biot test is for bodies that only conduct inside."""
    return "well-mixed"


@solver.step("", "θ")
def theta(T_target: Array, T_jacket: Array, T_initial: Array) -> Array:
    """The share of the initial temperature difference that is left at the target."""
    return (T_target - T_jacket) / (T_initial - T_jacket)


@solver.step("s", "τ")
def time_constant(mass: Array, c: Array, U: Array, area: Array) -> Array:
    """The energy balance mc dT/dt = UA(T_jacket − T) has this time constant."""
    return mass * c / (U * area)


@solver.number(
    "min",
    "t",
    "How long does the water take to reach the target?",
    "Balance the heat stored against the heat that crosses the wall, and integrate.",
    weight=6,
)
def time(theta: Array, time_constant: Array) -> Array:
    """The difference from the jacket decays as θ = exp(−t/τ)."""
    return -time_constant * np.log(theta)


BIOT_ON_STIRRED_LIQUID = Mistake(
    "biot-on-stirred-liquid",
    did="You asked for the Biot test, Bi < 0.1, on a stirred liquid.",
    effect="That test holds only where heat moves inside a body by conduction alone.",
    advice="Ask what the stirrer does to temperature differences in the water.",
    misuse=True,
)
CONSTANT_DRIVING_FORCE = Mistake(
    "constant-driving-force",
    did="You kept the first temperature difference, between {T_jacket} and {T_initial}, for the whole time.",
    effect="The difference shrinks as the water warms, so the heating slows and your time is too short.",
    advice="Write mc dT/dt = UA(T_jacket − T), and integrate it.",
)
regime.instead(BIOT_ON_STIRRED_LIQUID, lambda: "needs-biot-test")
mass.instead(DIAMETER_AS_RADIUS, lambda rho, diameter, height: rho * np.pi * diameter**2 * height)
time.instead(CONSTANT_DRIVING_FORCE, lambda theta, time_constant: time_constant * (1 - theta))
time.instead(LOG10, lambda theta, time_constant: -time_constant * np.log10(theta))
theta.instead(
    THETA_COMPLEMENT, lambda T_target, T_jacket, T_initial: (T_target - T_initial) / (T_jacket - T_initial)
)

solver.require(
    lambda T_target, T_jacket, T_initial: (T_target - T_initial) * (T_jacket - T_target) > 0,
    "T_target must lie between T_initial and T_jacket",
    voids=("theta",),
)
