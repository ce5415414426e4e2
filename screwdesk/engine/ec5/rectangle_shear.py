"""Shear in a rectangular section (6.1.7)."""

import math

from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import formula, minimum, step
from screwdesk.engine.parts.materials import LVL, Material

SHEAR = "EN 1995-1-1 6.1.7"


def crack_factor(sheet: Sheet, material: Material, size: float = math.inf) -> float:
    """`size` is the larger side of the member's whole section. The project's k_cr is not meant for LVL."""
    factors, rule = sheet.factors, None
    if factors.k_cr is None or material.kind in LVL:
        rules = factors.annex.crack_rules
        rule = next((each for each in rules if each.value.covers(material.kind, sheet.service_class, size)), None)
    if rule is None:
        return sheet.given(1, "k_cr", "", "Crack factor, LVL", SHEAR) if material.kind in LVL else sheet.factor("k_cr")
    if rule.value.over_f_v is None:
        return sheet.national(rule, rule.value.value, "k_cr", "Crack factor")
    cracked = sheet.national(rule, rule.value.over_f_v, "f_v,cr", "Shear strength with cracks", "N/mm²")
    return step(minimum(1, cracked / sheet.strength(material, "f_v")), "k_cr", "", "Crack factor", SHEAR)


@formula("τ_d", "N/mm²", "Shear stress", SHEAR)
def shear_stress(shear: float, k_cr: float, b: float, h: float) -> float:
    return 1.5 * shear / (k_cr * b * h)
