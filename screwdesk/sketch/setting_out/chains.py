"""The chains of a plan. Those below and to the left mark the screws; the others place the further members."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from screwdesk.engine.views.drawing import Point
from screwdesk.language import N_, _
from screwdesk.sketch.plane import component
from screwdesk.sketch.setting_out.landmarks import Landmark
from screwdesk.sketch.setting_out.model import SAME, Chain, chain

ALONG, ACROSS = 0, 90
MOST_ALIKE = 2  # rows that differ only in their start, and still get a chain each


class Group(NamedTuple):
    """Screws of one direction in one face, with that face's landmarks."""

    role: str
    points: list[Point]
    marks: list[Landmark]


class Marking:
    """`others` are the edges of further members, and `middles` the centre lines of parts that no screw passes."""

    def __init__(self, groups: list[Group], others: list[Landmark], middles: list[Landmark]) -> None:
        self.groups, self.others, self.middles = groups, others, middles
        self.points = [point for group in groups for point in group.points]
        self.own = [mark for group in groups for mark in group.marks]
        self.notes: list[str] = []
        self.datums: dict[float, Point] = {way: self._datum(way) for way in (ALONG, ACROSS)}

    def _datum(self, way: float) -> Point:
        """The nearest landmark of the best kind."""
        corner = min(self.points)
        sides = [mark for mark in self.own if mark.is_for(way + 90)]
        tape = min((side.met(corner, way + 90) for side in sides), default=corner)  # it runs along an edge
        square = [mark for mark in self.others if mark.is_for(way)]
        slanting = [mark for mark in (*self.own, *self.others) if not mark.is_for(way + 90)]
        kinds = (
            ([mark for mark in self.own if mark.is_for(way)], ""),
            (square, N_("The chain starts square over an edge or end ({member}).")),
            (slanting, N_("The chain starts where the edges of the members cross.")),
            (
                [mark for mark in self.middles if mark.is_for(way)],
                N_("The chain starts from the centre line ({member})."),
            ),
        )
        for marks, note in kinds:
            if marks:
                mark = min(marks, key=lambda mark: round(abs(component(corner, mark.met(tape, way), way)), 3))
                self.notes += [_(note, member=mark.role)] if note else []
                return mark.met(tape, way)
        self.notes.append(
            _("No end fixes the first screw: keep to the conditions.")
            if way == ALONG
            else _("No edge fixes the rows: keep to the conditions.")
        )
        return self.groups[0].points[0]

    def _chain(self, group: Group, way: float, side: float, outline: list[Point]) -> Chain:
        nearest = max(group.points, key=lambda point: component((0, 0), point, side))
        edges = [mark.met(nearest, way) for mark in group.marks if mark.is_for(way)]
        return chain(edges or [self.datums[way]], group.points, way, side, outline)

    def of_screws(self, outline: list[Point], dowels: list[Point]) -> list[Chain]:
        along: dict[tuple[float, ...], Chain] = {}
        rows = _joined([group._replace(points=row) for group in self.groups for row in self._rows(group.points)])
        for row in [*rows, *([Group("", dowels, self.own)] if dowels else [])]:
            if (found := self._chain(row, ALONG, -90, outline)).gaps:
                along.setdefault(tuple(round(x, 2) for x, y in found.feet), found._replace(tier=len(along)))
        across = self._chain(Group("", self.points, self.own), ACROSS, 180, outline)
        return [*along.values(), *([across] if across.gaps else [])]

    def _rows(self, points: list[Point]) -> Iterator[list[Point]]:
        """From the lowest on. Many that are alike but for their start give the first one, and all their starts."""
        rows: dict[float, list[Point]] = {}
        for point in sorted(points, key=lambda point: (round(point[1], 2), point[0])):
            rows.setdefault(round(point[1], 2), []).append(point)
        alike: dict[tuple[float, ...], dict[float, list[Point]]] = {}
        for row in rows.values():
            gaps = tuple(round(b[0] - a[0], 2) for a, b in pairwise(row))
            alike.setdefault(gaps, {}).setdefault(round(row[0][0], 2), row)
        for shifted in (list(each.values()) for each in alike.values()):
            if len(shifted) <= MOST_ALIKE:
                yield from shifted
            else:
                self.notes.append(_("One chain gives the first screw of each row. The rows are alike from there."))
                yield from (shifted[0], [row[0] for row in shifted])

    def of_members(self, marking: list[Chain], outlines: dict[str, list[Point]]) -> Iterator[Chain]:
        """From each edge that the `marking` leaves out, to its nearest screw."""
        everything = [point for outline in outlines.values() for point in outline]
        ways: dict[float, list[Landmark]] = {}
        for mark in (*self.others, *self.middles):
            marked = (foot for each in marking if mark.is_for(each.along) for foot in each.feet)
            if not any(abs(component(foot, mark.at, mark.across)) < SAME for foot in marked):
                ways.setdefault(mark.across, []).append(mark)
        for way, marks in ways.items():
            side = way + 90 if way < 45 else way - 90
            feet = []
            for mark in marks:
                screw = min(self.points, key=lambda point: _remoteness(point, mark, side))
                feet += [screw, mark.met(screw, way)]
            clear_of = everything if way in (ALONG, ACROSS) else [*outlines[marks[0].role], *feet]
            if (found := chain(feet, [], way, side, clear_of)).gaps:
                yield found


def _joined(rows: list[Group]) -> list[Group]:
    """Rows that follow each other in one line share a chain, as do the two halves of a beam."""
    joined: list[Group] = []
    for row in rows:
        for other in joined:
            (left, y), right = min(row.points), max(row.points)[0]
            in_line = all(abs(each[1] - y) < SAME for each in (*row.points, *other.points))
            apart = right < min(other.points)[0] or left > max(other.points)[0]
            if in_line and apart and len(row.points) > 1 and row.role == other.role:
                other.points.extend(row.points)
                break
        else:
            joined.append(row._replace(points=[*row.points]))
    return joined


def _remoteness(point: Point, mark: Landmark, side: float) -> tuple[float, float]:
    return round(abs(component(point, mark.at, mark.across)), 2), -component((0, 0), point, side)
