"""Sterilizing a slab of meat: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.engine import celsius
from reference.solvers.meat_sterilization import solver

problem = ProblemType(
    solver,
    title="Sterilizing a slab of meat",
    story="Sterilizing a slab of meat.",
    ranges={
        "thickness": Between(2, 5, 0.1),
        "k": Between(0.42, 0.58, 0.01),
        "rho": Between(1020, 1280, 10),
        "c": Between(3300, 4180, 20),
        "h": Between(8, 30, 1),
        "T_initial": Between(4, 26, 1),
        "T_oven": Between(150, 280, 5),
        "T_target": Between(115, 125, 1),
        "T_limit": Between(140, 175, 1),
        "hold": Between(8, 30, 1),
    },
    mix={"yes": {}, "no": {}},
    mix_on="acceptable",
    prefer=(
        (lambda regime: regime == "one-term", "the regime must be one-term"),
        (lambda T_oven_max: T_oven_max < celsius(350), "the hottest acceptable oven must be one that exists"),
    ),
)
