"""The course of the calculation of a joist on a header."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.connections.joist_header.geometry import Geometry, Seat, covers, geometry, start_face
from screwdesk.engine.connections.joist_header.inputs import JoistOnHeader
from screwdesk.engine.connections.joist_header.members import check_members
from screwdesk.engine.ec5.design_values import for_connection
from screwdesk.engine.eta import scope, sizes, spacing
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.inclined_screws.course import DOWN, LEFT, RIGHT, UP
from screwdesk.engine.kits.inclined_screws.detailing import DISTANCES, HEAD_COVER, check_course, require_distances
from screwdesk.engine.kits.inclined_screws.rows import require_crossing
from screwdesk.engine.kits.inclined_screws.truss import Truss
from screwdesk.engine.parts.assessment import JoistSpacing
from screwdesk.language import N_, _

DEPTH = Limit("depth", "h", "Depth")

OWN_SET = Interpretation(
    "An assessment's own distances for joists",
    "Its a₁ and a₂ go by each member's own grain: screws side by side keep a₂ in the joist, and a₁ in the header. "
    "With this set, the header needs the same least depth as the joist.",
)
ALL_FACES = Interpretation(
    "Edges of joist and header",
    "The edge distance is kept to every face along the grain, the top and the underside too. LVL has the values of its "
    "edge in both members.",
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
        title = _("Distance m from the joint to the start on the {face}", face=start_face(course))
        sheet.figure(f"start-{role}", title, abs(course.entry[0]), "mm", "geometry")
    truss = Truss(fastener, shape.courses, connection.pattern.rows, connection.inclination, connection.friction)
    for load in connection.loads:
        with sheet.part():
            situation = load.situation(connection.service_class)
            factors = for_connection(sheet, situation, connection.header.material, connection.joist.material)
            truss.check(load.name, load.shear, factors)
            check_members(connection, shape, truss, load, factors)
    sheet.condition(_("The header is held against twisting, or a joist on its far side balances this one."))
    truss.report_stiffness()


def _require_distances(connection: JoistOnHeader, shape: Geometry, fastener: Fastener) -> None:
    sheet, own = fastener.sheet, _own_sets(connection, fastener)
    sheet.interpret(DISTANCES)
    sheet.interpret(ALL_FACES)
    for role, member in (("header", connection.header), ("joist", connection.joist)):
        sheet.rename("a1", role, symbol="a_2")  # the pattern has no other spacing
        is_width = role == "header" and not connection.header.flat if member.layers else member.width <= member.depth
        sheet.rename("thickness", role, symbol="b" if is_width else "h", title=N_("Least size"))
    if own:
        sheet.interpret(OWN_SET)
    for seat in (shape.header, shape.joist):
        part = seat.host.part
        if part.layers:
            _require_in_clt(connection, shape, fastener, seat)
            continue
        spacing.require_for_axial_load(fastener, part, seat.layout, further_sets=own, thickness=DEPTH)
        sizes.require_thickness(
            fastener, part._replace(thickness=min(part.thickness, part.width)), min(seat.layout.edges)
        )
    require_crossing(fastener, shape.rows)


def _require_in_clt(connection: JoistOnHeader, shape: Geometry, fastener: Fastener, seat: Seat) -> None:
    """Each screw keeps the distances of the side by which it enters."""
    for course in shape.courses:
        run = course.in_head if course.in_head in seat.runs else course.in_point
        layout, part = seat.layout, run.host.part
        if seat is shape.joist and part.clt_edge:  # the screws follow each other along its edge
            layout = Layout(layout.a2, None, layout.edges[1], (layout.edges[0],) * 2)
        elif part.outer_across and not part.clt_edge:  # the outer layers end where the side view shows a narrow side
            narrow = (LEFT, RIGHT) if connection.header.flat else (UP, DOWN)
            end = run.host.block.nearest([run.centroid], *narrow).size
            layout = layout._replace(end=min(end, layout.end or end))
        to_side = 90 - connection.inclination if run is course.in_head else connection.inclination
        require_distances(fastener, run, layout, to_side)


def _own_sets(connection: JoistOnHeader, fastener: Fastener) -> tuple[JoistSpacing, ...]:
    screw = fastener.screw
    return tuple(
        each
        for each in fastener.rules.joist_spacings
        if screw.product in each.products
        and screw.d in each.diameters
        and (connection.crossed or not each.crossed_only)
    )
