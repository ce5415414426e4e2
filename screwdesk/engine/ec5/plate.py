"""The steel plate, which 8.2.3(2) hands on to EN 1993-1-8."""

from screwdesk.engine.calculation.trace import cos, formula, minimum, sin

DISTANCES = "EN 1993-1-8 Table 3.3"
BEARING = "EN 1993-1-8 Table 3.4"
TENSION = "EN 1993-1-1 6.2.3"
COMPRESSION = "EN 1993-1-1 6.2.4"
BENDING = "EN 1993-1-1 6.2.9.2"
SHEAR = "EN 1993-1-1 (6.18)"
BLOCK_TEARING = "EN 1993-1-8 (3.9)"
HOLES = "EN 1995-1-1 10.4.3(1)"
TIGHT_HOLE = 1.1  # in d; a larger hole does not clamp the screw (8.2.3)
MOST_CLEARANCE = 2  # mm
LEAST_EDGE, LEAST_ALONG, LEAST_ACROSS = 1.2, 2.2, 2.4  # in hole diameters


@formula("α_b", "", "Bearing factor along the force", BEARING)
def along_factor(edge: float, spacing: float | None, d_0: float) -> float:
    inner = () if spacing is None else (spacing / (3 * d_0) - 0.25,)
    return minimum(edge / (3 * d_0), *inner, 1)


@formula("k_1", "", "Bearing factor across the force", BEARING)
def across_factor(edge: float, spacing: float | None, d_0: float) -> float:
    inner = () if spacing is None else (1.4 * spacing / d_0 - 1.7,)
    return minimum(2.8 * edge / d_0 - 1.7, *inner, 2.5)


@formula("α_b,row", "", "A lap joint with a single row", "EN 1993-1-8 (3.2)")
def in_single_row(alpha_b: float, k_1: float) -> float:
    return minimum(alpha_b, 1.5 / k_1)


@formula("F_b,Rd", "N", "All screws bearing on the plate", BEARING)
def bearing(n: float, k_1: float, alpha_b: float, f_u: float, d: float, t: float, gamma_m2: float) -> float:
    return n * k_1 * alpha_b * f_u * d * t / gamma_m2


@formula("N_pl,Rd", "N", "The whole section yields", "EN 1993-1-1 (6.6)")
def gross_tension(b: float, t: float, f_y: float, gamma_m0: float) -> float:
    return b * t * f_y / gamma_m0


@formula("N_u,Rd", "N", "The net section breaks", "EN 1993-1-1 (6.7)")
def net_tension(b_net: float, t: float, f_u: float, gamma_m2: float) -> float:
    return 0.9 * b_net * t * f_u / gamma_m2


@formula("f_v,d", "N/mm²", "Shear strength of the plate", SHEAR)
def shear_strength(f: float, gamma_m: float, root_3: float) -> float:
    return f / (root_3 * gamma_m)


@formula("V_eff,Rd", "N", "A block tears out", BLOCK_TEARING)
def block_tearing(l_nt: float, l_nv: float, t: float, f_u: float, gamma_m2: float, f_vd: float) -> float:
    """`l_nt` and `l_nv` are the net lengths in tension and in shear."""
    return f_u * l_nt * t / gamma_m2 + f_vd * l_nv * t


@formula("B_p,Rd", "N", "All heads punch through the plate", BEARING)
def punching(n: float, pi: float, d_h: float, t: float, f_u: float, gamma_m2: float) -> float:
    return n * 0.6 * pi * d_h * t * f_u / gamma_m2


@formula("t_k", "mm", "Depth of the countersink", "geometry")
def countersink(d_h: float, d: float, head_angle: float) -> float:
    return (d_h - d) / 2 * cos(head_angle / 2) / sin(head_angle / 2)
