"""The least distance between two regular arrays of rods, without trying every pair."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from screwdesk.engine.solids.space import TINY, Step, Vector, dot, scaled, shifted

Shifts = tuple[int, int, Vector]  # from so many times a vector, to so many


class Rods(NamedTuple):
    """Straight lines from `start` to `start + span`, repeated. A point is a rod without span."""

    start: Vector
    span: Vector
    steps: tuple[Step, ...] = ()


def neighbours(arrays: Sequence[Rods], within: float) -> Iterator[tuple[int, int]]:
    """By their places, the arrays whose rods may come this close, to each other or to their own. A quick sieve."""
    yield from ((place, place) for place, rods in enumerate(arrays) if _between_lines(rods) < within)
    boxes = [_box(rods, within / 2) for rods in arrays] if len(arrays) > 1 else []
    for (i, one), (j, other) in combinations(enumerate(boxes), 2):
        if all(a[0] < b[1] and b[0] < a[1] for a, b in zip(one, other, strict=True)):
            yield i, j


def _between_lines(rods: Rods) -> float:
    """No two rods of the array are closer than this. Seen along them, it is the lesser height of a mesh."""
    steps, span = [by for number, by in rods.steps if number > 1], rods.span
    if not steps:
        return math.inf
    if len(steps) >= 3 or not (length := dot(span, span)):
        return 0
    seen = [shifted(by, span, -dot(by, span) / length) for by in steps]
    squares = [dot(each, each) for each in seen]
    if len(seen) == 1 or not any(squares):
        return math.sqrt(squares[0])
    return math.sqrt(max(min(squares) - dot(seen[0], seen[1]) ** 2 / max(squares), 0))


def _box(rods: Rods, margin: float) -> list[tuple[float, float]]:
    box = []
    for axis, start in enumerate(rods.start):
        reaches = [rods.span[axis], *((number - 1) * by[axis] for number, by in rods.steps)]
        box.append(
            (
                start + sum(each for each in reaches if each < 0) - margin,
                start + sum(each for each in reaches if each > 0) + margin,
            )
        )
    return box


def least_distance(one: Rods, other: Rods, within: float = math.inf) -> float:
    """Between a rod of each, or `within` if none come closer. Of an array to itself, between different rods."""
    base = shifted(one.start, other.start, -1)
    if within == math.inf and one is not other:
        within = distance(base, one.span, other.span)
    # Two rods come that close only if the boxes around them do.
    low = [min(0, b) - max(0, a) - within for a, b in zip(one.span, other.span, strict=True)]
    high = [max(0, b) - min(0, a) + within for a, b in zip(one.span, other.span, strict=True)]
    for apart, is_first in _offsets(base, _shifts(one, other), low, high):
        if not (is_first and one is other):
            within = min(within, distance(apart, one.span, other.span))
    return within


def _shifts(one: Rods, other: Rods) -> list[Shifts]:
    """A step that both arrays have counts once, because only the difference of the two places matters."""
    ranges: dict[Vector, list[int]] = {}
    for side, steps in enumerate((other.steps, one.steps)):
        for number, by in steps:
            ranges.setdefault(by, [0, 0])[side] += number - 1
    return [(-back, onwards, by) for by, (back, onwards) in ranges.items() if (back or onwards) and any(by)]


def _offsets(base: Vector, shifts: list[Shifts], low: list[float], high: list[float]) -> Iterator[tuple[Vector, bool]]:
    """All that lie in a box, each with whether it is `base` itself."""
    if not shifts:
        if low[0] <= base[0] <= high[0] and low[1] <= base[1] <= high[1] and low[2] <= base[2] <= high[2]:
            yield base, True
        return
    (first, last, by), *rest = shifts
    for axis, size in enumerate(by):
        least, most = low[axis] - base[axis], high[axis] - base[axis]
        for start, end, further in rest:
            ends = start * further[axis], end * further[axis]
            least, most = least - max(ends), most - min(ends)
        if abs(size) > TINY:
            start_at, end_at = sorted((least / size, most / size))
            first, last = math.ceil(max(first, start_at)), math.floor(min(last, end_at))
        elif least > 0 or most < 0:
            return
    for times in range(first, last + 1):
        for apart, is_base in _offsets(shifted(base, by, times), rest, low, high):
            yield apart, is_base and not times


def distance(apart: Vector, a: Vector, b: Vector) -> float:
    """Between a rod of span `a` that starts at `apart`, and one of span `b` that starts at the origin."""
    aa, ab, bb, along_a, along_b = dot(a, a), dot(a, b), dot(b, b), dot(a, apart), dot(b, apart)
    on_a = _share(ab * along_b - bb * along_a, aa * bb - ab * ab)
    on_b = _share(on_a * ab + along_b, bb)
    on_a = _share(on_b * ab - along_a, aa)
    return math.dist(shifted(apart, a, on_a), scaled(b, on_b))


def _share(part: float, whole: float) -> float:
    return min(max(part / whole, 0), 1) if whole > 0 else 0
