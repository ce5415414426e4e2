"""How timber and screws at 45° share a beam's shear. `root_2` is a given, so that the working prints it as √2."""

from screwdesk.engine.calculation.trace import formula, minimum


@formula("EA_S", "N", "Axial stiffness of a screw")
def axial_stiffness(d_i: float) -> float:
    return 165_000 * d_i**2


@formula("c_S", "mm/N", "Compliance of a row")
def compliance(a_1: float, pi: float, d: float, h: float, k_ax: float, ea_s: float) -> float:
    return 6 * a_1 / (pi * d * h**2 * k_ax) + a_1 / ea_s


@formula("η_H", "", "The timber's share")
def timber_share(g: float, b: float, n_90: float, c_s: float, root_2: float) -> float:
    return g * b / (g * b + 1 / (2 * root_2 / n_90 * c_s))


@formula("F_ax,Ed", "N", "Force on one screw")
def screw_force(shear: float, eta_h: float, a_1: float, n_90: float, h: float, root_2: float) -> float:
    return root_2 * (1 - eta_h) * shear * a_1 / (n_90 * h)


@formula("σ_90,d", "N/mm²", "Stress across the grain")
def stress_across(force: float, n_90: float, b: float, a_1: float, root_2: float) -> float:
    return n_90 * force / (root_2 * b * a_1)


@formula("k_τ", "", "Effect on the shear strength")
def strength_factor(sigma_90: float) -> float:
    return 1 - 0.46 * sigma_90 - 0.052 * sigma_90**2


@formula("f_v,d,r", "N/mm²", "Shear strength with screws")
def reinforced_strength(f_v: float, k_tau: float, eta_h: float) -> float:
    return f_v * minimum(1.3, k_tau / eta_h)


@formula("η", "", "Shear with tension across the grain")
def shear_with_tension(tau: float, f_v: float, k_tau: float, eta_h: float) -> float:
    """τ ≤ f_v k_τ/η_H as a sum, which keeps its meaning where k_τ is zero or less."""
    return eta_h * tau / f_v + (1 - k_tau)


@formula("τ_d,tips", "N/mm²", "Shear stress at the tips")
def stress_at_tips(tau: float, z: float, h: float) -> float:
    """`z` runs from the beam's axis."""
    return tau * (1 - (2 * z / h) ** 2)
