"""Scope, distances and sizes of a group."""

from collections.abc import Sequence

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.ec5.spacing import UNDER_PANEL, UNDER_STEEL
from screwdesk.engine.eta import scope, sizes, spacing
from screwdesk.engine.eta.distances import least_distances
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.lateral.group import Group, Load, Seat
from screwdesk.engine.kits.plate import holes
from screwdesk.engine.parts.materials import BEAMS, BOARDS, GRAINED, WOOD
from screwdesk.language import _

THREAD_AT_POINT = Interpretation(
    "Thread in the point member",
    "It is the smaller of the thread length and the penetration. A washer shortens the penetration by its thickness.",
)
IN_ALUMINIUM = Interpretation(
    "Distances in aluminium", "The assessment gives none, so those of a steel plate are taken, with holes d wide."
)
_EVERY_WAY = (45.0, 225.0)  # between them, they load every side


def check_scope(fastener: Fastener, group: Group) -> bool:
    """Whether the point member is something that a calculation can go on with."""
    head, point, middle = group[:3]
    on_beam = group.on_beam and head.part.material.kind in BEAMS and not point.part.end_grain
    scope.check_count(fastener, int(head.rows * head.per_row), on_beam)
    scope.check_head_member(fastener, head.part, head.axis_angle)
    if middle:
        scope.check_middle_member(fastener, middle.part, middle.axis_angle)
    scope.check_point_member(fastener, point.part, point.axis_angle)
    return point.part.material.kind in (*GRAINED, "aluminium") or scope.holds_point(fastener, point.part)


def require_sizes(fastener: Fastener, group: Group) -> None:
    point = group.point
    fastener.sheet.interpret(THREAD_AT_POINT)
    for seat in group.seats:
        part = seat.part._replace(thickness=seat.part.width) if seat.part.end_grain else seat.part
        sizes.require_thickness(fastener, part, min(seat.layout.edges))
        spacing.require_clt_edge(fastener, part, seat.reach)
    sizes.require_penetration(fastener, point.part, point.thread, point.axis_angle)


def require_distances(fastener: Fastener, group: Group, loads: Sequence[Load]) -> None:
    cover = group.head.part.material.kind
    cover_factor = UNDER_STEEL if cover == "steel" else UNDER_PANEL if cover in BOARDS else 1
    acting = [load for load in loads if load.lateral or load.tension or load.compression] or loads
    # Only the direction matters here, so one load case stands for all that share it.
    by_way = {(bool(load.moment), load.heading if load.shear else None): load for load in reversed(acting)}
    for seat in group.seats:
        if seat.part.material.kind in WOOD:
            for load in by_way.values():
                _require_in_wood(fastener, seat, load, cover_factor, seat is group.point)
    if plate := group.plate:
        holes.require_holes(fastener, plate)
    if group.point.part.material.kind == "aluminium":
        fastener.sheet.interpret(IN_ALUMINIUM)
        holes.require_distances(fastener.sheet, group.point.part.role, group.point.layout, fastener.d)


def _require_in_wood(fastener: Fastener, seat: Seat, load: Load, cover_factor: float, holds_point: bool) -> None:
    part, layout = seat.part, seat.layout
    angles = _EVERY_WAY if load.moment else (seat.force_angle(load.heading),) if load.shear else ()
    if part.end_grain:
        spacing.require_in_end_grain(fastener, part, layout, angles, load.name)
        if layout.end is None:
            text = _(
                "In the end face, the screws must stand at least {least:g} mm from the two faces that the width does "
                "not measure.",
                least=room_in_end_face(fastener, seat),
            )
            fastener.sheet.condition(text)
    elif angles:
        scope.check_shear_direction(fastener, part, angles[0])
        angle = None if load.moment else angles[0]
        spacing.require_for_shear(fastener, part, layout, angle, load.name, cover_factor, holds_point)
    else:
        spacing.require_for_axial_load(fastener, part, layout, load.name, cover_factor, holds_point=holds_point)


def room_in_end_face(fastener: Fastener, seat: Seat) -> float:
    """From the screws to the faces that the width does not measure: as given, or else the least for a loaded edge."""
    return seat.layout.end or float(least_distances(fastener, seat.part, 0, 1)[0].a4_loaded)
