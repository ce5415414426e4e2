"""The faces that screws enter, each with the way to look at it."""

import math
from typing import NamedTuple

from screwdesk.engine.solids.members import Face, Member
from screwdesk.engine.solids.model import Screws, Solids
from screwdesk.engine.solids.passage import ways
from screwdesk.engine.solids.space import TINY, Vector, X, Z, cross, dot, scaled, shifted, unit
from screwdesk.sketch.spatial.camera import Lens


class Entry(NamedTuple):
    screws: Screws
    member: Member
    face: Face

    @property
    def normal(self) -> Vector:
        return self.member.frame.outwards(self.face.normal)

    @property
    def lean(self) -> Vector | None:
        """The direction in the face towards the tips, unless the screws stand square."""
        flat = flattened(self.screws.axis, self.normal)
        return unit(flat) if math.hypot(*flat) > 1e-4 else None

    @property
    def angle(self) -> float:
        return math.degrees(math.asin(min(1, -dot(self.screws.axis, self.normal))))

    @property
    def lens(self) -> Lens:
        """Square on, with an axis of the member to the right: the one along the rows, and never upside down."""
        frame, eye = self.member.frame, self.normal
        axes = [flattened(axis, eye) for axis in (frame.x, frame.y, frame.z)]
        right = max((unit(axis) for axis in axes if math.hypot(*axis) > 0.1), key=lambda axis: round(abs(axis[0]), 3))
        if abs(eye[2]) < TINY and any(step.number > 1 and step.by[2] > 0 for step in self.screws.steps[:1]):
            right = Z  # an upright row is drawn lying, as the page is wide
        up = cross(eye, right)
        sign = next(each for each in (dot(up, Z), dot(right, X), 1) if abs(each) > TINY)
        return Lens(scaled(right, math.copysign(1, sign)), scaled(up, math.copysign(1, sign)), eye, 1, (0, 0))


def flattened(way: Vector, normal: Vector) -> Vector:
    return shifted(way, normal, -dot(way, normal))


def entries(solids: Solids) -> list[Entry]:
    return [Entry(each, each.through[0], next(ways(each)).entry) for each in solids.screws if each.number]


def seen_together(found: list[Entry]) -> list[list[Entry]]:
    """Faces that look the same way share a plan."""
    groups: dict[tuple[float, ...], list[Entry]] = {}
    for entry in found:
        groups.setdefault(tuple(round(each, 4) for each in entry.normal), []).append(entry)
    return list(groups.values())
