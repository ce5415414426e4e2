"""An unreinforced connection across the grain, by the German annex (NCI to 8.1.4). Lengths are in mm."""

from collections.abc import Sequence

from screwdesk.engine.calculation.trace import formula, maximum, minimum, power

SOURCE = "DIN EN 1995-1-1/NA, NCI to 8.1.4"
NO_CHECK_ABOVE = 0.7  # h_e/h
SHORT_ONLY_BELOW = 0.2
F_T90 = {"solid": (0.4, "EN 338"), "hardwood": (0.6, "EN 338"), "glulam": (0.5, "EN 14080")}  # for every class


@formula("F_90,Rd", "N", "Transverse connection", SOURCE)
def resistance(k_s: float, k_r: float, h_e: float, h: float, t_ef: float, f_t90d: float) -> float:
    return k_s * k_r * (6.5 + 18 * h_e**2 / h**2) * power(t_ef * h, 0.8) * f_t90d


@formula("k_s", "", "Screws side by side", SOURCE)
def spread_factor(a_r: float, h: float) -> float:
    return maximum(1, 0.7 + 1.4 * a_r / h)


@formula("k_r", "", "Rows above each other", SOURCE)
def rows_factor(heights: Sequence[float]) -> float:
    """Of the rows from the unloaded edge, the smallest first."""
    return len(heights) / sum(((heights[0] / each) ** 2 for each in heights[1:]), 1)


@formula("t_ef", "mm", "Effective depth", SOURCE)
def effective_depth(t_pen: float, d: float, through_steel: bool, both_sides: bool) -> float:
    return minimum(t_pen, (15 if through_steel else 12) * (2 if both_sides else 1) * d)
