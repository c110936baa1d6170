"""Thawing a pack of blood: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.pictures.schematics import freezing
from generators.problem_type import ProblemType
from reference.solvers.blood_thawing import solver

problem = ProblemType(
    solver,
    title="Thawing a pack of blood",
    story=(
        "A hospital takes a flat pack of frozen blood, {thickness} thick, from its store. The pack has "
        "already warmed to its melting point, {T_melt}, but is still frozen through. It is left to thaw in "
        "air at {T_air}: either lying on an insulating pad, or hanging so that the air reaches both faces."
    ),
    assumptions=(
        "The frozen part stays at T_melt. The thawed layer does not move or drain, and conducts as if in a "
        "steady state: neglect the heat that it stores.",
        "The coefficient h is the same on every face that the air reaches. Neglect the edges and the bag.",
        "Compare the two resistances by their shares of the whole thawing time.",
    ),
    figure=freezing.blood,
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
