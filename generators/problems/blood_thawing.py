"""Thawing a pack of blood: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.blood_thawing import solver

problem = ProblemType(
    solver,
    title="Thawing a pack of blood",
    story="Thawing a pack of blood.",
    ranges={
        "thickness": Between(1.5, 4.5, 0.1),
        "k": Between(0.48, 0.6, 0.01),
        "h": Between(8, 40, 1),
        "rho": Between(930, 1060, 10),
        "latent_heat": Between(270, 335, 5),
        "T_melt": Between(-0.8, -0.4, 0.1),
        "T_air": Between(8, 32, 1),
    },
    mix={"surface": {}, "conduction": {"h": Between(30, 110, 1)}},
)
