"""The one-term approximation: its coefficients, computed or interpolated in the usual table."""

from reference.engine import Alternative, Array, Mistake, Solver, Step
from reference.physics.series import SLAB

TABLE = Alternative("table", "ζ₁ and C₁ interpolated in the table")

FULL_THICKNESS = Mistake(
    "full-thickness",
    did="You used the whole thickness, {thickness}, as the length L.",
    effect="That describes a slab heated from one face only: Bi is too large and the heating too slow.",
    advice="Both faces are heated. Find the plane of symmetry, and measure L from there to a face.",
)


def half_thickness_step(solver: Solver) -> None:
    """Declare a slab's `half_thickness` and `alpha`."""

    @solver.step("m", "L")
    def half_thickness(thickness: Array) -> Array:
        """Both faces are heated alike, so the length that counts runs from the midplane to a face."""
        return thickness / 2

    half_thickness.instead(FULL_THICKNESS, lambda thickness: thickness)

    @solver.step("m^2/s", "α")
    def alpha(k: Array, rho: Array, c: Array) -> Array:
        """The thermal diffusivity."""
        return k / (rho * c)


def slab_coefficients(solver: Solver) -> Step:
    """Declare `zeta` and `c1` from the step `biot`. Returns `amplitude`: C₁ as the student then uses it."""

    @solver.step("", "ζ_1", equation="zeta * tan(zeta) = biot")
    def zeta(biot: Array) -> Array:
        """The slab's first eigenvalue, in radians."""
        return SLAB.first_root(biot)

    @solver.step("", "C_1", equation="4 * sin(zeta) / (2 * zeta + sin(2 * zeta))")
    def c1(zeta: Array) -> Array:
        """The coefficient of the first term."""
        return SLAB.coefficient(zeta)

    @solver.step("", "C_1", silent=True)
    def amplitude(c1: Array) -> Array:
        return c1

    zeta.instead(TABLE, lambda biot: SLAB.table_root(biot))
    c1.instead(TABLE, lambda biot: SLAB.table_coefficient(biot))
    return amplitude
