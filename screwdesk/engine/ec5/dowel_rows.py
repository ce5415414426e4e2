"""A row of bolts or dowels along the grain (8.5.1.1)."""

from screwdesk.engine.calculation.trace import formula, minimum, power

DOWEL_ROW = "EN 1995-1-1 (8.34)"


@formula("n_ef,dowels", "", "Effective dowels in a row", DOWEL_ROW)
def effective_dowels(n: float, a_1: float, d: float) -> float:
    return minimum(n, power(n, 0.9) * power(a_1 / (13 * d), 0.25))
