"""From where a scene is seen. The projection is parallel, so all screws of an array look alike."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from screwdesk.engine.solids.space import Vector, dot, scaled, shifted
from screwdesk.engine.views.drawing import Point

LARGEST_ZOOM = 12


class Camera(NamedTuple):
    turn: float  # in degrees about z: at 0, x points to the right
    tilt: float  # above the horizon
    zoom: float = 1
    pan: Point = (0, 0)  # on the page

    def turned(self, sideways: float, upwards: float) -> "Camera":
        return self._replace(turn=(self.turn + sideways) % 360, tilt=min(max(self.tilt + upwards, -90), 90))

    def panned(self, dx: float, dy: float) -> "Camera":
        return self._replace(pan=(self.pan[0] + dx, self.pan[1] + dy))

    def zoomed(self, factor: float, about: Point = (0, 0)) -> "Camera":
        """`about` stays in its place; it counts from the page's centre. The whole scene is always centred."""
        zoom = min(max(self.zoom * factor, 1), LARGEST_ZOOM)
        x, y = (fixed + (pan - fixed) * zoom / self.zoom for pan, fixed in zip(self.pan, about, strict=True))
        return self._replace(zoom=zoom, pan=(x, y) if zoom > 1 else (0, 0))

    def lens(self, scale: float = 1, origin: Point = (0, 0)) -> "Lens":
        turn, tilt = math.radians(self.turn), math.radians(self.tilt)
        right, back = (math.cos(turn), math.sin(turn), 0), (math.sin(turn), -math.cos(turn), 0)
        up = shifted((0, 0, math.cos(tilt)), back, -math.sin(tilt))
        return Lens(right, up, shifted((0, 0, math.sin(tilt)), back, math.cos(tilt)), scale, origin)


class Lens(NamedTuple):
    right: Vector
    up: Vector
    eye: Vector  # towards the viewer
    scale: float  # points per mm
    origin: Point

    def points(self, places: Iterable[Vector]) -> tuple[Point, ...]:
        (a, b, c), (d, e, f) = scaled(self.right, self.scale), scaled(self.up, self.scale)
        left, bottom = self.origin
        return tuple([(left + a * x + b * y + c * z, bottom + d * x + e * y + f * z) for x, y, z in places])

    def point(self, place: Vector) -> Point:
        return self.points([place])[0]

    def shade(self, normal: Vector) -> float:
        """From 0 for a face that looks at the lamp, which stands above the viewer's left shoulder, to 1."""
        lit = 0.8 * dot(normal, self.up) + 0.48 * dot(normal, self.eye) - 0.36 * dot(normal, self.right)
        return min(1 - lit, 1.2) / 1.2
