"""An ice ball around a cryoprobe: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.cryoprobe import solver

problem = ProblemType(
    solver,
    title="An ice ball around a cryoprobe",
    story="An ice ball around a cryoprobe.",
    ranges={
        "r_probe": Between(1.5, 4, 0.1),
        "r_ice": Between(8, 20, 0.5),
        "k": Between(1.5, 2.3, 0.05),
        "c": Between(1600, 2100, 50),
        "rho": Between(950, 1080, 10),
        "latent_heat": Between(220, 320, 5),
        "T_freeze": Between(-2, -0.5, 0.5),
        "T_probe": Between(-100, -25, 1),
        "elapsed": Between(40, 300, 5),
    },
    mix={
        "quasi-steady": {
            "T_probe": Between(-16, -8, 0.5),
            "r_ice": Between(6, 14, 0.5),
            "elapsed": Between(120, 900, 10),
        },
        "sensible-heat-matters": {},
    },
    prefer=((lambda elapsed, time: elapsed < 0.8 * time, "the ice ball must be measured before it is done"),),
)
