"""A slab of meat heated from both sides, then held in the oven."""

import numpy as np

from reference.engine import Alternative, Array, Flags, Labels, Mistake, Solver, celsius
from reference.physics.series import SLAB, slab_theta, slab_theta_for_surface_ratio
from reference.shared import criteria, one_term
from reference.shared.mistakes import lumped_above_limit

solver = Solver("meat-sterilization")
solver.given("thickness", 0.025, "cm", "H", "thickness of the slab")
solver.given("k", 0.5, "W/(m*K)", "k", "thermal conductivity of the meat")
solver.given("rho", 1280, "kg/m^3", "ρ", "density of the meat")
solver.given("c", 4184, "J/(kg*K)", "c", "specific heat of the meat")
solver.given("h", 10, "W/(m^2*K)", "h", "heat transfer coefficient")
solver.given("T_initial", celsius(25), "degC", "T_initial", "initial temperature of the meat")
solver.given("T_oven", celsius(250), "degC", "T_oven", "temperature of the oven")
solver.given("T_target", celsius(121), "degC", "T_target", "temperature that the centre must reach")
solver.given("T_limit", celsius(155), "degC", "T_limit", "highest temperature allowed at the surface")
solver.given("hold", 1200, "min", "t_hold", "time in the oven after the centre reaches the target")

one_term.half_thickness_step(solver)


@solver.number(
    "", "Bi", "Find the Biot number.", "Think about where the plane of symmetry is.", criterion_number=True
)
def biot(h: Array, half_thickness: Array, k: Array) -> Array:
    """The Biot number on the half-thickness."""
    return h * half_thickness / k


criteria.lumped_criterion(solver)
amplitude = one_term.slab_coefficients(solver)


@solver.step("", "θ_target")
def theta(T_target: Array, T_oven: Array, T_initial: Array) -> Array:
    """The share of the initial temperature difference that is left at the target."""
    return (T_target - T_oven) / (T_initial - T_oven)


@solver.step("", "Fo", silent=True)
def one_term_fourier(amplitude: Array, theta: Array, zeta: Array) -> Array:
    return np.log(amplitude / theta) / zeta**2


@solver.step("", "Fo_target", equation="c1 * exp(-zeta**2 * target_fourier) + ... = theta")
def target_fourier(biot: Array, theta: Array) -> Array:
    """Solve the series at the midplane for Fo. Past Fo = 0.2 its first term is enough."""
    return SLAB.centre_fourier(biot, theta)


@solver.number(
    "min",
    "t",
    "When does the centre reach the target?",
    "Find θ at the target, then the Fourier number at which the midplane gets there.",
    weight=3,
    chart=True,
)
def time(target_fourier: Array, half_thickness: Array, alpha: Array) -> Array:
    """Turn the Fourier number into a time."""
    return target_fourier * half_thickness**2 / alpha


@solver.number(
    "",
    "Fo",
    "Find the Fourier number at that time.",
    "Use the same length as in Bi, and the time in seconds.",
    criterion_number=True,
    chart=True,
)
def fourier(alpha: Array, time: Array, half_thickness: Array) -> Array:
    """The Fourier number decides how many terms are needed."""
    return alpha * time / half_thickness**2


criteria.fourier_criteria(solver)


@solver.choice(
    criteria.SLAB_METHODS,
    "Which is the simplest method that is valid at that time?",
    "Test Bi first, then Fo.",
)
def regime(is_lumped: Flags, is_late: Flags, is_early: Flags) -> Labels:
    """Take the simplest method whose criterion is met."""
    return criteria.slab_method(is_lumped, is_late, is_early)


@solver.step("", "Fo_hold")
def hold_fourier(alpha: Array, hold: Array, half_thickness: Array) -> Array:
    """The hold, as a Fourier number."""
    return alpha * hold / half_thickness**2


@solver.step("", "Fo_end")
def end_fourier(alpha: Array, time: Array, half_thickness: Array, hold_fourier: Array) -> Array:
    """The meat goes on heating through the hold."""
    return alpha * time / half_thickness**2 + hold_fourier


@solver.step("", "θ_centre", equation="c1 * exp(-zeta**2 * end_fourier) + ...")
def centre_theta(biot: Array, end_fourier: Array) -> Array:
    """The series at the midplane, at the end of the hold."""
    return SLAB.centre_theta(biot, end_fourier)


@solver.number(
    "degC",
    "T_centre",
    "Find the temperature of the centre at the end of the hold.",
    "The clock runs from when the meat went into the oven.",
    weight=2,
)
def T_centre(T_oven: Array, T_initial: Array, centre_theta: Array) -> Array:
    """Turn θ into a temperature."""
    return T_oven + centre_theta * (T_initial - T_oven)


@solver.step("", "cos ζ_1", silent=True)
def cosine(zeta: Array) -> Array:
    return np.cos(zeta)


@solver.step("", "θ_surface", equation="c1 * exp(-zeta**2 * end_fourier) * cos(zeta) + ...")
def surface_theta(biot: Array, end_fourier: Array) -> Array:
    """The series at x = L, with the cosine taken in radians."""
    return slab_theta(biot, end_fourier, 1.0)


@solver.number(
    "degC",
    "T_surface",
    "Find the temperature of the surface at the end of the hold.",
    "Evaluate the profile at x = L, at the same time as the centre.",
    weight=2,
)
def T_surface(T_oven: Array, T_initial: Array, surface_theta: Array) -> Array:
    """Turn θ into a temperature."""
    return T_oven + surface_theta * (T_initial - T_oven)


solver.criterion(
    "is_within_limit",
    "T_surface",
    "<=",
    "T_limit",
    holds="the surface stays within its limit",
    fails="the surface gets too hot",
    why="The surface at the end of the hold is the hottest that any of the meat gets.",
)


@solver.choice(("yes", "no"), "Is this oven acceptable?", "Compare the hottest meat with the limit.")
def acceptable(is_within_limit: Flags) -> Labels:
    """The oven is acceptable if the surface stays within its limit."""
    return np.where(is_within_limit, "yes", "no")


@solver.step("", "g", equation="exp(-zeta**2 * hold_fourier) * cos(zeta) + ...")
def lag(biot: Array, hold_fourier: Array, T_limit: Array, T_target: Array, T_initial: Array) -> Array:
    """θ at the surface after the hold, over θ at the centre before it, in the hottest oven allowed."""
    ratio = (T_limit - T_initial) / (T_target - T_initial)
    before = slab_theta_for_surface_ratio(biot, hold_fourier, ratio)
    return (1 - ratio * (1 - before)) / before


@solver.number(
    "degC",
    "T_oven_max",
    "Find the hottest oven that is acceptable.",
    "A hotter oven also reaches the target sooner. Relate the surface after the hold to the centre "
    "before it.",
    weight=2,
)
def T_oven_max(T_limit: Array, T_target: Array, lag: Array) -> Array:
    """With the surface just at its limit, T_limit − T_oven = g·(T_target − T_oven)."""
    return (T_limit - lag * T_target) / (1 - lag)


ONE_TERM = Alternative(
    "one-term",
    "the first term of the series",
    when=lambda c1, theta, zeta: np.log(c1 / theta) / zeta**2 >= criteria.ONE_TERM_FOURIER,
)
target_fourier.instead(ONE_TERM, lambda one_term_fourier: one_term_fourier)
centre_theta.instead(
    ONE_TERM, lambda amplitude, zeta, end_fourier: amplitude * np.exp(-(zeta**2) * end_fourier)
)
surface_theta.instead(
    ONE_TERM, lambda T_centre, T_oven, T_initial, cosine: (T_centre - T_oven) / (T_initial - T_oven) * cosine
)
lag.instead(ONE_TERM, lambda zeta, hold_fourier, cosine: np.exp(-(zeta**2) * hold_fourier) * cosine)

LUMPED_ABOVE_LIMIT = lumped_above_limit("meat")
regime.instead(LUMPED_ABOVE_LIMIT, lambda: "lumped")
for lumped in (Alternative("lumped", "a lumped slab", when=lambda is_lumped: is_lumped), LUMPED_ABOVE_LIMIT):
    target_fourier.instead(lumped, lambda biot, theta: -np.log(theta) / biot)
    centre_theta.instead(lumped, lambda biot, end_fourier: np.exp(-biot * end_fourier))
    surface_theta.instead(lumped, lambda biot, end_fourier: np.exp(-biot * end_fourier))
    lag.instead(lumped, lambda biot, hold_fourier: np.exp(-biot * hold_fourier))

C1_OMITTED = Mistake(
    "c1-omitted",
    did="You left the coefficient C₁ out of the one-term solution, as if it were 1.",
    effect="C₁ accounts for the delay before heat reaches the centre, so yours heats too soon.",
    advice="Use θ = C₁·exp(−ζ₁²Fo), with C₁ from the same row of the table as ζ₁.",
)
amplitude.instead(C1_OMITTED, lambda: 1.0)
one_term_fourier.instead(C1_OMITTED.form(), lambda theta, zeta: -np.log(theta) / zeta**2)

DEGREES_IN_COSINE = Mistake(
    "degrees-in-cosine",
    did="You took cos(ζ₁) with the calculator set to degrees.",
    effect="ζ₁ is in radians. In degrees its cosine is almost 1, so your surface barely leads the centre.",
    advice="Switch to radians, and check that the surface comes out hotter than the centre.",
)
cosine.instead(DEGREES_IN_COSINE, lambda zeta: np.cos(np.radians(zeta)))

HOLD_IGNORED = Mistake(
    "hold-ignored",
    did="You stopped the clock when the centre reached the target, and left out the hold of {hold}.",
    effect="The meat goes on heating through the hold, so it ends hotter than you found.",
    advice="Add the hold to the heating time before you evaluate the temperatures.",
)
hold_fourier.instead(HOLD_IGNORED, lambda: 0.0)

solver.require(
    lambda T_initial, T_target, T_oven: (T_initial < T_target) & (T_target < T_oven),
    "T_target must lie between T_initial and T_oven",
    voids=("theta",),
)
solver.require(lambda T_limit, T_target: T_limit > T_target, "T_limit must be above T_target", voids=("lag",))
