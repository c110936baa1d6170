"""A rod that sticks into an oven, as a pin fin."""

import numpy as np

from reference.engine import Alternative, Array, Flags, Labels, Mistake, Solver, celsius
from reference.physics import fins
from reference.shared.criteria import LUMPED_BIOT
from reference.shared.mistakes import DIAMETER_AS_RADIUS, LOG10

solver = Solver("thermocouple-rod")
solver.given("diameter", 0.005, "cm", "D", "diameter of the rod")
solver.given("length", 0.6, "cm", "L", "length of the rod inside the oven")
solver.given("k", 240, "W/(m*K)", "k", "thermal conductivity of the rod")
solver.given("h", 100, "W/(m^2*K)", "h", "heat transfer coefficient on the rod")
solver.given("T_base", celsius(25), "degC", "T_base", "temperature of the rod at the wall")
solver.given("T_air", celsius(275), "degC", "T_air", "temperature of the oven air")
solver.given("error", 2.5, "K", "ΔT", "largest error allowed in the reading")


@solver.step("m", "R")
def radius(diameter: Array) -> Array:
    """The rod's radius."""
    return diameter / 2


@solver.number(
    "",
    "Bi",
    "Find the Biot number across the rod, to show that it is a one-dimensional fin.",
    "The length that counts runs across the rod, not along it.",
    criterion_number=True,
)
def biot(h: Array, radius: Array, k: Array) -> Array:
    """The section's area over its perimeter is R/2. A small Bi means one temperature at each section."""
    return h * (radius / 2) / k


@solver.number(
    "1/m",
    "m",
    "Find the fin parameter m.",
    "m depends on h, k, and the perimeter and area of the section. Check that its unit is 1/m.",
    weight=2,
)
def m(h: Array, k: Array, radius: Array) -> Array:
    """m² = hP/(kA), and a round section has P/A = 2/R."""
    return np.sqrt(2 * h / (k * radius))


@solver.number("", "mL", "Find mL.", "Put the length in metres.", criterion_number=True)
def mL(m: Array, length: Array) -> Array:
    """The rod's length, in units of the distance over which its excess temperature decays."""
    return m * length


solver.criterion(
    "is_long",
    "mL",
    ">",
    2.65,
    holds="the tip is too far away to matter",
    fails="the tip shapes the temperature all along the rod",
    why="Past mL = 2.65, a fin carries within 1 % of the heat of an infinitely long one.",
)


@solver.choice(
    ("infinite", "finite"),
    "May the rod be taken as an infinite fin, or must it be treated as finite?",
    "Compare mL with the limit for an infinite fin.",
)
def regime(is_long: Flags) -> Labels:
    """The rod counts as infinite if mL is past the limit."""
    return np.where(is_long, "infinite", "finite")


@solver.step("", "θ")
def theta(error: Array, T_air: Array, T_base: Array) -> Array:
    """The share of the difference between wall and air that may remain at the thermocouple."""
    return error / np.abs(T_air - T_base)


@solver.step("", "mx")
def decay(theta: Array) -> Array:
    """On an infinite fin θ = exp(−mx)."""
    return -np.log(theta)


@solver.number(
    "m",
    "x",
    "How far from the wall must the thermocouple sit?",
    "Write the allowed error as a share of the wall's difference from the air, and solve the fin's "
    "profile for x.",
    weight=4,
    equation="cosh(m * (length - distance)) / cosh(mL) = theta",
)
def distance(theta: Array, m: Array, mL: Array) -> Array:
    """The profile of a fin with an insulated tip holds at any length; solve it for x."""
    return fins.reach(theta, mL) / m


biot.instead(Alternative("radius", "Bi on the radius"), lambda h, radius, k: h * radius / k)
distance.instead(
    Alternative("convecting-tip", "a tip that gains heat from the air"),
    lambda theta, m, mL, h, k: fins.reach(theta, mL, h / (m * k)) / m,
)
distance.instead(
    Alternative("infinite-fin", "the profile of an infinite fin", when=lambda is_long: is_long),
    lambda decay, m: decay / m,
)

INFINITE_BELOW_LIMIT = Mistake(
    "infinite-fin-below-limit",
    did="You treated the rod as infinitely long.",
    effect="A short rod gains less heat from the air, so exp(−mx) puts the point too near the wall.",
    advice="Check mL first, then use the cosh profile of a fin with a tip.",
    criterion="is_long",
    misuse=True,
    when=lambda is_long: ~is_long,
)
regime.instead(INFINITE_BELOW_LIMIT, lambda: "infinite")
distance.instead(INFINITE_BELOW_LIMIT, lambda decay, m: decay / m)

ROOT_OMITTED = Mistake(
    "root-omitted",
    did="You gave hP/(kA) as m, but that is m².",
    effect="Its unit is 1/m², and it makes the temperature along the rod change far too quickly.",
    advice="Take the square root, and check that mL has no unit.",
)
m.instead(ROOT_OMITTED, lambda h, k, radius: 2 * h / (k * radius))
radius.instead(DIAMETER_AS_RADIUS, lambda diameter: diameter)
decay.instead(LOG10, lambda theta: -np.log10(theta))

solver.require(
    lambda biot: biot < LUMPED_BIOT,
    "a one-dimensional fin needs Bi < 0.1 across the rod",
    voids=("distance",),
)
solver.require(
    lambda error, T_air, T_base: error < np.abs(T_air - T_base),
    "error must be less than the difference between T_air and T_base",
    voids=("theta",),
)
solver.require(
    lambda theta, mL: theta * np.cosh(mL) >= 1,
    "the tip must come within error of the air: error/|T_air − T_base| ≥ 1/cosh(mL)",
    voids=("distance",),
)
