"""A few bays of a line between panels, in a sketch. The line runs along x, from the panels' ends."""

import math
from collections.abc import Iterable, Iterator, Sequence

from screwdesk.engine.kits.inclined_screws.dimensions import Rule, Ruler
from screwdesk.engine.kits.lines import LinePattern
from screwdesk.engine.parts.members import Part
from screwdesk.engine.solids.model import Screws, Solids
from screwdesk.engine.solids.pieces import clipped
from screwdesk.engine.solids.space import WORLD, Frame, Vector, shifted
from screwdesk.engine.views.drawing import Body, Fill, Item, Line, Point, ScrewEnd, ScrewSide


def shown_length(solids: Solids, spacing: float, frame: Frame = WORLD) -> float:
    return max(start[0] for _screws, start, _axis in _laid(solids, frame)) + spacing / 2


def body(
    outline: Sequence[Point], fill: Fill, grain: float | None, xs: Iterable[float], ys: Iterable[float] = ()
) -> Body:
    """It runs on at these values of x and of y."""
    far, corners = ((0, tuple(xs)), (1, tuple(ys))), tuple(outline)
    edges = enumerate(zip(corners, corners[1:] + corners[:1], strict=True))
    cut = (index for index, (a, b) in edges if any(a[axis] == b[axis] and a[axis] in at for axis, at in far))
    return Body(corners, fill, grain, tuple(cut))


def layers(
    outline: Sequence[Point], part: Part, fill: Fill, axis: int, first: float, far: Sequence[float]
) -> Iterator[Body]:
    """A member cut square to the joint, which is its axis. Its layers count from `first`: down y, or along x.

    It runs on at the values `far` of the other coordinate.
    """
    ends = (far, ()) if axis else ((), far)
    if not part.layers:
        yield body(outline, fill, None, *ends)
    for layer in part.layup:
        low, high = (first - layer.end, first - layer.start) if axis else (first + layer.start, first + layer.end)
        piece = clipped(clipped(tuple(outline), axis, -1, low), axis, 1, high)
        inner = [corner[1 - axis] for corner in piece if low < corner[axis] < high]
        if len(piece) > 4 and not inner:  # a rebate ends at this glue line, and leaves a corner on it
            piece = _without_spurs(piece, axis)
        if len(piece) > 2:
            yield body(piece, fill, None if layer.along else 90 * (1 - axis), *ends)


def _without_spurs(piece: tuple[Point, ...], axis: int) -> tuple[Point, ...]:
    return tuple(a for a in piece if any(b[1 - axis] == a[1 - axis] and b[axis] != a[axis] for b in piece))


def _laid(solids: Solids, frame: Frame) -> Iterator[tuple[Screws, Vector, Vector]]:
    for screws in solids.screws:
        yield from ((screws, frame.local(start), frame.inwards(screws.axis)) for start in screws.starts)


def from_the_side(solids: Solids, level: int, faulty: bool, frame: Frame = WORLD) -> Iterator[Item]:
    """The screws, with the frame's x (0) or y (1) to the right and its z upwards."""
    seen: dict[tuple[Point, float], None] = {}
    for screws, start, axis in _laid(solids, frame):
        head = shifted(start, axis, -screws.proud(solids.screw))
        seen[(head[level], head[2]), math.degrees(math.atan2(axis[2], axis[level]))] = None
    yield from (ScrewSide(head, direction, solids.screw, faulty) for head, direction in seen)


def from_the_heads(solids: Solids, faulty: bool, frame: Frame = WORLD) -> Iterator[Item]:
    for screws, start, axis in _laid(solids, frame):
        if axis[0] or axis[1]:
            yield Line((start[:2], shifted(start, axis, screws.reach(solids.screw))[:2]), "hidden")
        yield ScrewEnd(start[:2], solids.screw, faulty)


def along_the_line(
    ruler: Ruler, pattern: LinePattern, y: float, beyond: float, *seats: tuple[str, bool]
) -> Iterator[Item]:
    """The end distance and the spacing at the height `y`. Each seat is a role, and whether its grain runs across."""
    ends: list[Rule] = [("a4" if across else "a3", role) for role, across in seats]
    spacings: list[Rule] = [("a2" if across else "a1", role) for role, across in seats]
    first, second = (pattern.end, y), (pattern.end + pattern.spacing, y)
    yield ruler.level((0, y), first, "a_3", beyond, "pattern.end", *ends)
    yield ruler.level(first, second, "s", beyond, "pattern.spacing", *spacings)
