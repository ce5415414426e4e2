"""Side view and plan of a joist on a header, with the point at which to start each screw."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.joist_header.geometry import Geometry, covers, geometry
from screwdesk.engine.connections.joist_header.inputs import JoistOnHeader
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.course import RIGHT, UP, Block
from screwdesk.engine.kits.inclined_screws.dimensions import Ruler, faults, glue_lines, in_plan
from screwdesk.engine.solids.model import kilonewtons
from screwdesk.engine.views.drawing import Arrow, Body, Caption, Drawing, Item, ScrewSide, View, rectangle
from screwdesk.language import _

RUN_ON = 100  # mm


def draw(connection: JoistOnHeader, result: Result) -> Drawing:
    shape, ruler = geometry(connection), Ruler(result)
    reach = max(x for course in shape.courses for x, _y in (course.head, course.crossing, course.tip))
    cut = reach + 0.3 * connection.joist.depth
    return (
        View(
            _("Side view, screws {angle:g}° from upright", angle=connection.inclination),
            (*_members(connection, shape, ruler, cut), *_screws(connection, shape, ruler)),
        ),
        View(_("Plan"), tuple(_plan(connection, shape, ruler, cut))),
    )


def _header_shown(connection: JoistOnHeader, shape: Geometry) -> Block:
    """A wall is cut off below the joist, as its height would dwarf the screws."""
    header, joist = shape.header.host.block, shape.joist.host.block
    if connection.header.layers and joist.bottom - header.bottom > connection.screw.length + connection.joist.depth:
        return header._replace(bottom=min(joist.bottom, *(course.tip[1] for course in shape.courses)) - RUN_ON)
    return header


def _members(connection: JoistOnHeader, shape: Geometry, ruler: Ruler, cut: float) -> Iterator[Item]:
    whole, joist = shape.header.host.block, shape.joist.host.block._replace(right=cut)
    header = _header_shown(connection, shape)
    yield Body(rectangle(*header), "second-timber", cut=(0,) * (header.bottom > whole.bottom))
    yield Body(rectangle(*joist), "timber", 0, (1,))
    yield from glue_lines(header, shape.header.host.part, UP if connection.header.flat else RIGHT)
    yield from glue_lines(joist, shape.joist.host.part, UP)
    for role, block, x in (("header", header, header.left), ("joist", joist, cut)):
        if block in (whole, joist):
            yield ruler.upright((x, block.bottom), (x, block.top), "h", x, f"{role}.depth", ("depth", role))
    yield Caption((header.left / 2, 0.92 * header.bottom), connection.header.material.name)
    yield Caption((0.85 * cut, joist.bottom + 0.08 * connection.joist.depth), connection.joist.material.name)

    from_below = connection.driven_from == "joist"
    clear = (0, max(header.top, joist.top) if from_below else min(header.bottom, joist.bottom))
    yield from ruler.to_face(shape.header.edge, clear, "pattern.start", ("a4", "header"))
    yield from ruler.to_face(shape.joist_end, clear, "pattern.start", ("a3", "joist"))
    yield from ruler.to_face(shape.joist.edge, (0.6 * cut, 0), "joist.depth", ("a4", "joist"))
    load = governing_load(connection.loads, ruler.result)
    text, down = kilonewtons(load.name, load.shear), load.shear >= 0
    yield Arrow((0.92 * cut, joist.top), 270 if down else 90, text, pushes=down)


def _screws(connection: JoistOnHeader, shape: Geometry, ruler: Ruler) -> Iterator[Item]:
    header, joist = _header_shown(connection, shape), shape.joist.host.block
    for course in reversed(shape.courses):
        yield ScrewSide(course.head, course.direction, connection.screw, ruler.faulty)
        level = min(header.bottom, joist.bottom) if sin(course.direction) > 0 else max(header.top, joist.top) + 1
        yield ruler.level(course.entry, (0, course.entry[1]), "m", level, "pattern.start")
        yield from faults(course, *covers(course))
    pulled = shape.courses[0]
    yield from ruler.thread(pulled.in_point, pulled.direction, 1)
    yield from ruler.thread(pulled.in_head, pulled.direction, -1)


def _plan(connection: JoistOnHeader, shape: Geometry, ruler: Ruler, cut: float) -> Iterator[Item]:
    rows, back, end = shape.rows, -connection.header.width, connection.header.end
    side, outer = connection.joist.width / 2, rows.spread / 2
    run_on = max(side, outer) + 0.5 * connection.joist.width
    top = outer + end if end else run_on
    yield Body(rectangle(back, -run_on, 0, top), "second-timber", 90, (0,) if end else (0, 2))
    yield Body(rectangle(0, -side, cut, side), "timber", 0, (1,))
    for which, course in enumerate(shape.courses):
        for y in rows.planes(which):
            yield from in_plan(course, connection.screw, 0, y, ruler.faulty)
    yield from ruler.rows(rows, 0, back, ("a1", "header"), ("a2", "joist"))
    yield ruler.upright((0, outer), (cut, side), "a_4", cut, "joist.width", ("a4", "joist"))
    sizes = (("width", "joist"), ("thickness", "joist"))
    yield ruler.upright((0.7 * cut, -side), (0.7 * cut, side), "b", 0.7 * cut, "joist.width", *sizes)
    sizes = (("width", "header"), ("thickness", "header"))
    yield ruler.level((back, -run_on), (0, -run_on), "b", -run_on, "header.width", *sizes)
    if end:
        yield ruler.upright((0, outer), (back, top), "a_3", back, "header.end", ("a3", "header"))
