"""Members as a plan or a section shows them."""

import math
from collections.abc import Iterator, Sequence

from screwdesk.engine.solids.members import Member
from screwdesk.engine.solids.pieces import Facet, Piece
from screwdesk.engine.solids.space import TINY, Vector, dot, places, shifted
from screwdesk.engine.views.drawing import Body, Caption, Fill, Line, Point
from screwdesk.sketch.plane import Rect, hull, midpoint, room_in
from screwdesk.sketch.setting_out.model import SAME, Opening
from screwdesk.sketch.spatial.camera import Lens
from screwdesk.sketch.spatial.scene import edges_of

Segment = tuple[Point, Point]


def direction_of(way: Vector, lens: Lens) -> float:
    return math.degrees(math.atan2(dot(way, lens.up), dot(way, lens.right)))


def is_seen_end_on(way: Vector, lens: Lens) -> bool:
    return abs(dot(way, lens.eye)) > 1 - TINY


def faces(piece: Piece, fill: Fill, lens: Lens) -> Iterator[Body]:
    """Those that look at the viewer."""
    for facet in piece.facets:
        if dot(facet.normal, lens.eye) > 1e-3:
            yield _body(piece, facet.corners, fill, lens)


def cut(piece: Piece, fill: Fill, lens: Lens, through: Vector) -> Body | None:
    """By the plane that passes `through` a point and faces the viewer."""
    level, frame = dot(through, lens.eye), piece.member.frame
    if is_seen_end_on(frame.y, lens):
        y = frame.local(through)[1]
        inside = piece.sides[0] <= y <= piece.sides[1]
        return _body(piece, [frame.world((x, y, z)) for x, z in piece.profile], fill, lens) if inside else None
    corners: dict[Point, Vector] = {}
    for start, end in (edge.ends for edge in edges_of(list(piece.facets))):
        before, after = dot(start, lens.eye) - level, dot(end, lens.eye) - level
        if before * after < 0:
            corner = shifted(start, shifted(end, start, -1), before / (before - after))
            corners[_rounded(lens.point(corner))] = corner
    return _body(piece, [corners[each] for each in hull(corners)], fill, lens) if len(corners) > 2 else None


def _body(piece: Piece, corners: Sequence[Vector], fill: Fill, lens: Lens) -> Body:
    member, cut_off = piece.member, [facet for facet in piece.facets if facet.face is None]
    cut_off = [facet for facet in cut_off if not is_seen_end_on(facet.normal, lens)]
    edges = enumerate(zip(corners, (*corners[1:], corners[0]), strict=True))
    open_edges = [place for place, ends in edges if any(_lies_in(facet, ends) for facet in cut_off)]
    grain = member.frame.outwards(member.grain) if member.grain else None
    direction = direction_of(grain, lens) if grain and not is_seen_end_on(grain, lens) else None
    return Body(lens.points(corners), fill, direction, tuple(open_edges))


def _lies_in(facet: Facet, points: Sequence[Vector]) -> bool:
    return all(abs(dot(shifted(point, facet.corners[0], -1), facet.normal)) < SAME for point in points)


def hidden_edges(pieces: Sequence[Piece], lens: Lens, on_top: Sequence[Body]) -> Iterator[Line]:
    """The real edges, but for those that the bodies `on_top` show already."""
    drawn = [each for body in on_top for each in zip(body.outline, (*body.outline[1:], body.outline[0]), strict=True)]
    for piece in pieces:
        for edge in edges_of(list(piece.facets)):
            start, end = lens.points(edge.ends)
            if edge.real and math.dist(start, end) > SAME and not any(_covers(each, (start, end)) for each in drawn):
                drawn.append((start, end))
                yield Line((start, end), "hidden")


def _covers(one: Segment, other: Segment) -> bool:
    return all(math.dist(one[0], point) + math.dist(point, one[1]) < math.dist(*one) + 1e-4 for point in other)


def hole_centres(member: Member, y: float) -> Iterator[tuple[Vector, float, float | None]]:
    """Each with its length and depth."""
    for hole in member.holes:
        for centre in places((hole.centre[0], y, hole.centre[1]), hole.steps):
            yield member.frame.world(centre), hole.length, hole.depth


def openings(piece: Piece, lens: Lens) -> Iterator[Opening]:
    """The holes that the viewer looks through."""
    if is_seen_end_on(piece.member.frame.y, lens):
        yield from (
            Opening(lens.point(centre), length, depth) for centre, length, depth in hole_centres(piece.member, 0)
        )


def hidden_holes(piece: Piece, lens: Lens) -> set[Line]:
    """The holes that run across the view."""
    frame, (front, back) = piece.member.frame, piece.sides
    if is_seen_end_on(frame.y, lens):
        return set()
    walls = [
        shifted(centre, frame.x, side * length / 2)
        for centre, length, _depth in hole_centres(piece.member, front)
        for side in (-1, 1)
    ]
    return {Line(lens.points((wall, shifted(wall, frame.y, back - front))), "hidden") for wall in walls}


def name(role: str, body: Body, covers: Sequence[Body], screws: Sequence[Point], least: float = 0) -> Iterator[Caption]:
    """Inside the body, uncovered, and away from the screws. With less room than `least`, it has none."""
    outline, above = body.outline, [each.outline for each in covers]
    middle = Rect.around(outline).centre
    rims = [*outline, *(midpoint(outline[place - 1], corner) for place, corner in enumerate(outline))]
    spots = [spot for rim in rims for spot in (midpoint(middle, rim), midpoint(midpoint(middle, rim), rim))]

    def room(spot: Point) -> float:
        return min([room_in(spot, outline), *(-room_in(spot, each) for each in above)])

    def clear(spot: Point) -> float:
        return min(math.dist(spot, each) for each in screws)

    best = max([middle, *spots], key=lambda spot: min(room(spot), 0.3 * clear(spot) + 1) + 0.05 * clear(spot))
    if room(best) > least:
        yield Caption(best, role)


def _rounded(point: Point) -> Point:
    return round(point[0], 3), round(point[1], 3)
