"""Finite differences and an ODE solver, for one problem at a time. Nothing here comes from `reference`."""

from collections.abc import Callable

import numpy as np
from scipy.integrate import solve_ivp
from scipy.linalg import eigh_tridiagonal, solve_banded
from scipy.optimize import brentq

SIGMA = 5.670374419e-8


class CoolingBody:
    """A slab or a sphere on a grid from its centre to a convecting surface, starting from θ = 1.

    The nodes' equations, capacity·dθ/dt = −conductance·θ, are integrated exactly by diagonalising them.
    """

    def __init__(self, size: float, k: float, rho_c: float, h: float, *, sphere=False, cells=120) -> None:
        self.x = np.linspace(0, size, cells + 1)
        faces = np.r_[0, (self.x[1:] + self.x[:-1]) / 2, size]
        power = 2 if sphere else 0
        capacity = rho_c * np.diff(faces ** (power + 1)) / (power + 1)
        link = k * faces[1:-1] ** power / np.diff(self.x)
        diagonal = np.r_[link, h * size**power] + np.r_[0, link]
        scale = np.sqrt(capacity)
        self._rates, vectors = eigh_tridiagonal(diagonal / capacity, -link / (scale[1:] * scale[:-1]))
        self._modes = vectors * (scale @ vectors) / scale[:, None]

    def theta(self, time: float) -> np.ndarray:
        return self._modes @ np.exp(-self._rates * time)

    def time_to_centre(self, theta: float) -> float:
        return brentq(lambda time: self.theta(time)[0] - theta, 0, 50 / self._rates[0], xtol=1e-12)


def chain(link: np.ndarray, to_ground: np.ndarray, source: np.ndarray) -> np.ndarray:
    """The steady potentials of nodes in a row, joined by the conductances `link`."""
    diagonal = np.r_[link, 0] + np.r_[0, link] + to_ground
    return solve_banded((1, 1), np.array([np.r_[0, -link], diagonal, np.r_[-link, 0]]), source)


def march(slope: Callable[[float, float], float], start: float, end: float, initial: float = 0) -> float:
    """y(end), where dy/dx = slope(x, y) and y(start) = initial."""
    solution = solve_ivp(lambda x, y: [slope(x, y[0])], (start, end), [initial], rtol=1e-8, atol=1e-18)
    assert solution.success
    return solution.y[0, -1]


def time_to_reach(rate: Callable[[float], float], initial: float, target: float) -> float:
    """When y reaches the target, where dy/dt = rate(y)."""

    def arrived(time: float, y: np.ndarray) -> float:
        return y[0] - target

    arrived.terminal = True
    solution = solve_ivp(
        lambda _, y: [rate(y[0])], (0, 1e9), [initial], events=arrived, rtol=1e-8, atol=1e-12
    )
    return solution.t_events[0][0]
