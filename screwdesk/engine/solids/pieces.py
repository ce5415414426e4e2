"""The finite pieces that a view shows: each member cut off a little beyond the screws and its neighbours."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from screwdesk.engine.solids.members import Corner, Face, Member, Span, is_real
from screwdesk.engine.solids.model import Screws, Solids
from screwdesk.engine.solids.space import TINY, Step, Vector, X, Y, Z, corners, dot, extent, shifted

RUN_ON = 0.35  # of the connection's size: how far a member is shown beyond what matters
NEAR = 1.25  # of the same: a real face within this is shown
DEEPEST_PANEL = 1000  # mm


class Facet(NamedTuple):
    """Flat, and in the world's axes. Where the member is only cut off, it has no `face`."""

    corners: tuple[Vector, ...]
    normal: Vector
    face: Face | None


class Piece(NamedTuple):
    """A member between finite bounds, in its own axes."""

    member: Member
    profile: tuple[Corner, ...]
    sides: Span

    @property
    def corners(self) -> list[Vector]:
        return [self.member.frame.world((x, y, z)) for x, z in self.profile for y in self.sides]

    @property
    def facets(self) -> Iterator[Facet]:
        front, back = self.sides
        for (x1, z1), (x2, z2) in zip(self.profile, self.profile[1:] + self.profile[:1], strict=True):
            if (length := math.hypot(x2 - x1, z2 - z1)) > TINY:
                normal = (z2 - z1) / length, 0, (x1 - x2) / length
                yield self._facet([(x1, front, z1), (x1, back, z1), (x2, back, z2), (x2, front, z2)], normal)
        yield self._facet([(x, front, z) for x, z in self.profile], (0, -1, 0))
        yield self._facet([(x, back, z) for x, z in reversed(self.profile)], Y)

    def _facet(self, points: list[Vector], normal: Vector) -> Facet:
        frame, offset = self.member.frame, dot(normal, points[0])
        alike = (face for face in self.member.faces if dot(face.normal, normal) > 1 - TINY)
        face = next((face for face in alike if abs(face.offset - offset) < 1e3 * TINY), None)
        return Facet(tuple(map(frame.world, points)), frame.outwards(normal), face)


def shown(solids: Solids) -> Solids:
    """Without the screws beyond `shown_to`."""
    way = next((member.frame.x for member in solids.members), X)

    def shortened(screws: Screws) -> Screws:
        room = solids.shown_to - dot(screws.start, way)
        steps = (
            Step(int(min(number, room / dot(by, way) + 1)) if dot(by, way) > TINY else number, by)
            for number, by in screws.steps
        )
        return screws._replace(steps=tuple(steps))

    near = (each for each in solids.screws if dot(each.start, way) <= solids.shown_to)
    return solids._replace(screws=tuple(map(shortened, near)))


def pieces(solids: Solids, also: Iterable[Vector] = (), run_on: float = RUN_ON) -> list[Piece]:
    """They reach beyond the screws that are shown, the holes, and `also` these points."""
    points = [*also, *_landmarks(shown(solids))]
    depths = [_whole_depth(each) for each in solids.members]
    size = max(solids.screw.length, *depths)
    close = [corner for member in solids.members for corner in _piece(member, points, 0, NEAR * size).corners]
    return [_piece(member, [*points, *close], run_on * size, run_on * size) for member in solids.members]


def _landmarks(solids: Solids) -> Iterator[Vector]:
    for screws in solids.screws:
        for start in corners(screws.start, screws.steps):
            yield from (start, shifted(start, screws.axis, screws.reach(solids.screw)))
    for member in solids.members:
        for hole in member.holes:
            for centre in corners((hole.centre[0], sum(member.sides) / 2, hole.centre[1]), hole.steps):
                yield from (member.frame.world(shifted(centre, X, side * hole.length / 2)) for side in (-1, 1))
    yield from [] if solids.screws else (member.frame.origin for member in solids.members)


def _bounds(member: Member) -> tuple[Span, Span, Span]:
    outline: list[Vector] = [(x, 0, z) for x, z in member.profile]
    return extent(outline, X), member.sides, extent(outline, Z)


def _whole_depth(member: Member) -> float:
    """Nothing where it runs on, or is a wall, whose height would dwarf the screws."""
    low, high = _bounds(member)[2]
    is_wall = bool(member.layers) and high - low > DEEPEST_PANEL
    return high - low if is_real(high - low) and not is_wall else 0


def _piece(member: Member, points: list[Vector], run_on: float, near: float) -> Piece:
    local = [member.frame.local(point) for point in points]
    spans = []
    for way, (low, high) in zip((X, Y, Z), _bounds(member), strict=True):
        first, last = (min(max(each, low), high) for each in extent(local, way))
        keeps = math.inf if way is Z and _whole_depth(member) else near
        spans.append(
            (
                low if is_real(low) and first - low <= keeps else first - run_on,
                high if is_real(high) and high - last <= keeps else last + run_on,
            )
        )
    profile = member.profile
    for axis, span in ((0, spans[0]), (1, spans[2])):
        profile = clipped(clipped(profile, axis, -1, span[0]), axis, 1, span[1])
    return Piece(member, profile, spans[1])


def clipped(profile: tuple[Corner, ...], axis: int, sign: int, bound: float) -> tuple[Corner, ...]:
    """Without what lies beyond `bound` on this axis, on the side of `sign`."""
    kept = []
    for start, end in zip(profile, profile[1:] + profile[:1], strict=True):
        before, after = sign * (start[axis] - bound), sign * (end[axis] - bound)
        if before <= 0:
            kept.append(start)
        if before * after < 0:
            other = start[1 - axis] + (end[1 - axis] - start[1 - axis]) * before / (before - after)
            kept.append((other, bound) if axis else (bound, other))
    return tuple(kept)
