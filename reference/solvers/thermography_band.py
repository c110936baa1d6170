"""The share of the skin's emission that falls in an infrared camera's band."""

import numpy as np

from reference.engine import Alternative, Array, Flags, Labels, Mistake, Solver, celsius
from reference.physics import radiation
from reference.physics.constants import SIGMA, WIEN, ZERO_CELSIUS
from reference.shared.mistakes import CELSIUS_IN_RADIATION

solver = Solver("thermography-band")
solver.given("T_surface", celsius(33), "degC", "T", "temperature of the skin")
solver.given("emissivity", 1, "", "ε", "emissivity of the skin", at_most=1)
solver.given("wavelength_low", 6e-6, "um", "λ_low", "shortest wavelength that the camera sees")
solver.given("wavelength_high", 14e-6, "um", "λ_high", "longest wavelength that the camera sees")


@solver.number(
    "W/m^2",
    "E",
    "Find the skin's emissive power, over all wavelengths.",
    "Use the Stefan–Boltzmann law for a grey surface.",
    weight=2,
)
def emissive_power(emissivity: Array, T_surface: Array) -> Array:
    """The Stefan–Boltzmann law, in kelvin."""
    return emissivity * SIGMA * T_surface**4


@solver.number("um", "λ_peak", "At what wavelength is the emission strongest?", "Use Wien's law.")
def peak(T_surface: Array) -> Array:
    """Wien's displacement law, in kelvin."""
    return WIEN / T_surface


WHY = "A camera gets most signal from a band that holds the peak."
solver.criterion(
    "is_above_low",
    "peak",
    ">=",
    "wavelength_low",
    holds="the peak is past the band's short end",
    fails="the peak is short of the band",
    why=WHY,
)
solver.criterion(
    "is_below_high",
    "peak",
    "<=",
    "wavelength_high",
    holds="the peak is before the band's long end",
    fails="the peak is beyond the band",
    why=WHY,
)


@solver.choice(
    ("peak-in-band", "peak-outside-band"),
    "Does the peak lie inside the camera's band, or outside it?",
    "Compare the peak with both ends of the band.",
)
def regime(is_above_low: Flags, is_below_high: Flags) -> Labels:
    """The peak is in the band if it lies between the two ends."""
    return np.where(is_above_low & is_below_high, "peak-in-band", "peak-outside-band")


@solver.step("um*K", "λT_low")
def low_product(wavelength_low: Array, T_surface: Array) -> Array:
    """The black-body fraction depends only on the product of wavelength and absolute temperature."""
    return wavelength_low * T_surface


@solver.step("um*K", "λT_high")
def high_product(wavelength_high: Array, T_surface: Array) -> Array:
    """The same product at the band's long end."""
    return wavelength_high * T_surface


@solver.step("", "F_low", equation="F(low_product)")
def below_low(low_product: Array) -> Array:
    """The share emitted below the short end, from Planck's law or the table."""
    return radiation.fraction_below(low_product)


@solver.step("", "F_high", equation="F(high_product)")
def below_high(high_product: Array) -> Array:
    """The share emitted below the long end."""
    return radiation.fraction_below(high_product)


@solver.number(
    "",
    "F_band",
    "What fraction of the emission falls in the band?",
    "The table gives the fraction emitted from zero up to each wavelength.",
    weight=3,
)
def fraction(below_high: Array, below_low: Array) -> Array:
    """The band holds what lies below its long end but not below its short end."""
    return below_high - below_low


@solver.number(
    "W/m^2", "E_band", "Find the flux emitted in the band.", "Combine two of your earlier answers.", weight=3
)
def band_flux(fraction: Array, emissive_power: Array) -> Array:
    """A grey surface shares out its emission as a black one does."""
    return fraction * emissive_power


TABLE = Alternative("table", "F interpolated in the table")
below_low.instead(TABLE, lambda low_product: radiation.table_fraction_below(low_product))
below_high.instead(TABLE, lambda high_product: radiation.table_fraction_below(high_product))

in_wien_too = CELSIUS_IN_RADIATION.form()
for form in (CELSIUS_IN_RADIATION, in_wien_too):
    emissive_power.instead(
        form, lambda emissivity, T_surface: emissivity * SIGMA * (T_surface - ZERO_CELSIUS) ** 4
    )
peak.instead(in_wien_too, lambda T_surface: WIEN / (T_surface - ZERO_CELSIUS))

UPPER_ONLY = Mistake(
    "upper-fraction-only",
    did="You took the table's fraction at the band's long end, {wavelength_high}, as the band's fraction.",
    effect="That counts everything from zero wavelength up, including what lies below {wavelength_low}.",
    advice="Look up the fraction at the short end too, and take it away.",
)
ADDED = Mistake(
    "fractions-added",
    did="You added the fractions at the two ends of the band.",
    effect="Each runs from zero wavelength, so the sum counts twice the part that is not in the band at all.",
    advice="Sketch the two areas under Planck's curve, and see which part is the band.",
)
BAND_IGNORED = Mistake(
    "band-ignored",
    did="You gave the whole emissive power as the flux in the band.",
    effect="The camera sees only {wavelength_low} to {wavelength_high}, so that is too much.",
    advice="Keep only the fraction of the emission that falls in the band.",
)
fraction.instead(UPPER_ONLY, lambda below_high: below_high)
fraction.instead(ADDED, lambda below_high, below_low: below_high + below_low)
band_flux.instead(BAND_IGNORED, lambda emissive_power: emissive_power)

solver.require(
    lambda wavelength_low, wavelength_high: wavelength_low < wavelength_high,
    "wavelength_low must be less than wavelength_high",
    voids=("regime", "fraction"),
)
