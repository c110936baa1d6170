"""Freezing through a wrap: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.wrapped_freezing import solver

problem = ProblemType(
    solver,
    title="Freezing through a wrap",
    story="Freezing through a wrap.",
    ranges={
        "thickness": Between(1.5, 5, 0.1),
        "wrap_thickness": Between(0.5, 2.5, 0.1),
        "k": Between(1.1, 2, 0.05),
        "k_wrap": Between(0.08, 0.25, 0.01),
        "h": Between(15, 60, 1),
        "rho": Between(950, 1080, 10),
        "latent_heat": Between(210, 300, 5),
        "T_freeze": Between(-2.5, -0.5, 0.5),
        "T_air": Between(-40, -18, 1),
    },
    mix={
        "wrap": {
            "wrap_thickness": Between(1.5, 4, 0.1),
            "k_wrap": Between(0.05, 0.16, 0.01),
            "h": Between(40, 120, 1),
        },
        "conduction": {"thickness": Between(4, 10, 0.1), "h": Between(50, 140, 1)},
        "surface": {},
    },
)
