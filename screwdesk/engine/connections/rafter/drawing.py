"""A rafter on its support, seen from the side and along its length. The view that shows the roof's pitch is first."""

import math
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos
from screwdesk.engine.connections.rafter.geometry import RAFTER, SUPPORT, geometry, rafter_outline, support_outline
from screwdesk.engine.connections.rafter.inputs import Rafter
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.course import moved
from screwdesk.engine.kits.inclined_screws.dimensions import Ruler
from screwdesk.engine.solids.model import kilonewtons
from screwdesk.engine.views.drawing import (
    TOUCHING,
    Arrow,
    Body,
    Caption,
    Drawing,
    Item,
    Point,
    ScrewSide,
    View,
    fill_of,
    rectangle,
)
from screwdesk.engine.views.turning import turned
from screwdesk.language import _


def draw(job: Rafter, result: Result) -> Drawing:
    sketch = _Sketch(job, result)
    if job.is_purlin:
        first = sketch.roof(
            sketch.across(), job.pitch, (0, job.rafter.depth), (-job.rafter.width / 2, job.rafter.depth / 2)
        )
        return View(_("Section"), first), View(_("Seen up the slope"), tuple(sketch.lengthwise()))
    shape, middle = sketch.shape, sketch.shape.courses[len(sketch.shape.courses) // 2]
    beside = shape.on_rafter(
        -0.5 * job.rafter.depth if job.rafter.upper_end else shape.contact + 0.5 * job.rafter.depth,
        job.rafter.depth - shape.cut,
    )
    first = sketch.roof(sketch.lengthwise(), shape.tilt, beside, middle.in_head.centroid)
    return View(_("Section"), first), View(_("Along the screws"), tuple(sketch.across()))


class _Sketch:
    def __init__(self, job: Rafter, result: Result) -> None:
        self.job, self.shape, self.ruler = job, geometry(job), Ruler(result)
        self.load = governing_load(job.loads, result)

    def roof(self, items: Iterable[Item], angle: float, top: Point, side: Point) -> tuple[Item, ...]:
        """Turned into the roof's slope, with the forces in that plane at these two points."""
        load = self.load
        arrows = []
        if load.uplift:
            arrows.append(
                Arrow(top, (90 if load.uplift > 0 else -90) - angle, self._text(load.uplift), load.uplift < 0)
            )
        if load.thrust:
            arrows.append(Arrow(side, 180 * (load.thrust > 0) - angle, self._text(load.thrust), load.thrust < 0))
        return tuple(turned(item, angle) for item in (*items, *arrows))

    def _text(self, force: float) -> str:
        return kilonewtons(self.load.name, force)

    def lengthwise(self) -> Iterator[Item]:
        job, shape, ruler = self.job, self.shape, self.ruler
        depth, first, last = job.rafter.depth, shape.courses[0], shape.courses[-1]
        start, end = -1.1 * depth - 0.5 * shape.contact, 1.3 * shape.contact + 1.1 * depth
        overhang = job.rafter.overhang
        shows_end = overhang is not None and -overhang >= start
        shows_top = (job.rafter.upper_end or math.inf) <= end
        end, cut = min(end, job.rafter.upper_end or end), (0,) * (not shows_top) + (2,) * (not shows_end)
        outline = tuple(shape.on_rafter(*corner) for corner in rafter_outline(job, shape, start, end))
        yield Body(support_outline(job, shape), fill_of(job.support.material, True))
        yield Body(outline, fill_of(job.rafter.material), shape.grain, cut)
        yield from (ScrewSide(course.head, course.direction, job.screw, ruler.faulty) for course in shape.courses)
        yield ruler.between(
            outline[0], outline[1], shape.grain + 90, "h", -TOUCHING, "rafter.depth", ("thickness", RAFTER)
        )
        bottom = -job.support.depth
        side = job.support.width
        yield ruler.upright((side, bottom), (0, 0), "h", side + 1, "support.depth", ("thickness", SUPPORT))
        yield ruler.level((0, bottom), (job.support.width, bottom), "b", bottom, "support.width")._replace(tier=2)
        edges = (ruler.to_face(edge, (0, bottom), "pattern.position", ("a4", SUPPORT)) for edge in shape.edges[::-1])
        yield from islice(chain(*edges), 1)
        yield from ruler.thread(last.in_point, last.direction, 1)
        if job.seat:
            foot, rule = shape.on_rafter(0, -shape.cut), ("seat-depth", RAFTER)
            yield ruler.between(foot, (0, 0), shape.grain + 90, "t_s", TOUCHING, "seat", rule)
        if len(shape.courses) > 1:
            rules = ("a1", RAFTER), ("a2", SUPPORT)
            yield ruler.between(last.head, shape.courses[-2].head, shape.square, "a_1", TOUCHING, "pattern.a1", *rules)
        if shows_end:
            rule = ("a3", RAFTER)
            yield ruler.between(outline[2], first.crossing, shape.grain, "a_3", TOUCHING, "rafter.overhang", rule)
        if shows_top:
            rule = ("a3", RAFTER)
            yield ruler.between(last.entry, outline[1], shape.grain, "a_3", TOUCHING, "rafter.upper_end", rule)
        name = job.rafter.material.name
        if not job.is_purlin:
            name = _("{material}, pitch {pitch:g}°", material=name, pitch=job.pitch)
        yield Caption(shape.on_rafter(start / 2 if shows_top else end - 0.6 * depth, depth / 2 - shape.cut), name)
        yield Caption((0.75 * side, 0.85 * bottom), job.support.material.name)
        if job.is_purlin and self.load.along:
            yield Arrow((end, depth / 4), 180 * (self.load.along < 0), self._text(self.load.along), self.load.along < 0)
        if not last.in_point.length:
            yield Caption(last.tip, _("The screw misses the support"), warning=True)

    def across(self) -> Iterator[Item]:
        """The support's end lies to the left. A rafter is cut along its inner screws."""
        job, shape, ruler = self.job, self.shape, self.ruler
        course, half, places = shape.courses[-1], job.rafter.width / 2, shape.rows.planes()
        top = (course.entry[1] - course.crossing[1]) / cos(shape.square)
        bottom = -(job.support.depth + max(course.crossing[1], 0)) / cos(shape.square)
        run_on = half + max(0.6 * job.support.depth, half)
        shows_end = job.support.end is not None and job.support.end <= 2 * run_on
        left = -job.support.end if job.support.end and shows_end else -run_on
        support = rectangle(left, bottom, run_on, 0)
        yield Body(support, fill_of(job.support.material, True), 0, (1,) if shows_end else (1, 3))
        yield Body(rectangle(-half, 0, half, top), fill_of(job.rafter.material))
        head = (course.head[1] - course.crossing[1]) / cos(shape.square)
        yield from (ScrewSide((x, head), -90, job.screw, ruler.faulty) for x in places)
        yield ruler.level((-half, top), (half, top), "b", top, "rafter.width", ("width", RAFTER))._replace(tier=2)
        yield ruler.level((places[-1], top), (half, top), "a_4", top, "rafter.width", ("a4", RAFTER))
        if len(places) > 1:
            rules = ("a2", RAFTER), ("a1", SUPPORT)
            yield ruler.level((places[-2], 0), (places[-1], 0), "a_2", bottom, "pattern.a2", *rules)
        if shows_end:
            yield ruler.level((left, 0), (places[0], 0), "a_3", bottom, "support.end", ("a3", SUPPORT))
        if job.is_purlin:
            yield Caption((0.7 * run_on, bottom / 2), _("Pitch {pitch:g}°", pitch=job.pitch))
        elif self.load.along:
            at = moved((0, top / 2), 180, half)
            yield Arrow(at, 180 * (self.load.along > 0), self._text(self.load.along), self.load.along < 0)
