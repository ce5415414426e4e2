"""Elevation and plan of a hanging load."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.hanging_load.geometry import Geometry, geometry
from screwdesk.engine.connections.hanging_load.inputs import HangingLoad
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


def draw(hanging: HangingLoad, result: Result) -> Drawing:
    pen, shape = Pen(hanging, result), geometry(hanging)
    return View(_("Elevation"), tuple(_elevation(hanging, shape, pen))), pen.plan(
        hanging.pattern, hanging.pattern.along
    )


def _elevation(hanging: HangingLoad, shape: Geometry, pen: Pen) -> Iterator[Item]:
    attachment, h, first, last = hanging.attachment, hanging.member.depth, shape.paths[0], shape.paths[-1]
    half, crack, below = attachment.length / 2, attachment.height, -0.12 * h
    outer = max(half, last.entry[0])
    right = outer + 0.6 * h
    shows_end = attachment.to_end is not None and (attachment.to_end <= 2 * right or pen.fails("a3"))
    left = -attachment.to_end if attachment.to_end and shows_end else -right
    yield Body(rectangle(left, 0, right, h), "timber", 0, (1,) if shows_end else (1, 3))
    yield Body(rectangle(-half, below, half, crack), "metal", see_through=True)
    yield Line(((max(-outer - 0.2 * h, left), crack), (outer + 0.2 * h, crack)), "crack")
    yield from pen.screws(shape.paths)
    yield from pen.threads(shape.crossing, -1 if last.direction > 0 else 1)
    yield pen.depth(right)
    yield Dimension((left, 0), (left, crack), 90, "a", TOUCHING, 0, "attachment.height")
    yield Caption((right - 0.2 * h, 0.92 * h), hanging.member.material.name)
    if len(shape.paths) > 1:
        yield pen.along(shape.paths[-2].tip, last.tip, h, "a_1", "pattern.a1", "a1")
    if shape.outside:
        yield pen.along((half, 0), (last.entry[0], 0), below, "e", "pattern.a1", "nearness")
    if shows_end:
        yield pen.along((left, h), first.tip, h, "a_3", "attachment.to_end", "a3")
    load = pen.governing(hanging.loads)
    yield Arrow((0, below), -90, _("{load}: {force:g} kN", load=load.name, force=load.force))
