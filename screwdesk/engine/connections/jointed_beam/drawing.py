"""A jointed beam at its support, its section, and the stresses over its depth."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.jointed_beam.checks import STATE_IDS, stress_id
from screwdesk.engine.connections.jointed_beam.geometry import Geometry, geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.kits.inclined_screws.course import LEFT, Distance, moved
from screwdesk.engine.kits.inclined_screws.dimensions import Rule, Ruler, faults
from screwdesk.engine.views.drawing import (
    Arrow,
    Body,
    Caption,
    Chart,
    Curve,
    Drawing,
    Item,
    Line,
    ScrewSide,
    View,
    fill_of,
    rectangle,
)

MOST_DRAWN = 12  # screws of a row


def draw(beam: JointedBeam, result: Result) -> Drawing:
    shape, ruler = geometry(beam), Ruler(result)
    wider = f", {beam.pattern.a1_middle:g} mm apart in the middle half" if beam.pattern.a1_middle else ""
    title = f"At a support. Span {beam.span:g} mm, {2 * shape.per_half} screws in a row{wider}"
    views = View(title, tuple(_side(beam, shape, ruler))), View("Section", tuple(_section(beam, shape, ruler)))
    return (*views, *_stresses(shape, result))


def _in_every_part(shape: Geometry, id: str) -> list[Rule]:
    return [(id, host.part.role) for host in shape.hosts]


def _side(beam: JointedBeam, shape: Geometry, ruler: Ruler) -> Iterator[Item]:
    a1, top, bottom = beam.pattern.a1, shape.hosts[0].block.top, shape.hosts[-1].block.bottom
    count = max(min(shape.close, max(round(2 * (top - bottom) / a1), 3), MOST_DRAWN), 1)
    last, upper = (count - 1) * a1, shape.courses[0]
    cut = last + max(x for course in shape.courses for x, _ in (course.head, course.tip)) + 0.4 * min(a1, top - bottom)
    for part, block, *_rest in shape.hosts:
        yield Body(
            rectangle(-shape.end, block.bottom, cut, block.top), fill_of(part.material, part.role == "point"), 0, (1,)
        )
        yield Caption((cut - 0.2 * a1, (block.bottom + block.top) / 2), part.material.name)
    for course in shape.courses:
        for place in range(count):
            yield ScrewSide(moved(course.head, 0, place * a1), course.direction, beam.screw, ruler.faulty)
        yield from faults(course, None, None)
    for id, words in (("tip-cover", "The tips leave the timber"), ("between-tips", "The screws reach past each other")):
        if (rule := ruler.result.requirement(id, "point")) and not rule.ok:
            yield Caption(upper.tip, words, warning=True)

    support, size = (-shape.start, bottom), 0.1 * (top - bottom)
    yield Body((support, moved(support, 240, size), moved(support, 300, size)), "metal")
    first = ("first-screw", "screws")
    yield ruler.level(support, shape.courses[-1].crossing, "x_1", bottom - size, "pattern.start", first)
    centroid, role = min((run.centroid, run.host.part.role) for course in shape.courses for run in course.runs)
    end = Distance(shape.end + centroid[0], centroid, LEFT)
    clear = top if role == "head" or not beam.bottom_member else bottom - 4 * size
    yield from ruler.to_face(end, (0, clear), "pattern.start", ("a3", role))
    if count > 1:
        heads = moved(upper.head, 0, last - a1), moved(upper.head, 0, last)
        yield ruler.between(*heads, upper.direction + 90, "a_1", 1, "pattern.a1", *_in_every_part(shape, "a1"))
    if count > 1 and beam.inclination != 90:
        x, y = shape.courses[-1].crossing
        yield ruler.level((x + last - a1, y), (x + last, y), "s", bottom, "pattern.a1")
    yield from ruler.thread(upper.in_point, upper.direction, -1)
    yield Arrow((cut, top), 270, f"{sum(load.line_load for load in beam.loads):g} kN/m", pushes=True)


def _section(beam: JointedBeam, shape: Geometry, ruler: Ruler) -> Iterator[Item]:
    top, bottom = shape.hosts[0].block.top, shape.hosts[-1].block.bottom
    widest, planes = max(host.part.width for host in shape.hosts) / 2, shape.rows.planes()
    for part, block, *_rest in shape.hosts:
        half, field = part.width / 2, f"{part.role}_member.depth"
        yield Body(rectangle(-half, block.bottom, half, block.top), fill_of(part.material, part.role == "point"))
        yield ruler.upright((-half, block.bottom), (-half, block.top), "h", -widest, field, ("thickness", part.role))
        level = block.top if part.role == "head" else block.bottom
        outside = level in (top, bottom)
        y = level if outside else (block.bottom + block.top) / 2
        width = ruler.level((-half, y), (half, y), "b", y, f"{part.role}_member.width", ("width", part.role))
        yield width._replace(tier=1 if outside else 0)
    for course in shape.courses:
        for x in planes:
            if beam.inclination == 90:
                yield ScrewSide((x, course.head[1]), course.direction, beam.screw, ruler.faulty)
            else:
                yield Line(((x, course.head[1]), (x, course.tip[1])), "hidden")
    if len(planes) > 1:
        yield ruler.level((planes[0], top), (planes[1], top), "a_2", top, "pattern.a2", *_in_every_part(shape, "a2"))
    part, block, *_rest = min(shape.hosts, key=lambda host: host.part.width)
    edge = (planes[-1], block.bottom), (part.width / 2, block.bottom)
    yield ruler.level(*edge, "a_4", bottom, f"{part.role}_member.width", *_in_every_part(shape, "a4"))


def _stresses(shape: Geometry, result: Result) -> Iterator[Chart]:
    """Left out where the calculation did not get that far."""
    figures, bottom = {each.id: each for each in result.figures}, shape.hosts[-1].block.bottom
    first = figures.get(stress_id("head", "upper", "at first"))
    if first is None:
        return
    curves = []
    for state in STATE_IDS:
        points = [
            (figures[stress_id(part.role, face, state)].value, level - bottom)
            for part, block, *_rest in shape.hosts
            for face, level in (("upper", block.top), ("lower", block.bottom))
        ]
        curves.append(Curve(state.capitalize(), ((0, points[0][1]), *points, (0, 0))))
    yield Chart(f"Stress at midspan, {first.source.lower()}", "N/mm², tension positive", "Height, mm", tuple(curves))
