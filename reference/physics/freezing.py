"""Quasi-steady growth of ice around a cold sphere."""

import numpy as np

from reference.physics.numerics import Array, root


def ice_ball_growth(radius: Array, probe: Array) -> Array:
    """t·kΔT/(ρ·latent heat) = (r³/3 + r_i³/6 − r_i·r²/2)/r_i, factored so that nothing cancels.

    >>> float(ice_ball_growth(np.array([4.0]), np.array([1.0]))[0])
    13.5
    """
    return (radius - probe) ** 2 * (2 * radius + probe) / (6 * probe)


def ice_ball_radius(growth: Array, probe: Array) -> Array:
    """The radius at which `ice_ball_growth` reaches `growth`. A flat front would be ahead of it."""
    flat_front = probe + np.sqrt(2 * growth)
    return root(lambda r, wanted, r_i: ice_ball_growth(r, r_i) - wanted, probe, flat_front, growth, probe)
