"""Plan and section of a joint. Each member's distances stand on a side of their own."""

from collections.abc import Iterator
from itertools import accumulate

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.joint.geometry import geometry, positions
from screwdesk.engine.connections.joint.inputs import Joint
from screwdesk.engine.connections.joint.members import Member
from screwdesk.engine.eta.axial import washer_thickness
from screwdesk.engine.kits.lateral.group import Group, Seat
from screwdesk.engine.parts.materials import GRAINED
from screwdesk.engine.views.drawing import (
    TOUCHING,
    Arrow,
    Body,
    Caption,
    Dimension,
    Drawing,
    Item,
    Line,
    Point,
    ScrewEnd,
    ScrewSide,
    View,
    fill_of,
    rectangle,
)


def draw(joint: Joint, result: Result) -> Drawing:
    shape, grid = geometry(joint), positions(joint)
    head, point = _Frame(joint.head_member, shape.head, grid), _Frame(joint.point_member, shape.point, grid)
    head.cover(point)
    point.cover(head)
    return View("Plan", tuple(_plan(joint, result, head, point))), View(
        "Section", tuple(_section(joint, result, shape, head))
    )


class _Frame:
    """A member's own axes: u runs towards its end, and v to the left of that."""

    def __init__(self, member: Member, seat: Seat, grid: list[list[Point]]) -> None:
        self.member, self.seat = member, seat
        self.cos, self.sin = cos(seat.to_end), sin(seat.to_end)
        self.screws = [self.local(screw) for row in grid for screw in row]
        along, across = zip(*self.screws, strict=True)
        self.first, self.last = min(along), max(along)
        self.right, self.left = min(across) - seat.layout.edges[0], max(across) + seat.layout.edges[1]
        self.back, self.front = self.first, self.last + (member.end or 0)

    def local(self, point: Point) -> Point:
        return point[0] * self.cos + point[1] * self.sin, point[1] * self.cos - point[0] * self.sin

    def plan(self, u: float, v: float) -> Point:
        return u * self.cos - v * self.sin, u * self.sin + v * self.cos

    def cover(self, other: "_Frame") -> None:
        """Run on past the other member, so that both can be told apart."""
        run_on = 0.15 * max(self.member.width, other.member.width)
        reach = [self.first, self.last]
        if self.seat.to_end % 180 == other.seat.to_end % 180:
            reach.append(self.local(other.plan(other.last + (other.member.end or 0), 0))[0])
        else:
            crossings = [
                self._crossing(v, other, w) for v in (self.right, self.left) for w in (other.right, other.left)
            ]
            reach += [max(min(crossings), self.first - 4 * run_on), min(max(crossings), self.last + 4 * run_on)]
        self.back = min(reach) - run_on
        if self.member.end is None:
            self.front = max(reach) + run_on

    def _crossing(self, v: float, other: "_Frame", other_v: float) -> float:
        """Where, along this member, its line at v meets the other member's line at `other_v`."""
        start, further = (other.local(self.plan(u, v))[1] for u in (0, 1))
        return (other_v - start) / (further - start)

    def body(self, on_top: bool) -> Iterator[Item]:
        material = self.member.material
        outline = tuple(self.plan(u, v) for u, v in rectangle(self.back, self.right, self.front, self.left))
        grain = self.seat.to_end if material.kind in GRAINED else None
        yield Body(outline, fill_of(material, not on_top), grain, (3,) if self.member.end else (1, 3), on_top)
        if self.member.side == "edge":
            for depth in accumulate(self.member.layers[:-1]):
                yield Line((self.plan(self.back, self.right + depth), self.plan(self.front, self.right + depth)))

    def dimensions(self, joint: Joint, result: Result, fields: tuple[str, str]) -> Iterator[Item]:
        """Those along the grain run beside the right edge, and those across it beyond the cut end."""
        role, layout, heading = self.seat.part.role, self.seat.layout, self.seat.to_end

        def measure(start: Point, end: Point, id: str, field: str, turn: float, offset: float) -> Dimension:
            ends, requirement = (self.plan(*start), self.plan(*end)), result.requirement(id, role)
            return Dimension(*ends, heading + turn, f"a_{id[1]}", offset, 0, field, requirement, role)

        def along(start: Point, end: Point, id: str, field: str) -> Dimension:
            return measure(start, end, id, field, 0, min(self.right - start[1], -TOUCHING))

        def across(start: Point, end: Point, id: str, field: str) -> Dimension:
            return measure(start, end, id, field, 90, max(start[0] - self.back, TOUCHING))

        rows = self._rows()
        spaced = result.requirement("a1", role) or result.requirement("a2", role)
        if layout.a1 is not None and spaced:
            pairs = zip(rows[0], rows[0][1:], strict=False)
            yield along(*min(pairs, key=lambda pair: round(pair[1][0] - pair[0][0], 6)), "a1", fields[0])
        if layout.end is not None:
            nearest = max(self.screws, key=lambda screw: (round(screw[0], 6), -screw[1]))
            yield along(nearest, (self.front, self.right), "a3", f"{role}_member.end")
        if layout.a2 is not None and spaced:
            yield across(rows[0][0], rows[1][0], "a2", fields[1])
        if not self._left_edge_governs(joint, result):
            outer = min(self.screws, key=lambda screw: (round(screw[1], 6), screw[0]))
            yield across((self.back, self.right), outer, "a4", f"{role}_member.width")
        else:
            outer = max(self.screws, key=lambda screw: (round(screw[1], 6), -screw[0]))
            yield across(outer, (self.back, self.left), "a4", f"{role}_member.width")

    def _left_edge_governs(self, joint: Joint, result: Result) -> bool:
        """Of two equal edge distances, the loaded one governs."""
        tightest, (right, left) = result.requirement("a4", self.seat.part.role), self.seat.layout.edges
        if tightest is None or right != left:
            return tightest is not None and tightest.provided == left
        loads = (load for load in joint.loads if load.name == tightest.load and load.shear)
        return any(sin(self.seat.force_angle(load.heading)) > 0 for load in loads)

    def _rows(self) -> list[list[Point]]:
        """The screws in this member's rows, from right to left, each row from back to front."""
        count, rows = int(self.seat.per_row), int(self.seat.rows)
        if self.seat.to_end in (0, 180):
            grid = [self.screws[row * count : (row + 1) * count] for row in range(rows)]
        else:
            grid = [self.screws[row::rows] for row in range(rows)]
        return sorted((sorted(row) for row in grid), key=lambda row: row[0][1])


def _plan(joint: Joint, result: Result, head: _Frame, point: _Frame) -> Iterator[Item]:
    yield from point.body(on_top=False)
    yield from head.body(on_top=True)
    screws = [head.plan(*screw) for screw in head.screws]
    yield from (ScrewEnd(at, joint.screw) for at in screws)
    fields = ("pattern.a1", "pattern.a2")
    yield from head.dimensions(joint, result, fields)
    yield from point.dimensions(joint, result, fields[::-1] if joint.angle else fields)
    governing = result.governing
    load = next((each for each in joint.loads if governing and each.name == governing.load), joint.loads[0])
    if load.shear:
        centre = (sum(x for x, _ in screws) / len(screws), sum(y for _, y in screws) / len(screws))
        yield Arrow(centre, load.heading, f"{load.name}: {abs(load.shear):g} kN")


def _section(joint: Joint, result: Result, shape: Group, head: _Frame) -> Iterator[Item]:
    """Square to the head member's grain, with the joint face at y = 0."""
    top, bottom, screw = joint.head_member, joint.point_member, joint.screw
    left, right = -head.left, -head.right
    places = sorted({round(-v, 6) for _, v in head.screws})
    if joint.angle:
        start, end = left - 0.12 * top.width, right + 0.12 * top.width
    else:
        start, end = places[0] - shape.point.layout.edges[0], places[-1] + shape.point.layout.edges[1]
    cut = (1, 3) if joint.angle else ()
    grain = 0 if joint.angle and bottom.material.kind in GRAINED else None
    yield Body(rectangle(start, -bottom.thickness, end, 0), fill_of(bottom.material, True), grain, cut)
    yield Body(rectangle(left, 0, right, top.thickness), fill_of(top.material))
    yield from _layers(top, left, right, 0, end_on=True)
    yield from _layers(bottom, start, end, -bottom.thickness, end_on=not joint.angle)

    head_level = top.thickness + washer_thickness(screw)
    tip = head_level - screw.length
    cover, penetration = result.requirement("tip-cover", "point"), result.requirement("penetration", "point")
    faulty = any(each is not None and not each.ok for each in (cover, penetration))
    yield from (ScrewSide((x, head_level), -90, screw, faulty) for x in places)

    outside_left, outside_right = min(left, start), max(right, end)
    for member, role, x, level in ((top, "head", left, 0), (bottom, "point", start, -bottom.thickness)):
        field, required = f"{role}_member.thickness", result.requirement("thickness", role)
        offset = x - outside_left + TOUCHING
        yield Dimension((x, level), (x, level + member.thickness), 90, "t", offset, 0, field, required)
    yield Caption(((left + places[0]) / 2, top.thickness / 2), top.material.name)
    yield Caption(((start + places[0]) / 2, -0.8 * bottom.thickness), bottom.material.name)
    x, inside = places[-1], max(tip, -bottom.thickness)
    beside = min(x - outside_right, -TOUCHING)
    if tip < 0:
        yield Dimension((x, inside), (x, inside + shape.point.thread), 90, "l_ef", beside, 0, "screw", penetration)
    else:
        yield Caption((x, tip), "The screw misses the point member", warning=True)
    if cover is not None and not cover.ok:
        yield Caption((x, tip), f"Comes out by {-cover.provided:g} mm", warning=True)
    tension = max(joint.loads, key=lambda load: load.tension)
    if tension.tension:
        yield Arrow(((left + right) / 2, head_level), 90, f"{tension.name}: {tension.tension:g} kN")


def _layers(member: Member, left: float, right: float, bottom: float, end_on: bool) -> Iterator[Item]:
    """The glue lines of CLT, and some that stand for the veneers of LVL."""
    across = member.side == "edge"
    size = member.width if across else member.thickness
    layers = (size / 6,) * 6 if member.material.kind.endswith("lvl") else member.layers
    for depth in accumulate(layers[:-1]):
        if not across:
            yield Line(((left, bottom + size - depth), (right, bottom + size - depth)))
        elif end_on:
            yield Line(((left + depth, bottom), (left + depth, bottom + member.thickness)))
