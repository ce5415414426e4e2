"""Tension, compression and bending in a rectangular section (6.1, 6.2)."""

from screwdesk.engine.calculation.trace import formula

TENSION = "EN 1995-1-1 6.1.2"
COMPRESSION = "EN 1995-1-1 6.1.4"
BENDING = "EN 1995-1-1 6.1.6"
BOTH = "EN 1995-1-1 (6.17)"
PRESSED_AND_BENT = "EN 1995-1-1 (6.19)"
NET_SECTION = "EN 1995-1-1 5.2"


@formula("W", "mm³", "Section modulus")
def section_modulus(b: float, h: float) -> float:
    return b * h**2 / 6


@formula("W_net", "mm³", "Section modulus beside the holes", NET_SECTION)
def net_modulus(b: float, h: float, d: float, sum_y2: float, h_net: float, shift: float) -> float:
    """Holes `d` wide lie at y from the axis, and move the centroid by `shift`. Their own d³/12 is in `sum_y2`."""
    return b * (h**3 / 12 - d * sum_y2 - h_net * shift**2) / (h / 2 + shift)


@formula("σ_m,d", "N/mm²", "Bending stress", BENDING)
def bending_stress(moment: float, modulus: float) -> float:
    return moment / modulus


@formula("η", "", "Tension and bending", BOTH)
def tension_and_bending(sigma_t: float, f_t0: float, sigma_m: float, f_m: float) -> float:
    return sigma_t / f_t0 + sigma_m / f_m


@formula("η", "", "Compression and bending", PRESSED_AND_BENT)
def compression_and_bending(sigma_c: float, f_c0: float, sigma_m: float, f_m: float) -> float:
    return (sigma_c / f_c0) ** 2 + sigma_m / f_m
