"""Elevation and plan of a reinforced bearing. The grain is drawn level, so a sloping beam's seat is tilted."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.bearing.geometry import Geometry, geometry
from screwdesk.engine.connections.bearing.inputs import Bearing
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
    Point,
    View,
    rectangle,
)
from screwdesk.language import _, decimal


def draw(bearing: Bearing, result: Result) -> Drawing:
    pen, shape, half = Pen(bearing, result), geometry(bearing), bearing.member.width / 2
    plate = rectangle(shape.heel[0], -half, shape.toe[0], half)
    heads = [path.entry[0] for path in shape.paths]
    plan = pen.plan(bearing.pattern, heads, None if shape.end is None else 0, Line((*plate, plate[0]), "hidden"))
    return View(_("Elevation"), (*_beam(bearing, shape, pen), *_support(bearing, shape, pen))), plan


def _below(point: Point, distance: float, angle: float) -> Point:
    return point[0] - distance * cos(angle), point[1] - distance * sin(angle)


def _beam(bearing: Bearing, shape: Geometry, pen: Pen) -> Iterator[Item]:
    h, angle, first, last = bearing.member.depth, bearing.angle, shape.paths[0], shape.paths[-1]
    spread = first.thread.length
    outer = _below(shape.heel, shape.heel[1] / sin(angle), angle)  # where the seat's plumb cut meets the underside
    left = min(outer[0], first.entry[0] - spread) - 0.1 * h if shape.end is None else 0
    right = max(shape.toe[0], last.tip[0] + spread) + 0.1 * h
    corners = [(left, 0), outer] if outer[0] >= left else [_below(shape.heel, shape.heel[0] / cos(angle), angle)]
    outline = ((right, 0), (right, h), (left, h), *corners, shape.heel, shape.toe)
    yield Body(outline, "timber", 0, (0, 2) if shape.end is None else (0,))
    if angle == 90:
        level = min(first.reach, h)
        tips = (max(first.entry[0] - spread, left), level), (last.entry[0] + spread, level)
        yield Line((first.entry, *tips, last.entry), "hidden")
    else:
        yield Caption(first.tip, decimal(f"α = {angle:g}°"))
    yield from pen.screws(shape.paths)
    yield pen.thread(last, last.thread, "l_ef", -1)
    yield pen.depth(right)
    yield Caption((right - 0.25 * h, 0.12 * h), bearing.member.material.name)
    if shape.end is not None:
        middle = first.at(first.thread.middle)
        yield pen.along((0, h), middle, h, "a_1,c", "support.overhang", "a3")
    if len(shape.paths) > 1:
        tips_apart = shape.paths[-2].tip, last.tip
        rise = max(h - tips_apart[0][1], 1) if angle == 90 else bearing.screw.d
        yield pen.checked(Dimension(*tips_apart, angle - 90, "a_1", rise, 0, "pattern.a1"), "a1")


def _support(bearing: Bearing, shape: Geometry, pen: Pen) -> Iterator[Item]:
    angle, thickness = bearing.angle, min(0.04 * bearing.member.depth, 30)
    heel, toe = (_below(each, thickness, angle) for each in (shape.heel, shape.toe))
    yield Body((heel, toe, shape.toe, shape.heel), "metal")
    yield Caption((toe[0] + 0.25 * bearing.member.depth, toe[1]), _("Steel plate"))
    yield Dimension(heel, toe, angle - 90, "l_c", -TOUCHING, 2, "support.length")
    if pen.fails("on-plate"):
        yield Caption(shape.paths[-1].entry, _("The head is not on the plate"), warning=True)
    load = pen.governing(bearing.loads)
    middle = (heel[0] + toe[0]) / 2, (heel[1] + toe[1]) / 2
    yield Arrow(middle, angle, _("{load}: {force:g} kN", load=load.name, force=load.force), pushes=True)
