"""Mistakes that students make in several problem types."""

from reference.engine import Mistake

LOG10 = Mistake(
    "log10",
    did="You took the base-10 logarithm where the solution has the natural one.",
    effect="The exponential is to base e, so a base-10 logarithm makes the result too small.",
    advice="Redo that step with the ln key, not log. In a spreadsheet, use LN().",
)

THETA_COMPLEMENT = Mistake(
    "theta-complement",
    did="You swapped the share of the temperature change that is done with the share that is left.",
    effect="That puts 1 − θ where θ belongs, so the result is for another temperature than the one asked.",
    advice="Write out θ = (T − T_fluid)/(T_initial − T_fluid). It must be 1 at the start and fall to 0.",
)

DIAMETER_AS_RADIUS = Mistake(
    "diameter-as-radius",
    did="You put the diameter, {diameter}, where the formula has the radius.",
    effect="Your result is for a larger body than the one in the problem.",
    advice="Find the radius first, and use it wherever R appears.",
)

CELSIUS_IN_RADIATION = Mistake(
    "celsius-in-radiation",
    did="You put temperatures in °C into the radiation law.",
    effect="Emission goes with absolute temperature, so with °C the radiation comes out far too weak.",
    advice="Add 273.15 to each temperature before you raise it to a power.",
)

SURFACE_RESISTANCE_IGNORED = Mistake(
    "convection-ignored",
    did="You left out the air film, as if the surface were at the air temperature.",
    effect="With h = {h} the film is a resistance in series with the rest, so without it heat flows too "
    "easily and the front moves too fast.",
    advice="Add the term in 1/h, and compare its size with the conduction term.",
)

HALF_OMITTED = Mistake(
    "half-omitted",
    did="You dropped the 2 from the conduction term x²/(2k).",
    effect="That treats the layer as fully grown from the start, so the time is too long.",
    advice="The layer grows from nothing: integrate x/k from zero to the final depth.",
)


def lumped_above_limit(body: str) -> Mistake:
    """For solvers whose Biot criterion is named `is_lumped`."""
    return Mistake(
        "lumped-above-limit",
        did=f"You treated the {body} as uniform in temperature.",
        effect="A lumped model then heats the centre too fast.",
        advice="Check Bi before you choose a method, then use one that allows a gradient inside.",
        criterion="is_lumped",
        misuse=True,
        when=lambda is_lumped: ~is_lumped,
    )
