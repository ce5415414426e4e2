"""Rows of screws side by side, seen across the plane in which they lean."""

from typing import NamedTuple

from screwdesk.engine.calculation.results import Limit
from screwdesk.engine.calculation.trace import maximum
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.language import _

CROSSING = Limit("crossing", "a_cross", "Gap between crossing screws")
LEAST_CROSSING = 1.5  # in d
SCREWS = "screws"  # stands for the member in a rule that belongs to none


class Rows(NamedTuple):
    """A row of crossed pairs is two planes of screws, `gap` apart. The rows are centred on zero."""

    number: int
    a2: float | None
    gap: float = 0

    @classmethod
    def of(cls, number: int, a2: float | None, crossed: bool, gap: float | None, d: float) -> "Rows":
        return cls(number, a2 if number > 1 else None, (gap or LEAST_CROSSING * d) if crossed else 0)

    @property
    def spread(self) -> float:
        return (self.number - 1) * (self.a2 or 0) + self.gap

    def planes(self, which: int = 0) -> list[float]:
        """Where the first or the second screw of each pair stands."""
        return [row * (self.a2 or 0) + which * self.gap - self.spread / 2 for row in range(self.number)]

    def edges(self, width: float, offset: float = 0) -> tuple[float, float]:
        centred = (width - self.spread) / 2
        return centred + offset, centred - offset


def require_crossing(fastener: Fastener, rows: Rows, a1: float | None = None) -> None:
    """A screw crosses its partner, and also the partner of its neighbour.

    `a1` is the spacing of pairs that follow each other along a grain, square to their screws.
    """
    if not rows.gap:
        return
    rule = fastener.rules.crossing
    if rule is None:
        raise fastener.uncovered(_("The assessment gives no distance between crossing screws"))
    least = rows.gap if rows.a2 is None else min(rows.gap, rows.a2 - rows.gap)
    needed = LEAST_CROSSING * fastener.d
    if rule.area and a1:
        needed = maximum(needed, rule.area * fastener.d**2 / fastener.sheet.given(a1, "a_1", "mm", "Between the pairs"))
    fastener.sheet.limit(CROSSING, SCREWS, needed, least, fastener.cite(rule))
    fastener.sheet.condition(_("Guide the screws, so that crossing threads do not touch as they are driven."))
