"""Drawings of screws by themselves: one to scale, or several compared."""

from collections.abc import Sequence
from typing import Literal

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.eta import scope, sizes
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.withdrawal import withdrawal
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Chart, Curve, Dimension, Drawing, Item, Point, ScrewSide, View
from screwdesk.language import _
from screwdesk.sketch.shapes import head_width

Against = Literal["angle", "penetration"]


def screw_drawing(screw: Screw) -> Drawing:
    rim, d = head_width(screw) / 2, screw.d
    items: list[Item] = [ScrewSide((0, 0), 0, screw), Dimension((0, 0), (screw.length, 0), 0, "l", -rim)]
    items += [Dimension((start, 0), (end, 0), 0, "l_g", rim) for start, end in screw.threads]
    items.append(Dimension((screw.length - d, -d / 2), (screw.length - d, d / 2), 90, "d", -d))
    if "d_h" in screw.numbers:
        half = screw.numbers["d_h"] / 2
        items.append(Dimension((0, -half), (0, half), 90, "d_h", d))
    return (View(screw.name, tuple(items)),)


def withdrawal_chart(screws: Sequence[Screw], material: Material, against: Against) -> Drawing:
    """Each curve spans only what its assessment covers."""
    curves = []
    for number, screw in enumerate(screws, 1):
        thread = screw.numbers["thread_length"]
        if against == "angle":
            tries = [(float(alpha), thread, float(alpha)) for alpha in range(0, 91, 3)]
        else:
            tries = [(length, length, 90.0) for length in sorted({4 * screw.d, *(thread * n / 20 for n in range(21))})]
        points: list[Point] = [
            (x, force / 1000)
            for x, l_ef, alpha in tries
            if l_ef <= thread and (force := _covered_withdrawal(screw, material, l_ef, alpha)) is not None
        ]
        name = f"{number}  {screw.name}"
        curves.append(Curve(name if points else _("{screw} (not covered)", screw=name), tuple(points)))
    x_title = (
        _("Angle to the grain (°), whole thread") if against == "angle" else _("Thread in the timber (mm), at 90°")
    )
    title = _("Withdrawal from {material}", material=material.name)
    return (Chart(title, x_title, _("Characteristic (kN)"), tuple(curves)),)


def _covered_withdrawal(screw: Screw, material: Material, l_ef: float, alpha: float) -> float | None:
    sheet = Sheet(Factors.model_construct(), traced=False)
    fastener, part = Fastener(sheet, screw, predrilled=True), Part("point", "", material, l_ef, l_ef)
    scope.check_point_member(fastener, part, alpha)
    with sheet.part():
        sizes.require_penetration(fastener, part, l_ef, alpha)
        force = withdrawal(fastener, part, l_ef, alpha)
        if sheet.result().verdict == "pass":
            return force
    return None
