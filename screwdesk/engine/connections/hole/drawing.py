"""Elevation and plan of a hole in a beam."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.hole.geometry import Geometry, geometry
from screwdesk.engine.connections.hole.inputs import BeamWithHole
from screwdesk.engine.kits.reinforcing.drawing import Pen, circle
from screwdesk.engine.kits.reinforcing.inputs import ROLE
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
from screwdesk.language import _, decimal


def draw(beam: BeamWithHole, result: Result) -> Drawing:
    pen, shape, half = Pen(beam, result), geometry(beam), beam.hole.size[0] / 2
    heads, edge = [each.path.entry[0] for each in shape.usual], beam.member.width / 2
    sides = (Line(((x, -edge), (x, edge)), "hidden") for x in (-half, half))
    plan = pen.plan(beam.pattern, heads, None, *sides)
    if beam.angle < 90:  # where to start each screw, from the hole's centre
        starts = (Dimension((0, y), (x, y), 0, "x", y * TOUCHING) for x, y in zip(heads, (-edge, edge), strict=True))
        plan = plan._replace(items=(*plan.items, Line(((0, -edge), (0, edge)), "centre"), *starts))
    return View(_("Elevation"), tuple(_elevation(beam, shape, pen))), plan


def _elevation(beam: BeamWithHole, shape: Geometry, pen: Pen) -> Iterator[Item]:
    hole, h, half = beam.hole, beam.member.depth, beam.hole.size[0] / 2
    paths, screw_x = [each.path for each in shape.usual], half + beam.pattern.end
    right = max(screw_x, paths[1].tip[0], -paths[0].tip[0]) + 0.45 * h
    yield Body(rectangle(-right, 0, right, h), "timber", 0, (1, 3))
    centre = (0, (shape.bottom + shape.top) / 2)
    yield Body(circle(centre, 2 * half) if hole.diameter else rectangle(-half, shape.bottom, half, shape.top), "void")

    thread = pen.result.requirement("penetration", ROLE)
    reverse_governs = thread is not None and thread.provided < min(each.shorter for each in shape.usual)
    lower, upper = shape.cracks
    start = 0.714 * half if hole.diameter else half  # where the circle is at the crack's level
    for side, level in ((-1, upper), (1, lower)) if reverse_governs else ((-1, lower), (1, upper)):
        yield Line(((side * start, level), (side * (screw_x + 0.15 * h), level)), "crack")
    yield from pen.screws(paths)
    yield from pen.threads(min(shape.reverse if reverse_governs else shape.usual, key=lambda each: each.shorter), 1)

    length_field, depth_field = ("hole.diameter",) * 2 if hole.diameter else ("hole.length", "hole.depth")
    yield pen.along((-half, centre[1]), (half, centre[1]), 0, "a", length_field)
    yield pen.along((half, upper), (screw_x, upper), h, "a_3", "pattern.end", "a3", "nearness")
    for low, high, symbol, field in (
        (0, shape.bottom, "h_ru", "hole.offset"),
        (shape.bottom, shape.top, "h_d", depth_field),
        (shape.top, h, "h_ro", "hole.offset"),
    ):
        yield Dimension((right, low), (right, high), 90, symbol, -TOUCHING, 0, field)
    yield pen.checked(Dimension((-right, 0), (-right, h), 90, "h", TOUCHING, 0, "member.depth"), "thickness")
    yield Caption((right - 0.2 * h, 0.1 * h), beam.member.material.name)
    if beam.angle < 90:
        yield Caption(paths[0].entry, decimal(f"β = {beam.angle:g}°"))
    if pen.fails("clearance"):
        yield Caption((screw_x, upper), _("The screw cuts the hole"), warning=True)
    if pen.fails("a1") or (pen.fails("a3") and shape.beyond < beam.pattern.end):
        yield Caption(paths[0].tip, _("Too near the beam's end or the next hole"), warning=True)
    load = pen.governing(beam.loads)
    text, upwards = (
        _("{load}: {shear:.4g} kN, {moment:.4g} kNm", load=load.name, shear=abs(load.shear), moment=abs(load.moment)),
        load.shear >= 0,
    )
    yield Arrow((0.1 * h - right, 0), 90 if upwards else -90, text, pushes=upwards)
