"""The course of the calculation of inclined screws."""

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.inclined.geometry import Geometry, Seat, geometry
from screwdesk.engine.connections.inclined.inputs import Inclined, InclinedLoad
from screwdesk.engine.connections.inclined.plate import check_block_shear, check_plate_bearing, require_plate_distances
from screwdesk.engine.ec5.design_values import for_connection
from screwdesk.engine.eta import scope, sizes, spacing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.lvl import LEANING_IN_LVL
from screwdesk.engine.kits.inclined_screws.detailing import DISTANCES, HEAD_COVER, check_course
from screwdesk.engine.kits.inclined_screws.rows import require_crossing
from screwdesk.engine.kits.inclined_screws.truss import SPLITTING, Truss, design_shear
from screwdesk.engine.kits.splitting import Crack, splitting


def calculate(connection: Inclined, fastener: Fastener) -> None:
    shape, pattern = geometry(connection), connection.pattern
    scope.check_count(fastener, connection.screw_count)
    check_course(fastener, shape.courses[0])
    _require_distances(connection, shape, fastener)
    if any(seat.across and seat.host.part.lvl_edge for seat in (shape.head, shape.point)):
        fastener.sheet.interpret(LEANING_IN_LVL)
    truss = Truss(connection, fastener, shape.courses, pattern.per_row * pattern.rows)
    for load in connection.loads:
        with fastener.sheet.part():
            _check_load_case(connection, shape, truss, load)
    truss.report_stiffness()


def _require_distances(connection: Inclined, shape: Geometry, fastener: Fastener) -> None:
    fastener.sheet.interpret(DISTANCES)
    if connection.under_steel:
        require_plate_distances(connection, shape, fastener)
    for seat in (shape.point,) if connection.under_steel else (shape.head, shape.point):
        spacing.require_for_axial_load(fastener, seat.host.part, seat.layout)
        sizes.require_thickness(fastener, seat.host.part)
    if shape.head_cover is not None:
        fastener.sheet.limit(HEAD_COVER, "head", fastener.d, shape.head_cover.size, "geometry")
    sizes.require_tip_inside(fastener, shape.point.host.part, shape.tip_cover.size)
    require_crossing(fastener, shape.rows)


def _check_load_case(connection: Inclined, shape: Geometry, truss: Truss, load: InclinedLoad) -> None:
    sheet, materials = truss.sheet, (connection.head_member.material, connection.point_member.material)
    factors = for_connection(sheet, load.situation(connection.service_class), *materials)
    truss.check(load.name, load.shear, factors)
    force, forwards = design_shear(sheet, load.shear), load.shear >= 0
    # The screws push the point member the way of the force, and the head member against it.
    sides = ((shape.head, not forwards, load.head_shear), (shape.point, forwards, load.point_shear))
    checks = [
        splitting(sheet, _crack(connection, shape, seat, to_right), load.name, force, member_shear, factors)
        for seat, to_right, member_shear in sides
        if seat.across
    ]
    if checks:
        sheet.interpret(SPLITTING)
        sheet.check(max(checks, key=lambda check: check.utilisation))
    if connection.under_steel:
        check_plate_bearing(connection, shape, truss, load.name, force)
        if forwards and not shape.point.across:
            check_block_shear(connection, shape, truss.fastener, load.name, force, factors)


def _crack(connection: Inclined, shape: Geometry, seat: Seat, to_right: bool) -> Crack:
    part, block, _ = seat.host
    first = sum(run.centroid[0] for run in seat.runs) / len(seat.runs)
    h_e = block.right - first if to_right else first + shape.row_length - block.left
    return Crack(part, min(run.length for run in seat.runs) * sin(connection.inclination), h_e, part.width)
