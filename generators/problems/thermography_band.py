"""What an infrared camera sees: story, ranges and figures."""

from generators.draws.ranges import Between
from generators.pictures import aids
from generators.pictures.schematics import radiation
from generators.problem_type import ProblemType
from reference.solvers.thermography_band import solver

problem = ProblemType(
    solver,
    title="What an infrared camera sees",
    story=(
        "A clinic looks for inflamed joints with an infrared camera. The camera responds only to "
        "wavelengths from {wavelength_low} to {wavelength_high}, so it sees just a part of what the skin "
        "emits. It is pointed at a patient's knee, where the skin is at {T_surface}."
    ),
    assumptions=(
        "The skin is grey: its emissivity is the same at every wavelength.",
        "Count only what the skin emits, for each unit of its area. Leave out what it reflects or absorbs.",
        "The emission is strongest where the emissive power per unit wavelength is largest.",
        "Take σ = 5.67×10⁻⁸ W/(m²·K⁴), and 2898 µm·K for the constant in Wien's law.",
    ),
    figure=radiation.thermography,
    aids=(aids.blackbody_fractions,),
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
