"""Elevation and plan of shear reinforcement."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.shear_reinforcement.geometry import ANGLE, Geometry, geometry
from screwdesk.engine.connections.shear_reinforcement.inputs import ShearReinforcement
from screwdesk.engine.kits.reinforcing.drawing import Pen
from screwdesk.engine.views.drawing import (
    TOUCHING,
    Arrow,
    Body,
    Caption,
    Dimension,
    Drawing,
    Item,
    Line,
    View,
    rectangle,
)
from screwdesk.language import _


def draw(beam: ShearReinforcement, result: Result) -> Drawing:
    pen, shape = Pen(beam, result), geometry(beam)
    plan = pen.plan(beam.pattern, [path.entry[0] for path in shape.paths[-2:]])._replace(
        title=_("Plan of the last heads")
    )
    return View(_("Elevation"), tuple(_elevation(beam, shape, pen))), plan


def _elevation(beam: ShearReinforcement, shape: Geometry, pen: Pen) -> Iterator[Item]:
    zone, h, first, last = beam.zone, beam.member.depth, shape.paths[0], shape.paths[-1]
    left = min(first.entry[0], zone.start) - 1.5 * h
    shows_end = left <= 0
    left, right = max(left, 0), max(last.tip[0], zone.start + zone.length) + 0.4 * h
    yield Body(rectangle(left, 0, right, h), "timber", 0, (1,) if shows_end else (1, 3))
    yield Line(((zone.start, h / 2), (zone.start + zone.length, h / 2)), "crack")
    yield from pen.screws(shape.paths)
    if shape.past_axis:
        yield pen.thread(last, shape.crossing.point_side, "l_ad,p", 1)
    else:
        yield Caption(last.tip, _("The screws do not reach the axis"), warning=True)
    yield pen.depth(right)
    yield pen.along((zone.start, h / 2), (zone.start + zone.length, h / 2), 0, _("zone"), "zone.length")
    if len(shape.paths) > 1:
        before = shape.paths[-2]
        yield pen.along(before.entry, last.entry, h, "a_1", "pattern.a1")
        square = Dimension(before.tip, last.tip, 90 - ANGLE, "a_1,⊥", -TOUCHING, 0, "pattern.a1")
        yield pen.checked(square, "a1")
    if shows_end:
        yield pen.along((0, h), first.at(first.thread.middle), h, "a_1,c", "zone.start", "a3")._replace(tier=1)
    yield Caption((right - 0.25 * h, 0.9 * h), beam.member.material.name)
    if pen.fails("zone"):
        yield Caption((zone.start + zone.length, h / 2), _("The screws do not cover the zone"), warning=True)
    if pen.fails("head-cover"):
        yield Caption(first.entry, _("The head is at or beyond the beam's end"), warning=True)
    load = pen.governing(beam.loads)
    yield Arrow((left + 0.1 * h, 0), 90, _("{load}: {force:g} kN", load=load.name, force=load.shear), pushes=True)
