"""One member of a joint in plan: its outline, and its distances on a side of their own."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.joint.inputs import JointLoad
from screwdesk.engine.connections.joint.members import Member
from screwdesk.engine.kits.lateral.group import Seat
from screwdesk.engine.parts.materials import GRAINED
from screwdesk.engine.views.drawing import (
    TOUCHING,
    Body,
    Dimension,
    Item,
    Line,
    Point,
    fill_of,
    rectangle,
)


class Frame:
    """A member's own axes: u runs towards its end, and v to the left of that."""

    def __init__(self, member: Member, seat: Seat, grid: list[list[Point]]) -> None:
        self.member, self.seat = member, seat
        self.cos, self.sin = cos(seat.to_end), sin(seat.to_end)
        self.screws = [self.local(screw) for row in grid for screw in row]
        along, across = zip(*self.screws, strict=True)
        self.first, self.last = min(along), max(along)
        self.right, self.left = min(across) - seat.layout.edges[0], max(across) + seat.layout.edges[1]
        self.back, self.front = self.first, self.last + (member.end or 0)
        if member.end_grain:
            self.back -= member.end or 0

    def local(self, point: Point) -> Point:
        return point[0] * self.cos + point[1] * self.sin, point[1] * self.cos - point[0] * self.sin

    def plan(self, u: float, v: float) -> Point:
        return u * self.cos - v * self.sin, u * self.sin + v * self.cos

    def cover(self, other: "Frame") -> None:
        """Run on past the other member, so that both can be told apart."""
        run_on = 0.15 * max(self.member.width, other.member.width)
        reach = [self.first, self.last]
        if self.seat.to_end % 180 == other.seat.to_end % 180:
            ends = (other.front, other.back) if other.member.end_grain else (other.last + (other.member.end or 0),)
            reach += [self.local(other.plan(end, 0))[0] for end in ends]
        else:
            crossings = [
                self._crossing(v, other, w) for v in (self.right, self.left) for w in (other.right, other.left)
            ]
            reach += [max(min(crossings), self.first - 4 * run_on), min(max(crossings), self.last + 4 * run_on)]
        if not (self.member.end_grain and self.member.end):
            self.back = min(self.back, min(reach) - run_on)
        if self.member.end is None:
            self.front = max(self.front, max(reach) + run_on)

    def _crossing(self, v: float, other: "Frame", other_v: float) -> float:
        """Where, along this member, its line at v meets the other member's line at `other_v`."""
        start, further = (other.local(self.plan(u, v))[1] for u in (0, 1))
        return (other_v - start) / (further - start)

    def body(self, on_top: bool) -> Iterator[Item]:
        material = self.member.material
        outline = tuple(self.plan(u, v) for u, v in rectangle(self.back, self.right, self.front, self.left))
        grain = self.seat.to_end if material.kind in GRAINED and not self.member.end_grain else None
        cut = (1, 3) if self.member.end is None else () if self.member.end_grain else (3,)
        yield Body(outline, fill_of(material, not self.seat.loaded), grain, cut, on_top)
        if self.member.side == "edge":
            for depth in accumulate(self.member.layers[:-1]):
                yield Line((self.plan(self.back, self.right + depth), self.plan(self.front, self.right + depth)))

    def dimensions(self, result: Result, loads: Sequence[JointLoad], fields: tuple[str, str]) -> Iterator[Dimension]:
        """Those along the grain run beside the right edge, and those across it beyond the cut end."""
        role, layout, heading = self.seat.part.role, self.seat.layout, self.seat.to_end

        def measure(start: Point, end: Point, id: str, field: str, turn: float, offset: float) -> Dimension:
            ends, requirement = (self.plan(*start), self.plan(*end)), result.requirement(id, role)
            size = abs(end[1] - start[1] if turn else end[0] - start[0])
            if self.member.end_grain and requirement and not math.isclose(size, abs(requirement.provided)):
                requirement = None  # it belongs to the other direction
            return Dimension(*ends, heading + turn, f"a_{id[1]}", offset, 0, field, requirement, role)

        def along(start: Point, end: Point, id: str, field: str) -> Dimension:
            return measure(start, end, id, field, 0, min(self.right - start[1], -TOUCHING))

        def across(start: Point, end: Point, id: str, field: str) -> Dimension:
            return measure(start, end, id, field, 90, max(start[0] - self.back, TOUCHING))

        rows, (a1, a3) = self._rows(), ("a2", "a4") if self.member.end_grain else ("a1", "a3")
        spaced = result.requirement("a1", role) or result.requirement("a2", role)
        if layout.a1 is not None and spaced:
            pairs = zip(rows[0], rows[0][1:], strict=False)
            yield along(*min(pairs, key=lambda pair: round(pair[1][0] - pair[0][0], 6)), a1, fields[0])
        if layout.end is not None:
            nearest = max(self.screws, key=lambda screw: (round(screw[0], 6), -screw[1]))
            yield along(nearest, (self.front, self.right), a3, f"{role}_member.end")
        if layout.a2 is not None and spaced:
            yield across(rows[0][0], rows[1][0], "a2", fields[1])
        if not self._left_edge_governs(result, loads):
            outer = min(self.screws, key=lambda screw: (round(screw[1], 6), screw[0]))
            yield across((self.back, self.right), outer, "a4", f"{role}_member.width")
        else:
            outer = max(self.screws, key=lambda screw: (round(screw[1], 6), -screw[0]))
            yield across(outer, (self.back, self.left), "a4", f"{role}_member.width")

    def _left_edge_governs(self, result: Result, loads: Sequence[JointLoad]) -> bool:
        """Of two equal edge distances, the loaded one governs."""
        tightest, (right, left) = result.requirement("a4", self.seat.part.role), self.seat.layout.edges
        if tightest is None or right != left:
            return tightest is not None and tightest.provided == left
        acting = (load for load in loads if load.name == tightest.load and load.shear)
        return any(sin(self.seat.force_angle(load.heading)) > 0 for load in acting)

    def _rows(self) -> list[list[Point]]:
        """The screws in this member's rows, from right to left, each row from back to front."""
        count, rows = int(self.seat.per_row), int(self.seat.rows)
        if self.seat.to_end in (0, 180):
            grid = [self.screws[row * count : (row + 1) * count] for row in range(rows)]
        else:
            grid = [self.screws[row::rows] for row in range(rows)]
        return sorted((sorted(row) for row in grid), key=lambda row: row[0][1])
