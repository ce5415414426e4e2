"""The lines that show on a facet what its member is made of: grain, annual rings and glue lines."""

import math
from collections.abc import Iterator, Sequence

from screwdesk.engine.solids.members import Member
from screwdesk.engine.solids.pieces import Facet
from screwdesk.engine.solids.space import TINY, Vector, cross, dot, extent, scaled, shifted, unit

Polyline = tuple[Vector, ...]
MOST_LINES = 14
_WAVE = 9  # pieces of a line along the grain


def figure(member: Member, facet: Facet, holes: Sequence[Polyline], gap: float) -> Iterator[Polyline]:
    """The lines stand about `gap` apart, and leave out the `holes`."""
    frame, normal, outlines = member.frame, facet.normal, (facet.corners, *holes)
    glue = [(frame.outwards(each.normal), each.offset) for each in member.layers]
    if glue and abs(dot(glue[0][0], normal)) < 1 - TINY:
        for across, offset in glue:
            yield from _spans(outlines, normal, across, offset + dot(across, frame.origin))
    elif member.grain is not None:
        grain = frame.outwards(member.grain)
        if abs(dot(grain, normal)) < 0.9:
            yield from _along(outlines, normal, unit(cross(normal, grain)), gap)
        else:
            yield from _rings(facet, gap)


def _spans(outlines: Sequence[Polyline], normal: Vector, across: Vector, level: float) -> Iterator[Polyline]:
    """Where a plane cuts the facet."""
    crossings = []
    for outline in outlines:
        for start, end in zip(outline, outline[1:] + outline[:1], strict=True):
            before, after = dot(start, across) - level, dot(end, across) - level
            if (before < 0) != (after < 0):
                crossings.append(shifted(start, shifted(end, start, -1), before / (before - after)))
    along = cross(across, normal)
    crossings.sort(key=lambda point: dot(point, along))
    return zip(crossings[::2], crossings[1::2], strict=True)


def _along(outlines: Sequence[Polyline], normal: Vector, across: Vector, gap: float) -> Iterator[Polyline]:
    low, high = extent(outlines[0], across)
    count = min(max(round((high - low) / gap), 1), MOST_LINES)
    apart = (high - low) / count
    for line in range(count):
        level = low + (line + 0.5 + 0.22 * math.sin(2.4 * line)) * apart
        for start, end in _spans(outlines, normal, across, level):
            way, shares = shifted(end, start, -1), [step / _WAVE for step in range(_WAVE + 1)]
            height = min(0.26 * apart, 0.02 * math.hypot(*way))
            waves = [height * math.sin(math.pi * each) * math.sin(7 * each + 0.55 * line) for each in shares]
            yield tuple(shifted(shifted(start, way, s), across, wave) for s, wave in zip(shares, waves, strict=True))


def _rings(facet: Facet, gap: float) -> Iterator[Polyline]:
    """About a pith just beyond one corner."""
    corner, first, last = facet.corners[0], facet.corners[1], facet.corners[-1]
    if len(facet.corners) != 4 or min(math.dist(corner, first), math.dist(corner, last)) < TINY:
        return
    (width, u), (height, v) = ((math.dist(corner, end), unit(shifted(end, corner, -1))) for end in (first, last))
    out = 0.15 * min(width, height)
    pith, farthest = shifted(corner, shifted(u, v), -out), math.hypot(width + out, height + out)
    count = min(max(round(farthest / gap * 1.3), 3), MOST_LINES)
    for radius in (farthest * ((ring + 1) / (count + 1)) ** 0.85 for ring in range(count)):
        share = [min(each / radius, 1) for each in (out, width + out, height + out)]
        start, end = max(math.asin(share[0]), math.acos(share[1])), min(math.acos(share[0]), math.asin(share[2]))
        if start < end:
            angles = (start + (end - start) * step / 6 for step in range(7))
            yield tuple(shifted(pith, shifted(scaled(u, math.cos(a)), v, math.sin(a)), radius) for a in angles)
