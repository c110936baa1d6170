"""A warm implant: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.pictures.schematics import steady
from generators.problem_type import ProblemType
from reference.solvers.implant_heating import solver

problem = ProblemType(
    solver,
    title="A warm implant",
    story=(
        "A small pump is implanted deep in a patient's body, in a spherical case of diameter {diameter}. "
        "Its electronics give off {power}, all of which the surrounding tissue must conduct away.\n\n"
        "Far from the implant the tissue is at {T_body}. The surgeon counts it as safe only if no part of "
        "it gets hotter than {T_limit}."
    ),
    assumptions=(
        "The temperatures are steady, and heat leaves the case evenly in all directions.",
        "The tissue is uniform, touches the whole case and extends far beyond it.",
        "Neglect blood flow and the tissue's own metabolic heat.",
    ),
    figure=steady.implant,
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
