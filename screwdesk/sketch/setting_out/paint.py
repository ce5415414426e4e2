"""One figure at a stated scale, with its title and notes. Units are points."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from screwdesk.engine.views.drawing import Point, rectangle
from screwdesk.language import _
from screwdesk.sketch import shapes
from screwdesk.sketch.labels import Style, stacked
from screwdesk.sketch.plane import Rect, component, midpoint, room_in, spread, towards
from screwdesk.sketch.setting_out.breaks import Broken
from screwdesk.sketch.setting_out.model import Angle, Chain, Figure, Opening, Start, length_text
from screwdesk.typeset.boxes import Box, group
from screwdesk.typeset.ink import Mark, Palette, Stroke

MM = 72 / 25.4
FIRST_TIER, TIER, ARC = 1.2, 2.9, 2.2  # in text sizes
NARROWEST = 17  # text sizes, for the title and the notes


class Lettering(NamedTuple):
    rect: Rect
    box: Box
    leader: Point | None = None  # to what it belongs to, if it stands off from that


class Painter:
    """Knows its size at once, and paints only when asked: most are tried for a page and thrown away."""

    def __init__(self, broken: Broken, scale: int, style: Style) -> None:
        self.scale, self.style, self.palette = scale, style, style.palette
        self.factor = factor = MM / scale
        self.figure = broken.figure.mapped(lambda point: (point[0] * factor, point[1] * factor))
        self.breaks = [[(low * factor, high * factor) for low, high in spans] for spans in broken.breaks]
        self.extent = Rect(*(each * factor for each in broken.figure.extent))
        self.letterings = [each for chain in self.figure.chains for each in self._numbers(chain)]
        self.letterings += map(self._degrees, self.figure.angles)
        self.letterings += list(self._captions())
        self.room = Rect.around(self._reach())
        self.width = max(self.room.width, NARROWEST * style.size)
        self.words = self._words()
        self.height = self.room.height + self.words.height + 3

    def _offset(self, chain: Chain) -> float:
        return (FIRST_TIER + TIER * chain.tier) * self.style.size

    def _reach(self) -> Iterator[Point]:
        em, (left, bottom, right, top) = self.style.size, self.extent
        yield from ((left - 0.6 * em, bottom - 0.6 * em), (right + 0.6 * em, top + 0.6 * em))
        for chain in self.figure.chains:
            yield from (chain.on_line(chain.feet[end], self._offset(chain) + 3) for end in (0, -1))
        yield from (corner for each in self.letterings for corner in rectangle(*each.rect))
        yield from (towards(angle.at, angle.axis, 1.25 * ARC * em) for angle in self.figure.angles)

    def _words(self) -> Box:
        title = _("{title} · 1:{scale}", title=self.figure.title, scale=self.scale)
        notes = [*self.figure.notes, *([_("Shortened at the breaks.")] if any(self.breaks) else [])]
        boxes = [self.style.setter().paragraph(title, self.width, "bold")]
        boxes += [self.style.setter().smaller(0.88).paragraph(" ".join(notes), self.width)] if notes else []
        return group((0, -place * (boxes[0].descent + self.style.size), box) for place, box in enumerate(boxes))

    def paint(self) -> Box:
        """Its origin is its lower left corner."""
        figure, palette = self.figure, self.palette
        marks: list[Mark] = [*timber(figure, self.factor, palette), *self._breaks()]
        marks += [mark for chain in figure.chains for mark in self._chain(chain)]
        for head, direction, screw, _faulty in figure.sides:
            marks += shapes.screw_side(screw, head, direction, self.factor, palette.ink, palette.faint)
        marks += [mark for start in figure.starts for mark in self._start(start)]
        marks += [mark for angle in figure.angles for mark in self._angle(angle)]
        for rect, box, leader in self.letterings:
            if leader:
                marks += [
                    Stroke((leader, _around(rect, 3).nearest(leader)), palette.ink, 0.3),
                    shapes.disc(leader, 0.7, None, palette.ink),
                ]
            marks += [Stroke(rectangle(*rect), None, 0, palette.paper), *box.ink(rect.left, rect.top - box.ascent)]
        picture = Box(self.width, self.room.top, -self.room.bottom, tuple(marks))
        return group(((-self.room.left, -self.room.bottom, picture), (0, self.height - self.words.ascent, self.words)))

    def _breaks(self) -> Iterator[Stroke]:
        left, bottom, right, top = self.extent
        for axis, spans in enumerate(self.breaks):
            for low, high in spans:
                band = rectangle(left - 3, low, right + 3, high) if axis else rectangle(low, bottom - 3, high, top + 3)
                yield Stroke(band, None, 0, self.palette.paper)
                for edge in (
                    ((band[0], band[1]), (band[2], band[3])) if axis else ((band[1], band[2]), (band[3], band[0]))
                ):
                    yield Stroke(edge, self.palette.ink, 0.4, dash=shapes.DASHES["centre"])

    def _start(self, start: Start) -> Iterator[Stroke]:
        radius, ink = max(self.figure.screw.d * self.factor / 2, 1.5), self.palette.ink
        if (length := math.dist(start.at, start.tip)) > 0.01:
            yield from lean(start, min(max(length, 8), 2 * self.style.size), ink)
        yield shapes.disc(start.at, radius, ink, self.palette.paper)
        yield from cross(start.at, radius + 2, ink)

    def _numbers(self, chain: Chain) -> Iterator[Lettering]:
        """Each beside its gap, or as near as its neighbours let it. A run that has no room takes two lines."""
        stops, runs = [chain.on_line(foot, self._offset(chain)) for foot in chain.feet], list(chain.runs())
        boxes, middles = [], [midpoint(stops[run.first], stops[run.last]) for run in runs]
        for run in runs:
            box = self.style.setter().text(run.text)
            if chain.along % 180 or box.width > 1.3 * math.dist(stops[run.first], stops[run.last]):
                box = stacked(*([self.style.setter().text(line)] for line in run.text.replace(" =", "\n=").split("\n")))
            boxes.append(box)
        sizes = [_size(box, chain.along) + (1 if chain.along == 90 else 5) for box in boxes]
        wanted = [component((0, 0), middle, chain.along) for middle in middles]
        for box, middle, want, got in zip(boxes, middles, wanted, spread(wanted, sizes), strict=True):
            is_off = abs(got - want) > 0.3 * _size(box, chain.along)
            centre = towards(
                towards(middle, chain.along, got - want), chain.side, _size(box, chain.side) / 2 + 2.5 + 3 * is_off
            )
            yield Lettering(Rect.centred(centre, box.width, box.height), box, middle if is_off else None)

    def _chain(self, chain: Chain) -> Iterator[Stroke]:
        offset, palette = self._offset(chain), self.palette
        stops = [chain.on_line(foot, offset) for foot in chain.feet]
        yield Stroke((stops[0], stops[-1]), palette.ink, 0.5)
        for foot, stop in zip(chain.feet, stops, strict=True):
            if not any(
                low < foot[axis] < high
                for axis in (0, 1)
                for low, high in self.breaks[axis]
                if axis == chain.along / 90
            ):
                yield Stroke((foot, towards(stop, chain.side, 2.5)), palette.faint, 0.3)
                yield Stroke(tuple(towards(stop, chain.along + 45, far) for far in (-2.6, 2.6)), palette.ink, 0.9)

    def _angle(self, angle: Angle) -> Iterator[Stroke]:
        radius, ink = ARC * self.style.size, self.palette.ink
        yield Stroke(tuple(towards(angle.at, angle.face + angle.sweep * k / 12, radius) for k in range(13)), ink, 0.5)
        for way in (angle.face, angle.axis):
            yield Stroke((angle.at, towards(angle.at, way, 1.25 * radius)), ink, 0.3)

    def _degrees(self, angle: Angle) -> Lettering:
        box, way = self.style.setter().text(f"{length_text(abs(angle.sweep))}°", "bold"), _halfway(angle)
        centre = towards(angle.at, way, ARC * self.style.size + _size(box, way) / 2 + 1)
        return Lettering(Rect.centred(centre, box.width, box.height), box)

    def _captions(self) -> Iterator[Lettering]:
        """On the member if they fit there and hide no screw, and else in a column on the right."""
        setter, outside = self.style.setter(self.palette.faint).smaller(0.88), []
        for caption in sorted(self.figure.captions, key=lambda caption: caption.at[1]):
            box = setter.text(caption.text, "italic")
            if self._has_room(rect := Rect.centred(caption.at, box.width, box.height)):
                yield Lettering(rect, box)
            else:
                outside.append((self._rightmost(self._clear_of_numbers(caption.at)), box))
        left = max([self.extent.right, *(each.rect.right for each in self.letterings)]) + 10
        outside.sort(key=lambda each: each[0][1])
        levels = spread([at[1] for at, box in outside], [box.height + 1 for at, box in outside])
        for (at, box), level in zip(outside, levels, strict=True):
            dot = (at[0], level) if self._under((at[0], level)) is self._under(at) else at  # so that leaders stay apart
            yield Lettering(Rect.centred((left + box.width / 2, level), box.width, box.height), box, dot)

    def _has_room(self, rect: Rect) -> bool:
        figure, around = self.figure, _around(rect, 4)
        length = figure.screw.length * self.factor
        steel = [towards(each.head, each.direction, far) for each in figure.sides for far in range(0, int(length), 5)]
        if any(around.nearest(point) == point for point in (*steel, *(start.at for start in figure.starts))):
            return False
        if any(low < rect[axis + 2] and rect[axis] < high for axis in (0, 1) for low, high in self.breaks[axis]):
            return False
        under = self._under(rect.centre)
        return bool(under) and all(self._under(corner) is under for corner in rectangle(*_around(rect, 2)))

    def _under(self, point: Point) -> tuple[Point, ...]:
        """The outline of what is seen there."""
        return next((each for each in reversed(self._outlines) if room_in(point, each) > 0), ())

    @cached_property
    def _outlines(self) -> list[tuple[Point, ...]]:
        holes = (_rim(each, self.factor) for each in self.figure.openings[-1:])
        return [*(body.outline for body in self.figure.bodies), *holes]

    def _clear_of_numbers(self, point: Point) -> Point:
        """On the same member, at a level where its leader strikes no figure through."""
        numbers = [each.rect for each in self.letterings if each.rect.right > point[0]]
        for step in (0, -1, 1, -2, 2):
            moved = point[0], point[1] + step * self.style.size
            is_free = not any(each.bottom - 1 < moved[1] < each.top + 1 for each in numbers)
            if is_free and self._under(moved) is self._under(point):
                return moved
        return point

    def _rightmost(self, point: Point) -> Point:
        """On the same member, so that its leader is short."""
        under = self._under(point)
        while under and self._under((point[0] + 9, point[1])) is under:
            point = point[0] + 5, point[1]
        return point


def _around(rect: Rect, wider: float) -> Rect:
    return Rect.centred(rect.centre, rect.width + wider, rect.height + wider)


def _size(box: Box, direction: float) -> float:
    dx, dy = towards((0, 0), direction, 1)
    return abs(dx) * box.width + abs(dy) * box.height


def _halfway(angle: Angle) -> float:
    return angle.face + angle.sweep / 2


def timber(figure: Figure, factor: float, palette: Palette) -> Iterator[Stroke]:
    """Members, hidden edges and holes, of a figure that is on the page already."""
    for body in figure.bodies:
        yield from shapes.body(body, body.outline, palette)
    yield from (Stroke(line.points, palette.faint, 0.5, dash=shapes.DASHES[line.style]) for line in figure.lines)
    yield from (Stroke(_rim(each, factor), palette.ink, 0.7, palette.paper) for each in figure.openings)


def _rim(opening: Opening, factor: float) -> tuple[Point, ...]:
    if opening.height:
        return rectangle(*Rect.centred(opening.centre, opening.width * factor, opening.height * factor))
    return tuple(towards(opening.centre, angle, opening.width * factor / 2) for angle in range(0, 360, 10))


def cross(at: Point, arm: float, colour: str) -> Iterator[Stroke]:
    yield from (Stroke((towards(at, way, -arm), towards(at, way, arm)), colour, 0.4) for way in (0, 90))


def lean(start: Start, length: float, colour: str) -> Iterator[Stroke]:
    tip = towards(start.at, start.heading, length)
    yield Stroke((start.at, tip), colour, 0.6)
    yield Stroke((tip, *(towards(tip, start.heading, -4, aside) for aside in (1.4, -1.4))), None, 0, colour)
