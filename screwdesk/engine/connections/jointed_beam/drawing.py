"""A jointed beam at its support, its section, and the stresses over its depth."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.jointed_beam.checks import STATE_IDS, stress_id
from screwdesk.engine.connections.jointed_beam.geometry import geometry
from screwdesk.engine.connections.jointed_beam.inputs import JointedBeam
from screwdesk.engine.kits.inclined_screws.course import moved
from screwdesk.engine.kits.inclined_screws.dimensions import Ruler
from screwdesk.engine.kits.jointed.drawing import at_an_end, cross_section, shown
from screwdesk.engine.kits.jointed.geometry import Geometry
from screwdesk.engine.kits.jointed.stiffness import AT_FIRST
from screwdesk.engine.views.drawing import Arrow, Body, Chart, Curve, Drawing, Item, View
from screwdesk.language import _, capitalised


def draw(beam: JointedBeam, result: Result) -> Drawing:
    shape, ruler = geometry(beam), Ruler(result)
    side = View(_title(beam, shape), (*at_an_end(shape, ruler), *_support_and_load(shape, result)))
    return side, View(_("Section"), tuple(cross_section(shape, ruler))), *_stresses(shape, result)


def _title(beam: JointedBeam, shape: Geometry) -> str:
    figures = {"span": beam.span, "count": 2 * shape.per_half, "wider": beam.pattern.a1_middle}
    if beam.pattern.a1_middle:
        return _(
            "At a support. Span {span:g} mm, {count} screws in a row, {wider:g} mm apart in the middle half", **figures
        )
    return _("At a support. Span {span:g} mm, {count} screws in a row", **figures)


def _support_and_load(shape: Geometry, result: Result) -> Iterator[Item]:
    top, bottom = shape.hosts[0].block.top, shape.hosts[-1].block.bottom
    support, size = (-shape.start, bottom), 0.1 * (top - bottom)
    yield Body((support, moved(support, 240, size), moved(support, 300, size)), "metal")
    if result.cases:
        text = _("at most {load:.4g} kN/m", load=max(case.load.line_load for case in result.cases))
        yield Arrow((shown(shape)[1], top), 270, text, pushes=True)


def _stresses(shape: Geometry, result: Result) -> Iterator[Chart]:
    """Left out where the calculation did not get that far."""
    figures, bottom = {each.id: each for each in result.figures}, shape.hosts[-1].block.bottom
    first = figures.get(stress_id("head", "upper", AT_FIRST))
    if first is None:
        return
    curves = []
    for state in STATE_IDS:
        points = [
            (figures[stress_id(part.role, face, state)].value, level - bottom)
            for part, block, *_rest in shape.hosts
            for face, level in (("upper", block.top), ("lower", block.bottom))
        ]
        curves.append(Curve(capitalised(_(state)), ((0, points[0][1]), *points, (0, 0))))
    title = _("Stress at midspan: {combination}", combination=first.source)
    yield Chart(title, _("N/mm², tension positive"), _("Height, mm"), tuple(curves))
