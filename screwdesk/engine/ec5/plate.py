"""The steel plate, which 8.2.3(2) hands on to EN 1993-1-8."""

from screwdesk.engine.calculation.trace import formula, minimum

DISTANCES = "EN 1993-1-8 Table 3.3"
BEARING = "EN 1993-1-8 Table 3.4"
LEAST_EDGE, LEAST_ALONG, LEAST_ACROSS = 1.2, 2.2, 2.4  # in hole diameters


@formula("α_b", "", "Bearing factor along the force", BEARING)
def along_factor(edge: float, spacing: float | None, d_0: float) -> float:
    inner = () if spacing is None else (spacing / (3 * d_0) - 0.25,)
    return minimum(edge / (3 * d_0), *inner, 1)


@formula("k_1", "", "Bearing factor across the force", BEARING)
def across_factor(edge: float, spacing: float | None, d_0: float) -> float:
    inner = () if spacing is None else (1.4 * spacing / d_0 - 1.7,)
    return minimum(2.8 * edge / d_0 - 1.7, *inner, 2.5)


@formula("α_b,row", "", "A lap joint with a single row", "EN 1993-1-8 (3.2)")
def in_single_row(alpha_b: float, k_1: float) -> float:
    return minimum(alpha_b, 1.5 / k_1)


@formula("F_b,Rd", "N", "All screws bearing on the plate", BEARING)
def bearing(n: float, k_1: float, alpha_b: float, f_u: float, d: float, t: float, gamma_m2: float) -> float:
    return n * k_1 * alpha_b * f_u * d * t / gamma_m2
