"""Frost in the soil: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.pictures import aids
from generators.pictures.schematics import transient
from generators.problem_type import ProblemType
from reference.solvers.soil_freezing import solver

problem = ProblemType(
    solver,
    title="Frost in the soil",
    story=(
        "After a mild spell, the soil of a bare field is at {T_initial} to a great depth. Then a cold front "
        "arrives, and air at {T_air} blows steadily over the field. The water in this soil freezes at "
        "{T_freeze}, and the grower wants to know how things stand {time} later."
    ),
    assumptions=(
        "Heat flows only vertically, and leaves the surface by convection alone.",
        "Neglect latent heat, and take the same properties for the soil whether it is frozen or not.",
        "There is frost wherever the soil is below T_freeze. Count a flux that leaves the soil as positive.",
    ),
    figure=transient.soil,
    aids=(aids.error_functions,),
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
