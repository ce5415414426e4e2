"""The formulas of EN 1995-1-1 C.1 and C.2. Parts of several materials count by their moduli."""

from screwdesk.engine.calculation.trace import formula, sqrt

ANNEX_C = "EN 1995-1-1 Annex C"


@formula("λ", "", "Slenderness", "EN 1995-1-1 (C.3)")
def slenderness(length: float, axial_stiffness: float, bending_stiffness: float) -> float:
    return length * sqrt(axial_stiffness / bending_stiffness)


@formula("σ_c,0,d", "N/mm²", "Stress in the part", "EN 1995-1-1 (C.2)")
def stress(force: float, modulus: float, axial_stiffness: float) -> float:
    return force * modulus / axial_stiffness


@formula("V_d", "N", "Shear from the column's bow", "EN 1995-1-1 (C.5)")
def shear(force: float, lambda_ef: float, k_c: float) -> float:
    if lambda_ef < 30:
        return force / (120 * k_c)
    return force * lambda_ef / (3600 * k_c) if lambda_ef < 60 else force / (60 * k_c)
