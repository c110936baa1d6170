"""Lumped balances and moving fronts, by an ODE solver. Each function takes one variant's SI givens."""

import numpy as np
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.reference.second_method.grids import SIGMA, march, time_to_reach


def _largest(**terms):
    return max(terms, key=terms.get)


def stirred_tank(diameter, height, area, U, rho, c, T_initial, T_jacket, T_target):
    mass = quad(lambda r: rho * 2 * np.pi * r * height, 0, diameter / 2)[0]
    time = time_to_reach(lambda T: U * area * (T_jacket - T) / (mass * c), T_initial, T_target)
    return {"mass": mass, "regime": "well-mixed", "time": time}


def sensor_plate(diameter, thickness, k, rho, c, T_initial, T_air, T_reading, time, h_guess):
    face = np.pi * diameter**2 / 4
    capacity = rho * c * face * thickness
    # h only rescales time, so one run with the guess finds the h that gives the reading.
    with_guess = time_to_reach(lambda T: h_guess * face * (T_air - T) / capacity, T_initial, T_reading)
    h = h_guess * with_guess / time
    biot = h * thickness / k
    return {
        "criterion": "biot",
        "biot_guess": h_guess * thickness / k,
        "h": h,
        "biot": biot,
        "regime": "lumped" if biot < 0.1 else "distributed",
    }


def iron_plate(thickness, area, k, rho, c, emissivity, flux, h, T_air, T_target):
    def radiated(T):
        return emissivity * SIGMA * (T**4 - T_air**4)

    def warming(T):
        return area * (flux - h * (T - T_air) - radiated(T)) / (rho * c * thickness * area)

    h_rad = radiated(T_target) / (T_target - T_air)
    time = time_to_reach(warming, T_air, T_target)
    return {
        "biot": h * thickness / k,
        "h_rad": h_rad,
        "biot_rad": h_rad * thickness / k,
        "regime": "lumped" if (h + h_rad) * thickness / k < 0.1 else "distributed",
        "T_steady": march(lambda _, T: warming(T), 0, 40 * rho * c * thickness / h, T_air),
        "time": time,
    }


def fish_mercury(assimilation, intake, c_diet, elimination, other_loss, growth, c_initial, time):
    def concentration(at):
        """Follows the mercury in the whole fish, whose mass grows, so that dilution is not assumed."""

        def gain(t, burden):
            return assimilation * intake * c_diet * np.exp(growth * t) - (elimination + other_loss) * burden

        return march(gain, 0, at, c_initial) / np.exp(growth * at)

    rate_constant = elimination + other_loss + growth
    return {
        "rate_constant": rate_constant,
        "c_steady": concentration(20 / rate_constant),
        "regime": "steady" if rate_constant * time >= 4 else "transient",
        "concentration": concentration(time),
    }


def _flat_front(depth, latent, drive, resistance):
    """The time for a front to reach `depth`, with `resistance(x)` in the way of each unit of its area."""
    return march(lambda x, _: latent * resistance(x) / drive, 0, depth)


def blood_thawing(thickness, k, h, rho, latent_heat, T_melt, T_air):
    def time(resistance, depth=thickness):
        return _flat_front(depth, rho * latent_heat, T_air - T_melt, resistance)

    return {
        "biot": (thickness / k) / (1 / h),
        "regime": _largest(surface=time(lambda x: 1 / h), conduction=time(lambda x: x / k)),
        "time_one_side": time(lambda x: x / k + 1 / h),
        "time_two_sides": time(lambda x: x / k + 1 / h, thickness / 2),
    }


def wrapped_freezing(thickness, wrap_thickness, k, k_wrap, h, rho, latent_heat, T_freeze, T_air):
    def time(resistance):
        return _flat_front(thickness, rho * latent_heat, T_freeze - T_air, resistance)

    wrap = wrap_thickness / k_wrap
    wrapped, bare = time(lambda x: x / k + wrap + 1 / h), time(lambda x: x / k + 1 / h)
    # With a unit difference overall, the outer face is where the two fluxes match.
    outer_face = brentq(lambda T: (1 - T) / wrap - h * T, 0, 1)
    return {
        "U": h * outer_face,
        "regime": _largest(
            wrap=time(lambda x: wrap), conduction=time(lambda x: x / k), surface=time(lambda x: 1 / h)
        ),
        "time": wrapped,
        "time_unwrapped": bare,
        "effect": "longer" if wrapped > bare else "shorter",
    }


def _shell(inner, outer, k, solid_angle):
    return quad(lambda r: 1 / (k * solid_angle * r**2), inner, outer)[0]


def hemisphere_freezing(r_outer, r_inner, k, h, rho, latent_heat, T_freeze, T_air):
    def time(resistance):
        def slowness(r, _):
            return -rho * latent_heat * 2 * np.pi * r**2 * resistance(r) / (T_freeze - T_air)

        return march(slowness, r_outer, r_inner)

    def ice(r):
        return _shell(r, r_outer, k, 2 * np.pi)

    film = 1 / (h * 2 * np.pi * r_outer**2)
    return {
        "resistance": ice(r_inner),
        "regime": _largest(conduction=time(ice), surface=time(lambda r: film)),
        "time": time(lambda r: ice(r) + film),
    }


def cryoprobe(r_probe, r_ice, k, c, rho, latent_heat, T_freeze, T_probe, elapsed):
    def slowness(r):
        return rho * latent_heat * 4 * np.pi * r**2 * _shell(r_probe, r, k, 4 * np.pi) / (T_freeze - T_probe)

    stefan = c * (T_freeze - T_probe) / latent_heat
    return {
        "stefan": stefan,
        "regime": "quasi-steady" if stefan < 0.1 else "sensible-heat-matters",
        "resistance": _shell(r_probe, r_ice, k, 4 * np.pi),
        "time": march(lambda r, _: slowness(r), r_probe, r_ice),
        # The front starts infinitely fast, so it is given a head start that is worth microseconds.
        "radius": march(lambda _, r: 1 / slowness(r), 0, elapsed, r_probe * 1.001),
    }
