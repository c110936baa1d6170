"""A radiant panel over a cold terrace: story, ranges and figures."""

from generators.draws.ranges import Between, Derived
from generators.problem_type import ProblemType
from reference.physics.constants import ZERO_CELSIUS
from reference.physics.convection import air
from reference.solvers.radiant_heater import solver


def _air_at_film(name: str) -> Derived:
    return Derived(lambda T_person, T_air: air(name, (T_person + T_air) / 2 + ZERO_CELSIUS), figures=4)


problem = ProblemType(
    solver,
    title="A radiant panel over a cold terrace",
    story="A radiant panel over a cold terrace.",
    ranges={
        "diameter": Between(0.3, 0.5, 0.01),
        "velocity": Between(0.04, 1, 0.01),
        "T_person": Between(28, 34, 0.5),
        "T_air": Between(-12, 12, 1),
        "T_heater": Between(170, 400, 5),
        "metabolic": Between(55, 110, 1),
        "distance": Between(1.8, 3.5, 0.1),
        **{name: _air_at_film(name) for name in ("rho", "mu", "k", "Pr")},
    },
    mix={
        "re-40-4000": {"velocity": Between(0.04, 0.16, 0.005)},
        "re-4000-40000": {"velocity": Between(0.18, 1.1, 0.01)},
    },
    prefer=(
        (
            lambda view_factor: (view_factor >= 0.02) & (view_factor <= 0.09),
            "the view factor must be 0.02 to 0.09",
        ),
    ),
)
