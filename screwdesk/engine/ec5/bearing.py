"""Compression across the grain at a support (6.1.5, 6.2.2)."""

from screwdesk.engine.calculation.trace import cos, formula, minimum, sin
from screwdesk.engine.parts.materials import KindName

BEARING = "EN 1995-1-1 6.1.5"
AT_AN_ANGLE = "EN 1995-1-1 (6.16)"
SPREAD = 30  # mm, on each side of the contact
LONGEST_GLULAM_CONTACT = 400  # mm


def largest_k_c90(kind: KindName, length: float) -> float:
    """On a discrete support, with the loads at least 2 h away."""
    if kind == "glulam" and length <= LONGEST_GLULAM_CONTACT:
        return 1.75
    return 1.5 if kind == "solid" else 1.0


@formula("l_ef,1", "mm", "Effective contact length", BEARING)
def effective_length(length: float, overhang: float | None, alpha: float) -> float:
    """`overhang` is None at a middle support, and `alpha` is the angle from force to grain."""
    spread = SPREAD if alpha == 90 else SPREAD * sin(alpha)
    if overhang is None:
        return length + 2 * minimum(spread, length)
    return length + minimum(spread, length) + minimum(spread, length, overhang)


@formula("f_c,α,d", "N/mm²", "Compression at an angle to the grain", AT_AN_ANGLE)
def strength_at_angle(f_c0: float, f_c90: float, k_c90: float, alpha: float) -> float:
    return f_c0 / (f_c0 / (k_c90 * f_c90) * sin(alpha) ** 2 + cos(alpha) ** 2)
