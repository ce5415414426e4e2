"""One view to scale: fitted into its cell, with dimensions and labels at a readable size."""

import math
from collections.abc import Iterator

from screwdesk.engine.calculation.display import number_text, requirement_numbers
from screwdesk.engine.views.drawing import Arrow, Body, Caption, Dimension, Line, Point, ScrewEnd, ScrewSide, Turn, View
from screwdesk.language import _
from screwdesk.sketch import shapes
from screwdesk.sketch.labels import Label, Spot, Style, place, stacked, text_box
from screwdesk.sketch.plane import Rect, component, midpoint, towards
from screwdesk.typeset.ink import Face, Mark, Stroke

ARROW, TURN, FIRST_TIER, TIER = 4.6, 1.2, 1.3, 2.9  # in text sizes
LEAST_ARROW = 8  # points: its head alone


def extent(view: View) -> Rect:
    """In mm."""
    return Rect.around(point for point, _shift in _anchors(view, 0))


def _side(dimension: Dimension) -> float:
    return dimension.along + math.copysign(90, dimension.offset)


def _line_gap(dimension: Dimension, size: float) -> float:
    return (FIRST_TIER + TIER * dimension.tier) * size


def _anchors(view: View, size: float) -> Iterator[tuple[Point, Point]]:
    """Points in mm, each with the shift in points that must still fit beyond it."""
    for item in view.items:
        points: tuple[Point, ...] = ()
        match item:
            case Body(points) | Line(points):
                pass
            case ScrewSide(head, direction, screw):
                points = (towards(head, direction, -screw.d), towards(head, direction, screw.length))
            case ScrewEnd(at) | Caption(at):
                points = (at,)
            case Arrow(at, direction, _text, pushes):
                yield at, towards((0, 0), direction + 180 * pushes, (ARROW + 1.8) * size)
            case Dimension(start, end, along, _symbol, offset):
                first = towards(start, along, 0, offset)
                dx, dy = towards((0, 0), _side(item), 1)
                gap = _line_gap(item, size)
                width = 7.4 if item.requirement and not item.requirement.ok else 5.2  # bold, marked and framed
                if len(item.symbol.partition("_")[0]) > 3:  # a word, as in the manual
                    width = max(width, 0.5 * len(item.symbol + item.owner) + (0.5 if item.owner else 2.5))
                reach = (dx * (gap + width * size), dy * (gap + (2.9 if item.owner else 1.8) * size))
                yield first, reach
                yield towards(first, along, component(start, end, along)), reach
        yield from ((point, (0, 0)) for point in points)


class ViewPainter:
    def __init__(self, view: View, cell: Rect, style: Style) -> None:
        self.view, self.cell, self.style, self.palette = view, cell, style, style.palette
        self.marks: list[Mark] = []
        self.labels: list[Label] = []
        self.busy: list[Rect] = []
        self.scale, self.shift = self._fit()

    def _fit(self) -> tuple[float, Point]:
        anchors = set(_anchors(self.view, self.style.size))
        whole = Rect.around(point for point, _shift in anchors)

        def covered(scale: float) -> Rect:
            return Rect.around((x * scale + dx, y * scale + dy) for (x, y), (dx, dy) in anchors)

        high = min((self.cell.width - 4) / max(whole.width, 1), (self.cell.height - 4) / max(whole.height, 1))
        low = high = max(high, 1e-6)
        low *= 0.35
        for _step in range(7):
            middle = (low + high) / 2
            rect = covered(middle)
            low, high = (
                (middle, high) if rect.width < self.cell.width and rect.height < self.cell.height else (low, middle)
            )
        (x, y), (to_x, to_y) = covered(low).centre, self.cell.centre
        return low, (to_x - x, to_y - y)

    def on_page(self, point: Point) -> Point:
        return point[0] * self.scale + self.shift[0], point[1] * self.scale + self.shift[1]

    def paint(self) -> tuple[list[Mark], list[Spot]]:
        for item in self.view.items:
            match item:
                case Body(outline):
                    self.marks.extend(shapes.body(item, tuple(map(self.on_page, outline)), self.palette))
                case Line(points, kind):
                    colour, width = (self.palette.failure, 1.1) if kind == "crack" else (self.palette.faint, 0.5)
                    self.marks.append(Stroke(tuple(map(self.on_page, points)), colour, width, dash=shapes.DASHES[kind]))
                case ScrewSide() | ScrewEnd():
                    self._screw(item)
                case Arrow():
                    self._arrow(item)
                case Turn():
                    self._turn(item)
                case Dimension():
                    self._dimension(item)
                case Caption(at, text, warning):
                    colour = self.palette.failure if warning else self.palette.faint
                    box = text_box(
                        self.style.setter(colour), f"✗ {text}" if warning else text, "bold" if warning else "italic"
                    )
                    self.labels.append(Label(self.on_page(at), -90 if warning else None, box, colour, warning))
        self.labels.sort(key=lambda label: label.direction is None)
        marks, spots = place(self.labels, self.cell, self.busy, self.palette)
        return self.marks + marks, spots

    def _screw(self, item: ScrewSide | ScrewEnd) -> None:
        colour = self.palette.failure if item.faulty else self.palette.ink
        fill = self.palette.failure if item.faulty else self.palette.faint
        if isinstance(item, ScrewSide):
            head = self.on_page(item.head)
            self.marks.extend(shapes.screw_side(item.screw, head, item.direction, self.scale, colour, fill))
            self._keep_clear(head, towards(head, item.direction, item.screw.length * self.scale))
            return
        at, radius = self.on_page(item.at), max(shapes.head_width(item.screw) / 2 * self.scale, 1.2)
        self.marks.append(shapes.disc(at, radius, colour, self.palette.paper if radius > 2 else fill))
        if radius > 2:
            self.marks.append(shapes.disc(at, item.screw.d / 2 * self.scale, None, fill))
        self.busy.append(Rect.centred(at, 2 * radius + 2, 2 * radius + 2))

    def _keep_clear(self, start: Point, end: Point) -> None:
        """A slanting line counts in pieces, so that it does not block all of its bounding box."""
        dx, dy = end[0] - start[0], end[1] - start[1]
        count = min(1 + int(min(abs(dx), abs(dy)) / 8), 8)
        for piece in range(count):
            centre = (start[0] + dx * (piece + 0.5) / count, start[1] + dy * (piece + 0.5) / count)
            self.busy.append(Rect.centred(centre, abs(dx) / count + 2.5, abs(dy) / count + 2.5))

    def _arrow(self, item: Arrow) -> None:
        colour, length, at = self.palette.force, item.size * ARROW * self.style.size, self.on_page(item.at)
        outwards = item.direction + 180 * item.pushes
        far = towards(at, outwards, length)
        self.marks.extend(shapes.arrow(far if item.pushes else at, item.direction, max(length, LEAST_ARROW), colour))
        self._keep_clear(at, far)
        if item.text:
            self.labels.append(Label(far, outwards, text_box(self.style.setter(colour), item.text, "bold", 30), colour))

    def _turn(self, item: Turn) -> None:
        colour, radius, at = self.palette.force, TURN * self.style.size, self.on_page(item.at)
        sense = 1 if item.anticlockwise else -1
        arc = tuple(towards(at, 90 + sense * angle, radius) for angle in range(-120, 91, 15))
        self.marks.append(Stroke(arc, colour, 1.5))
        self.marks.extend(shapes.arrow(arc[-1], 90 + sense * 195, LEAST_ARROW, colour))
        self.busy.append(Rect.centred(at, 2 * radius, 2 * radius))
        self.labels.append(Label(arc[8], 90, text_box(self.style.setter(colour), item.text, "bold", 30), colour))

    def _dimension(self, item: Dimension) -> None:
        requirement, side = item.requirement, _side(item)
        short = requirement is not None and not requirement.ok
        lit = bool(item.field) and item.field == self.style.focus
        colour = self.palette.failure if short else self.palette.focus if lit else self.palette.ink
        start, end = self.on_page(item.start), self.on_page(item.end)
        first = towards(start, side, abs(item.offset) * self.scale + _line_gap(item, self.style.size))
        second = towards(first, item.along, component(start, end, item.along))
        for foot, top in ((start, first), (end, second)):
            self.marks.append(Stroke((foot, towards(top, side, 2)), self.palette.faint, 0.25))
            self.marks.append(
                Stroke((towards(top, item.along + 45, -2.6), towards(top, item.along + 45, 2.6)), colour, 0.9)
            )
        self.marks.append(Stroke((first, second), colour, 1.8 if lit else 1.2 if short else 0.5))
        self._keep_clear(first, second)

        if requirement is None:
            numbers = number_text(abs(component(item.start, item.end, item.along)))
        else:
            numbers = ("/≤" if requirement.limit.upper else "/").join(requirement_numbers(requirement))
        face: Face = "bold" if short or lit else "regular"
        setter = self.style.setter(colour)
        symbol = requirement.limit.symbol if requirement and item.symbol else item.symbol  # as the report has it
        name = [setter.symbol(symbol), setter.text(f" {item.owner and _(item.owner)}")] if symbol else []
        value = [setter.text(f"✗ {numbers}" if short else numbers, face)]
        box = stacked(name, value) if item.owner else stacked(name + value)
        self.labels.append(Label(midpoint(first, second), side, box, colour, short or lit, item.field))
