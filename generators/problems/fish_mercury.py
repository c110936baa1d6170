"""Mercury in a growing fish: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.fish_mercury import solver

problem = ProblemType(
    solver,
    title="Mercury in a growing fish",
    story="Mercury in a growing fish.",
    ranges={
        "assimilation": Between(0.6, 0.92, 0.01),
        "intake": Between(0.005, 0.03, 0.001),
        "c_diet": Between(0.05, 0.4, 0.01),
        "elimination": Between(0.003, 0.012, 0.0005),
        "other_loss": Between(5e-5, 4e-4, 1e-5),
        "growth": Between(0.002, 0.01, 0.0005),
        "c_initial": Between(0, 0.15, 0.01),
        "time": Between(21, 182, 7),
    },
    mix={"steady": {"time": Between(280, 900, 10)}, "transient": {}},
)
