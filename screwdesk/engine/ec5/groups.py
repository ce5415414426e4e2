"""Screws that act together (8.1.2, 8.3.1.1, 8.3.3, 8.7.2)."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import formula, minimum, power

ROWS = Interpretation(
    "Rows under shear",
    "The whole force is held against all screws, and its component along each member's grain against that member's "
    "effective number. The line of k_ef from 4 d to 7 d also serves without pre-drilling and below 4 d.",
)
COMBINED = "EN 1995-1-1 (8.28)"
ROW_ACTS_FROM = 14  # in d; closer than this, k_ef falls


@formula("k_ef", "", "Row exponent", "EN 1995-1-1 Table 8.1")
def row_exponent(a_1: float, d: float) -> float:
    spacing = a_1 / d
    if spacing < 7:
        return 0.5 + 0.2 * ((spacing - 4) / 3)
    if spacing < 10:
        return 0.7 + 0.15 * ((spacing - 7) / 3)
    return minimum(0.85 + 0.15 * ((spacing - 10) / 4), 1)


@formula("n_ef", "", "Effective number along the grain", "EN 1995-1-1 (8.17)")
def effective_in_shear(rows: float, per_row: float, k_ef: float) -> float:
    return rows * power(per_row, k_ef)


@formula("n_ef,ax", "", "Effective number in tension", "EN 1995-1-1 (8.41)")
def effective_in_tension(n: float) -> float:
    return power(n, 0.9)


@formula("η", "", "Shear and tension together", COMBINED)
def combined(axial: float, axial_resistance: float, shear: float, shear_resistance: float) -> float:
    return (axial / axial_resistance) ** 2 + (shear / shear_resistance) ** 2
