"""A semi-infinite solid with surface convection: η = x/(2√(αt)) and β = h√(αt)/k."""

import numpy as np
from scipy.special import erfc, erfcx

from reference.physics.numerics import Array, root


def change(eta: Array | float, beta: Array) -> Array:
    """(T − T_initial)/(T_fluid − T_initial) = erfc η − exp(−η²)·erfcx(η + β).

    The textbook's exp·erfc form is the same, but overflows at large β.

    >>> round(float(change(0.0, np.array([1.0]))[0]), 4)
    0.5724
    """
    return np.asarray(erfc(eta) - np.exp(-np.square(eta)) * erfcx(eta + beta))


def eta_at(fraction: Array, beta: Array) -> Array:
    """The η at which the change is `fraction`; zero where even the surface has changed less."""
    eta = root(lambda x, wanted, b: change(x, b) - wanted, 0, 8, fraction, beta)
    return np.where(change(0.0, beta) <= fraction, 0, eta)
