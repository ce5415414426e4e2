"""What the layers of CLT ask of a screw."""

from collections.abc import Iterable

from screwdesk.engine.calculation.results import ROUNDING, Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

GAPS_SOURCE = "ETA-21/0670 3.5"
GAPS = Interpretation(
    "Gaps in CLT",
    "No gap between boards may be as wide as the screw's core. This rule of ETA-21/0670 3.5 is applied to every maker.",
)
ACROSS_THE_LAYER = Interpretation(
    "Crossing the grain in the edge of CLT",
    "Where the assessment wants the screw square to the grain of its layer, its whole diameter must lie in a layer "
    "that runs along the edge.",
)


def check_gaps(fastener: Fastener, part: Part) -> None:
    sheet, core = fastener.sheet, fastener.screw.numbers.get("d_i")
    sheet.interpret(GAPS)
    if core is None:
        sheet.condition(_("The gaps between the boards of the CLT must be narrower than the screw's core."))
    elif part.gap is None or part.gap < core:
        sheet.condition(_("The gaps between the boards of the CLT must be narrower than {core:g} mm.", core=core))
    else:
        reason = _("The CLT has gaps of {gap:g} mm, and the screw's core is {core:g} mm", gap=part.gap, core=core)
        sheet.outside(reason, GAPS_SOURCE)
    if part.gap and core is None:
        sheet.outside(_("The assessment gives no core diameter to hold against the gaps of the CLT"), GAPS_SOURCE)


def demand_crossed_grain(fastener: Fastener, part: Part, places: Iterable[float]) -> None:
    """For withdrawal from the edge. `places` are the screws' distances from the first layer's outer face."""
    rule, radius = fastener.rules.clt.edge_across_grain, fastener.screw.d / 2
    if rule is None:
        return
    fastener.sheet.interpret(ACROSS_THE_LAYER)
    crossed = [layer for layer in part.layup if layer.along]
    for place in places:
        if not any(
            layer.start - ROUNDING <= place - radius and place + radius <= layer.end + ROUNDING for layer in crossed
        ):
            reason = _("In the edge of CLT, a screw holds along its axis only within a layer that runs along the edge")
            raise OutsideScope(reason, fastener.cite(rule))
