"""A floor on a wall, or two walls: cut square to the joint, and seen along it."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.wall_floor.geometry import WALL, geometry
from screwdesk.engine.connections.wall_floor.inputs import WallFloor
from screwdesk.engine.connections.wall_floor.solids import frame_of, solids
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.dimensions import Ruler
from screwdesk.engine.kits.inclined_screws.rows import SCREWS
from screwdesk.engine.kits.lines import kilonewtons_per_metre
from screwdesk.engine.kits.panels import drawing as panels
from screwdesk.engine.parts.members import Part
from screwdesk.engine.views.drawing import Arrow, Body, Caption, Drawing, Item, Line, View, fill_of, rectangle
from screwdesk.language import _


def draw(job: WallFloor, result: Result) -> Drawing:
    sketch = _Sketch(job, result)
    first = View(_("Section") if job.floor else _("Section, seen from above"), tuple(sketch.section()))
    if job.leaning == "along":
        return first, View(_("Along the joint"), tuple(sketch.elevation()))
    return first, View(_("Seen from the heads"), tuple(sketch.plan()))


class _Sketch:
    def __init__(self, job: WallFloor, result: Result) -> None:
        self.job, self.shape, self.ruler = job, geometry(job), Ruler(result)
        self.solids, self.frame, self.load = solids(job), frame_of(job), governing_load(job.loads, result)
        self.top, self.across = job.cover.thickness, job.runs_across(job.cover)
        self.bottom = -(
            job.wall.depth or max(job.screw.length * sin(job.angle) - self.top, 0) + 0.6 * job.wall.thickness
        )
        self.right = job.wall.thickness + self.top
        self.left = max(self.shape.edge, -1.001 * self.top)
        self.cut = (self.right,) if self.left == self.shape.edge else (self.left, self.right)
        self.below = () if job.wall.depth else (self.bottom,)
        self.fills = fill_of(job.cover.material), fill_of(job.wall.material, True)
        self.length = panels.shown_length(self.solids, job.pattern.spacing, self.frame)

    def section(self) -> Iterator[Item]:
        job, shape, ruler, load, top, bottom = self.job, self.shape, self.ruler, self.load, self.top, self.bottom
        t, cover, role = job.wall.thickness, shape.cover._replace(outer_across=self.across), shape.cover.role
        yield from panels.layers(rectangle(0, bottom, t, 0), shape.wall, self.fills[1], 0, 0, self.below)
        yield from panels.layers(rectangle(self.left, 0, self.right, top), cover, self.fills[0], 1, top, self.cut)
        yield from self._screws_in_section()
        field = "floor.thickness" if job.floor else "through_wall.thickness"
        yield ruler.upright((self.right, 0), (self.right, top), "t", self.right + 1, field, ("thickness", role))
        yield ruler.level((0, bottom), (t, bottom), "t", bottom, "wall.thickness", ("width", WALL))._replace(tier=2)
        level = shape.courses[0].in_point.centroid[1] if shape.courses else 0
        sides = ((0, level), (shape.rooms[0], level)), ((t - shape.rooms[1], level), (t, level))
        rooms = [ruler.level(start, end, "a_4", bottom, "pattern.position", ("a4", WALL)) for start, end in sides]
        yield max(rooms, key=lambda each: each.requirement is not None)
        if self.left == shape.edge:
            level = shape.courses[0].in_head.centroid[1] if shape.courses else top
            thread, rule = (shape.edge + shape.to_edge, level), ("a3" if self.across else "a4", role)
            yield ruler.level((shape.edge, level), thread, "a_4", top + job.screw.d, "overhang", rule)
        if step := job.pattern.between or shape.rows.gap:
            y, field = shape.position - shape.rows.spread / 2, "pattern.gap" if shape.rows.gap else "pattern.a2"
            rules = ("a2", WALL), ("crossing", SCREWS)
            yield ruler.level((y, top), (y + step, top), "a_2", top + job.screw.d, field, *rules)._replace(tier=2)
        if job.leaning == "across":
            yield from ruler.thread(shape.courses[0].in_point, shape.courses[0].direction, 1)
            yield Caption((shape.position, 0.7 * top), f"{job.inclination:g}°")
        if load.uplift:
            at = self.right - 0.3 * top, top
            yield Arrow(at, 90 if load.uplift > 0 else -90, self._text(load.uplift), load.uplift < 0)
        if out := load.out_of_plane:
            yield Arrow((0, 0.6 * bottom), 180 * (out > 0), self._text(out), out < 0)

    def _screws_in_section(self) -> Iterator[Item]:
        """Those that lean along the wall are foreshortened, so they are drawn as plain rods."""
        if self.job.leaning != "along":
            yield from panels.from_the_side(self.solids, 1, self.ruler.faulty, self.frame)
            return
        shape, tip, radius = self.shape, self.shape.courses[0].tip[1], self.job.screw.d / 2
        for way in (0, 1):
            y = shape.position + shape.rows.planes(way)[0]
            yield Body(rectangle(y - radius, tip, y + radius, self.top), "metal")

    def plan(self) -> Iterator[Item]:
        job, shape, length = self.job, self.shape, self.length
        outline = rectangle(0, self.left, length, self.right)
        yield panels.body(outline, self.fills[0], 90 * self.across, (length,), self.cut)
        yield from (Line(((0, y), (length, y)), "hidden") for y in (0, job.wall.thickness) if y != shape.edge)
        yield from panels.from_the_heads(self.solids, self.ruler.faulty, self.frame)
        yield from self._along(
            shape.position - shape.rows.spread / 2, min(self.left, 0) - 1, self.right - 0.4 * self.top
        )

    def elevation(self) -> Iterator[Item]:
        job, length, course = self.job, self.length + self.top, self.shape.courses[0]
        grain = 90 * job.runs_across(job.wall)
        yield panels.body(rectangle(0, self.bottom, length, 0), self.fills[1], grain, (length,), self.below)
        yield from panels.layers(
            rectangle(0, 0, length, self.top), self._lengthwise(), self.fills[0], 1, self.top, (length,)
        )
        yield from panels.from_the_side(self.solids, 0, self.ruler.faulty, self.frame)
        held = tuple((x + job.pattern.end, z) for x, z in course.in_point.held)
        yield from self.ruler.thread(course.in_point._replace(held=(held[0], held[1])), course.direction, -1)
        yield Caption((job.pattern.end + 2 * job.pattern.spacing, 0), f"{job.inclination:g}°")
        yield from self._along(0, self.bottom, 1.2 * self.top)

    def _lengthwise(self) -> Part:
        """Cut along the joint, so that the layers along it show their grain."""
        return self.shape.cover._replace(outer_across=not self.across)

    def _along(self, y: float, beyond: float, arrow: float) -> Iterator[Item]:
        pattern, seats = self.job.pattern, ((self.shape.cover.role, self.across), (WALL, False))
        yield from panels.along_the_line(self.ruler, pattern, y, beyond, *seats)
        if shear := self.load.shear:
            yield Arrow((pattern.end + pattern.spacing, arrow), 180 * (shear < 0), self._text(shear))

    def _text(self, force: float) -> str:
        return kilonewtons_per_metre(self.load.name, force)
