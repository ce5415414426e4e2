"""Section and plan of a joint between two panels."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.panel_joint.geometry import LEFT, RIGHT, SPLINE, butt_course, outlines, overlap
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint
from screwdesk.engine.connections.panel_joint.solids import solids
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.course import DOWN
from screwdesk.engine.kits.inclined_screws.dimensions import Ruler
from screwdesk.engine.kits.lines import kilonewtons_per_metre
from screwdesk.engine.kits.panels import drawing as panels
from screwdesk.engine.views.drawing import Arrow, Body, Caption, Drawing, Item, Line, View, fill_of, rectangle
from screwdesk.language import _


def draw(job: PanelJoint, result: Result) -> Drawing:
    sketch = _Sketch(job, result)
    return View(_("Section"), tuple(sketch.section())), View(_("Seen from the heads"), tuple(sketch.plan()))


class _Sketch:
    def __init__(self, job: PanelJoint, result: Result) -> None:
        self.job, self.shape, self.solids, self.ruler = job, overlap(job), solids(job), Ruler(result)
        self.load, self.across = governing_load(job.loads, result), job.panel.outer_layers == "across"
        self.far = self.shape.end + job.panel.thickness * (1.3 if job.form == "butt" else 0.8)
        self.cover = (SPLINE, False) if job.spline else (LEFT, self.across)

    def section(self) -> Iterator[Item]:
        job, shape, ruler, far, t = self.job, self.shape, self.ruler, self.far, self.job.panel.thickness
        part = job.panel.edge(RIGHT, "", self.across)
        for outline, second in zip(outlines(job, far), (False, True), strict=True):
            yield from panels.layers(outline, part, fill_of(part.material, second), 1, 0, (-far, far))
        if job.spline:
            yield Body(rectangle(-shape.end, shape.level, shape.end, shape.top), "board")
        yield from panels.from_the_side(self.solids, 1, ruler.faulty)
        thickness = ruler.upright((far, -t), (far, 0), "t", far + 1, "panel.thickness", ("width", RIGHT))
        yield thickness._replace(tier=3 * (job.form == "butt"))
        yield from self._crossed() if job.form == "butt" else self._lapped()
        if across := self.load.across:
            yield Arrow((-far, -t / 2), 180 * (across > 0), kilonewtons_per_metre(self.load.name, across), across < 0)

    def _crossed(self) -> Iterator[Item]:
        job, ruler, course = self.job, self.ruler, butt_course(self.job)
        yield ruler.level(course.entry, (0, 0), "", 0, "inclination")._replace(offset=job.screw.d)
        yield from ruler.thread(course.in_point, course.direction, 1)
        room = course.in_point.host.block.nearest([course.in_point.centroid], DOWN)
        yield from ruler.to_face(room, (self.far + 1, 0), "screw", ("a4", RIGHT))
        yield Caption((0, -0.15 * job.panel.thickness), f"{job.inclination:g}°")

    def _lapped(self) -> Iterator[Item]:
        job, ruler, (start, end, top, level, first, last) = self.job, self.ruler, self.shape
        bottom, (cover, cover_across), above = -job.panel.thickness, self.cover, top + job.screw.d
        field, left = ("spline.width", -end) if job.spline else ("lap", start)
        yield ruler.level((left, top), (end, top), "b", above, field)._replace(tier=2)
        yield ruler.level((last, top), (end, top), "a_4", above, field, ("a3" if cover_across else "a4", cover))
        rule = "a3" if self.across else "a4", RIGHT
        yield ruler.level((start, level), (first, level), "a_4", bottom, "pattern.edge", rule)
        if job.pattern.between:
            rules = ("a1" if self.across else "a2", RIGHT), ("a1" if cover_across else "a2", cover)
            yield ruler.level((first, level), (first + job.pattern.between, level), "a_2", bottom, "pattern.a2", *rules)
        if spline := job.spline:
            rule = "thickness", SPLINE
            yield ruler.upright((-end, level), (-end, top), "t", -self.far, "spline.thickness", rule)
            yield Caption((0, (top + level) / 2), spline.material.name)

    def plan(self) -> Iterator[Item]:
        job, shape, far, pattern = self.job, self.shape, self.far, self.job.pattern
        right, seam, grain = (
            panels.shown_length(self.solids, pattern.spacing),
            0 if job.spline else shape.end,
            90 * self.across,
        )
        for low, high, second in ((-far, seam, False), (seam, far, True)):
            fill = fill_of(job.panel.material, second)
            yield panels.body(rectangle(0, low, right, high), fill, grain, (right,), (-far, far))
        if job.spline:
            yield Body(rectangle(0, -shape.end, right, shape.end), "board", None, (1,))
        if job.form != "butt":
            yield Line(((0, shape.start), (right, shape.start)), "hidden")
        yield from panels.from_the_heads(self.solids, self.ruler.faulty)
        row = min(screws.start[1] for screws in self.solids.screws)
        point = RIGHT, self.across and job.form != "butt"
        yield from panels.along_the_line(self.ruler, pattern, row, -far, self.cover, point)
        yield Caption((right / 2, (far + shape.end) / 2), job.panel.material.name)
        if along := self.load.along:
            at = pattern.end + 2 * pattern.spacing, -(3 * far + shape.end) / 4
            yield Arrow(at, 180 * (along < 0), kilonewtons_per_metre(self.load.name, along))
