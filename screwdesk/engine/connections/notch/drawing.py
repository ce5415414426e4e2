"""Elevation and plan of a notched support."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.notch.inputs import NotchedBeam
from screwdesk.engine.kits.reinforcing.drawing import Pen
from screwdesk.engine.views.drawing import TOUCHING, Arrow, Body, Caption, Dimension, Drawing, Item, Line, View
from screwdesk.language import _


def draw(beam: NotchedBeam, result: Result) -> Drawing:
    pen = Pen(beam, result)
    return View(_("Elevation"), tuple(_elevation(beam, pen))), pen.plan(beam.pattern, [beam.pattern.end], 0)


def _elevation(beam: NotchedBeam, pen: Pen) -> Iterator[Item]:
    h, crack, crossing, support = beam.member.depth, beam.crack, beam.crossing, -beam.notch.distance
    left, right = support - 0.3 * h, beam.pattern.end + 0.8 * h
    yield Body(((right, 0), (right, h), (left, h), (left, crack), (0, crack), (0, 0)), "timber", 0, (0,))
    yield Line(((0, crack), (beam.pattern.end + 0.25 * h, crack)), "crack")
    yield from pen.screws([crossing.path])
    yield from pen.threads(crossing, -1)
    yield pen.depth(right)
    yield Dimension((left, crack), (left, h), 90, "h_ef", TOUCHING, 0, "notch.remaining_depth")
    yield pen.along((support, crack), (0, crack), h, "x", "notch.distance")
    yield pen.along((0, 0), crossing.path.entry, 0, "a_3", "pattern.end", "a3", "nearness")
    yield Caption((right - 0.25 * h, 0.88 * h), beam.member.material.name)
    load = pen.governing(beam.loads)
    yield Arrow((support, crack), 90, _("{load}: {force:g} kN", load=load.name, force=load.shear), pushes=True)
