"""Points and rectangles on the page."""

import math
from collections.abc import Iterable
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
