"""Slip of screws in shear (7.1, 2.2.2)."""

from screwdesk.engine.calculation.trace import formula, power, sqrt

TABLE_7_1 = "EN 1995-1-1 Table 7.1"
ULTIMATE = "EN 1995-1-1 (2.1)"


@formula("ρ_m", "kg/m³", "Mean density of two members", "EN 1995-1-1 (7.1)")
def mean_density(rho_1: float, rho_2: float) -> float:
    return sqrt(rho_1 * rho_2)


@formula("K_ser,v", "N/mm", "One screw in shear", TABLE_7_1)
def lateral(rho_m: float, d: float, steel: bool = False) -> float:
    k_ser = power(rho_m, 1.5) * d / 23
    return 2 * k_ser if steel else k_ser


def two_thirds(k_ser: float) -> float:
    """K_u, in the unit of K_ser."""
    return 2 * k_ser / 3


ultimate = formula("K_u", "N/mm", "Slip modulus for strength", ULTIMATE)(two_thirds)
