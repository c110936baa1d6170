"""Frost in the soil: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.soil_freezing import solver

problem = ProblemType(
    solver,
    title="Frost in the soil",
    story="Frost in the soil.",
    ranges={
        "T_initial": Between(6, 20, 1),
        "T_air": Between(-28, -8, 1),
        "T_freeze": Between(-3, 0, 0.5),
        "h": Between(8, 35, 1),
        "k": Between(0.45, 1.5, 0.05),
        "alpha": Between(2.5e-7, 8e-7, 1e-8),
        "time": Between(2, 12, 0.5),
    },
    mix={"frost": {}},
    on_request={
        "no-frost": {"T_air": Between(-14, -4, 1), "h": Between(4, 16, 1), "time": Between(1, 6, 0.5)}
    },
    prefer=((lambda depth: (depth == 0) | (depth > 0.015), "frost must be more than 1.5 cm deep"),),
)
