"""Elevation and plan of dowels with their screws."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.dowel_splitting.geometry import Geometry, geometry
from screwdesk.engine.connections.dowel_splitting.inputs import DowelSplitting
from screwdesk.engine.kits.reinforcing.drawing import Pen, circle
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


def draw(joint: DowelSplitting, result: Result) -> Drawing:
    pen, shape, half = Pen(joint, result), geometry(joint), joint.member.width / 2
    axes = (Line(((x, -half), (x, half)), "centre") for x in shape.columns[: len(shape.paths)])
    plan = pen.plan(joint.pattern, [path.entry[0] for path in shape.paths], 0, *axes)
    return View(_("Elevation"), tuple(_elevation(joint, shape, pen))), plan


def _elevation(joint: DowelSplitting, shape: Geometry, pen: Pen) -> Iterator[Item]:
    dowels, h, first, lowest = joint.dowels, joint.member.depth, shape.paths[0], shape.levels[0]
    right = shape.columns[-1] + 0.7 * h
    yield Body(rectangle(0, 0, right, h), "timber", 0, (1,))
    for y in shape.levels:
        yield Line(((0, y), (shape.columns[-1], y)), "crack")
        yield from (Body(circle((x, y), dowels.diameter), "metal") for x in shape.columns)
    yield from pen.screws(shape.paths)
    yield from pen.threads(shape.crossing, 1)
    yield pen.checked(Dimension((0, 0), (0, h), 90, "h", TOUCHING, 0, "member.depth"), "thickness")
    yield pen.along((0, h), first.entry, h, "a_3", "dowels.end", "a3")
    if len(shape.paths) > 1:
        yield pen.along(shape.paths[-2].entry, shape.paths[-1].entry, h, "a_1", "dowels.a1", "a1")
    face = shape.columns[0] - dowels.diameter / 2
    yield pen.along((face - dowels.gap, lowest), (face, lowest), 0, "e", "dowels.gap", "nearness")
    yield Caption((right - 0.2 * h, 0.06 * h), joint.member.material.name)
    if pen.fails("clearance"):
        yield Caption((shape.paths[-1].entry[0], lowest), _("The screw hits a dowel"), warning=True)
    load = pen.governing(joint.loads)
    yield Arrow(
        (shape.columns[-1], -0.1 * h),
        180,
        _("{load}: {force:g} kN a dowel and plane", load=load.name, force=load.force),
    )
