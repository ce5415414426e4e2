"""Finds the combinations that can govern a check or a distance.

Only combinations of one cell are compared: with the same k_mod and γ_M, the same sign in each force, and a direction
between the same two axes of the members. There, one is left out if another is as large in every component, since no
check gets lighter as a component grows. Four things need more, and keep further combinations:

- A distance goes by the direction alone, so the directions nearest to the cell's two axes stay,
  and on a sloping face those nearest to its own axes.
- Beside a moment, a shear can relieve the worst screw. The check is convex, so a shear goes only if others surround it.
- A member's own tension relieves its compression, so the combinations with less of it are compared too.
- The ratio of two signed forces can decide what is checked, as at the corners of a hole. A combination goes only if
  there are heavier ones on both sides of its ratio.
"""

import math
from bisect import bisect_right
from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from operator import ge
from typing import NamedTuple

from screwdesk.engine.actions.forces import Vector
from screwdesk.engine.calculation.trace import sin

Point = tuple[float, ...]


class Forces(NamedTuple):
    """What one combination amounts to."""

    situation: Hashable
    size: float  # of the force that has a direction
    heading: float
    others: Point


def can_govern(
    found: Sequence[Forces], turns: Sequence[float], signed: Sequence[int], relieving: Sequence[int]
) -> list[int]:
    """Their places. `turns` are the angles of the members' grain; the other two are places in `others`."""
    axes = sorted({round(turn % 90 + quarter, 9) for turn in (0, *turns) for quarter in range(0, 360, 90)} | {360})
    cells: dict[Hashable, dict[Point, int]] = {}
    for place, (situation, size, heading, others) in enumerate(found):
        sector = bisect_right(axes, heading)
        before, after = axes[sector - 1], axes[sector]
        vector = (size * sin(after - heading), size * sin(heading - before))
        signs = tuple([(each > 0) - (each < 0) for each in others])
        cell = (situation, sector if size else None, heading == before, signs)
        cells.setdefault(cell, {}).setdefault((*vector, *map(abs, others)), place)
    kept: set[int] = set()
    for cell_points in cells.values():
        places, first = list(cell_points.values()), next(iter(cell_points))
        acting = [2 + each for each in signed if first[2 + each]]
        for points in _views(list(cell_points), acting):
            kept.update(places[each] for each in _front(points))
            for at in (2 + each for each in relieving if first[2 + each]):
                less = [(*point[:at], -point[at], *point[at + 1 :]) for point in points]
                kept.update(places[each] for each in _front(less))
        if first[1]:
            kept.update(extreme(places, key=lambda place: found[place].heading) for extreme in (min, max))
    return sorted(kept)


def nearest_to_axes(situations: Sequence[Hashable], vectors: Sequence[Vector]) -> set[int]:
    """Their places, in each situation and quadrant. These directions decide the distances."""
    quadrants: dict[Hashable, list[tuple[float, int]]] = {}
    for place, (situation, (x, y)) in enumerate(zip(situations, vectors, strict=True)):
        if x or y:
            quadrant = (situation, x > 0, x < 0, y > 0, y < 0)
            quadrants.setdefault(quadrant, []).append((math.atan2(abs(y), abs(x)), place))
    return {extreme(each)[1] for each in quadrants.values() for extreme in (min, max)}


def _views(points: list[Point], acting: list[int]) -> Iterator[list[Point]]:
    """A point is needed if nothing is as large in one of these."""
    if len(acting) <= 1:
        yield points
    if acting and points[0][0]:
        for along, across in ((1, -1), (-1, 1), (-1, -1)):
            yield [(along * point[0], across * point[1], *point[2:]) for point in points]
    for one, other in combinations(acting, 2):
        for side in (1, -1):
            yield [(*point, round(side * point[one] / point[other], 9)) for point in points]


def _front(points: list[Point]) -> list[int]:
    """The places of the points that no other reaches in every component."""
    front: list[int] = []
    tried: list[Point] = []
    for place in sorted(range(len(points)), key=points.__getitem__, reverse=True):
        point = points[place]
        for position, other in enumerate(tried):
            if all(map(ge, other, point)):
                tried.insert(0, tried.pop(position))  # it will likely outweigh the next one too
                break
        else:
            tried.insert(0, point)
            front.append(place)
    return front


def corners(forces: Sequence[Vector]) -> list[tuple[float, float, int]]:
    """Their convex hull, by the monotone chain. The largest component in any direction is that of a corner."""
    points = sorted((x, y, place) for place, (x, y) in enumerate(forces))

    def chain(ordered: Iterable[tuple[float, float, int]]) -> list[tuple[float, float, int]]:
        kept: list[tuple[float, float, int]] = []
        for point in ordered:
            while len(kept) > 1:
                (x0, y0, _first), (x1, y1, _second) = kept[-2:]
                if (x1 - x0) * (point[1] - y0) > (y1 - y0) * (point[0] - x0):
                    break
                kept.pop()
            kept.append(point)
        return kept

    return list(dict.fromkeys(chain(points) + chain(reversed(points))))
