"""Mercury in a growing fish: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.pictures.schematics import lumped
from generators.problem_type import ProblemType
from reference.solvers.fish_mercury import solver

problem = ProblemType(
    solver,
    title="Mercury in a growing fish",
    story=(
        "A young trout is released into a lake where its food holds {c_diet} of mercury. At that moment its "
        "own body holds c_0 = {c_initial}, and a biologist wants to know the concentration c after "
        "{time}.\n\n"
        "Each day the trout eats I grams of food for each gram of its body, and absorbs the share a of the "
        "mercury in that food. It eliminates the mercury that it holds with the first-order rate constant "
        "E, and loses more in other ways with the rate constant K. Meanwhile its mass m grows as dm/dt = "
        "G·m."
    ),
    assumptions=(
        "The concentration c is the mass of mercury for each unit of body mass, and is the same throughout "
        "the fish.",
        "Mercury enters only with the food. The diet and all the rates are constant.",
        "The time constant is the reciprocal of the overall rate constant. The concentration counts as "
        "steady once four time constants have passed, and as transient before.",
    ),
    figure=lumped.fish,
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
