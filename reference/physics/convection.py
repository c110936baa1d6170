"""Hilpert's correlation for a cylinder in cross flow, Nu = B·Reⁿ·Pr^(1/3), and air at 1 atm."""

from typing import NamedTuple

import numpy as np

from reference.physics.numerics import Array


class HilpertRow(NamedTuple):
    low: float
    high: float
    B: float
    n: float


HILPERT = (
    HilpertRow(0.4, 4, 0.989, 0.330),
    HilpertRow(4, 40, 0.911, 0.385),
    HilpertRow(40, 4000, 0.683, 0.466),
    HilpertRow(4000, 40000, 0.193, 0.618),
    HilpertRow(40000, 400000, 0.027, 0.805),
)

_AIR_TEMPERATURES = (250.0, 300.0, 350.0)
_AIR = {
    "rho": (1.3947, 1.1614, 0.9950),
    "mu": (1.596e-5, 1.846e-5, 2.082e-5),
    "k": (0.0223, 0.0263, 0.0300),
    "Pr": (0.720, 0.707, 0.700),
}


def air(name: str, T: Array) -> Array:
    """The property `rho`, `mu`, `k` or `Pr` of air, interpolated from 250 K to 350 K; NaN outside.

    >>> round(float(air("k", np.array([275.0]))[0]), 4)
    0.0243
    """
    return np.interp(T, _AIR_TEMPERATURES, _AIR[name], np.nan, np.nan)
