"""Utilisation against spacing."""

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections.insulation.geometry import Geometry
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.limits import widest_spacing
from screwdesk.engine.connections.insulation.loads import reported_line_loads
from screwdesk.engine.connections.insulation.statics import Statics
from screwdesk.engine.connections.insulation.trend import LARGEST_SPACING, Trend
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.views.drawing import Caption, Chart, Curve
from screwdesk.language import N_, _

HIGHEST = 2  # the utilisation at which a curve leaves the plot
MOST_CURVES = 4
SAMPLES = 35


def chart(roof: Insulation, shape: Geometry, result: Result) -> Chart:
    """`result` must be within scope. It holds all that the project's factors decide, so none are needed here."""
    fastener = Fastener(Sheet(Factors.model_construct(), traced=False), roof.screw, roof.predrilled)
    trend = Trend(Statics(roof, shape, fastener), reported_line_loads(roof, fastener.sheet, result), result.checks)

    def envelope(spacing: float) -> dict[str, float]:
        cases = [trend.utilisations(name, spacing) for name in trend.loads]
        return {id: max(case.get(id, 0) for case in cases) for id in trend.titles}

    chosen, widest = roof.pattern.spacing, widest_spacing(fastener)[0]
    largest = next((each.value for each in result.figures if each.id == LARGEST_SPACING), chosen)
    end = min(widest, 2 * max(chosen, largest))
    samples = {e: envelope(e) for e in sorted({chosen, largest, *(end * i / SAMPLES for i in range(1, SAMPLES + 1))})}
    leading = sorted(trend.titles, key=samples[largest].__getitem__, reverse=True)[:MOST_CURVES]
    curves = [
        Curve(trend.titles[id], tuple((e, found[id]) for e, found in samples.items() if found[id] <= HIGHEST))
        for id in leading
    ]
    marks = [
        Caption((e, min(peak := max(samples[e].values()), HIGHEST)), _(word, spacing=e), warning=peak > 1)
        for e, word in {largest: N_("largest {spacing:g}"), chosen: N_("chosen {spacing:g}")}.items()
    ]
    return Chart(
        _("Utilisation against spacing"), _("Spacing in mm"), _("Utilisation"), tuple(curves), tuple(marks), (1,)
    )
