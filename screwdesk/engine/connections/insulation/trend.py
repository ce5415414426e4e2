"""How the utilisations grow with the spacing, and the largest spacing that passes."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence

from screwdesk.engine.calculation.display import shortfall
from screwdesk.engine.calculation.results import UNBOUNDED, Check, Result, bounded
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections.insulation.geometry import Geometry
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.connections.insulation.limits import require_sizes, widest_spacing
from screwdesk.engine.connections.insulation.loads import LineLoad
from screwdesk.engine.connections.insulation.solids import solids
from screwdesk.engine.connections.insulation.statics import Actions, Statics
from screwdesk.engine.ec5.groups import combined
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.solids.fitting import require_fit
from screwdesk.language import _, source_text

STEP = 10  # mm
LARGEST_SPACING = "largest-spacing"


def interaction(actions: Actions, limits: Mapping[str, float]) -> float | None:
    """Of shear and suction, where one screw has both."""
    if not all(actions.get(id) and id in limits for id in ("suction", "lateral")):
        return None
    if not (limits["suction"] and limits["lateral"]):
        return UNBOUNDED
    return bounded(combined(actions["suction"], limits["suction"], actions["lateral"], limits["lateral"]))


class Trend:
    """Holds the actions at any spacing against the resistances that the checks found. `statics` must be plain."""

    def __init__(self, statics: Statics, loads: Sequence[LineLoad], checks: Sequence[Check]) -> None:
        self.statics = statics
        self.loads = {each.name: each._replace(along=float(each.along), normal=float(each.normal)) for each in loads}
        self.titles = {check.id: check.title for check in checks}
        self.limits: dict[str, dict[str, float]] = {}  # the most strained combination comes first
        for check in sorted(checks, key=lambda check: check.utilisation, reverse=True):
            self.limits.setdefault(check.load, {})[check.id] = float(check.resistance or 0)

    def utilisations(self, combination: str, spacing: float) -> dict[str, float]:
        actions, limits = self.statics.actions(self.loads[combination], spacing), self.limits[combination]
        found = {id: abs(a) / limits[id] if limits[id] > 0 else UNBOUNDED * bool(a) for id, a in actions.items()}
        if (both := interaction(actions, limits)) is not None:
            found["combined"] = both
        return found

    def largest(self, widest: float) -> tuple[float, str]:
        """In whole steps, with the check that fails one step further; zero if it fails at any spacing."""
        steps, governs = int(widest // STEP), ""
        # Under wide purlins a pushed tension screw gains from a wider spacing, so a combination may fail again.
        again = self.statics.roof.pattern.alternating
        waiting = list(self.limits)
        while steps and waiting:
            name = waiting.pop(0)

            def fails(steps: int, name: str = name) -> bool:
                return max(self.utilisations(name, steps * STEP).values()) > 1

            if fails(steps):
                steps = bisect_left(range(1, steps), True, key=fails)
                beyond = self.utilisations(name, (steps + 1) * STEP)
                governs = f"{self.titles[max(beyond, key=beyond.__getitem__)]}, {name}"
                if again:
                    waiting = [each for each in self.limits if each != name]
        return steps * STEP, governs


def report_largest_spacing(
    roof: Insulation, shape: Geometry, sheet: Sheet, loads: Sequence[LineLoad], result: Result
) -> None:
    trial = Fastener(Sheet(sheet.factors, traced=False), roof.screw, roof.predrilled)
    widest, source = widest_spacing(trial)
    spacing, governs = Trend(Statics(roof, shape, trial), loads, result.checks).largest(widest)
    if result.verdict == "pass":
        spacing = max(spacing, roof.pattern.spacing)  # which may lie between two steps
    elif not spacing:
        sheet.note(_("No spacing passes. This fails at any: {check}.", check=governs))
        return
    else:
        require_sizes(roof, shape, trial, spacing)
        pattern = roof.pattern.model_copy(update={"spacing": spacing})
        require_fit(trial.sheet, solids(roof.model_copy(update={"pattern": pattern})))
        if unmet := [each for each in trial.sheet.result().detailing if not each.ok]:
            figures = {"spacing": spacing, "rule": shortfall(unmet[0])}
            sheet.note(_("No spacing passes. The forces allow {spacing:g} mm, where this fails: {rule}.", **figures))
            return
    governs = governs or _("The widest allowed ({source})", source=source_text(source))
    sheet.figure(LARGEST_SPACING, "Largest spacing that passes", spacing, "mm", governs)
    sheet.note(
        _("The largest spacing that passes is {spacing:g} mm. What governs: {check}.", spacing=spacing, check=governs)
    )
