"""Warming up an iron: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.iron_plate import solver

problem = ProblemType(
    solver,
    title="Warming up an iron",
    story="Warming up an iron.",
    ranges={
        "thickness": Between(4, 10, 0.5),
        "area": Between(0.02, 0.045, 0.005),
        "k": Between(140, 220, 5),
        "rho": Between(2650, 2850, 10),
        "c": Between(860, 940, 10),
        "emissivity": Between(0.45, 0.88, 0.01),
        "flux": Between(5000, 16000, 100),
        "h": Between(7, 22, 0.5),
        "T_air": Between(16, 30, 1),
        "T_target": Between(110, 220, 1),
    },
    mix={"lumped": {}},
    prefer=((lambda T_target, T_steady: T_steady - T_target > 40, "the target must be well below T_steady"),),
)
