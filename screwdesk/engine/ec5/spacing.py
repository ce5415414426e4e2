"""Least spacings and distances of nails, which the assessments take over for screws (8.3.1.2, 8.3.1.3)."""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import formula, maximum

TABLE_8_2 = "EN 1995-1-1 Table 8.2"
PLYWOOD = "EN 1995-1-1 8.3.1.3(2)"
SPLITS_EASILY = "EN 1995-1-1 (8.19)"
LIGHT_TIMBER = 420  # kg/m³; the first column of Table 8.2 ends here
PREDRILL_ABOVE = 500  # kg/m³
UNDER_PANEL, UNDER_STEEL = 0.85, 0.7  # on a₁ and a₂


class Distances(NamedTuple):
    """Least values in mm."""

    a1: float
    a2: float
    a3_loaded: float
    a3: float
    a4_loaded: float
    a4: float


def nails(d: float, along: float, across: float, predrilled: bool, dense: bool) -> Distances:
    """Table 8.2. `along` and `across` are |cos α| and |sin α| of the angle from force to grain."""
    thin = d < 5
    if predrilled:
        a4_loaded = (3 + (2 if thin else 4) * across) * d
        return Distances((4 + along) * d, (3 + across) * d, (7 + 5 * along) * d, 7 * d, a4_loaded, 3 * d)
    if dense:
        a4_loaded = (7 + (2 if thin else 5) * across) * d
        return Distances((7 + 8 * along) * d, 7 * d, (15 + 5 * along) * d, 15 * d, a4_loaded, 7 * d)
    a4_loaded = (5 + (2 if thin else 5) * across) * d
    return Distances((5 + (5 if thin else 7) * along) * d, 5 * d, (10 + 5 * along) * d, 10 * d, a4_loaded, 5 * d)


def in_plywood(distances: Distances, d: float, along: float, across: float) -> Distances:
    return distances._replace(a3_loaded=(3 + 4 * along) * d, a3=3 * d, a4_loaded=(3 + 4 * across) * d, a4=3 * d)


@formula("t_min", "mm", "Least thickness without pre-drilling", "EN 1995-1-1 (8.18)")
def least_thickness(d: float, rho_k: float) -> float:
    return maximum(7 * d, (13 * d - 30) * rho_k / 400)


@formula("t_min", "mm", "Least thickness of timber that splits easily", SPLITS_EASILY)
def least_thickness_if_brittle(d: float, rho_k: float) -> float:
    return maximum(14 * d, (13 * d - 30) * rho_k / 200)


def is_far_from_edges(edge: float, d: float, rho_k: float) -> bool:
    """Whether (8.18) is enough in timber that splits easily (8.3.1.2(7))."""
    return edge >= (10 if rho_k <= LIGHT_TIMBER else 14) * d
