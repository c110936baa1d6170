"""A fin of uniform section, with θ = (T − T_fluid)/(T_base − T_fluid)."""

import numpy as np

from reference.physics.numerics import Array


def reach(theta: Array, mL: Array, tip: Array | float = 0.0) -> Array:
    """The m·x at which the fin's excess has fallen to θ; NaN where it never does.

    θ = (cosh m(L − x) + tip·sinh m(L − x))/(cosh mL + tip·sinh mL), with tip = h/(mk) for a convecting
    tip and 0 for an insulated one. Solved as a quadratic in exp(−mx), which cannot overflow.

    >>> round(float(reach(np.array([0.01]), np.array([1000.0]))[0]), 3)
    4.605
    """
    echo = (1 - tip) / (1 + tip) * np.exp(-2 * mL)
    total = theta * (1 + echo)
    mx = -np.log((total + np.sqrt(total**2 - 4 * echo)) / 2)
    return np.where((mx >= 0) & (mx <= mL), mx, np.nan)
