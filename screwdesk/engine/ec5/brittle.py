"""The timber around a group fails before the screws do: splitting (8.1.4), block and plug shear (Annex A)."""

from screwdesk.engine.calculation.trace import cite, formula, maximum, sqrt

SPLITTING = "EN 1995-1-1 (8.4)"
BLOCK_SHEAR = "EN 1995-1-1 (A.1)"


@formula("F_90,Rk", "N", "Splitting", SPLITTING)
def splitting(b: float, h_e: float, h: float) -> float:
    """`h_e` runs from the loaded edge to the farthest screw, and must be less than `h`."""
    return 14 * b * sqrt(h_e / (1 - h_e / h))


@formula("F_bs,Rk", "N", "Block or plug shear", BLOCK_SHEAR)
def block_shear(a_net_t: float, f_t0: float, a_net_v: float, f_v: float) -> float:
    return maximum(1.5 * a_net_t * f_t0, 0.7 * a_net_v * f_v)


@formula("A_net,v", "mm²", "Area in shear", "EN 1995-1-1 (A.3)")
def net_shear_area(mode: str, l_net_v: float, l_net_t: float, t_2: float, m_y: float, f_h: float, d: float) -> float:
    """`mode` is the governing one of (8.9) or (8.10)."""
    if mode == "c":
        return l_net_v * t_2
    return l_net_v / 2 * (l_net_t + 2 * cite(effective_depth(mode, t_2, m_y, f_h, d), index=mode))


@formula("t_ef", "mm", "Depth of the plug", "EN 1995-1-1 (A.6), (A.7)")
def effective_depth(mode: str, t_2: float, m_y: float, f_h: float, d: float) -> float:
    if mode == "a":
        return 0.4 * t_2
    if mode == "d":
        return t_2 * (sqrt(2 + m_y / (f_h * d * t_2**2)) - 1)
    return (1.4 if mode == "b" else 2) * sqrt(m_y / (f_h * d))
