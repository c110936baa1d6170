"""A thermocouple on a rod: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.pictures.schematics import steady
from generators.problem_type import ProblemType
from reference.solvers.thermocouple_rod import solver

problem = ProblemType(
    solver,
    title="A thermocouple on a rod",
    story=(
        "To measure the air in an oven, a technician mounts a thermocouple on a solid metal rod that "
        "reaches {length} in from the wall. The air is at {T_air}, but the wall holds the base of the rod "
        "at {T_base}, and conduction along the rod spoils any reading taken too near it.\n\n"
        "The thermocouple should sit as close to the wall as it can while still reading within {error} of "
        "the air."
    ),
    assumptions=(
        "The temperatures are steady, and the thermocouple reads the rod's temperature where it sits.",
        "The coefficient h is the same all along the rod. Neglect radiation, and take the tip as insulated.",
        "A fin counts as infinite if mL > 2.65, and otherwise as finite.",
    ),
    figure=steady.rod,
    ranges={
        "diameter": Between(0.3, 1.2, 0.05),
        "length": Between(40, 90, 1),
        "k": Between(50, 240, 5),
        "h": Between(30, 140, 1),
        "T_base": Between(18, 45, 1),
        "T_air": Between(160, 320, 5),
        "error": Between(1, 5, 0.5),
    },
    mix={
        "infinite": {},
        "finite": {
            "length": Between(8, 24, 0.5),
            "k": Between(120, 400, 5),
            "h": Between(20, 80, 1),
            "T_air": Between(90, 200, 5),
            "error": Between(15, 70, 1),
        },
    },
    prefer=(
        (lambda is_long, mL: ~is_long | (mL >= 7), "an infinite rod must have mL of 7 or more"),
        (
            lambda distance, length: distance < 0.85 * length,
            "the thermocouple must sit well short of the tip",
        ),
    ),
)
