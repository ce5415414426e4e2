"""Among choices of as many different screws, one that needs few screws in all, and plain and cheap ones."""

import math
from collections.abc import Sequence

from screwdesk.engine.calculation.results import ROUNDING
from screwdesk.search.whole.demands import Demand, Tick, common


class Refiner:
    """Exchanges one screw at a time. `screws` always meets all demands, so the work may be stopped at any moment."""

    def __init__(self, demands: Sequence[Demand], fixed: list[int], screws: list[int], tick: Tick) -> None:
        self.demands, self.fixed, self.screws, self.tick = demands, fixed, screws, tick

    def _count(self, demand: Demand, screws: Sequence[int]) -> float:
        """Infinite if none of them does."""
        best = demand.best(screws)
        return demand.sieve.lattice.counts[best[0].grid] if best else math.inf

    def _others(self, place: int) -> list[int]:
        return [*self.fixed, *self.screws[:place], *self.screws[place + 1 :]]

    def use_fewer(self, place: int) -> None:
        """The connections that need the most screws are the first to ask for one with which they need fewer."""
        others = self._others(place)
        without = {demand: self._count(demand, others) for demand in self.demands}
        bound = [demand for demand, count in without.items() if count == math.inf]

        def counts(screw: int) -> dict[Demand, float]:
            return {each: min(count, self._count(each, [screw])) for each, count in without.items()}

        def total(counts: dict[Demand, float]) -> float:
            return sum(demand.weight * count for demand, count in counts.items())

        present = counts(self.screws[place])
        for demand in sorted(bound, key=lambda each: -each.weight * present[each]):
            most = present[demand]
            while screw := common([demand.stricter(most - ROUNDING, demand.drillings), *bound], -1, self.tick):
                found = counts(screw)
                most = found[demand]
                if total(found) < total(present):
                    self.screws[place], present = screw, found
            bound[bound.index(demand)] = demand.stricter(present[demand], demand.drillings)

    def use_plainer(self, place: int) -> None:
        """The most preferable screw with which no connection needs more screws, or pre-drilling that it had not."""
        screw, strict = self.screws[place], []
        for demand in self.demands:
            best = demand.best([*self._others(place), screw])
            if best and best[1] == screw:
                count = demand.sieve.lattice.counts[best[0].grid]
                strict.append(demand.stricter(count, demand.drillings if best[0].predrilled else (False,)))
        if not strict:
            return
        shelf = strict[0].shelf
        order = shelf.by_preference
        low, high = 0, order.index(screw.bit_length() - 1)
        while low < high:
            half = (low + high + 1) // 2
            if found := common(strict, shelf.gathered(order[low:half]), self.tick):
                self.screws[place], high = found, order.index(found.bit_length() - 1, low)
            else:
                low = half
