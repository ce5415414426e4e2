"""Shear in a rectangular section (6.1.7)."""

from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import formula
from screwdesk.engine.parts.materials import LVL, Material

SHEAR = "EN 1995-1-1 6.1.7"


def crack_factor(sheet: Sheet, material: Material) -> float:
    return sheet.given(1, "k_cr", "", "Crack factor, LVL", SHEAR) if material.kind in LVL else sheet.factor("k_cr")


@formula("τ_d", "N/mm²", "Shear stress", SHEAR)
def shear_stress(shear: float, k_cr: float, b: float, h: float) -> float:
    return 1.5 * shear / (k_cr * b * h)
