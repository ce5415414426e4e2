"""Whether the screws can be put in. It is decided here for every type, from the solids alone.

The distances of an assessment nearly always keep `side-cover`, `head-spacing` and `shank-spacing`, so these three are
listed only where they fall short.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from screwdesk.engine.calculation.results import ROUNDING, Limit
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.eta.sizes import TIP_COVER
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.solids.members import Face, Hole
from screwdesk.engine.solids.model import Screws, Solids, head_diameter
from screwdesk.engine.solids.nearest import Rods, least_distance, neighbours
from screwdesk.engine.solids.passage import Passage, Way, ways
from screwdesk.engine.solids.space import ORIGIN, TINY, Step, Vector, X, Z, dot, scaled, shifted

HEAD_COVER = Limit(
    "head-cover",
    "c_h",
    "Timber beside the head and its way to the joint",
    cure="Move the screws away from that edge or end, or use a smaller head or washer.",
)
SIDE_COVER = Limit(
    "side-cover", "c_s", "Room beside the screw and its head", cure="Move the screws away from that edge or end."
)
CLEARANCE = Limit("clearance", "c", "Screw axis to the hole", cure="Move the screws away from the hole or dowel.")
HEAD_SPACING = Limit(
    "head-spacing", "a", "Room for the heads", cure="Space the screws wider, or use a smaller head or washer."
)
SHANK_SPACING = Limit(
    "shank-spacing", "a_s", "Room between the screws' axes", cure="Space the screws wider, or use shorter ones."
)


class Room(NamedTuple):
    """What an array of screws needs and has, at a `depth` along them."""

    limit: Limit
    member: str
    required: float
    provided: float
    depth: float

    @property
    def ok(self) -> bool:
        return self.provided >= self.required - ROUNDING


def require_fit(sheet: Sheet, solids: Solids) -> None:
    rooms = [room for screws in solids.screws for room in in_members(screws, solids.screw)]
    rooms += [clash[0] for clash in among(solids.screws, solids.screw)]
    for room in rooms:
        sheet.limit(room.limit, room.member, room.required, room.provided, "geometry")


def in_members(screws: Screws, screw: Screw) -> Iterator[Room]:
    """Screws that lie within the faces by which they enter and leave, and whose tips are inside, are wholly inside."""
    reach, d = screws.reach(screw), screw.d
    for place, way in enumerate(ways(screws)):
        passage, entry, exit = way
        member = passage.member
        if not place:
            yield from _within(HEAD_COVER, passage, entry, d, head_diameter(screw))
        elif passage.to(entry) < reach:
            yield from _within(SIDE_COVER, passage, entry, 0, d)
        if exit is not None:
            yield from _within(SIDE_COVER if place else HEAD_COVER, passage, exit, d, 0)
        elif member.material.kind != "aluminium":  # a screw goes through a profile's wall
            for face in passage.faces(1):
                if not face.recess:
                    cover = passage.room(face.normal, face.offset) - reach * dot(face.normal, passage.axis)
                    yield Room(TIP_COVER, screws.point_role or member.role, 0, cover, reach)
        if member.holes or len(member.profile) >= 5:
            yield from _past_cuts(way, reach, d)


def _within(limit: Limit, passage: Passage, face: Face, least: float, diameter: float) -> Iterator[Room]:
    """A slanted cylinder meets a face in an ellipse, which must lie within its edges.

    `limit` is for the edges in the plane in which the screws lean.
    """
    for lean, provided in passage.margins(face):
        required, rule = max(least, diameter / 2 * math.hypot(1, lean)), limit if abs(lean) > TINY else SIDE_COVER
        if rule is not SIDE_COVER or provided < required - ROUNDING:
            yield Room(rule, passage.member.role, required, provided, passage.to(face))


def _past_cuts(way: Way, reach: float, d: float) -> Iterator[Room]:
    """Holes, notches and seats run through the member, so they are passed as seen along them."""
    member, start, axis, steps = way.passage
    rods = Rods(_flat(start), _flat(scaled(axis, reach)), tuple(Step(number, _flat(by)) for number, by in steps))

    def room(limit: Limit, cut: Rods, radius: float) -> Room:
        depth = min(max(dot(shifted(cut.start, start, -1), axis), 0), reach)
        return Room(limit, member.role, d / 2, least_distance(rods, cut) - radius, depth)

    for hole in member.holes:
        yield from (room(CLEARANCE, edge, radius) for edge, radius in _outline(hole))
    for face in member.faces:
        if face.recess and face not in (way.entry, way.exit):
            first, last = face.recess
            if not (beside := room(SIDE_COVER, Rods(first, shifted(last, first, -1)), 0)).ok:
                yield beside


def _outline(hole: Hole) -> list[tuple[Rods, float]]:
    """As rods with a radius."""
    centre = hole.centre[0], 0, hole.centre[1]
    if hole.depth is None:
        return [(Rods(centre, ORIGIN, hole.steps), hole.length / 2)]
    length, depth = scaled(X, hole.length), scaled(Z, hole.depth)
    corner = shifted(centre, shifted(length, depth), -0.5)
    sides = (corner, length), (corner, depth), (shifted(corner, depth), length), (shifted(corner, length), depth)
    return [(Rods(start, span, hole.steps), 0) for start, span in sides]


def _flat(vector: Vector) -> Vector:
    return vector[0], 0, vector[2]


def among(arrays: Sequence[Screws], screw: Screw) -> Iterator[tuple[Room, Screws, Screws]]:
    """Where screws of two arrays, or of one, are too close."""
    head = head_diameter(screw)
    rods = [Rods(each.start, scaled(each.axis, each.reach(screw)), each.steps) for each in arrays]
    for i, j in neighbours(rods, head):
        starts = {place: rods[place]._replace(span=ORIGIN) for place in (i, j)}
        # Screws whose heads meet need no second reason.
        for limit, required, among_them in ((HEAD_SPACING, head, starts), (SHANK_SPACING, screw.d, rods)):
            if (provided := least_distance(among_them[i], among_them[j], required)) < required - ROUNDING:
                yield Room(limit, arrays[i].through[0].role, required, provided, 0), arrays[i], arrays[j]
                break
