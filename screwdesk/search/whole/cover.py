"""The fewest screws that meet all demands, by branch and bound.

A demand that none of the screws so far meets either joins the demands of one of them, which then needs another screw
that meets them all, or gets a screw of its own. Every solution is reached that way, and the first comes quickly.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from screwdesk.search.whole.demands import Demand, Tick, common


class Group(NamedTuple):
    demands: tuple[Demand, ...]
    screw: int  # that meets them all

    @property
    def open(self) -> int:
        screws = -1
        for demand in self.demands:
            screws &= demand.open
        return screws


Groups = tuple[Group, ...]


class Cover:
    """`best` holds the best so far, so the work may be stopped once there is one."""

    def __init__(self, demands: Sequence[Demand], tick: Tick) -> None:
        self.demands, self.tick = demands, tick
        self.best: list[int] | None = None

    def solve(self) -> None:
        stack: list[Iterator[Groups]] = [iter([()])]
        while stack:
            groups = next(stack[-1], None)
            if groups is None:
                stack.pop()
            elif self._could_win(len(groups)):
                self.tick()
                if unmet := self._unmet(groups):
                    stack.append(self._branches(groups, unmet))
                else:
                    self.best = self._needed([group.screw for group in groups])

    def _could_win(self, count: int) -> bool:
        return self.best is None or count < len(self.best)

    def _unmet(self, groups: Groups) -> list[Demand]:
        """Empty if all are met. Else the first is not met and has the fewest ways on, and the others are in doubt."""
        screws, opens = [group.screw for group in groups], [group.open for group in groups]
        chosen = sum(set(screws))
        doubtful = [demand for demand in self.demands if not demand.served & chosen]
        doubtful.sort(key=lambda demand: (sum(bool(demand.open & each) for each in opens), demand.open.bit_count()))
        for place, demand in enumerate(doubtful):
            if not any(map(demand.one_of, screws)):
                return doubtful[place:]
        return []

    def _branches(self, groups: Groups, unmet: list[Demand]) -> Iterator[Groups]:
        demand = unmet[0]
        for place in sorted(range(len(groups)), key=lambda place: -(groups[place].open & demand.open).bit_count()):
            group = groups[place]
            if self._could_win(len(groups)) and group.open & demand.open:
                joined = (demand, *group.demands)
                rivals = [*unmet, *(each for each in self.demands if each.served & group.screw)]
                if screw := common(joined, -1, self.tick, _most_wanted(rivals)):
                    yield *groups[:place], Group(joined, screw), *groups[place + 1 :]
        if self._could_win(len(groups) + 1):
            yield *groups, Group((demand,), common((demand,), -1, self.tick, _most_wanted(unmet)))

    def _needed(self, screws: list[int]) -> list[int]:
        """A screw that was chosen later may have made an earlier one idle."""
        for screw in screws[:]:
            others = screws[:]
            others.remove(screw)
            if all(each.served & sum(set(others)) or any(map(each.one_of, others)) for each in self.demands):
                screws = others
        return screws


def _most_wanted(demands: Sequence[Demand]) -> Callable[[int], int]:
    """Picks, of some screws, those that are open to the most demands."""
    digits: list[int] = []  # each holds one binary digit of every screw's count, the lowest first
    for demand in demands:
        carry = demand.open
        for place, digit in enumerate(digits):
            digits[place], carry = digit ^ carry, digit & carry
        if carry:
            digits.append(carry)

    def choose(screws: int) -> int:
        for digit in reversed(digits):
            screws = screws & digit or screws
        return screws

    return choose
