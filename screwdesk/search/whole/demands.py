"""What a connection asks of a screw. Each answer is found only when it is needed, and then remembered."""

import math
from collections.abc import Callable, Sequence

from screwdesk.catalogue.products import Series
from screwdesk.search.families import Family, Line
from screwdesk.search.sieve import Found, Sieve
from screwdesk.search.whole.shelf import Shelf

Tick = Callable[[], None]  # called between questions; it may raise to stop the work


def fewest(sieve: Sieve, lines: Sequence[Line], favourites: set[Series], tick: Tick) -> float | None:
    """The least number of screws with which any of these lines passes.

    The `favourites` have won in similar connections, so they go first and leave the others most to beat.
    """
    least, winner = math.inf, None
    for predrilled in sieve.bench.wishes.drillings:
        for line in sorted(lines, key=lambda line: line.series not in favourites):
            tick()
            if (count := sieve.fewest(line, predrilled, least)) < least:
                least, winner = count, line.series
    if winner is None:
        return None
    favourites.add(winner)
    return least


class Demand:
    """One connection, with at most so many screws. `weight` says how often it occurs."""

    def __init__(
        self, sieve: Sieve, shelf: Shelf, lines: Sequence[Line], weight: float, most: float, drillings: Sequence[bool]
    ) -> None:
        self.sieve, self.shelf, self.lines, self.weight, self.drillings = sieve, shelf, lines, weight, drillings
        self.grids = sieve.lattice.by_count.at_most(most)
        self.served = 0  # the screws that are known to do
        sizes: dict[Family, int] = {}
        for line in lines:
            sizes[line.family] = sizes.get(line.family, 0) | line.sizes
        self._candidates = sum(shelf.screws(family, each) for family, each in sizes.items())
        self.open = sum(shelf.screws(family, each & self._open_in(family)) for family, each in sizes.items())

    def stricter(self, most: float, drillings: Sequence[bool]) -> "Demand":
        demand = Demand(self.sieve, self.shelf, self.lines, self.weight, most, drillings)
        demand.open &= self.open
        return demand

    def _open_in(self, family: Family) -> int:
        found = 0
        for predrilled in self.drillings:
            found |= self.sieve.open(family, predrilled).sizes(self.grids)
        return found

    def one_of(self, screws: int) -> int:
        """One that does, of some screws of one line; or none. `open` loses all that are ruled out on the way."""
        if known := screws & self.served:
            return 1 << known.bit_length() - 1
        if not screws & self.open:
            return 0
        line, shelf = self.shelf.line(screws & self.open), self.shelf
        found = next(filter(None, (self.sieve.some(line, each, self.grids) for each in self.drillings)), None)
        self.open &= ~shelf.screws(line.family, line.family.all & ~self._open_in(line.family))
        screw = shelf.screws(line.family, 1 << found.size) if found else 0
        self.served |= screw
        self.open |= self.served
        return screw

    def best(self, screws: Sequence[int]) -> tuple[Found, int] | None:
        """Its best design with any of these single screws, and that screw."""
        best = None
        for screw in (each for each in screws if each & self._candidates):
            for predrilled in self.drillings:
                if found := self.sieve.best(self.shelf.line(screw), predrilled, best and best[0].key, self.grids):
                    best = found, screw
        return best


def common(demands: Sequence[Demand], among: int, tick: Tick, choose: Callable[[int], int] = lambda bits: bits) -> int:
    """A screw that meets all these demands, or none. `choose` picks those of some screws that are tried first."""
    asked = list(demands)
    while True:
        for demand in asked:
            among &= demand.open
        if not among:
            return 0
        tick()
        line = asked[0].shelf.line(choose(among))
        if screw := asked[0].one_of(asked[0].shelf.screws(line.family, line.sizes)):
            refusing = next((each for each in asked[1:] if not each.one_of(screw)), None)
            if refusing is None:
                return screw
            asked.insert(0, asked.pop(asked.index(refusing)))
