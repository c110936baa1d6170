"""Physical constants, in SI."""

SIGMA = 5.670374419e-8
WIEN = 2897.77e-6
SECOND_RADIATION_CONSTANT = 1.438776877e-2
GRAVITY = 9.80665
ZERO_CELSIUS = 273.15


def celsius(degrees: float) -> float:
    """Kelvin from degrees Celsius."""
    return degrees + ZERO_CELSIUS
