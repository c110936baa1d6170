"""Freezing a hemisphere of tissue: story, ranges and figures."""

from generators.draws.ranges import Between, Derived
from generators.problem_type import ProblemType
from reference.solvers.hemisphere_freezing import solver

problem = ProblemType(
    solver,
    title="Freezing a hemisphere of tissue",
    story="Freezing a hemisphere of tissue.",
    ranges={
        "r_outer": Between(15, 40, 1),
        "r_inner": Derived(lambda r_outer, u: r_outer * (0.2 + 0.45 * u), figures=2),
        "k": Between(1.2, 2, 0.05),
        "h": Between(25, 120, 1),
        "rho": Between(950, 1080, 10),
        "latent_heat": Between(210, 300, 5),
        "T_freeze": Between(-2.5, -0.5, 0.5),
        "T_air": Between(-60, -20, 1),
    },
    mix={"conduction": {"h": Between(120, 400, 5)}, "surface": {}},
)
