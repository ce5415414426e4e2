"""A screw that leans in CLT: layer by layer from the face, or by the edge's own formula."""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, Sheet
from screwdesk.engine.calculation.trace import cos, indexed
from screwdesk.engine.eta.axial import Anchorage
from screwdesk.engine.eta.clt import demand_crossed_grain
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import _

IN_LAYERS = Interpretation(
    "Inclined screws in the face of CLT",
    "Each layer adds the withdrawal of the thread that lies in it, at the angle to that layer's grain. A layer that "
    "the screw meets at less than the least angle does not count. The head and the least thread go by the smaller "
    "angle.",
)
IN_THE_EDGE = Interpretation(
    "Inclined screws in the edge of CLT",
    "The formula for the edge holds at any angle, wherever a screw enters a panel by its edge. A gain at 45° needs a "
    "screw that lies in the panel's plane, which may then be in any layer.",
)


class Share(NamedTuple):
    """The thread in one layer."""

    number: int
    part: Part
    thread: float
    angle: float


class Lean(NamedTuple):
    """From the screw's axis to the grain of the layers along the member, and to that of the others."""

    along: float
    across: float

    @property
    def steepness(self) -> float:
        """The depth that the screw gains in the panel, per length."""
        return math.sqrt(max(0.0, round(1 - cos(self.along) ** 2 - cos(self.across) ** 2, 12)))

    def gain(self, screw: Screw) -> float | None:
        """On the withdrawal from the edge."""
        at_45 = math.isclose(self.along, 45) and math.isclose(self.across, 45)
        return screw.assessment.rules.clt.edge_gain_at_45 if at_45 else None


def shares(screw: Screw, part: Part, lean: Lean, lead_in: float, thread: float) -> tuple[Share, ...]:
    """The layers that count, for a screw that enters the face. Its thread starts `lead_in` further along it."""
    rules, steepness = screw.assessment.rules, lean.steepness
    least = max(rules.withdrawal.least_angle, screw.numbers.get("min_angle", 0))
    lightest = min(part.materials, key=lambda material: material.rho_k or 0)
    found = []
    for number, layer in enumerate(part.layup, 1):
        depth = layer.overlap(lead_in * steepness, (lead_in + thread) * steepness)
        angle = lean.along if layer.along else lean.across
        if depth and angle >= least:
            material = layer.material if rules.clt.by_layers else lightest
            alone = part._replace(material=material, cross_material=None, inner_material=None)
            found.append(Share(number, alone, depth / steepness, angle))
    return tuple(found)


def by_layers(sheet: Sheet, held: tuple[Share, ...], index: str = "") -> tuple[Anchorage, ...]:
    """`index` marks the symbols, to tell one screw from another."""
    sheet.interpret(IN_LAYERS)
    anchorages = []
    for number, part, thread, angle in held:
        tag = ",".join(each for each in (part.tag, index, f"L{number}") if each)
        thread = sheet.given(thread, indexed("l_ef", tag), "mm", "Thread in one layer")
        angle = sheet.given(angle, indexed("ε", tag), "°", "Screw axis to the grain of one layer")
        anchorages.append(Anchorage(part._replace(tag=tag), thread, angle))
    return tuple(anchorages)


def check_edge(fastener: Fastener, part: Part, lean: Lean, places: tuple[float, ...]) -> None:
    """`places` are the screws' distances from the first layer's outer face."""
    fastener.sheet.interpret(IN_THE_EDGE)
    rule = fastener.rules.clt.edge_across_grain
    if rule is None or lean.gain(fastener.screw):
        return
    if lean.steepness:
        reason = _("In the edge of CLT, the assessment covers only screws that lie in the panel's plane")
        raise OutsideScope(reason, fastener.cite(rule))
    demand_crossed_grain(fastener, part, places)
