"""The course of the calculation of inclined screws."""

from screwdesk.engine.connections.inclined.geometry import Geometry, geometry
from screwdesk.engine.connections.inclined.inputs import Inclined
from screwdesk.engine.connections.inclined.members import Members
from screwdesk.engine.connections.inclined.plate import check_plate, plate_of
from screwdesk.engine.ec5.design_values import for_connection
from screwdesk.engine.eta import scope, sizes
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.lvl import LEANING_IN_LVL
from screwdesk.engine.kits.inclined_screws.detailing import (
    FLAT,
    FLAT_SCREWS,
    HEAD_COVER,
    check_course,
    require_distances,
)
from screwdesk.engine.kits.inclined_screws.rows import require_crossing
from screwdesk.engine.kits.inclined_screws.truss import Truss
from screwdesk.engine.kits.plate.holes import require_holes


def calculate(connection: Inclined, fastener: Fastener) -> None:
    shape, pattern = geometry(connection), connection.pattern
    scope.check_count(fastener, connection.screw_count)
    check_course(fastener, shape.courses[0])
    _require_distances(connection, shape, fastener)
    sizes.rule_out_rafters(fastener, shape.head.host.part, shape.courses[0].in_point.thread)
    if any(seat.across and seat.host.part.lvl_edge for seat in (shape.head, shape.point)):
        fastener.sheet.interpret(LEANING_IN_LVL)
    truss = Truss(fastener, shape.courses, pattern.per_row * pattern.rows, connection.inclination, connection.friction)
    members, materials = (
        Members(connection, shape, truss),
        (connection.head_member.material, connection.point_member.material),
    )
    for load in connection.loads:
        with fastener.sheet.part():
            factors = for_connection(fastener.sheet, load.situation(connection.service_class), *materials)
            truss.check(load.name, load.shear, factors)
            members.check(load, factors)
            if connection.under_steel:
                check_plate(members, load, factors)
    truss.report_stiffness()


def _require_distances(connection: Inclined, shape: Geometry, fastener: Fastener) -> None:
    if connection.under_steel:
        require_holes(fastener, plate_of(connection, shape))
    for seat in (shape.point,) if connection.under_steel else (shape.head, shape.point):
        scope.check_shear_direction(fastener, seat.host.part, 90 * seat.across)
        for id, symbol in zip(("a2", "a1") if seat.across else ("a1", "a2"), ("a_1,⊥", "a_2"), strict=True):
            fastener.sheet.rename(id, seat.host.part.role, symbol=symbol)
        require_distances(fastener, seat.runs[0], seat.layout, connection.inclination)
    if shape.head_cover is not None:
        fastener.sheet.limit(HEAD_COVER, "head", fastener.d, shape.head_cover.size, "geometry")
    sizes.require_tip_inside(fastener, shape.point.host.part, shape.tip_cover.size)
    along = [seat.layout.a1 for seat in (shape.head, shape.point) if not seat.across]
    require_crossing(fastener, shape.rows, along[0] if along else None)
    if connection.inclination < FLAT and (shape.head.across or shape.point.across):
        fastener.sheet.interpret(FLAT_SCREWS)
