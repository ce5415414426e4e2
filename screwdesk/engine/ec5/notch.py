"""A square notch on the side of the support, without reinforcement (6.5.2)."""

from screwdesk.engine.calculation.trace import formula, minimum, sqrt
from screwdesk.engine.parts.materials import KindName

NOTCH = "EN 1995-1-1 (6.60)"
FACTOR = "EN 1995-1-1 (6.63)"
K_N: dict[KindName, float] = {"solid": 5, "hardwood": 5, "glulam": 6.5, "lvl": 4.5, "beech-lvl": 4.5}


@formula("k_v", "", "Reduction for the notch", "EN 1995-1-1 (6.62)")
def reduction(k_n: float, h: float, alpha: float, x: float) -> float:
    """`alpha` is h_ef/h, and `x` runs from the support force to the corner."""
    return minimum(1, k_n / (sqrt(h) * (sqrt(alpha * (1 - alpha)) + 0.8 * (x / h) * sqrt(1 / alpha - alpha**2))))
