"""Points and rectangles on the page."""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate
from statistics import fmean
from typing import NamedTuple

from screwdesk.engine.views.drawing import Point


def towards(point: Point, degrees: float, distance: float, aside: float = 0) -> Point:
    """`distance` in a direction, and then `aside` to the left of it."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return point[0] + distance * cos - aside * sin, point[1] + distance * sin + aside * cos


def component(start: Point, end: Point, degrees: float) -> float:
    """How far `end` lies from `start` in a direction."""
    return (end[0] - start[0]) * math.cos(math.radians(degrees)) + (end[1] - start[1]) * math.sin(math.radians(degrees))


def midpoint(a: Point, b: Point) -> Point:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


def spread(wanted: Sequence[float], sizes: Sequence[float]) -> list[float]:
    """Centres on a line for things of these sizes: in their order, clear of each other, and moved least."""
    packed = [end - size / 2 for end, size in zip(accumulate(sizes), sizes, strict=True)]
    blocks: list[list[float]] = []  # of things that touch, each with the shift that it would like
    for want, place in zip(wanted, packed, strict=True):
        blocks.append([want - place])
        while len(blocks) > 1 and fmean(blocks[-2]) > fmean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = (shift for block in blocks for shift in [fmean(block)] * len(block))
    return [place + shift for place, shift in zip(packed, shifts, strict=True)]


def hull(points: Iterable[Point]) -> list[Point]:
    """The convex outline, anticlockwise."""

    def chain(ordered: list[Point]) -> list[Point]:
        kept: list[Point] = []
        for x, y in ordered:
            while len(kept) > 1:
                (x1, y1), (x2, y2) = kept[-2:]
                if (x2 - x1) * (y - y1) > (y2 - y1) * (x - x1):
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    ordered = sorted(set(points))
    return chain(ordered) + chain(ordered[::-1]) or ordered


def depth_in(point: Point, outline: list[Point]) -> float:
    """How far a point lies inside a convex outline; negative outside."""
    return min(_left_of(point, *edge) for edge in zip(outline, outline[1:] + outline[:1], strict=True))


def room_in(point: Point, outline: Sequence[Point]) -> float:
    """The same for any outline, such as a lap's or a notch's. It is slower."""
    (x, y), inside, nearest = point, False, math.inf
    for (x1, y1), (x2, y2) in zip(outline, (*outline[1:], outline[0]), strict=True):
        dx, dy = x2 - x1, y2 - y1
        share = min(max(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy or 1), 0), 1)
        nearest = min(nearest, math.dist(point, (x1 + share * dx, y1 + share * dy)))
        inside ^= (y1 > y) != (y2 > y) and x < x1 + dx * (y - y1) / dy
    return nearest if inside else -nearest


def uncovered(start: Point, end: Point, covers: Iterable[list[Point]]) -> list[tuple[Point, Point]]:
    """The parts of a line that lie in none of these convex outlines."""
    parts = [(0.0, 1.0)]
    for outline in covers:
        enters, leaves = 0.0, 1.0
        for edge in zip(outline, outline[1:] + outline[:1], strict=True):
            before, after = (_left_of(point, *edge) - 1e-3 for point in (start, end))
            if before < 0 and after < 0:
                leaves = 0
            elif before < 0:
                enters = max(enters, before / (before - after))
            elif after < 0:
                leaves = min(leaves, before / (before - after))
        if enters < leaves:
            parts = [part for low, high in parts for part in ((low, min(high, enters)), (max(low, leaves), high))]
            parts = [(low, high) for low, high in parts if high > low]

    def at(share: float) -> Point:
        return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])

    return [(at(low), at(high)) for low, high in parts]


def _left_of(point: Point, start: Point, end: Point) -> float:
    (x, y), (x1, y1), (x2, y2) = point, start, end
    return ((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) / (math.hypot(x2 - x1, y2 - y1) or 1)


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Rect":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def centred(cls, centre: Point, width: float, height: float) -> "Rect":
        return cls(centre[0] - width / 2, centre[1] - height / 2, centre[0] + width / 2, centre[1] + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    def overlap(self, other: "Rect") -> float:
        width = min(self.right, other.right) - max(self.left, other.left)
        return width * max(0, min(self.top, other.top) - max(self.bottom, other.bottom)) if width > 0 else 0

    def nearest(self, point: Point) -> Point:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.bottom), self.top)

    def pushed_into(self, room: "Rect") -> "Rect":
        dx = max(room.left - self.left, 0) + min(room.right - self.right, 0)
        dy = max(room.bottom - self.bottom, 0) + min(room.top - self.top, 0)
        return Rect(self.left + dx, self.bottom + dy, self.right + dx, self.top + dy)
