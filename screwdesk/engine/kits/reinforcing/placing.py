"""Where reinforcing screws may stand in their member."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import maximum
from screwdesk.engine.eta import scope, sizes, spacing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.geometry import Path
from screwdesk.engine.kits.reinforcing.inputs import ROLE, Beam, Rows
from screwdesk.language import N_

NEARNESS = Limit("nearness", "e", "Screw to where the crack starts", upper=True)
NEAR_THE_CRACK = Interpretation(
    "Screws near the crack",
    "The assessments do not say how far a screw may stand from a notch, a hole or a hanging load. ScrewDesk allows "
    "half the member's depth, or 15 d if that is more. Set the screws as near as their distances allow.",
)


def require_place(
    fastener: Fastener,
    beam: Beam,
    rows: Rows,
    path: Path,
    thread: float,
    a1: float | None,
    end: float | None,
    slot: float | None = None,
) -> None:
    """Scope, distances and sizes. `path` is the screw nearest to coming out, and `thread` the shortest that holds.

    The sides of a `slot` in the middle of the width are edges too.
    """
    part = beam.part
    scope.check_point_member(fastener, part, path.angle)
    if a1 is None and fastener.rules.least_screws.in_reinforcement:
        scope.check_count(fastener, rows.rows)
    edge = beam.width / 2 - rows.across[-1]
    inner = edge if slot is None else min(map(abs, rows.across)) - slot / 2
    layout = spacing.Layout(a1, rows.a2 if rows.rows > 1 else None, end, (edge, inner))
    spacing.require_for_axial_load(fastener, part, layout)
    sizes.require_thickness(fastener, part)
    fastener.sheet.rename("thickness", ROLE, symbol="h", title=N_("Depth"))
    sizes.require_penetration(fastener, part, thread, fastener.sheet.given(path.angle, "α", "°", "Screw axis to grain"))


def require_near(fastener: Fastener, h: float, distance: float, limit: Limit = NEARNESS) -> None:
    """A screw far from where the crack starts would act only once the member has split up to it."""
    fastener.sheet.interpret(NEAR_THE_CRACK)
    fastener.sheet.limit(limit, ROLE, maximum(h / 2, 15 * fastener.d), distance, scope.OWN_LIMIT)
