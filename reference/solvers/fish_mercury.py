"""A growing fish that takes up mercury with its food."""

from dataclasses import replace

import numpy as np

from reference.engine import Alternative, Array, Flags, Labels, Mistake, Solver, Symbol

DAY = 86400

solver = Solver("fish-mercury")
solver.given("assimilation", 0.8, "", "a", "share of the mercury in the food that is absorbed", at_most=1)
solver.given("intake", 0.008 / DAY, "1/day", "I", "food eaten, for each unit of body mass")
solver.given("c_diet", 0.13e-6, "ug/g", "c_d", "mercury in the food")
solver.given("elimination", 0.007 / DAY, "1/day", "E", "rate constant of elimination")
solver.given("other_loss", 8e-5 / DAY, "1/day", "K", "rate constant of other losses", may_be_zero=True)
solver.given("growth", 0.007 / DAY, "1/day", "G", "growth rate of the fish", may_be_zero=True)
solver.given("c_initial", 0, "ug/g", "c_0", "mercury in the fish at the start", may_be_zero=True)
solver.given("time", 84 * DAY, "day", "t", "time on this diet")

SYMBOLS = (
    Symbol("a", "", "share absorbed", 0.5, 0.9),
    Symbol("I", "1/s", "food eaten, for each unit of body mass", 1e-7, 3e-7),
    Symbol("c_d", "ug/g", "mercury in the food", 1e-7, 4e-7),
    Symbol("E", "1/s", "rate constant of elimination", 4e-8, 1.2e-7),
    Symbol("K", "1/s", "rate constant of other losses", 1e-8, 4e-8),
    Symbol("G", "1/s", "growth rate", 4e-8, 1.2e-7),
    Symbol("c", "ug/g", "mercury in the fish", 3e-8, 2e-7),
    Symbol("c_0", "ug/g", "mercury in the fish at the start", 3e-8, 2e-7),
    Symbol("t", "s", "time", 2e6, 9e6),
)
SOLUTION = "(a*I*c_d - (a*I*c_d - (E + K + G)*c_0)*exp(-(E + K + G)*t))/(E + K + G)"

rate_formula = solver.formula(
    "rate_formula",
    "Write the balance of mercury in the fish.",
    "dc/dt",
    "a*I*c_d - (E + K + G)*c",
    SYMBOLS,
    weight=1.5,
    why="The fish holds m·c of mercury. It gains a·I·c_d·m, and loses (E + K)·m·c. Expand d(m·c)/dt, put in"
    " dm/dt = G·m, and divide by m.",
)
solution_formula = solver.formula(
    "solution_formula",
    "Solve it, starting from c_0.",
    "c(t)",
    SOLUTION,
    SYMBOLS,
    weight=2,
    why="The balance is linear, so the gap between c and its steady value decays exponentially, at the rate"
    " E + K + G.",
)


@solver.number(
    "1/day",
    "λ",
    "Find the overall rate constant at which the concentration falls.",
    "Count everything that lowers the concentration, not only what removes mercury.",
)
def rate_constant(elimination: Array, other_loss: Array, growth: Array) -> Array:
    """Growth dilutes the mercury, so it acts like one more loss."""
    return elimination + other_loss + growth


@solver.step("ug/(g*day)", "u")
def uptake(assimilation: Array, intake: Array, c_diet: Array) -> Array:
    """The rate at which the food raises the concentration."""
    return assimilation * intake * c_diet


@solver.number(
    "ug/g", "c_steady", "What concentration would the fish settle at?", "Set dc/dt to zero.", weight=1.5
)
def c_steady(uptake: Array, rate_constant: Array) -> Array:
    """At steady state the losses equal the uptake."""
    return uptake / rate_constant


@solver.step("", "λt")
def progress(rate_constant: Array, time: Array) -> Array:
    """How many time constants have passed."""
    return rate_constant * time


solver.criterion(
    "is_steady",
    "progress",
    ">=",
    4,
    holds="the fish has settled",
    fails="the concentration is still on its way",
    why="After four time constants, less than 2 % of the change is left.",
    quotes=("rate_constant", "time"),
)


@solver.choice(
    ("steady", "transient"),
    "At the time given, is the concentration steady or still transient?",
    "Count the time constants that have passed.",
)
def regime(is_steady: Flags) -> Labels:
    """The fish is steady once four time constants have passed."""
    return np.where(is_steady, "steady", "transient")


@solver.step("ug/g", "c_0", silent=True)
def start(c_initial: Array) -> Array:
    return c_initial


@solver.number(
    "ug/g", "c", "Find the concentration at that time.", "Put your numbers into your solution.", weight=3
)
def concentration(c_steady: Array, start: Array, progress: Array) -> Array:
    """The gap to the steady concentration closes exponentially."""
    return c_steady - (c_steady - start) * np.exp(-progress)


concentration.instead(
    Alternative("steady", "the steady concentration", when=lambda is_steady: is_steady),
    lambda c_steady: c_steady,
)

GROWTH_IGNORED = Mistake(
    "growth-ignored",
    did="You left the fish's growth out of the balance.",
    effect="New flesh dilutes the mercury that is there, so without it the concentration comes out too high.",
    advice="Treat the growth rate G as one more first-order loss.",
)
rate_constant.instead(GROWTH_IGNORED, lambda elimination, other_loss: elimination + other_loss)

ASSIMILATION_IGNORED = Mistake(
    "assimilation-ignored",
    did="You let the fish absorb all of the mercury in its food.",
    effect="Some of it passes through, so your uptake and the concentration are too high.",
    advice="Put the assimilation efficiency into the uptake.",
)
uptake.instead(ASSIMILATION_IGNORED, lambda intake, c_diet: intake * c_diet)

STEADY_ASSUMED = Mistake(
    "steady-state-assumed",
    did="You took the fish to be at steady state.",
    effect="The steady value is where the concentration is heading, not where it is.",
    advice="Keep the exponential term of the solution.",
    criterion="is_steady",
    misuse=True,
    when=lambda is_steady: ~is_steady,
)
regime.instead(STEADY_ASSUMED, lambda: "steady")
concentration.instead(STEADY_ASSUMED, lambda c_steady: c_steady)

LOSSES_IGNORED = Mistake(
    "losses-ignored",
    did="You let the mercury pile up, with nothing lost or diluted.",
    effect="The concentration would then rise for ever, so yours is too high.",
    advice="Keep the loss term, which is proportional to c, and solve the balance with it.",
)
concentration.instead(LOSSES_IGNORED, lambda start, uptake, time: start + uptake * time)

INITIAL_IGNORED = Mistake(
    "initial-ignored",
    did="You started from a fish with no mercury in it.",
    effect="Part of what it had at the start is still there, so your concentration is too low.",
    advice="Fix the constant of integration with c(0) = c_0.",
    when=lambda is_steady: ~is_steady,
)
start.instead(INITIAL_IGNORED, lambda: 0.0)

rate_formula.mistake(LOSSES_IGNORED, " - (E + K + G)*c", "")
solution_formula.mistake(LOSSES_IGNORED, SOLUTION, "c_0 + a*I*c_d*t")
solution_formula.mistake(
    replace(STEADY_ASSUMED, criterion=None, misuse=False), SOLUTION, "a*I*c_d/(E + K + G)"
)
solution_formula.mistake(INITIAL_IGNORED, " - (E + K + G)*c_0", "")
for formula in (rate_formula, solution_formula):
    formula.mistake(GROWTH_IGNORED, " + G", "")
    formula.mistake(ASSIMILATION_IGNORED, "a*I", "I")
