"""Columns that buckle (6.3.2), and beams that tip sideways (6.3.3)."""

from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cite, formula, indexed, maximum, minimum, sqrt, step
from screwdesk.engine.parts.members import Part

TIPPING = "EN 1995-1-1 6.3.3"
BUCKLING = "EN 1995-1-1 6.3.2"
STOCKY = 0.3  # the λ_rel up to which a column does not buckle
E_OVER_G = 16  # as in (6.32)


def fifth_percentile_modulus(sheet: Sheet, part: Part) -> float:
    material = part.material
    if material.kind not in ("solid", "glulam"):
        return sheet.strength(material, "e_05", part.tag)
    e_mean = sheet.strength(material, "e_mean", part.tag)
    value, source = (0.67 * e_mean, "EN 338") if material.kind == "solid" else (5 * e_mean / 6, "EN 14080")
    return step(value, indexed("E_0,05", part.tag), "N/mm²", "Fifth percentile of the modulus", source)


def buckling_factor(sheet: Sheet, part: Part, pi: float, slenderness: float, index: str) -> float:
    """k_c. `index` marks the symbols."""
    f_c0, e_05 = sheet.strength(part.material, "f_c0", part.tag), fifth_percentile_modulus(sheet, part)
    relative = cite(relative_slenderness(slenderness, pi, f_c0, e_05), index=index)
    beta = 0.2 if part.material.kind in ("solid", "hardwood") else 0.1
    beta = sheet.given(beta, indexed("β_c", part.tag), "", "Straightness", "EN 1995-1-1 (6.29)")
    return cite(column_factor(cite(column_curve(beta, relative), index=index), relative), index=index)


@formula("λ_rel", "", "Relative slenderness", "EN 1995-1-1 (6.21)")
def relative_slenderness(slenderness: float, pi: float, f_c0: float, e_05: float) -> float:
    return slenderness / pi * sqrt(f_c0 / e_05)


@formula("k", "", "Buckling curve", "EN 1995-1-1 (6.27)")
def column_curve(beta: float, relative: float) -> float:
    return 0.5 * (1 + beta * (relative - STOCKY) + relative**2)


@formula("k_c", "", "Reduction for buckling", "EN 1995-1-1 (6.25)")
def column_factor(k: float, relative: float) -> float:
    return minimum(1, 1 / (k + sqrt(k**2 - relative**2)))


@formula("I_tor", "mm⁴", "Torsion constant of a rectangle", TIPPING)
def torsion_constant(b: float, h: float) -> float:
    long, short = maximum(b, h), minimum(b, h)
    return (long - 0.63 * short) * short**3 / 3


@formula("M_crit", "Nmm", "Moment at which the beam tips", "EN 1995-1-1 (6.31)")
def critical_moment(pi: float, sideways: float, torsional: float, l_ef: float) -> float:
    return pi * sqrt(sideways * torsional) / l_ef


@formula("λ_rel,m", "", "Relative slenderness in bending", "EN 1995-1-1 (6.30)")
def bending_slenderness(f_m: float, modulus: float, m_crit: float) -> float:
    return sqrt(f_m * modulus / m_crit)


@formula("k_crit", "", "Reduction for lateral buckling", "EN 1995-1-1 (6.34)")
def tipping_factor(slenderness: float) -> float:
    return minimum(1, 1.56 - 0.75 * slenderness) if slenderness <= 1.4 else 1 / slenderness**2
