"""Shortens a long figure as a draughtsman does: by breaking out the stretches in which nothing changes."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from screwdesk.engine.views.drawing import Point
from screwdesk.sketch.plane import towards
from screwdesk.sketch.setting_out.model import Figure

Span = tuple[float, float]
WIDTH, MARGIN, SHORTEST = 1.5, 6, 8  # in mm on paper: of a break, beside one, and of what is worth breaking out


class Broken(NamedTuple):
    figure: Figure
    breaks: tuple[list[Span], list[Span]] = ([], [])  # along x and along y, where they now lie


def shortened(figure: Figure, scale: int, axes: tuple[int, ...]) -> Broken:
    """For drawing at 1:`scale`. A figure with a slanting chain stays whole, since a break would bend it."""
    if any(chain.along % 90 for chain in figure.chains):
        return Broken(figure)
    gone = [list(_idle(figure, axis, scale)) if axis in axes else [] for axis in (0, 1)]

    def moved(value: float, axis: int) -> float:
        shares = ((min(max(value - low, 0), high - low), WIDTH * scale / (high - low)) for low, high in gone[axis])
        return value - sum(length * (1 - left) for length, left in shares)

    def is_whole(*points: Point) -> bool:
        spans = ((axis, span) for axis in axes for span in gone[axis])
        return all(
            max(p[axis] for p in points) < low or min(p[axis] for p in points) > high for axis, (low, high) in spans
        )

    kept = figure._replace(
        starts=tuple(each for each in figure.starts if is_whole(each.at)),
        sides=tuple(
            each for each in figure.sides if is_whole(each.head, towards(each.head, each.direction, each.screw.length))
        ),
    )
    along, across = ([(moved(low, axis), moved(high, axis)) for low, high in gone[axis]] for axis in (0, 1))
    return Broken(kept.mapped(lambda point: (moved(point[0], 0), moved(point[1], 1))), (along, across))


def _idle(figure: Figure, axis: int, scale: int) -> Iterator[Span]:
    reached = figure.extent[axis]
    for low, high in sorted(_telling(figure, axis)):
        if low - reached > (2 * MARGIN + SHORTEST) * scale:
            yield reached + MARGIN * scale, low - MARGIN * scale
        reached = max(reached, high)


def _telling(figure: Figure, axis: int) -> Iterator[Span]:
    """What must stay: corners, holes, and each screw but those amid a regular run."""
    corners = [point for body in figure.bodies for point in body.outline]
    yield from ((point[axis], point[axis]) for point in (*corners, *(p for line in figure.lines for p in line.points)))
    for body in figure.bodies:
        for a, b in pairwise((*body.outline, body.outline[0])):
            if min(abs(a[0] - b[0]), abs(a[1] - b[1])) > 1:
                yield min(a[axis], b[axis]), max(a[axis], b[axis])
    for centre, width, height in figure.openings:
        half = (width, height or width)[axis] / 2
        yield centre[axis] - half, centre[axis] + half
    alike: dict[tuple[float, float], set[float]] = {}  # by the way that they point, and how far they show along it
    for start in figure.starts:
        alike.setdefault((round(start.heading) if start.angle < 89.9 else 0, 0), set()).add(round(start.at[axis], 3))
    for head, direction, screw, _faulty in figure.sides:
        alike.setdefault((direction, towards((0, 0), direction, screw.length)[axis]), set()).add(round(head[axis], 3))
    for (_way, reach), heads in alike.items():
        stops = sorted(heads)
        for place, stop in enumerate(stops):
            gaps = [b - a for a, b in pairwise(stops[max(place - 2, 0) : place + 2])]
            if len(gaps) < 3 or max(gaps) - min(gaps) > 0.01:
                yield stop + min(reach, 0), stop + max(reach, 0)
