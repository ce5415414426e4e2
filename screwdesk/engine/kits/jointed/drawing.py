"""One end of a jointed member from the side, and its section."""

from collections.abc import Iterator

from screwdesk.engine.kits.inclined_screws.course import LEFT, Distance, moved
from screwdesk.engine.kits.inclined_screws.dimensions import Rule, Ruler, faults
from screwdesk.engine.kits.jointed.geometry import Geometry
from screwdesk.engine.views.drawing import Body, Caption, Item, Line, ScrewSide, fill_of, rectangle
from screwdesk.language import N_, _

MOST_DRAWN = 12  # screws of a row
_WARNINGS = {"tip-cover": N_("The tips leave the timber"), "between-tips": N_("The screws reach past each other")}


def _in_every_part(shape: Geometry, id: str) -> list[Rule]:
    return [(id, host.part.role) for host in shape.hosts]


def shown(shape: Geometry) -> tuple[int, float]:
    """How many screws of a row the view of an end shows, and where it cuts the member off."""
    a1, depth = shape.stack.a1, sum(host.part.thickness for host in shape.hosts)
    count = max(min(shape.close, max(round(2 * depth / a1), 3), MOST_DRAWN), 1)
    reach = max(point[0] for course in shape.courses for point in (course.head, course.tip))
    return count, (count - 1) * a1 + reach + 0.4 * min(a1, depth)


def at_an_end(shape: Geometry, ruler: Ruler) -> Iterator[Item]:
    stack, (count, cut) = shape.stack, shown(shape)
    a1, top, bottom = stack.a1, shape.hosts[0].block.top, shape.hosts[-1].block.bottom
    last, upper = (count - 1) * a1, shape.courses[0]
    for part, block, *_rest in shape.hosts:
        yield Body(
            rectangle(-shape.end, block.bottom, cut, block.top), fill_of(part.material, part.role == "point"), 0, (1,)
        )
        yield Caption((cut - 0.2 * a1, (block.bottom + block.top) / 2), part.material.name)
    for course in shape.courses:
        for place in range(count):
            yield ScrewSide(
                moved(course.head, 0, place * a1), course.direction, shape.stack.connection.screw, ruler.faulty
            )
        yield from faults(course, None, None)
    for id, words in _WARNINGS.items():
        if (rule := ruler.result.requirement(id, "point")) and not rule.ok:
            yield Caption(upper.tip, _(words), warning=True)

    support, size = (-shape.start, bottom), 0.1 * (top - bottom)
    first = ("first-screw", "screws")
    yield ruler.level(support, (0, shape.courses[-1].crossing[1]), "x_1", bottom - size, "pattern.start", first)
    centroid, role = min((run.centroid, run.host.part.role) for course in shape.courses for run in course.runs)
    end = Distance(shape.end + centroid[0], centroid, LEFT)
    clear = top if role == "head" or len(shape.joints) == 1 else bottom - 4 * size
    yield from ruler.to_face(end, (0, clear), "pattern.start", ("a3", role))
    if count > 1:
        heads = moved(upper.head, 0, last - a1), moved(upper.head, 0, last)
        yield ruler.between(*heads, upper.direction + 90, "a_1", 1, "pattern.a1", *_in_every_part(shape, "a1"))
    if count > 1 and shape.stack.inclination != 90:
        x, y = shape.courses[-1].crossing
        yield ruler.level((x + last - a1, y), (x + last, y), "a_1", bottom, "pattern.a1")
    yield from ruler.thread(upper.in_point, upper.direction, -1)


def cross_section(shape: Geometry, ruler: Ruler) -> Iterator[Item]:
    top, bottom = shape.hosts[0].block.top, shape.hosts[-1].block.bottom
    widest, planes = max(host.part.width for host in shape.hosts) / 2, shape.stack.rows.planes()
    for part, block, *_rest in shape.hosts:
        half, field = part.width / 2, f"{part.role}_member.depth"
        yield Body(rectangle(-half, block.bottom, half, block.top), fill_of(part.material, part.role == "point"))
        yield ruler.upright((-half, block.bottom), (-half, block.top), "h", -widest, field, ("thickness", part.role))
        level = block.top if part.role == "head" else block.bottom
        outside = level in (top, bottom)
        y = level if outside else (block.bottom + block.top) / 2
        width = ruler.level((-half, y), (half, y), "b", y, f"{part.role}_member.width", ("width", part.role))
        yield width._replace(tier=1 if outside else 0)
    for which, course in (each for joint in shape.joints for each in enumerate(joint)):
        for x in shape.stack.rows.planes(which):
            if shape.stack.inclination == 90:
                yield ScrewSide((x, course.head[1]), course.direction, shape.stack.connection.screw, ruler.faulty)
            else:
                yield Line(((x, course.head[1]), (x, course.tip[1])), "hidden")
    if len(planes) > 1:
        yield ruler.level((planes[0], top), (planes[1], top), "a_2", top, "pattern.a2", *_in_every_part(shape, "a2"))
    part, block, *_rest = min(shape.hosts, key=lambda host: host.part.width)
    edge = (shape.stack.rows.spread / 2, block.bottom), (part.width / 2, block.bottom)
    yield ruler.level(*edge, "a_4", bottom, f"{part.role}_member.width", *_in_every_part(shape, "a4"))
