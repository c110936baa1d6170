"""A coffee bean in hot air: lumped, or a sphere with a gradient inside."""

import numpy as np

from reference.engine import Alternative, Array, Flags, Labels, Mistake, Solver, celsius
from reference.physics.series import SPHERE
from reference.shared.criteria import LUMPED_BIOT, ONE_TERM_FOURIER, lumped_criterion
from reference.shared.mistakes import LOG10, THETA_COMPLEMENT, lumped_above_limit
from reference.shared.one_term import TABLE

solver = Solver("bean-roasting")
solver.given("volume", 50e-9, "mm^3", "V", "volume of the bean")
solver.given("area", 60e-6, "mm^2", "A", "surface area of the bean")
solver.given("h", 15, "W/(m^2*K)", "h", "heat transfer coefficient")
solver.given("k", 0.18, "W/(m*K)", "k", "thermal conductivity of the bean")
solver.given("rho", 600, "kg/m^3", "ρ", "density of the bean")
solver.given("c", 2500, "kJ/(kg*K)", "c", "specific heat of the bean")
solver.given("T_initial", celsius(25), "degC", "T_initial", "initial temperature of the bean")
solver.given("T_air", celsius(250), "degC", "T_air", "temperature of the air")
solver.given("T_target", celsius(200), "degC", "T_target", "temperature that the centre must reach")


@solver.step("m", "L_c")
def length(volume: Array, area: Array) -> Array:
    """The characteristic length of a body of any shape."""
    return volume / area


@solver.number(
    "",
    "Bi",
    "Find the bean's Biot number.",
    "Build the length from the volume and the area, and put it in metres.",
    weight=2,
    criterion_number=True,
)
def biot(h: Array, length: Array, k: Array) -> Array:
    """The Biot number on the characteristic length."""
    return h * length / k


@solver.step("", "Bi", silent=True)
def volume_biot(biot: Array) -> Array:
    return biot


@solver.step("", "Bi_R")
def sphere_biot(volume_biot: Array) -> Array:
    """The sphere's series and tables take Bi on the radius, which is three times V/A."""
    return 3 * volume_biot


lumped_criterion(solver, "volume_biot", quotes=("biot",))
solver.criterion(
    "is_lumped_on_radius",
    "sphere_biot",
    "<",
    LUMPED_BIOT,
    holds="the bean is uniform by the stricter test too",
    fails="the stricter test does not allow a lumped model",
    why="Some books apply the limit to Bi on the radius.",
    quotes=("biot",),
)


@solver.choice(
    ("lumped", "distributed"),
    "May the bean be lumped, or is its temperature distributed?",
    "Compare your Biot number with the limit for a lumped body.",
    weight=2,
)
def regime(is_lumped: Flags) -> Labels:
    """The bean may be lumped if Bi is below the limit."""
    return np.where(is_lumped, "lumped", "distributed")


@solver.step("", "θ")
def theta(T_target: Array, T_air: Array, T_initial: Array) -> Array:
    """The share of the initial temperature difference that is left at the target."""
    return (T_target - T_air) / (T_initial - T_air)


@solver.step("s", "τ")
def time_constant(rho: Array, c: Array, length: Array, h: Array) -> Array:
    """The time constant of a lumped body."""
    return rho * c * length / h


@solver.step("s", "t_lumped")
def lumped_time(theta: Array, time_constant: Array) -> Array:
    """A lumped body follows θ = exp(−t/τ)."""
    return -time_constant * np.log(theta)


@solver.step("", "Bi_R", silent=True)
def table_biot(sphere_biot: Array) -> Array:
    return sphere_biot


@solver.step("", "ζ_1", silent=True)
def zeta(table_biot: Array) -> Array:
    return SPHERE.first_root(table_biot)


@solver.step("", "C_1", silent=True)
def c1(zeta: Array) -> Array:
    return SPHERE.coefficient(zeta)


@solver.step("", "Fo", silent=True)
def one_term_fourier(c1: Array, theta: Array, zeta: Array) -> Array:
    return np.log(c1 / theta) / zeta**2


@solver.step("", "Fo", equation="c1 * exp(-zeta**2 * fourier) + ... = theta")
def fourier(table_biot: Array, theta: Array) -> Array:
    """Solve the series for the centre of a sphere. ζ_1 is the first root of 1 − ζ cot ζ = Bi_R, and the
    table gives it with C_1.
    """
    return SPHERE.centre_fourier(table_biot, theta)


@solver.step("s", "t_sphere")
def sphere_time(fourier: Array, length: Array, rho: Array, c: Array, k: Array) -> Array:
    """Fo = αt/R², with α = k/(ρc) and R three times V/A."""
    return fourier * (3 * length) ** 2 * rho * c / k


@solver.number(
    "s",
    "t",
    "When does the centre reach the target?",
    "Find θ at the target first, then use the method that your Biot number allows.",
    weight=6,
)
def time(is_lumped: Flags, lumped_time: Array, sphere_time: Array) -> Array:
    """The method that the Biot number calls for gives the time."""
    return np.where(is_lumped, lumped_time, sphere_time)


ON_RADIUS = Alternative("radius", "Bi on the radius R = 3V/A")
biot.instead(ON_RADIUS, lambda h, length, k: h * 3 * length / k)
volume_biot.instead(ON_RADIUS, lambda biot: biot / 3)
regime.instead(
    Alternative("radius-test", "the limit applied to Bi on the radius"),
    lambda is_lumped_on_radius: np.where(is_lumped_on_radius, "lumped", "distributed"),
)
time.instead(
    Alternative("sphere", "the centre of a sphere, valid at any Bi", when=lambda is_lumped: is_lumped),
    lambda sphere_time: sphere_time,
)
fourier.instead(
    Alternative(
        "one-term",
        "the first term of the series",
        when=lambda c1, theta, zeta: np.log(c1 / theta) / zeta**2 >= ONE_TERM_FOURIER,
    ),
    lambda one_term_fourier: one_term_fourier,
)
zeta.instead(TABLE, lambda table_biot: SPHERE.table_root(table_biot))
c1.instead(TABLE, lambda table_biot: SPHERE.table_coefficient(table_biot))

LUMPED_ABOVE_LIMIT = lumped_above_limit("bean")
regime.instead(LUMPED_ABOVE_LIMIT, lambda: "lumped")
time.instead(LUMPED_ABOVE_LIMIT, lambda lumped_time: lumped_time)

RADIUS_IN_TIME_CONSTANT = Mistake(
    "radius-in-time-constant",
    did="You put a radius into the lumped time constant, where the length is V/A.",
    effect="That gives the bean more heat to store for its surface than it has, so the time is too long.",
    advice="Write the time constant as ρcV/(hA), with the volume and area that you are given.",
)
time_constant.instead(RADIUS_IN_TIME_CONSTANT, lambda rho, c, length, h: rho * c * 3 * length / h)

TABLE_BIOT_FROM_VOLUME = Mistake(
    "table-biot-from-volume",
    did="You took the sphere's ζ₁ and C₁ at the Biot number based on V/A.",
    effect="The sphere's table and series define Bi on the radius, so ζ₁ is too small and the time too long.",
    advice="Keep h(V/A)/k for the lumped test only, and enter the table with hR/k.",
)
table_biot.instead(TABLE_BIOT_FROM_VOLUME, lambda volume_biot: volume_biot)

lumped_time.instead(LOG10, lambda theta, time_constant: -time_constant * np.log10(theta))
one_term_fourier.instead(LOG10, lambda c1, theta, zeta: np.log10(c1 / theta) / zeta**2)
theta.instead(
    THETA_COMPLEMENT, lambda T_target, T_air, T_initial: (T_target - T_initial) / (T_air - T_initial)
)

solver.require(
    lambda T_target, T_air, T_initial: (T_target - T_initial) * (T_air - T_target) > 0,
    "T_target must lie between T_initial and T_air",
    voids=("theta",),
)
