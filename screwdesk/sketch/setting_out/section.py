"""Sections along the screws: they give the angle, and the depths."""

import math
from collections.abc import Iterator

from screwdesk.engine.solids.model import Solids
from screwdesk.engine.solids.pieces import Piece, pieces
from screwdesk.engine.solids.space import TINY, Vector, Z, corners, cross, dot, extent, scaled, shifted, unit
from screwdesk.engine.views.drawing import Body, Caption, ScrewSide, fill_of
from screwdesk.language import _
from screwdesk.sketch.plane import component, towards
from screwdesk.sketch.setting_out import landmarks, outlines, sizes
from screwdesk.sketch.setting_out.entries import Entry
from screwdesk.sketch.setting_out.model import RUN_ON, SAME, Angle, Chain, Figure, Opening, length_text
from screwdesk.sketch.spatial.camera import Lens

Row = tuple[Entry, list[Vector]]
LONG = 1200  # mm; of screws that spread further, a section shows the first third of this


def sections(solids: Solids, entries: list[Entry]) -> Iterator[Figure]:
    """One for each plane in which screws lean. Square screws stand in any of them."""
    waiting = sorted(entries, key=lambda entry: entry.lean is None)
    starts = [start for entry in entries for start in corners(entry.screws.start, entry.screws.steps)]
    low, high = extent(starts, Z)
    while waiting:
        lens = _lens(waiting[0], solids.stretch, level=solids.stretch or high - low > LONG)
        seen = [
            each for each in waiting if all(abs(dot(way, lens.eye)) < 1e-4 for way in (each.screws.axis, each.normal))
        ]
        waiting = [each for each in waiting if each not in seen]
        yield _section(solids, seen, lens)


def _lens(entry: Entry, is_line: bool, level: bool) -> Lens:
    """With its right where the plan has it, and upright unless the member is to lie `level`. A line is cut across."""
    plan, frame = entry.lens, entry.member.frame
    eye = unit(cross(entry.lean or (plan.up if is_line else plan.right), entry.normal))
    ups = (frame.z, entry.normal) if level else (Z, frame.z, entry.normal)
    up = next(each for each in ups if abs(dot(each, eye)) < TINY)
    right = cross(up, eye)
    sign = math.copysign(1, next(each for each in (dot(right, plan.right), right[0], 1) if abs(each) > TINY))
    return Lens(scaled(right, sign), up, scaled(eye, sign), 1, (0, 0))


def _section(solids: Solids, entries: list[Entry], lens: Lens) -> Figure:
    through, screw = entries[0].screws.start, solids.screw
    rows = [(entry, _nearest_row(entry, entries, through, lens)) for entry in entries]
    whole, rows = rows, rows if solids.stretch else _first_few(rows, lens)
    single = [entry.screws._replace(start=start, steps=()) for entry, row in rows for start in row]
    marks = [each for entry in entries for each in landmarks.edges(entry.member, entry.face, through, entry.lens)]
    edges = [each.place for each in (*marks, *landmarks.beyond(entries[0], entries[0].lens))]
    near = [place for place in edges if min(math.dist(place, each.start) for each in single) < LONG / 3]
    shown = pieces(solids._replace(screws=tuple(single)), near, RUN_ON)
    cuts = [
        (piece, outlines.cut(piece, fill_of(piece.member.material, place % 2 == 1), lens, through))
        for place, piece in enumerate(shown)
    ]
    bodies = [(piece, body) for piece, body in cuts if body]
    sides, angles = [], dict[tuple[str, Vector], Angle]()
    for entry, row in rows:
        axis, proud = entry.screws.axis, entry.screws.proud(screw)
        heading = outlines.direction_of(axis, lens)
        sides += [ScrewSide(lens.point(shifted(start, axis, -proud)), heading, screw) for start in row]
        if row:
            face = scaled(entry.lean or cross(lens.eye, entry.normal), -1)
            at = max(lens.points(row), key=lambda point: component((0, 0), point, outlines.direction_of(face, lens)))
            angle = Angle(at, outlines.direction_of(face, lens), heading + 180)
            angles.setdefault((entry.member.role, axis), angle)
    openings = [each for piece, body in bodies for each in outlines.openings(piece, lens)]
    busy = [towards(each.head, each.direction, step * screw.length / 6) for each in sides for step in range(7)]
    captions = [each for piece, body in bodies for each in outlines.name(piece.member.role, body, (), busy)]
    beside = [piece for piece, body in cuts if not body]
    return Figure(
        _("Section"),
        screw,
        tuple(body for piece, body in bodies),
        tuple(outlines.hidden_edges(beside, lens, [body for piece, body in bodies])),
        tuple(openings),
        tuple(_chains(solids, entries, lens, bodies, openings)),
        (*(captions if len(captions) > 1 else ()), *_hole_size(openings)),
        sides=tuple(sides),
        angles=tuple(angles.values()),
        notes=() if rows == whole else (_("Only the first screws are shown."),),
    )


def _first_few(rows: list[Row], lens: Lens) -> list[Row]:
    first, last = extent((start for entry, row in rows for start in row), lens.right)
    firsts: dict[float, float] = {}  # by the angle, so that none goes missing
    for entry, row in rows:
        for start in row:
            firsts[round(entry.angle)] = min(firsts.get(round(entry.angle), last), dot(start, lens.right))
    reach = LONG / 3 if last - first > LONG else math.inf
    return [
        (entry, [start for start in row if dot(start, lens.right) <= firsts[round(entry.angle)] + reach])
        for entry, row in rows
    ]


def _nearest_row(entry: Entry, entries: list[Entry], through: Vector, lens: Lens) -> list[Vector]:
    """Of all the screws that point its way, those nearest to the cut."""

    def away(start: Vector) -> float:
        return abs(dot(shifted(start, through, -1), lens.eye))

    alike = (each.screws for each in entries if each.screws.axis == entry.screws.axis)
    least = min(away(start) for screws in alike for start in screws.starts)
    return [start for start in entry.screws.starts if away(start) < least + SAME]


def _chains(
    solids: Solids, entries: list[Entry], lens: Lens, bodies: list[tuple[Piece, Body]], openings: list[Opening]
) -> Iterator[Chain]:
    """A part that is only drawn has no true size, and gets none."""
    passed = {each.role for entry in entries for each in entry.screws.through}
    true = [body for piece, body in bodies if piece.member.role in passed or body.fill != "metal"]
    around = [point for piece, body in bodies for point in body.outline]
    heads_on_the_left = any(dot(entry.normal, lens.right) < -0.9 for entry in entries)
    yield from sizes.depths(true, openings, 0 if heads_on_the_left else 180, around)
    slope = (outlines.direction_of(entries[0].normal, lens) - 90) % 180
    slopes = abs(math.sin(math.radians(2 * slope))) > 1e-4
    if slopes:
        entered = (body for piece, body in bodies if piece.member.role == entries[0].member.role)
        yield from (each for body in entered for each in sizes.square_to(slope, body))
    is_cut_across = solids.stretch and abs(lens.eye[0]) > 1 - TINY
    if is_cut_across or any(map(sizes.inner_corners, true)):
        yield from sizes.widths(true, around)


def _hole_size(openings: list[Opening]) -> Iterator[Caption]:
    for centre, width, height in openings[-1:]:
        yield Caption(centre, f"{length_text(width)} × {length_text(height)}" if height else f"Ø {length_text(width)}")
