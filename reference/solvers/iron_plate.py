"""An iron's base plate, heated on one face and losing heat from the other."""

import numpy as np

from reference.engine import Array, Flags, Labels, Mistake, Solver, celsius
from reference.physics import radiation
from reference.physics.constants import ZERO_CELSIUS
from reference.shared.criteria import lumped_criterion
from reference.shared.mistakes import CELSIUS_IN_RADIATION

solver = Solver("iron-plate")
solver.given("thickness", 0.007, "mm", "L", "thickness of the plate")
solver.given("area", 0.04, "m^2", "A", "area of one face")
solver.given("k", 180, "W/(m*K)", "k", "thermal conductivity of the plate")
solver.given("rho", 2800, "kg/m^3", "ρ", "density of the plate")
solver.given("c", 900, "J/(kg*K)", "c", "specific heat of the plate")
solver.given("emissivity", 0.8, "", "ε", "emissivity of the outer face", at_most=1)
solver.given("flux", 1.25e4, "W/m^2", "q", "heat flux from the heater")
solver.given("h", 10, "W/(m^2*K)", "h", "heat transfer coefficient on the outer face")
solver.given("T_air", celsius(25), "degC", "T_air", "temperature of the air and the room")
solver.given("T_target", celsius(135), "degC", "T_target", "temperature that the plate must reach")


@solver.number(
    "",
    "Bi",
    "Find the Biot number for convection.",
    "The length is the volume over the area that loses heat.",
    criterion_number=True,
)
def biot(h: Array, thickness: Array, k: Array) -> Array:
    """Only one face loses heat, so the length is the whole thickness."""
    return h * thickness / k


@solver.number(
    "W/(m^2*K)",
    "h_rad",
    "Find the radiation coefficient when the plate is at the target.",
    "Write the net radiation as h_rad times the temperature difference.",
    weight=1.5,
    equation="emissivity * SIGMA * (T_target + T_air) * (T_target**2 + T_air**2)",
)
def h_rad(emissivity: Array, T_target: Array, T_air: Array) -> Array:
    """Radiation is strongest at the target, so that is the case to check. Temperatures are in kelvin."""
    return radiation.coefficient(emissivity, T_target, T_air)


@solver.number(
    "",
    "Bi_rad",
    "Find the Biot number for radiation.",
    "Use the same length as before, with h_rad.",
    criterion_number=True,
)
def biot_rad(h_rad: Array, thickness: Array, k: Array) -> Array:
    """The same test, for the heat that leaves by radiation."""
    return h_rad * thickness / k


@solver.step("", "Bi_total")
def total_biot(biot: Array, biot_rad: Array) -> Array:
    """Convection and radiation act side by side, so their Biot numbers add."""
    return biot + biot_rad


lumped_criterion(solver, "total_biot", quotes=("biot", "biot_rad"))


@solver.choice(
    ("lumped", "distributed"),
    "May the plate be lumped, or is its temperature distributed?",
    "Both kinds of loss count in the test for a lumped body.",
)
def regime(is_lumped: Flags) -> Labels:
    """The plate may be lumped if the two together are below the limit."""
    return np.where(is_lumped, "lumped", "distributed")


@solver.step("", "ε", silent=True)
def radiating(emissivity: Array) -> Array:
    return emissivity


@solver.step("K", "T_0", silent=True)
def zero() -> float:
    """The temperature that the radiation law is measured from."""
    return 0.0


@solver.step("degC", "T_steady", silent=True)
def balance(flux: Array, h: Array, radiating: Array, T_air: Array, zero: Array) -> Array:
    return zero + radiation.steady_temperature(flux, h, radiating, T_air - zero)


@solver.number(
    "degC",
    "T_steady",
    "What temperature would the plate settle at, if the heater stayed on?",
    "At steady state the heater's flux equals all of the losses. Solve by iteration.",
    weight=2,
    equation="h * (T_steady - T_air) + emissivity * SIGMA * (T_steady**4 - T_air**4) = flux",
)
def T_steady(balance: Array) -> Array:
    """The plate settles where convection and radiation carry off the heater's whole flux."""
    return balance


@solver.step("J/(m^2*K)", "C")
def capacity(rho: Array, c: Array, thickness: Array) -> Array:
    """The heat that a unit area of plate stores for each kelvin. The area itself cancels."""
    return rho * c * thickness


@solver.number(
    "s",
    "t",
    "How long does the plate take to reach the target?",
    "Write the plate's energy balance with every gain and loss, and integrate it numerically.",
    weight=3.5,
    equation="Integral(capacity / (flux - h * (T - T_air) - emissivity * SIGMA * (T**4 - T_air**4)), "
    "T, T_air, T_target)",
)
def time(
    capacity: Array, h: Array, radiating: Array, T_air: Array, T_target: Array, balance: Array, zero: Array
) -> Array:
    """The losses grow as the plate warms, so the energy balance must be integrated over temperature."""
    return radiation.heating_time(capacity, h, radiating, T_air - zero, T_target - zero, balance - zero)


LOSSES_FROZEN = Mistake(
    "losses-frozen-at-target",
    did="You worked out the losses at the final temperature, {T_target}, and kept them for the whole time.",
    effect="The plate starts with no losses at all, so you overstate them and your time is too long.",
    advice="Let the losses follow the plate's temperature: integrate the energy balance in small steps.",
)
time.instead(
    LOSSES_FROZEN,
    lambda capacity, flux, h, radiating, T_air, T_target, zero: (
        capacity * (T_target - T_air) / radiation.net_gain(T_target - zero, flux, h, radiating, T_air - zero)
    ),
)
LOSSES_IGNORED = Mistake(
    "losses-ignored",
    did="You let the plate store the heater's whole flux, {flux}, with no losses.",
    effect="Convection and radiation take a growing share as the plate warms, so your time is too short.",
    advice="Subtract both losses in the energy balance, and integrate it.",
)
time.instead(LOSSES_IGNORED, lambda capacity, flux, T_air, T_target: capacity * (T_target - T_air) / flux)

RADIATION_IGNORED = Mistake(
    "radiation-ignored",
    did="You left radiation out of the plate's energy balance.",
    effect="With ε = {emissivity} it is a real share of the loss, so your plate gets too hot, and too soon.",
    advice="Compare h_rad with h, then add εσ(T⁴ − T_air⁴) to the losses.",
)
radiating.instead(RADIATION_IGNORED, lambda: 0.0)

EMISSIVITY_IGNORED = Mistake(
    "emissivity-ignored",
    did="You treated the plate as a black body.",
    effect="A real surface emits less than a black one, so you overstate the radiation.",
    advice="Put the emissivity into every radiation term.",
)
for form in (EMISSIVITY_IGNORED, EMISSIVITY_IGNORED.form()):
    h_rad.instead(form, lambda T_target, T_air: radiation.coefficient(np.ones_like(T_air), T_target, T_air))
for form in (EMISSIVITY_IGNORED, EMISSIVITY_IGNORED.form()):
    radiating.instead(form, lambda: 1.0)
for form in (CELSIUS_IN_RADIATION, CELSIUS_IN_RADIATION.form()):
    h_rad.instead(
        form,
        lambda emissivity, T_target, T_air: radiation.coefficient(
            emissivity, T_target - ZERO_CELSIUS, T_air - ZERO_CELSIUS
        ),
    )
for form in (CELSIUS_IN_RADIATION, CELSIUS_IN_RADIATION.form()):
    zero.instead(form, lambda: ZERO_CELSIUS)

solver.require(lambda T_target, T_air: T_target > T_air, "T_target must be above T_air", voids=("time",))
solver.require(
    lambda T_target, T_steady: T_target < T_steady,
    "T_target must be below T_steady, where the losses equal the flux",
    voids=("time",),
)
solver.require(
    lambda is_lumped: is_lumped, "a lumped plate needs the Biot numbers Bi + Bi_rad < 0.1", voids=("time",)
)
