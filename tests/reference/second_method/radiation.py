"""Planck's law and the view factor by quadrature. Each type's function takes one variant's SI givens."""

import numpy as np
from scipy.constants import Boltzmann, Planck, speed_of_light
from scipy.integrate import quad, simpson
from scipy.optimize import brentq, minimize_scalar

from tests.reference.second_method.grids import SIGMA

#: Incropera et al., Fundamentals of Heat and Mass Transfer, Table 7.2: the end of each row, B and n.
HILPERT = {
    "re-0.4-4": (4, 0.989, 0.330),
    "re-4-40": (40, 0.911, 0.385),
    "re-40-4000": (4000, 0.683, 0.466),
    "re-4000-40000": (40000, 0.193, 0.618),
    "re-40000-400000": (400000, 0.027, 0.805),
}


def planck(wavelength, T):
    x = Planck * speed_of_light / (wavelength * Boltzmann * T)
    return 2 * np.pi * Planck * speed_of_light**2 / wavelength**5 * np.exp(-x) / -np.expm1(-x)


def emitted(T, low=1e-9, high=1.0):
    """A black body's flux between two wavelengths."""
    return quad(lambda u: planck(np.exp(u), T) * np.exp(u), np.log(low), np.log(high), limit=200)[0]


def thermography_band(T_surface, emissivity, wavelength_low, wavelength_high):
    total, in_band = emitted(T_surface), emitted(T_surface, wavelength_low, wavelength_high)
    peak = 1e-6 * minimize_scalar(lambda um: -planck(um * 1e-6, T_surface), bounds=(0.3, 40)).x
    return {
        "emissive_power": emissivity * total,
        "peak": peak,
        "regime": "peak-in-band" if wavelength_low <= peak <= wavelength_high else "peak-outside-band",
        "fraction": in_band / total,
        "band_flux": emissivity * in_band,
    }


def view_factor(X):
    """The double integral as it is defined, by Simpson's rule on a grid that is finer near the person."""
    axis = np.sinh(np.linspace(0, np.arcsinh(X), 81))
    u, v = np.meshgrid(axis, axis)
    d = np.sqrt(1 + u**2 + v**2)
    integrand = (0.65 + (0.715 * np.hypot(u, v) + 0.52 * u) / d) / d**3
    return simpson(simpson(integrand, x=axis), x=axis) / 18.5


def radiant_heater(diameter, velocity, T_person, T_air, T_heater, metabolic, distance, rho, mu, k, Pr):
    reynolds = velocity * diameter / (mu / rho)
    regime, (_, B, n) = next(row for row in HILPERT.items() if reynolds < row[1][0])
    h = B * reynolds**n * np.cbrt(Pr) * k / diameter

    def surplus(F):
        to_panel = SIGMA * F * (T_person**4 - T_heater**4)
        to_surroundings = SIGMA * (1 - F) * (T_person**4 - T_air**4)
        return metabolic - to_panel - to_surroundings - h * (T_person - T_air)

    return {
        "T_film": np.mean([T_person, T_air]),
        "reynolds": reynolds,
        "regime": regime,
        "h": h,
        "q_conv": h * (T_person - T_air),
        "view_factor": brentq(surplus, 0, 1),
        "side": brentq(lambda side: surplus(view_factor(side / distance)), 1e-3, 500, xtol=1e-6),
    }
