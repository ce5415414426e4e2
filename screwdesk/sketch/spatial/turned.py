"""Screws, dowels and arrowheads: round things, drawn about the page's origin so that they can be stamped."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.solids.space import Vector, dot
from screwdesk.engine.views.drawing import Point
from screwdesk.sketch.plane import hull
from screwdesk.sketch.shapes import head_profile, radii
from screwdesk.sketch.spatial.camera import Lens
from screwdesk.typeset.ink import Stroke

CLOSEST_TURNS = 2.3  # points; a finer thread would print as a blur
LINE = 0.35


class Finish(NamedTuple):
    outline: str
    body: str
    light: str


def _circle(corners: int) -> list[Point]:
    return [(math.cos(math.tau * each / corners), math.sin(math.tau * each / corners)) for each in range(corners)]


_ROUND, _HEXAGON = _circle(20), _circle(6)
_DRIVE = [(x * (0.68 if place % 2 else 1), y * (0.68 if place % 2 else 1)) for place, (x, y) in enumerate(_circle(12))]


class Lathe:
    """Draws about an axis. Distances along it and radii are in mm."""

    def __init__(self, axis: Vector, lens: Lens, finish: Finish) -> None:
        x, y = dot(axis, lens.right), dot(axis, lens.up)
        self.shortening, self.scale, self.finish = math.hypot(x, y), lens.scale, finish
        self.way: Point = (x / self.shortening, y / self.shortening) if self.shortening > 1e-9 else (0, -1)
        self.away = -dot(axis, lens.eye)  # 1 where the axis points straight away from the viewer

    def _placed(self, points: Iterable[Point]) -> tuple[Point, ...]:
        cos, sin = self.way[0] * self.scale, self.way[1] * self.scale
        return tuple([(u * cos - v * sin, u * sin + v * cos) for u, v in points])

    def _ring(self, along: float, radius: float, shape: list[Point]) -> list[Point]:
        return [(along * self.shortening + radius * u * self.away, radius * v) for u, v in shape]

    def disc(self, along: float, radius: float, fill: str, shape: list[Point] = _ROUND) -> Stroke:
        return Stroke(self._placed(self._ring(along, radius, shape)), self.finish.outline, LINE, fill)

    def solid(self, *rings: tuple[float, float], shape: list[Point] = _ROUND) -> Iterator[Stroke]:
        """Convex, through rings given by their distance and radius, with the end that is seen."""
        outline = hull([point for ring in rings for point in self._ring(*ring, shape)])
        yield Stroke(self._placed(outline), self.finish.outline, LINE, self.finish.body)
        along, radius = rings[0 if self.away > 0 else -1]
        if radius:
            yield self.disc(along, radius, self.finish.light, shape)

    def _far_to_near(self, parts: list[list[Stroke]]) -> list[Stroke]:
        return [stroke for part in (reversed(parts) if self.away > 0 else parts) for stroke in part]

    def head(self, screw: Screw) -> list[Stroke]:
        """With its washer."""
        profile, shape = head_profile(screw), _HEXAGON if screw.head == "hexagon" else _ROUND
        parts = [list(self.solid(*profile, shape=shape))]
        if self.away > 0 and screw.head != "hexagon":
            parts[0].append(
                self.disc(profile[0][0], min(0.42 * screw.d, 0.7 * profile[0][1]), self.finish.outline, _DRIVE)
            )
        if "d_w" in screw.numbers:
            radius = screw.numbers["d_w"] / 2
            washer = list(self.solid((0, radius), (screw.numbers["t_w"], radius)))
            if screw.head == "countersunk" and self.away > 0:  # it lies in its washer
                parts[0] = parts[0][1:]
            parts.append(washer)
        return self._far_to_near(parts)

    def screw(self, screw: Screw, threads: bool = True) -> list[Stroke]:
        (core, shank), neck, tip = radii(screw), head_profile(screw)[-1][0], screw.length - 1.3 * screw.d
        half = [(neck, shank)]
        spans = [(max(start, neck), min(end, tip)) for start, end in screw.threads]
        for start, end in spans:
            half += [(start, shank), (start, core), (end, core), (end, shank if end < tip else core)]
        outline = [*half, (screw.length, 0), *((along, -radius) for along, radius in reversed(half))]
        finish, seen = self.finish, [(along * self.shortening, aside) for along, aside in outline]
        stem = [Stroke(self._placed(seen), finish.outline, LINE, finish.body)]
        gleam = self._placed((along * self.shortening, 0.3 * core) for along in (neck, tip))
        stem.append(Stroke(gleam, finish.light, 0.55 * core * self.scale))
        if threads:
            stem += self._far_to_near(
                [[turn] for start, end in spans for turn in self._thread(start, end, screw.d / 2, core)]
            )
        return self._far_to_near([self.head(screw), stem])

    def _thread(self, start: float, end: float, crest: float, core: float) -> Iterator[Stroke]:
        """Each turn is a slanted ring, open where the core hides it."""
        length = (end - start) * self.shortening
        turns = max(1, round(min((end - start) / (1.15 * crest), length * self.scale / CLOSEST_TURNS)))
        away, slant = math.copysign(max(abs(self.away), 0.2), self.away), 0.2 * min(length / turns / crest, 1.15)
        hidden = math.pi - math.asin(min(core / crest, 1))
        arcs = [(crest, hidden * step / 4) for step in range(-4, 5)] + [
            (core, -math.pi * step / 4) for step in range(-2, 3)
        ]
        ring = [(radius * (away * math.cos(a) + slant * math.sin(a)), radius * math.sin(a)) for radius, a in arcs]
        for before, after in pairwise(start + (end - start) * turn / turns for turn in range(turns + 1)):
            middle = (before + after) / 2 * self.shortening
            yield Stroke(
                self._placed((middle + u, v) for u, v in ring), self.finish.outline, 0.8 * LINE, self.finish.light
            )
