"""Spacings and edge distances in batten and rafter, and the distances that the inputs leave to the site."""

import math
from collections.abc import Iterator

from screwdesk.engine.calculation.results import ROUNDING, Interpretation, Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections.insulation.geometry import Geometry, clearances
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.spacing import A1, A3, Layout, require_for_axial_load, require_for_shear
from screwdesk.engine.parts.materials import PANELS
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

FAR_END = 25  # in d; from here on, an edge distance of 3 d may do
BETWEEN = Interpretation(
    "Spacing beside suction screws",
    "They stand between the others, so the spacing along the grain is at most half the smaller of the two spacings.",
)


def require_distances(roof: Insulation, shape: Geometry, fastener: Fastener, spacing: float) -> None:
    fastener.sheet.rename("thickness", "rafter", symbol="h", title=N_("Depth"))
    if roof.pattern.suction_spacing:
        fastener.sheet.interpret(BETWEEN)
    for part, layout in _layouts(roof, shape, spacing):
        _require(roof, fastener, part, layout)


def state_conditions(roof: Insulation, shape: Geometry, fastener: Fastener) -> None:
    sheet, between = fastener.sheet, 0.0
    for part, layout in _layouts(roof, shape, roof.pattern.spacing):
        far = FAR_END * roof.screw.d * (1.5 if part.species.startswith("douglas") else 1)
        nearer = _trial(roof, fastener, part, layout._replace(end=far - 1))
        least = {each.limit: each.required for each in nearer.detailing}
        end = math.ceil((least[A3] if nearer.verdict == "pass" else far) - ROUNDING)
        if part is shape.rafter:
            sheet.condition(_("Each thread lies at least {end} mm from the ends of its rafter.", end=end))
        elif part.layers:
            sheet.condition(_("Each screw stands at least {end} mm from the ends and edges of its panel.", end=end))
        else:
            sheet.condition(_("Each screw stands at least {end} mm from the ends of its batten.", end=end))
        between = max(between, least[A1])
    if roof.pattern.suction_spacing:
        text = _(
            "In the timber, each suction screw keeps {a1:g} mm from its inclined neighbours, and it crosses none.",
            a1=between,
        )
        sheet.condition(text)
    sheet.condition(_("Each length of batten or panel has screws near both ends, and at least two of each kind."))


def _layouts(roof: Insulation, shape: Geometry, spacing: float) -> Iterator[tuple[Part, Layout]]:
    """A panel has no edge near its screws, and a board no spacing of its own."""
    suction = roof.pattern.suction_spacing
    for part, a1 in zip((shape.batten, shape.rafter), clearances(roof, shape, spacing), strict=True):
        if part.material.kind not in PANELS:
            nearest = min(a1, spacing / 2, suction / 2) if suction else a1
            width = roof.rafter.spacing if part.layers else part.width
            yield part, Layout(nearest, None, None, (width / 2,) * 2)


def _require(roof: Insulation, fastener: Fastener, part: Part, layout: Layout) -> None:
    if roof.pattern.arrangement == "perpendicular":
        require_for_shear(fastener, part, layout, 0, "")
    else:
        require_for_axial_load(fastener, part, layout)


def _trial(roof: Insulation, fastener: Fastener, part: Part, layout: Layout) -> Result:
    trial = Fastener(Sheet(fastener.sheet.factors, traced=False), roof.screw, roof.predrilled)
    _require(roof, trial, part, layout)
    return trial.sheet.result()
