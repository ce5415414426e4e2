"""All of a 3D view that does not depend on the camera."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import combinations, permutations
from typing import NamedTuple

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import connection_type
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.solids.members import Hole, Member
from screwdesk.engine.solids.model import Force, Solids
from screwdesk.engine.solids.passage import ways
from screwdesk.engine.solids.pieces import Facet, Piece, pieces, shown
from screwdesk.engine.solids.space import (
    TINY,
    Vector,
    X,
    Y,
    Z,
    corners,
    cross,
    dot,
    extent,
    places,
    scaled,
    shifted,
    unit,
)
from screwdesk.engine.views.drawing import Fill, fill_of
from screwdesk.sketch.spatial.camera import Camera
from screwdesk.sketch.spatial.faults import faults
from screwdesk.sketch.spatial.grain import Polyline, figure

ARROW = 0.17  # of the scene's size
GRAIN_GAP = 0.026
TURNS = (34, 26, 44, 54, 18)  # to look from, the best first
APART = 1.7  # in d: screws that are seen this far apart stand clear of each other
_ROUND = [(math.cos(math.tau * corner / 32) / 2, math.sin(math.tau * corner / 32) / 2) for corner in range(32)]
_SQUARE = [(0.5, -0.5), (0.5, 0.5), (-0.5, 0.5), (-0.5, -0.5)]


class Side(NamedTuple):
    facet: Facet
    holes: tuple[Polyline, ...]
    figure: tuple[Polyline, ...]


class Edge(NamedTuple):
    ends: tuple[Vector, Vector]
    normals: tuple[Vector, ...]  # of the facets that meet there
    real: bool


class Body(NamedTuple):
    name: str
    fill: Fill
    corners: list[Vector]
    sides: list[Side]
    walls: list[Facet]  # of its holes
    edges: list[Edge]


class Dowels(NamedTuple):
    starts: list[Vector]
    span: Vector
    diameter: float


class Arrow(NamedTuple):
    path: Polyline  # from the tail to the tip
    text: str
    pushes: bool


class Scene:
    def __init__(self, connection: Connection, result: Result) -> None:
        kind = connection_type(connection.type)
        whole, forces = kind.solids(connection), list(kind.forces(connection, result))
        self.solids = solids = shown(whole)
        self.is_part = solids.stretch or solids.screws != whole.screws
        by_role = {piece.member.role: piece for piece in pieces(solids, [force.at for force in forces])}
        outermost = [corner for piece in by_role.values() for corner in piece.corners]
        self.size = math.hypot(*(high - low for low, high in (extent(outermost, way) for way in (X, Y, Z))))
        self.bodies = [_body(piece, place, GRAIN_GAP * self.size) for place, piece in enumerate(by_role.values())]
        self.dowels = [_dowels(piece, hole) for piece in by_role.values() for hole in piece.member.holes if hole.dowel]
        self.arrows = [_arrow(force, by_role[force.on], ARROW * self.size) for force in forces]
        self.faults = faults(solids, result)
        # The normal of the face that each array is driven into.
        self.outwards = [each.through[0].frame.outwards(next(ways(each)).entry.normal) for each in solids.screws]
        self.screw_ends = list(_screw_ends(solids))
        self.bounds = [*outermost, *(point for arrow in self.arrows for point in arrow.path), *self.screw_ends]
        self.partings = list(_partings(self.bodies))

    @cached_property
    def home(self) -> Camera:
        """From the front, on the side of the heads, and turned so that no screw hides its neighbour."""
        x, z = (sum(dot(normal, way) for normal in self.outwards) for way in (X, Z))
        cameras = [Camera(-turn if x < -0.1 else turn, -17 if z < -0.1 else 24) for turn in TURNS]
        return max(cameras, key=lambda camera: min([APART, *_gaps(self.solids, camera.lens().eye)]))


def _gaps(solids: Solids, eye: Vector) -> Iterator[float]:
    """Between neighbouring screws as they are seen, in d."""
    for screws in solids.screws:
        aside = cross(screws.axis, eye)
        offsets = [by for number, by in screws.steps if number > 1]
        offsets += [shifted(a, b, sign) for a, b in combinations(offsets, 2) for sign in (1, -1)]
        yield from (abs(dot(by, aside)) / max(math.hypot(*aside), TINY) / solids.screw.d for by in offsets)


def _screw_ends(solids: Solids) -> Iterator[Vector]:
    for screws in solids.screws:
        for start in corners(screws.start, screws.steps):
            for depth in (-screws.proud(solids.screw) - solids.screw.d, screws.reach(solids.screw)):
                yield shifted(start, screws.axis, depth)


def _body(piece: Piece, place: int, gap: float) -> Body:
    member, facets = piece.member, list(piece.facets)
    front, back = (
        [rim for hole in member.holes if not hole.dowel for rim in _rims(member, hole, y)] for y in piece.sides
    )
    openings: list[list[Polyline]] = [*([] for _facet in facets[2:]), [rim[::-1] for rim in front], back]
    sides = [
        Side(facet, tuple(holes), tuple(figure(member, facet, holes, gap)))
        for facet, holes in zip(facets, openings, strict=True)
    ]
    walls = [
        Facet(
            (near[i - 1], near[i], far[i], far[i - 1]),
            unit(cross(shifted(near[i], near[i - 1], -1), member.frame.y)),
            None,
        )
        for near, far in zip(front, back, strict=True)
        for i in range(len(near))
    ]
    return Body(
        member.material.name, fill_of(member.material, place % 2 == 1), piece.corners, sides, walls, edges_of(facets)
    )


def _rims(member: Member, hole: Hole, y: float) -> Iterator[Polyline]:
    shape, depth = _SQUARE if hole.depth else _ROUND, hole.depth or hole.length
    for x, _y, z in places((hole.centre[0], y, hole.centre[1]), hole.steps):
        yield tuple(member.frame.world((x + u * hole.length, y, z + v * depth)) for u, v in shape)


def edges_of(facets: list[Facet]) -> list[Edge]:
    meeting: dict[tuple[Vector, Vector], list[Facet]] = {}
    for facet in facets:
        for start, end in zip(facet.corners, facet.corners[1:] + facet.corners[:1], strict=True):
            meeting.setdefault((min(start, end), max(start, end)), []).append(facet)
    return [
        Edge(ends, tuple(each.normal for each in met), all(each.face for each in met)) for ends, met in meeting.items()
    ]


def _dowels(piece: Piece, hole: Hole) -> Dowels:
    frame, (front, back) = piece.member.frame, piece.sides
    starts = places((hole.centre[0], front, hole.centre[1]), hole.steps)
    return Dowels([frame.world(each) for each in starts], scaled(frame.y, back - front), hole.length)


def _arrow(force: Force, piece: Piece, length: float) -> Arrow:
    way = scaled(force.direction, -1 if force.pushes else 1)
    ahead = [facet for facet in piece.facets if dot(facet.normal, way) > 0.01]
    distances = [dot(shifted(each.corners[0], force.at, -1), each.normal) / dot(each.normal, way) for each in ahead]
    surface = shifted(force.at, way, min((each for each in distances if each > -0.01), default=0))
    if force.turns:
        u = unit(cross(way, Y if abs(way[1]) < 0.9 else X))
        v, centre = cross(force.direction, u), shifted(surface, way, 0.3 * length)
        angles = (math.radians(degrees) for degrees in range(0, 290, 12))
        arc = (shifted(centre, shifted(scaled(u, math.cos(a)), v, math.sin(a)), 0.6 * length) for a in angles)
        return Arrow(tuple(arc), force.text, False)
    path = surface, shifted(surface, way, length)
    return Arrow(path[::-1] if force.pushes else path, force.text, force.pushes)


def _partings(bodies: list[Body]) -> Iterator[tuple[int, int, Vector]]:
    """For two bodies by their places, the normal of a plane between them. It points to the second."""
    for (i, one), (j, other) in permutations(enumerate(bodies), 2):
        for normal in (side.facet.normal for side in one.sides):
            if extent(one.corners, normal)[1] <= extent(other.corners, normal)[0] + 0.01:
                yield i, j, normal
                break
