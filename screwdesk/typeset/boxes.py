"""Typesetting: fractions, roots, powers and subscripts, built from boxes as TeX does."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from screwdesk.typeset.ink import Face, Mark, Measure, Stroke, Word, moved
from screwdesk.typeset.notation import TRIGONOMETRIC, Chain, Fence, Fraction, Number, Power, Root, Symbol, Term

ASCENT, DESCENT, AXIS, SCRIPT = 0.78, 0.24, 0.31, 0.74  # in font sizes


class Box(NamedTuple):
    """Its origin is the left end of its baseline."""

    width: float
    ascent: float
    descent: float
    marks: tuple[Mark, ...] = ()
    children: tuple[tuple[float, float, "Box"], ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    def ink(self, x: float = 0, y: float = 0) -> Iterator[Mark]:
        for mark in self.marks:
            yield moved(mark, x, y)
        for dx, dy, child in self.children:
            yield from child.ink(x + dx, y + dy)

    def within(self, width: float) -> "Box":
        """Shrunk, if it is wider."""
        if self.width <= width:
            return self
        scale = width / self.width
        marks = tuple(moved(mark, 0, 0, scale) for mark in self.ink())
        return Box(width, self.ascent * scale, self.descent * scale, marks)


def group(children: Iterable[tuple[float, float, Box]], marks: tuple[Mark, ...] = ()) -> Box:
    placed = tuple(children)
    return Box(
        max((x + box.width for x, _y, box in placed), default=0),
        max((y + box.ascent for _x, y, box in placed), default=0),
        max((box.descent - y for _x, y, box in placed), default=0),
        marks,
        placed,
    )


def row(*boxes: Box, gap: float = 0) -> Box:
    placed, x = [], 0.0
    for box in boxes:
        placed.append((x, 0.0, box))
        x += box.width + gap
    return group(placed)


def fill(boxes: Iterable[Box], width: float, gap: float = 0, indent: float = 0) -> list[list[Box]]:
    """Deal boxes into lines, from the left. One that is wider than a line is shrunk."""
    lines: list[list[Box]] = []
    room = 0.0
    for box in boxes:
        if not lines or box.width > room:
            room = width - (indent if lines else 0)
            lines.append([])
            box = box.within(room)
        lines[-1].append(box)
        room -= box.width + gap
    return lines


def flow(boxes: Sequence[Box], width: float, indent: float = 0, leading: float = 1) -> Box:
    """Filled lines, one below the other. The baseline is that of the first."""
    placed: list[tuple[float, float, Box]] = []
    y = 0.0
    for line in (row(*each) for each in fill(boxes, width, indent=indent)):
        y -= line.ascent + leading if placed else 0
        placed.append((indent if placed else 0, y, line))
        y -= line.descent
    return group(placed)


class Setter(NamedTuple):
    """Sets text and terms in one size and colour."""

    measure: Measure
    size: float
    colour: str

    def smaller(self, factor: float = SCRIPT) -> "Setter":
        return self._replace(size=self.size * factor)

    def text(self, text: str, face: Face = "regular") -> Box:
        word = Word(0, 0, text, self.size, self.colour, face)
        return Box(self.measure(text, self.size, face), ASCENT * self.size, DESCENT * self.size, (word,))

    def paragraph(self, text: str, width: float, face: Face = "regular") -> Box:
        lines = [""]
        for word in text.split():
            longer = f"{lines[-1]} {word}".lstrip()
            if lines[-1] and self.measure(longer, self.size, face) > width:
                lines.append(word)
            else:
                lines[-1] = longer
        step = 1.15 * self.size
        return group((0, -step * index, self.text(line, face).within(width)) for index, line in enumerate(lines))

    def symbol(self, name: str) -> Box:
        letters, _, subscript = name.partition("_")
        base = self.text(letters, "italic")
        if not subscript:
            return base
        return group(((0, 0, base), (base.width, -0.2 * self.size, self.smaller().text(subscript))))

    def term(self, term: Term, stacked: bool = False) -> Box:
        """One value over another is set with a stroke, which takes half the height, unless it is `stacked`."""
        match term:
            case Number(text):
                return self.text(text)
            case Symbol(name):
                return self.symbol(name)
            case Chain():
                return row(*self.pieces(term))
            case Fraction(Number() | Symbol() as top, Number() | Symbol() as bottom) if not stacked:
                return row(self.term(top), self.text("/"), self.term(bottom), gap=0.08 * self.size)
            case Fraction(top, bottom):
                return self._fraction(self.term(top), self.term(bottom))
            case Power(Fence(name, (angle,)), exponent) if name in TRIGONOMETRIC:
                return row(self._raised(self.text(name), exponent), self._argument(angle))
            case Power(base, exponent):
                return self._raised(self.term(base), exponent)
            case Root(body):
                return self._root(self.term(body))
            case Fence(name, (angle,)) if name in TRIGONOMETRIC:
                return row(self.text(name), self._argument(angle))
            case Fence(name, terms):
                inside = [box for each in terms for box in (self.text("; "), self.term(each))][1:]
                if name == "abs":
                    return self._fenced(row(*inside), bulge=0)
                return row(self.text(name), self._fenced(row(*inside))) if name else self._fenced(row(*inside))

    def pieces(self, term: Term) -> list[Box]:
        """The term, cut where a line may break."""
        if not isinstance(term, Chain):
            return [self.term(term)]
        pieces = []
        for index, (sign, each) in enumerate(term.links):
            before_a_factor = any(following == "·" for following, _term in term.links[index + 1 : index + 2])
            box = self.term(each, stacked=before_a_factor)  # a/b · c could be misread
            pieces.append(row(self._sign(sign, first=not index), box) if sign else box)
        return pieces

    def _sign(self, sign: str, first: bool) -> Box:
        box, gap = self.text(sign), 0 if first else self.size * (0.12 if sign == "·" else 0.24)
        return box._replace(width=box.width + 2 * gap, marks=(moved(box.marks[0], gap, 0),))

    def _argument(self, angle: Term) -> Box:
        box = self.term(angle)
        return group(((0.15 * self.size, 0, box),)) if isinstance(angle, Number | Symbol) else self._fenced(box)

    def _raised(self, base: Box, exponent: Term) -> Box:
        lift = base.ascent - 0.38 * self.size
        return group(((0, 0, base), (base.width + 0.05 * self.size, lift, self.smaller().term(exponent))))

    def _line(self, *points: tuple[float, float]) -> Stroke:
        return Stroke(points, self.colour, self.size * 0.06)

    def _fraction(self, top: Box, bottom: Box) -> Box:
        pad, axis = 0.15 * self.size, AXIS * self.size
        width = max(top.width, bottom.width) + 3 * pad
        above = ((width - top.width) / 2, axis + 0.6 * pad + top.descent, top)
        below = ((width - bottom.width) / 2, axis - 1.2 * pad - bottom.ascent, bottom)
        return group((above, below), (self._line((pad, axis), (width - pad, axis)),))._replace(width=width)

    def _root(self, body: Box) -> Box:
        em = self.size
        top, foot, end = body.ascent + 0.14 * em, -body.descent + 0.08 * em, body.width + 0.8 * em
        hook = foot + 0.45 * em
        sign = self._line(
            (0.05 * em, hook - 0.07 * em), (0.18 * em, hook), (0.38 * em, foot), (0.62 * em, top), (end, top)
        )
        return Box(end + 0.08 * em, top + 0.08 * em, body.descent, (sign,), ((0.72 * em, 0, body),))

    def _fenced(self, body: Box, bulge: float = 0.2) -> Box:
        em = self.size
        side = (bulge + 0.2) * em
        width = body.width + 2 * side
        arc = [
            ((0.1 + bulge * (1 - math.sin(math.pi * i / 8))) * em, body.height * (1 - math.cos(math.pi * i / 8)) / 2)
            for i in range(9)
        ]
        left = self._line(*((x, y - body.descent) for x, y in arc))
        right = self._line(*((width - x, y - body.descent) for x, y in arc))
        return Box(width, body.ascent, body.descent, (left, right), ((side, 0, body),))
