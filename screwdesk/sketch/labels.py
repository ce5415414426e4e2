"""Places labels so that none covers another."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.engine.views.drawing import Point, rectangle
from screwdesk.sketch.plane import Rect, towards
from screwdesk.typeset.boxes import Box, Setter, group, row
from screwdesk.typeset.ink import Face, Mark, Measure, Palette, Stroke

PAD, APART = 2, 2.5  # points around a label's text, and between two labels
_TURNS = (0, 35, -35, 70, -70, 110, -110, 180)
_STEPS = (0, 7, 15, 26, 40, 58, 80, 110, 150)
_TRIES = sorted(((step, turn) for step in _STEPS for turn in _TURNS), key=lambda t: t[0] + abs(t[1]) / 7)


class Style(NamedTuple):
    measure: Measure
    palette: Palette
    size: float = 7.5
    focus: str = ""  # the field whose dimensions are lit

    def setter(self, colour: str | None = None) -> Setter:
        return Setter(self.measure, self.size, colour or self.palette.ink)


class Label(NamedTuple):
    anchor: Point
    direction: float | None  # in which it would like to stand from its anchor; None for right on it
    box: Box
    colour: str
    framed: bool = False
    field: str = ""


class Spot(NamedTuple):
    """Where a label ended up."""

    rect: Rect
    field: str


def text_box(setter: Setter, text: str, face: Face = "regular", longest: int = 44) -> Box:
    """The end of a long text says more than its middle: it holds the force after a load case's name."""
    return setter.text(text if len(text) <= longest else f"{text[: longest - 14]}…{text[-13:]}", face)


def stacked(*lines: list[Box]) -> Box:
    rows = [row(*line) for line in lines]
    width = max(each.width for each in rows)
    return group(((width - each.width) / 2, -index * 1.08 * rows[-1].height, each) for index, each in enumerate(rows))


def place(labels: list[Label], room: Rect, busy: list[Rect], palette: Palette) -> tuple[list[Mark], list[Spot]]:
    """Each label takes the nearest free place in `room`, off the `busy` areas if it can."""
    leaders: list[Mark] = []
    marks: list[Mark] = []
    spots: list[Spot] = []
    taken: list[Rect] = []
    for label in labels:
        rect = _best(label, room, busy, taken)
        taken.append(Rect.centred(rect.centre, rect.width + 2 * APART, rect.height + 2 * APART))
        spots.append(Spot(rect, label.field))
        nearest = rect.nearest(label.anchor)
        if math.dist(nearest, label.anchor) > 7:
            leaders.append(Stroke((label.anchor, nearest), label.colour, 0.35))
        frame = label.colour if label.framed else None
        marks.append(Stroke(rectangle(*rect), frame, 0.9, palette.paper, opacity=1 if frame else 0.8))
        marks.extend(label.box.ink(rect.left + PAD, rect.top - PAD - label.box.ascent))
    return leaders + marks, spots


def _best(label: Label, room: Rect, busy: list[Rect], taken: list[Rect]) -> Rect:
    best, lowest = room, math.inf
    for effort, rect in _candidates(label):
        if effort >= lowest:
            break
        rect = rect.pushed_into(room)
        covered = sum(map(rect.overlap, taken))
        cost = effort + (1000 + covered if covered else 0)
        if cost < lowest:
            cost += min(45, 0.35 * sum(map(rect.overlap, busy)))
        if cost < lowest:
            best, lowest = rect, cost
    return best


def _candidates(label: Label) -> Iterator[tuple[float, Rect]]:
    width, height = label.box.width + 2 * PAD, label.box.height + 2 * PAD
    if label.direction is None:
        yield 0, Rect.centred(label.anchor, width, height)
    for step, turn in _TRIES:
        direction = (90 if label.direction is None else label.direction) + turn
        dx, dy = towards((0, 0), direction, 1)
        clear = abs(dx) * width / 2 + abs(dy) * height / 2 + 2
        yield step + abs(turn) / 7, Rect.centred(towards(label.anchor, direction, clear + step), width, height)
