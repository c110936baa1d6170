"""A warm implant: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.implant_heating import solver

problem = ProblemType(
    solver,
    title="A warm implant",
    story="A warm implant.",
    ranges={
        "power": Between(0.2, 2, 0.01),
        "diameter": Between(20, 60, 1),
        "k": Between(0.38, 0.62, 0.01),
        "T_body": Between(36.2, 37.6, 0.1),
        "T_limit": Between(41, 45, 0.5),
    },
    mix={
        "safe": {"power": Between(0.2, 1.1, 0.01), "diameter": Between(30, 70, 1)},
        "overheats": {"power": Between(0.5, 2, 0.01)},
    },
    prefer=((lambda rise: (rise > 2) & (rise < 20), "the tissue must warm by 2 K to 20 K"),),
)
