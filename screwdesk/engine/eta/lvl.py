"""How a screw's angle to the veneers weakens its hold in LVL."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, cos, formula, sin
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.materials import LVL, Material
from screwdesk.engine.parts.members import Part, SideName

LVL_EDGE = Interpretation(
    "The edge of LVL",
    "Embedment and withdrawal in the edge of LVL are divided by 1.5, as ETA-21/0670 Eq 4, 5 and 7 do, for every maker.",
)
LEANING_IN_LVL = Interpretation(
    "Inclined screws in the face of LVL",
    "Embedment and withdrawal are divided by 1.5 cos²β + sin²β, with β from the axis to the face, as ETA-21/0670 Eq 4, "
    "5 and 7 do, for every maker. A screw that leans across the grain has the values of the edge.",
)


def side_of(material: Material, side: SideName) -> SideName:
    """Only LVL has an edge among the materials of beams."""
    return side if material.kind in LVL else "face"


def for_veneers(fastener: Fastener, part: Part, alpha: float, value: float) -> float:
    """Reduce an embedment or withdrawal value. In the face, the screw leans along the grain, at `alpha` to it."""
    if part.lvl_edge:
        fastener.sheet.interpret(LVL_EDGE)
        return value / 1.5
    if part.material.kind in LVL and alpha < 90:
        fastener.sheet.interpret(LEANING_IN_LVL)
        return value / cite(veneer_factor(alpha), index=part.tag)
    return value


@formula("k_β", "", "Angle to the veneers", "ETA-21/0670 Eq 7")
def veneer_factor(beta: float) -> float:
    return 1.5 * cos(beta) ** 2 + sin(beta) ** 2
