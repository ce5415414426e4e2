"""Vectors, frames and regular arrays. Vectors are plain tuples, because a search builds them by the thousand."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin

Vector = tuple[float, float, float]
ORIGIN: Vector = (0, 0, 0)
X: Vector = (1, 0, 0)
Y: Vector = (0, 1, 0)
Z: Vector = (0, 0, 1)
DOWN: Vector = (0, 0, -1)
TINY = 1e-6  # what is left of zero after rounding, in mm or as a cosine


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def shifted(point: Vector, way: Vector, times: float = 1) -> Vector:
    return point[0] + times * way[0], point[1] + times * way[1], point[2] + times * way[2]


def scaled(way: Vector, times: float) -> Vector:
    return times * way[0], times * way[1], times * way[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def unit(way: Vector) -> Vector:
    return scaled(way, 1 / math.hypot(*way))


def level(degrees: float) -> Vector:
    """The level direction that lies anticlockwise from x, seen from above."""
    return cos(degrees), sin(degrees), 0


def rising(degrees: float) -> Vector:
    """The direction that rises from x towards z: −90 points down."""
    return cos(degrees), 0, sin(degrees)


class Frame(NamedTuple):
    """A member's own axes, square to each other, and their origin."""

    x: Vector = X
    y: Vector = Y
    z: Vector = Z
    origin: Vector = ORIGIN

    def inwards(self, way: Vector) -> Vector:
        """A direction in these axes."""
        return way if self is WORLD else (dot(way, self.x), dot(way, self.y), dot(way, self.z))

    def outwards(self, way: Vector) -> Vector:
        return way if self is WORLD else shifted(shifted(scaled(self.x, way[0]), self.y, way[1]), self.z, way[2])

    def local(self, point: Vector) -> Vector:
        return point if self is WORLD else self.inwards(shifted(point, self.origin, -1))

    def world(self, point: Vector) -> Vector:
        return shifted(self.origin, self.outwards(point))


WORLD = Frame()
UPRIGHT = Frame(Z, Y, (-1, 0, 0))  # a stud or a wall: its x points up


def turned(degrees: float, origin: Vector = ORIGIN) -> Frame:
    """Axes turned about z."""
    return Frame(level(degrees), level(degrees + 90), Z, origin)


def pitched(degrees: float, origin: Vector = ORIGIN) -> Frame:
    """Axes whose x rises."""
    return Frame(rising(degrees), Y, rising(degrees + 90), origin)


class Step(NamedTuple):
    """So many alike, each `by` further than the last."""

    number: int
    by: Vector


def every(number: int, spacing: float | None, way: Vector) -> Step:
    """One alone needs no spacing."""
    return Step(number, scaled(way, spacing or 0))


def places(first: Vector, steps: Iterable[Step]) -> list[Vector]:
    found = [first]
    for number, by in steps:
        found = [shifted(point, by, index) for point in found for index in range(number)]
    return found


def corners(first: Vector, steps: Iterable[Step]) -> list[Vector]:
    """The outermost places of an array."""
    return places(first, (Step(2, scaled(by, number - 1)) for number, by in steps if number > 1))


def extent(points: Iterable[Vector], way: Vector) -> tuple[float, float]:
    """From where to where the points lie in a direction."""
    distances = [dot(point, way) for point in points]
    return min(distances), max(distances)


def centred(middle: Vector, *steps: Step) -> Vector:
    """The first place of an array that has this middle."""
    for number, by in steps:
        middle = shifted(middle, by, (1 - number) / 2)
    return middle
