"""LVL is weaker beyond its reference depth and length (3.4). The gain of smaller members is not taken."""

from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cite, formula, indexed, power
from screwdesk.engine.parts.materials import LVL
from screwdesk.engine.parts.members import Part

REFERENCE_DEPTH, REFERENCE_LENGTH = 300, 3000  # mm


def in_bending(sheet: Sheet, part: Part, f_m: float) -> float:
    """The part's thickness is its depth."""
    if part.material.kind not in LVL or part.thickness <= REFERENCE_DEPTH:
        return f_m
    h = sheet.given(part.thickness, indexed("h", part.tag), "mm", "Depth")
    return cite(depth_factor(h, sheet.strength(part.material, "size_exponent", part.tag)), index=part.tag) * f_m


def in_tension(sheet: Sheet, part: Part, f_t0: float, length: float) -> float:
    if part.material.kind not in LVL or length <= REFERENCE_LENGTH:
        return f_t0
    return cite(length_factor(length, sheet.strength(part.material, "size_exponent", part.tag)), index=part.tag) * f_t0


@formula("k_h", "", "Size effect in bending", "EN 1995-1-1 (3.3)")
def depth_factor(h: float, s: float) -> float:
    return power(REFERENCE_DEPTH / h, s)


@formula("k_l", "", "Size effect in tension", "EN 1995-1-1 (3.4)")
def length_factor(length: float, s: float) -> float:
    return power(REFERENCE_LENGTH / length, s / 2)
