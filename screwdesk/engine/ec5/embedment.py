"""Embedment strength by the Eurocode's rules for bolts and for boards (8.3.1.3, 8.5.1.1)."""

from screwdesk.engine.calculation.trace import cos, formula, power, sin
from screwdesk.engine.parts.materials import HARDWOOD, KindName


@formula("k_90", "", "Across the grain", "EN 1995-1-1 (8.33)")
def k_90(kind: KindName, d: float) -> float:
    return (0.9 if kind in HARDWOOD else 1.3 if kind == "lvl" else 1.35) + 0.015 * d


@formula("f_h,bolt", "N/mm²", "Embedment with k₉₀", "EN 1995-1-1 (8.31)")
def bolt(rho_k: float, d: float, k_90: float, alpha: float) -> float:
    return 0.082 * (1 - 0.01 * d) * rho_k / (k_90 * sin(alpha) ** 2 + cos(alpha) ** 2)


@formula("f_h,board", "N/mm²", "Embedment in plywood", "EN 1995-1-1 (8.20)")
def plywood(rho_k: float, d: float) -> float:
    return 0.11 * rho_k * power(d, -0.3)


@formula("f_h,board", "N/mm²", "Embedment in hardboard", "EN 1995-1-1 (8.21)")
def hardboard(d: float, t: float) -> float:
    return 30 * power(d, -0.3) * power(t, 0.6)


@formula("f_h,board", "N/mm²", "Embedment in OSB or particleboard", "EN 1995-1-1 (8.22)")
def particleboard(d: float, t: float) -> float:
    return 65 * power(d, -0.7) * power(t, 0.1)
