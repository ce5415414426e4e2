"""The plan of a face that screws enter."""

import math
from collections.abc import Iterator

from screwdesk.engine.solids.members import FaceName
from screwdesk.engine.solids.model import Solids
from screwdesk.engine.solids.pieces import Piece, pieces
from screwdesk.engine.solids.space import Vector, corners, dot, extent, shifted
from screwdesk.engine.views.drawing import Body, Line, Point, fill_of
from screwdesk.language import N_, _
from screwdesk.sketch.plane import Rect, component
from screwdesk.sketch.setting_out import landmarks, outlines
from screwdesk.sketch.setting_out.chains import ACROSS, ALONG, Group, Marking
from screwdesk.sketch.setting_out.entries import Entry
from screwdesk.sketch.setting_out.landmarks import Landmark
from screwdesk.sketch.setting_out.model import RUN_ON, Figure, Start
from screwdesk.sketch.spatial.camera import Lens

REACH = 1000  # mm
_FACES: dict[FaceName, str] = {
    "top": N_("{member}, from above"),
    "underside": N_("{member}, from below"),
    "side": N_("{member}, from the side"),
    "end": N_("{member}, from the end"),
}


def plan(solids: Solids, entries: list[Entry]) -> Figure:
    lens, passed = entries[0].lens, {member.role for screws in solids.screws for member in screws.through}
    others = _within_reach([mark for entry in entries for mark in landmarks.beyond(entry, lens)], entries, lens)
    middles = [mark for each in solids.members if each.role not in passed for mark in landmarks.middle(each, lens)]
    marking = Marking(_groups(entries, lens), others, middles)
    shown = pieces(solids, [mark.place for mark in (*marking.own, *others)], RUN_ON)
    entered = {entry.member.role for entry in entries}
    bodies = _bodies(shown, passed, entered, lens)
    lines = list(outlines.hidden_edges(shown, lens, [body for role, body in bodies if role in entered]))
    lines += sorted(line for piece in shown for line in outlines.hidden_holes(piece, lens))
    around = {piece.member.role: list(lens.points(piece.corners)) for piece in shown if piece.member.role in passed}
    chains = marking.of_screws([point for each in around.values() for point in each], _dowels(entries, lens))
    busy, all_bodies = marking.points[:: len(marking.points) // 50 + 1], [body for role, body in bodies]
    captions = {
        role: caption
        for place, (role, body) in enumerate(bodies, 1)
        if entered != {role}  # the title names it
        for caption in outlines.name(role, body, all_bodies[place:], busy, 2 * solids.screw.d)
    }
    across = Rect.around(point for each in around.values() for point in each)
    lines += [Line(((each.at[0], across.bottom), (each.at[0], across.top)), "centre") for each in middles]
    return Figure(
        _title(entries),
        solids.screw,
        tuple(all_bodies),
        tuple(lines),
        tuple(each for piece in shown for each in outlines.openings(piece, lens)),
        (*chains, *marking.of_members(chains, around)),
        tuple(captions.values()),
        tuple(start for entry in entries for start in _starts(solids, entry, lens)),
        notes=tuple(dict.fromkeys((*marking.notes, *_notes(solids, entries, lens)))),
        datum=(marking.datums[ALONG][0], marking.datums[ACROSS][1]),
    )


def _within_reach(marks: list[Landmark], entries: list[Entry], lens: Lens) -> list[Landmark]:
    """Without an edge far from the screws, such as a stud's foot, where a nearer one places that member."""
    screws = [lens.point(each) for entry in entries for each in corners(entry.screws.start, entry.screws.steps)]
    near = [mark for mark in marks if min(abs(component(each, mark.at, mark.across)) for each in screws) <= REACH]
    placed = {(mark.role, mark.across) for mark in near}
    return [mark for mark in marks if mark in near or (mark.role, mark.across) not in placed]


def _groups(entries: list[Entry], lens: Lens) -> list[Group]:
    groups: dict[tuple[str, Vector], Group] = {}
    for entry in entries:
        role = entry.member.role
        group = groups.setdefault((role, entry.screws.axis), Group(role, [], landmarks.of_face(entry, lens)))
        group.points.extend(lens.points(entry.screws.starts))
    return list(groups.values())


def _bodies(shown: list[Piece], passed: set[str], entered: set[str], lens: Lens) -> list[tuple[str, Body]]:
    """From far to near."""
    filled = [
        (piece, fill_of(piece.member.material, place % 2 == 1))
        for place, piece in enumerate(shown)
        if piece.member.role in passed
    ]
    filled.sort(key=lambda each: (each[0].member.role in entered, extent(each[0].corners, lens.eye)[1]))
    return [(piece.member.role, body) for piece, fill in filled for body in outlines.faces(piece, fill, lens)]


def _dowels(entries: list[Entry], lens: Lens) -> list[Point]:
    member = entries[0].member
    dowelled = member._replace(holes=tuple(hole for hole in member.holes if hole.dowel))
    return [lens.point(centre) for centre, *_size in outlines.hole_centres(dowelled, 0)]


def _starts(solids: Solids, entry: Entry, lens: Lens) -> Iterator[Start]:
    screws = entry.screws
    for start in screws.starts:
        at, tip = lens.points((start, shifted(start, screws.axis, screws.reach(solids.screw))))
        yield Start(at, tip, entry.angle, entry.member.bore)


def _title(entries: list[Entry]) -> str:
    def face(entry: Entry) -> str:
        is_upright = entry.face.name in ("top", "underside") and abs(entry.normal[2]) < 0.1
        return _(N_("{member}, from outside") if is_upright else _FACES[entry.face.name], member=entry.member.role)

    return "; ".join(dict.fromkeys(map(face, entries)))


def _notes(solids: Solids, entries: list[Entry], lens: Lens) -> Iterator[str]:
    if any(entry.lean for entry in entries):
        yield _("Each screw leans along its arrow, towards its tip.")
    if lens.right[2] > 0.02 and entries[0].face.name != "side":
        yield _("Upwards is to the right.")
    for member in dict.fromkeys(member for entry in entries for member in entry.screws.through[1:]):
        angle = math.degrees(math.acos(min(1, abs(dot(member.frame.x, lens.right)))))
        if abs(dot(member.frame.x, lens.eye)) < 1e-4 and 0.05 < angle < 89.95:
            yield _("The members cross at {angle:.4g}°.", angle=angle)
    if solids.stretch:
        yield _("The screws go on alike.")
