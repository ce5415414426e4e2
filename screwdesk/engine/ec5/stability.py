"""Columns that buckle (6.3.2), and beams that tip sideways (6.3.3)."""

from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import formula, indexed, maximum, minimum, sqrt, step
from screwdesk.engine.parts.members import Part

TIPPING = "EN 1995-1-1 6.3.3"
E_OVER_G = 16  # as in (6.32)


def fifth_percentile_modulus(sheet: Sheet, part: Part) -> float:
    material = part.material
    if material.kind not in ("solid", "glulam"):
        return sheet.strength(material, "e_05", part.tag)
    e_mean = sheet.strength(material, "e_mean", part.tag)
    value, source = (0.67 * e_mean, "EN 338") if material.kind == "solid" else (5 * e_mean / 6, "EN 14080")
    return step(value, indexed("E_0,05", part.tag), "N/mm²", "Fifth percentile of the modulus", source)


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
