"""The course of the calculation of a joist on a header."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.joist_header.geometry import Geometry, covers, geometry, start_face
from screwdesk.engine.connections.joist_header.inputs import JoistLoad, JoistOnHeader
from screwdesk.engine.ec5.design_values import for_connection
from screwdesk.engine.eta import scope, sizes, spacing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.inclined_screws.course import DOWN, UP
from screwdesk.engine.kits.inclined_screws.detailing import DISTANCES, HEAD_COVER, check_course
from screwdesk.engine.kits.inclined_screws.rows import require_crossing
from screwdesk.engine.kits.inclined_screws.truss import SPLITTING, Truss, design_shear
from screwdesk.engine.kits.splitting import Crack, splitting
from screwdesk.engine.parts.assessment import JoistSpacing

DEPTH = Limit("depth", "h", "Depth")

OWN_SET = Interpretation(
    "An assessment's own distances for joists",
    "Screws side by side always follow the header's grain, so the set's a₂ is their spacing in both members. The "
    "header needs the same least depth as the joist. With any other set, that spacing is a₁ in the header.",
)
ALL_FACES = Interpretation(
    "Edges of joist and header",
    "The edge distance is kept to every face along the grain, the top and the underside too. LVL has the values of its "
    "edge in both members.",
)
JOIST_SPLITTING = Interpretation(
    "Splitting of a hung joist",
    "The timber beyond the screws hangs on the rest. It is checked by (8.4) with the whole force, the joist's width, "
    "and h_e to the farthest end of a thread.",
)


def calculate(connection: JoistOnHeader, fastener: Fastener) -> None:
    shape, sheet = geometry(connection), fastener.sheet
    scope.check_count(fastener, connection.screw_count)
    _require_distances(connection, shape, fastener)
    for course in shape.courses:
        check_course(fastener, course)
        tip_cover, head_cover = covers(course)
        role = course.in_head.host.part.role
        sizes.require_tip_inside(fastener, course.in_point.host.part, tip_cover.size)
        sheet.limit(HEAD_COVER, role, fastener.d, head_cover.size, "geometry")
        title = f"Distance m from the joint to the start on the {start_face(course)}"
        sheet.figure(f"start-{role}", title, abs(course.entry[0]), "mm", "geometry")
    truss = Truss(connection, fastener, shape.courses, connection.pattern.rows)
    for load in connection.loads:
        with sheet.part():
            _check_load_case(connection, shape, truss, load)
    truss.report_stiffness()


def _require_distances(connection: JoistOnHeader, shape: Geometry, fastener: Fastener) -> None:
    sheet, own = fastener.sheet, _own_sets(connection, fastener)
    sheet.interpret(DISTANCES)
    sheet.interpret(ALL_FACES)
    if own:
        sheet.interpret(OWN_SET)
    turned = tuple(each.model_copy(update={"a1": each.a2}) for each in own)
    for seat, sets in ((shape.header, turned), (shape.joist, own)):
        part = seat.host.part
        spacing.require_for_axial_load(fastener, part, seat.layout, further_sets=sets, thickness=DEPTH)
        sizes.require_thickness(fastener, part._replace(thickness=min(part.thickness, part.width)))
    require_crossing(fastener, shape.rows)


def _own_sets(connection: JoistOnHeader, fastener: Fastener) -> tuple[JoistSpacing, ...]:
    screw = fastener.screw
    return tuple(
        each
        for each in fastener.rules.joist_spacings
        if screw.product in each.products
        and screw.d in each.diameters
        and (connection.crossed or not each.crossed_only)
    )


def _check_load_case(connection: JoistOnHeader, shape: Geometry, truss: Truss, load: JoistLoad) -> None:
    sheet, materials = truss.sheet, (connection.header.material, connection.joist.material)
    factors = for_connection(sheet, load.situation(connection.service_class), *materials)
    truss.check(load.name, load.shear, factors)
    force, uplift = design_shear(sheet, load.shear), load.shear < 0
    sheet.interpret(SPLITTING)
    header = _header_crack(connection, shape, UP if uplift else DOWN)
    sheet.check(splitting(sheet, header, load.name, force, load.header_shear, factors))
    joist = _joist_crack(shape, DOWN if uplift else UP)
    if joist.h_e < joist.h:  # otherwise the thread reaches the far face, and no timber hangs beyond it
        sheet.interpret(JOIST_SPLITTING)
        check = splitting(sheet, joist, load.name, force, None, factors)
        sheet.check(check._replace(id="joist-splitting", title="Splitting of the joist", remark=""))


def _header_crack(connection: JoistOnHeader, shape: Geometry, loaded_face: int) -> Crack:
    (part, block, _), runs = shape.header.host, shape.header.runs
    h_e = sum(block.room(run.centroid, loaded_face) for run in runs) / len(runs)
    return Crack(part, min(run.length for run in runs) * sin(connection.inclination), h_e, part.thickness)


def _joist_crack(shape: Geometry, loaded_face: int) -> Crack:
    part, block, _ = shape.joist.host
    h_e = max(block.room(end, loaded_face) for run in shape.joist.runs for end in run.held)
    return Crack(part, part.width, round(h_e, 6), part.thickness)
