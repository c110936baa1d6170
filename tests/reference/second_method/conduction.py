"""Steady and transient conduction by finite differences. Each function takes one variant's SI givens."""

import numpy as np
from scipy.optimize import brentq

from tests.reference.second_method.grids import CoolingBody, chain, time_to_reach


def implant_heating(power, diameter, k, T_body, T_limit):
    r = diameter / 2 * np.geomspace(1, 1e6, 2000)
    link = k * 4 * np.pi * ((r[1:] + r[:-1]) / 2) ** 2 / np.diff(r)
    # One watt goes in at the first node, and the last is tied to the body's temperature.
    per_watt = chain(link, np.r_[np.zeros(len(link)), link[-1]], np.r_[1, np.zeros(len(link))])
    T_max = T_body + power * per_watt[0]
    return {
        "flux": -k * power * np.gradient(per_watt, r, edge_order=2)[0],
        "T_max": T_max,
        "regime": "safe" if T_max <= T_limit else "overheats",
        "power_max": (T_limit - T_body) / per_watt[0],
    }


def _rod_profile(diameter, length, k, h, cells=4000):
    x = np.linspace(0, length, cells + 1)
    link = np.full(cells - 1, k * np.pi * diameter**2 / 4 / x[1])
    to_air = h * np.pi * diameter * x[1] * np.r_[np.ones(cells - 1), 0.5]
    from_wall = np.r_[link[0], np.zeros(cells - 1)]
    return x, np.r_[1, chain(link, to_air + from_wall, from_wall)]


def thermocouple_rod(diameter, length, k, h, T_base, T_air, error):
    x, theta = _rod_profile(diameter, length, k, h)
    # An insulated tip is left with θ = 1/cosh(mL).
    mL = np.arccosh(1 / theta[-1])
    return {
        "biot": h * (np.pi * diameter**2 / 4) / (np.pi * diameter) / k,
        "m": mL / length,
        "mL": mL,
        "regime": "infinite" if mL > 2.65 else "finite",
        "distance": np.interp(error / abs(T_air - T_base), theta[::-1], x[::-1]),
    }


def bean_roasting(volume, area, h, k, rho, c, T_initial, T_air, T_target):
    biot = h * volume / area / k
    if biot < 0.1:
        time = time_to_reach(lambda T: h * area * (T_air - T) / (rho * c * volume), T_initial, T_target)
    else:
        bean = CoolingBody(3 * volume / area, k, rho * c, h, sphere=True)
        time = bean.time_to_centre((T_target - T_air) / (T_initial - T_air))
    return {"biot": biot, "regime": "lumped" if biot < 0.1 else "distributed", "time": time}


def soil_freezing(T_initial, T_air, T_freeze, h, k, alpha, time):
    bottom = 7 * np.sqrt(alpha * time)
    soil = CoolingBody(bottom, k, k / alpha, h, cells=250)
    depths, T = soil.x, T_air + (T_initial - T_air) * soil.theta(time)[::-1]
    return {
        "beta": np.sqrt(h**2 * alpha * time / k**2),
        "T_surface": T[0],
        "regime": "frost" if T[0] < T_freeze else "no-frost",
        "depth": np.interp(T_freeze, T, depths),
        "flux": k * np.gradient(T, depths, edge_order=2)[0],
    }


def _slab_method(biot, fourier):
    if biot < 0.1:
        return "lumped"
    if fourier >= 0.2:
        return "one-term"
    return "semi-infinite" if fourier < 0.1 else "series"


def meat_sterilization(thickness, k, rho, c, h, T_initial, T_oven, T_target, T_limit, hold):
    L = thickness / 2
    slab = CoolingBody(L, k, rho * c, h)

    def cook(oven):
        time = slab.time_to_centre((T_target - oven) / (T_initial - oven))
        return time, oven + (T_initial - oven) * slab.theta(time + hold)

    time, T = cook(T_oven)
    biot, fourier = h * L / k, k * time / (rho * c * L**2)
    return {
        "biot": biot,
        "time": time,
        "fourier": fourier,
        "regime": _slab_method(biot, fourier),
        "T_centre": T[0],
        "T_surface": T[-1],
        "acceptable": "yes" if T[-1] <= T_limit else "no",
        "T_oven_max": brentq(lambda oven: cook(oven)[1][-1] - T_limit, T_target + 0.01, 1e5, xtol=1e-4),
    }


def steak_cooking(thickness, length, width, k, rho, c, h, T_initial, T_air, T_target, time, power):
    L = thickness / 2
    slab = CoolingBody(L, k, rho * c, h)
    biot, fourier = h * L / k, k * time / (rho * c * L**2)
    mass = rho * thickness * length * width
    return {
        "symmetric": "no",
        "biot": biot,
        "fourier": fourier,
        "regime": _slab_method(biot, fourier),
        "T_centre": T_air + (T_initial - T_air) * slab.theta(time)[0],
        "time_to_target": slab.time_to_centre((T_target - T_air) / (T_initial - T_air)),
        "microwave_rise": power * time / (mass * c),
        "T_steady": T_air + (T_initial - T_air) * slab.theta(1e9)[0],
        "cook_to_steady": "no",
    }
