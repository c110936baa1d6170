"""What an infrared camera sees: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.problem_type import ProblemType
from reference.solvers.thermography_band import solver

problem = ProblemType(
    solver,
    title="What an infrared camera sees",
    story="What an infrared camera sees.",
    ranges={
        "T_surface": Between(24, 40, 0.1),
        "emissivity": Between(0.9, 0.99, 0.002),
        "wavelength_low": Between(5.5, 8.2, 0.1),
        "wavelength_high": Between(11.2, 16, 0.1),
    },
    mix={
        "peak-in-band": {},
        "peak-outside-band": {
            "wavelength_low": Between(3.8, 5.8, 0.05),
            "wavelength_high": Between(6, 8.2, 0.05),
        },
    },
    prefer=(
        (
            lambda wavelength_low, wavelength_high: wavelength_high - wavelength_low > 1.2e-6,
            "the band must be over 1.2 µm wide",
        ),
    ),
)
