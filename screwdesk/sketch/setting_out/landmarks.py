"""What a tape can be held against: edges, ends and holes, as lines in a plan."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.engine.solids.members import Face, Member, is_real
from screwdesk.engine.solids.passage import ways
from screwdesk.engine.solids.space import TINY, Vector, cross, dot, scaled, shifted
from screwdesk.engine.views.drawing import Point
from screwdesk.sketch.plane import component, towards
from screwdesk.sketch.setting_out.entries import Entry
from screwdesk.sketch.setting_out.outlines import direction_of, is_seen_end_on
from screwdesk.sketch.spatial.camera import Lens


class Landmark(NamedTuple):
    """A line through `at`. Distances from it are measured in the direction `across`, from 0 to below 180°."""

    at: Point
    across: float
    role: str
    place: Vector  # in space, for a view to reach

    def is_for(self, along: float) -> bool:
        return abs(math.sin(math.radians(self.across - along))) < 1e-4

    def met(self, start: Point, along: float) -> Point:
        """Where a tape from `start` comes to it."""
        return towards(
            start, along, component(start, self.at, self.across) / math.cos(math.radians(along - self.across))
        )


def edges(member: Member, face: Face, near: Vector, lens: Lens) -> Iterator[Landmark]:
    frame = member.frame
    on_face = _onto(frame.local(near), face.normal, face.offset)
    for normal, offset in face.rims:
        place, outwards = frame.world(_onto(on_face, normal, offset)), frame.outwards(normal)
        line = cross(frame.outwards(face.normal), outwards)
        across = outwards if is_seen_end_on(line, lens) else cross(line, lens.eye)
        if not is_seen_end_on(across, lens):
            yield _landmark(member, place, across, lens)


def _onto(point: Vector, normal: Vector, offset: float) -> Vector:
    return shifted(point, normal, offset - dot(point, normal))


def _landmark(member: Member, place: Vector, across: Vector, lens: Lens) -> Landmark:
    return Landmark(lens.point(place), round(direction_of(across, lens), 6) % 180, member.role, place)


def of_face(entry: Entry, lens: Lens) -> list[Landmark]:
    """The edges of the face that the screws enter, and those of an opening under it."""
    member, found = entry.member, list(edges(entry.member, entry.face, entry.screws.start, lens))
    for hole in (each for each in member.holes if not each.dowel):
        for side in (-1, 1):
            place = member.frame.world((hole.centre[0] + side * hole.length / 2, 0, hole.centre[1]))
            found.append(_landmark(member, place, member.frame.x, lens))
    return found


def beyond(entry: Entry, lens: Lens) -> Iterator[Landmark]:
    """The edges of the faces by which the screws enter the further members."""
    for way in list(ways(entry.screws))[1:]:
        yield from edges(way.passage.member, way.entry, entry.screws.start, lens)


def middle(member: Member, lens: Lens) -> Iterator[Landmark]:
    """Of a part that no screw passes, such as a bearing plate. It is drawn to no true size, but in its true place."""
    coordinates = [*(each for corner in member.profile for each in corner), *member.sides]
    if all(map(is_real, coordinates)) and abs(dot(member.frame.x, lens.right)) > 1 - TINY:
        xs, zs = zip(*member.profile, strict=True)
        centre = scaled((min(xs) + max(xs), sum(member.sides), min(zs) + max(zs)), 0.5)
        yield _landmark(member, member.frame.world(centre), lens.right, lens)
