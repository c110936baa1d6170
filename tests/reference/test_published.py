"""Textbook examples, as recomputed in the FOSSEE Python Textbook Companions unless a case says otherwise.

"Incropera" is Incropera et al., Fundamentals of Heat and Mass Transfer. Givens are in SI.
"""

import numpy as np
import pytest
from pytest import approx

from reference.engine import celsius
from tests.reference.samples import answers


def ball(diameter):
    return {"volume": np.pi * diameter**3 / 6, "area": np.pi * diameter**2}


def temperatures(**degrees):
    return {f"T_{name}": celsius(value) for name, value in degrees.items()}


def test_incropera_example_5_1_thermocouple_bead():
    heating = temperatures(initial=25, air=200, target=199)
    found = answers("bean-roasting", **ball(7.06e-4), h=400, k=20, rho=8500, c=400, **heating)
    assert (found["regime"], found["time"]) == ("lumped", approx(5.16, rel=0.005))


@pytest.mark.parametrize(("method", "within"), [((), 0.04), (("one-term", "table"), 0.01)])
def test_incropera_example_5_5_quenched_sphere(method, within):
    """The source interpolates ζ₁ between Bi = 1 and 2, which the table alternative reproduces."""
    cooling = temperatures(initial=335, air=20, target=50)
    found = answers("bean-roasting", method, **ball(0.01), h=6000, k=20, rho=3000, c=1000, **cooling)
    assert (found["regime"], found["time"]) == ("distributed", approx(3.08, rel=within))


def test_gavhane_heat_transfer_example_2_45_steam_heated_batch():
    batch = {"diameter": 1, "height": 4 / np.pi, "rho": 1000, "c": 3800}
    found = answers("stirred-tank", **batch, area=1, U=600, T_initial=290, T_jacket=390, T_target=360)
    assert 60 * found["time"] == approx(7625, rel=0.005)


def test_incropera_example_5_3_radiation_coefficient_of_a_panel():
    found = answers("iron-plate", emissivity=0.8, **temperatures(air=25, target=150))
    assert found["h_rad"] == approx(8.8, abs=0.05)


def test_geankoplis_transport_processes_example_5_3_1_soil():
    """The figure is the cheme package's result for the book's data."""
    soil = {"h": 11.36, "k": 0.865, "alpha": 4.65e-7, "time": 5 * 3600}
    found = answers("soil-freezing", **soil, **temperatures(initial=15.6, air=-17.8))
    assert found["T_surface"] == approx(-5.168, abs=0.01)


def test_incropera_example_5_4_pipe_wall():
    """A 40 mm wall that is insulated on one face is half of an 80 mm slab."""
    wall = {"thickness": 0.08, "k": 63.9, "rho": 7832, "c": 434, "h": 500, "time": 480}
    found = answers("steak-cooking", **wall, **temperatures(initial=-20, air=60, target=42.92))
    assert found["biot"] == approx(0.31, abs=0.005)
    assert found["fourier"] == approx(5.64, abs=0.005)
    assert found["T_centre"] == approx(42.92, abs=0.005 * 80)


def test_lienhard_heat_transfer_textbook_chapter_4_aluminium_rod():
    found = answers("thermocouple-rod", diameter=0.02, length=0.08, k=205, h=120)
    assert (found["regime"], found["mL"]) == ("finite", approx(0.8656, abs=1e-4))


def test_incropera_example_12_3_enclosure_at_2000_kelvin():
    """The band runs between the published 10 % and 90 % wavelengths."""
    found = answers("thermography-band", T_surface=2000, wavelength_low=1.1e-6, wavelength_high=4.69e-6)
    assert [found[name] for name in ("emissive_power", "peak", "fraction")] == approx(
        [9.07e5, 1.45, 0.8], 0.005
    )


def test_incropera_example_7_4_reynolds_number_of_a_cylinder():
    found = answers("radiant-heater", diameter=0.0127, velocity=10, rho=1, mu=15.89e-6)
    assert (found["regime"], found["reynolds"]) == ("re-4000-40000", approx(7992, abs=0.5))
