"""Side view and plan of inclined screws."""

import math
from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.inclined.geometry import Geometry, Seat, geometry
from screwdesk.engine.connections.inclined.inputs import Inclined
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.course import UP, Block, moved
from screwdesk.engine.kits.inclined_screws.dimensions import Rule, Ruler, faults, glue_lines, in_plan
from screwdesk.engine.solids.model import kilonewtons
from screwdesk.engine.views.drawing import (
    Arrow,
    Body,
    Caption,
    Dimension,
    Drawing,
    Item,
    Point,
    ScrewSide,
    View,
    fill_of,
    rectangle,
)
from screwdesk.language import _


def draw(connection: Inclined, result: Result) -> Drawing:
    sketch = _Sketch(connection, geometry(connection), Ruler(result))
    return View(_("Side view"), tuple(sketch.side())), View(_("Plan"), tuple(sketch.plan()))


def _body(seat: Seat, block: Block, frame: Block, grain: float | None, see_through: bool = False) -> Body:
    """Where the member runs on, it is cut off at the frame."""
    sides = (each if math.isfinite(each) else limit for each, limit in zip(block, frame, strict=True))
    cut = tuple(edge for edge, each in zip((3, 0, 1, 2), block, strict=True) if math.isinf(each))
    material = seat.host.part.material
    fill = fill_of(material, seat.host.part.role == "point")
    return Body(rectangle(*sides), fill, None if material.kind == "steel" else grain, cut, see_through)


class _Sketch:
    def __init__(self, connection: Inclined, shape: Geometry, ruler: Ruler) -> None:
        self.connection, self.shape, self.ruler = connection, shape, ruler
        self.seats = (shape.head, shape.point)
        self.shifts = [place * (connection.pattern.a1 or 0) for place in range(connection.pattern.per_row)]
        ends = [x for course in shape.courses for x, _y in (course.head, course.tip)]
        xs = [min(ends), max(ends) + shape.row_length]
        xs += [x for seat in self.seats for x in seat.host.block[::2] if math.isfinite(x)]
        self.run_on = 0.1 * (max(xs) - min(xs))
        self.left, self.right = min(xs) - self.run_on, max(xs) + self.run_on

    def _rules(self, along: str, across: str) -> list[Rule]:
        """The id that one distance has in each member, by the way its grain runs."""
        return [(across if seat.across else along, seat.host.part.role) for seat in self.seats]

    def side(self) -> Iterator[Item]:
        connection, shape, ruler = self.connection, self.shape, self.ruler
        frame = Block(self.left, shape.point.host.block.bottom, self.right, shape.head.host.block.top)
        yield from (_body(seat, seat.host.block, frame, None if seat.across else 0) for seat in self.seats)
        for seat in self.seats:
            yield from self._glue_lines(seat)
        for course in reversed(shape.courses):
            for shift in self.shifts:
                yield ScrewSide(moved(course.head, 0, shift), course.direction, connection.screw, ruler.faulty)
        for seat, level, x in ((shape.head, frame.top, self.right), (shape.point, frame.bottom, self.left)):
            part, block = seat.host[:2]
            member, edge = f"{part.role}_member", min(max(x, block.left), block.right)
            rule = ("thickness", part.role)
            back = max(block.left, self.left)
            yield ruler.upright((back, 0), (back, level), "t", self.left, f"{member}.thickness", rule)
            yield Caption((edge - math.copysign(self.run_on, x), 0.3 * level), part.material.name)
            if seat.lengthwise is not None:
                id, field = ("a4", "width") if seat.across else ("a3", "end")
                yield from ruler.to_face(seat.lengthwise, (0, level), f"{member}.{field}", (id, part.role))
        yield from self._along_screws()
        load = governing_load(connection.loads, ruler.result)
        at = (min(self.right, shape.head.host.block.right), frame.top / 2)
        yield Arrow(at, 180 * (load.shear < 0), kilonewtons(load.name, load.shear), pushes=load.shear < 0)

    def _glue_lines(self, seat: Seat) -> Iterator[Item]:
        part, block = seat.host.part, seat.host.block
        if not part.clt_edge:
            yield from glue_lines(
                block._replace(left=max(block.left, self.left), right=min(block.right, self.right)), part, UP
            )

    def _along_screws(self) -> Iterator[Item]:
        shape, ruler, course = self.shape, self.ruler, self.shape.courses[0]
        for run in course.runs:
            yield from ruler.thread(run, course.direction, -1)
        if len(self.shifts) > 1:
            first, second = (moved(course.head, 0, shift) for shift in self.shifts[-2:])
            rules = self._rules("a1", "a2")
            yield ruler.between(second, first, course.direction - 90, "a_1,⊥", -1, "pattern.a1", *rules)
        yield Caption((shape.row_length, 0), _("{angle:g}°", angle=self.connection.inclination))
        yield from faults(course, shape.tip_cover, shape.head_cover)

    def plan(self) -> Iterator[Item]:
        connection, shape, ruler = self.connection, self.shape, self.ruler
        blocks = [self._from_above(seat) for seat in self.seats]
        ys = [y for block in blocks for y in block[1::2] if math.isfinite(y)]
        ys += [-shape.rows.spread / 2 - self.run_on, shape.rows.spread / 2 + self.run_on]
        frame = Block(self.left, min(ys) - self.run_on, self.right, max(ys) + self.run_on)
        for seat, block in reversed(list(zip(self.seats, blocks, strict=True))):
            yield _body(seat, block, frame, 90 * seat.across, see_through=seat is shape.head)
        for which, course in enumerate(shape.courses):
            for y in shape.rows.planes(which):
                for shift in self.shifts:
                    yield from in_plan(course, connection.screw, shift, y, ruler.faulty)
        x = shape.courses[0].entry[0]
        yield from ruler.rows(shape.rows, x + shape.row_length, self.right, *self._rules("a2", "a1"))
        sideways = [each for pair in zip(self.seats, blocks, strict=True) for each in self._sideways(*pair, x)]
        if len({(each.symbol, each.end[1]) for each in sideways}) == 1:  # the members' faces are flush
            yield min(sideways, key=lambda each: each.requirement.margin if each.requirement else 0)
        else:
            yield from (each._replace(tier=2 * place) for place, each in enumerate(sideways))
        yield from self._marking_out(blocks[0], (x, shape.rows.planes()[0]), min(ys))

    def _from_above(self, seat: Seat) -> Block:
        half, layout = self.shape.rows.spread / 2, seat.layout
        if not seat.across:
            return seat.host.block._replace(bottom=-half - layout.edges[0], top=half + layout.edges[1])
        end = half + (layout.end or math.inf)
        bottom, top = (-end, math.inf) if seat is self.shape.head else (-math.inf, end)
        return seat.host.block._replace(bottom=bottom, top=top)

    def _sideways(self, seat: Seat, block: Block, x: float) -> Iterator[Dimension]:
        """From the outer row to the nearer edge, or to the end if the grain is across."""
        half, role = self.shape.rows.spread / 2, seat.host.part.role
        size, row, face = min((-half - block.bottom, -half, block.bottom), (block.top - half, half, block.top))
        if math.isfinite(size):
            id, field = ("a3", "end") if seat.across else ("a4", "width")
            ends = (x, row), (max(block.left, self.left), face)
            dimension = self.ruler.upright(*ends, "", self.left, f"{role}_member.{field}", (id, role))
            yield dimension._replace(owner=role)

    def _marking_out(self, head: Block, first: Point, below: float) -> Iterator[Item]:
        """Where to start the screws, on the head member's face."""
        if math.isfinite(head.left):
            field = "head_member.offset" if self.shape.head.across else "head_member.end"
            yield self.ruler.level(first, (head.left, first[1]), "", below, field)
        if len(self.shifts) > 1:
            yield self.ruler.level(first, moved(first, 0, self.shifts[1]), "a_1", below, "pattern.a1")
