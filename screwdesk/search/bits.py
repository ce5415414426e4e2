"""Sets of sizes and of grids, as the bits of an integer: bit i stands for the i-th of a list."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import accumulate
from operator import or_


def places(bits: int) -> Iterator[int]:
    """Lowest first."""
    while bits:
        first = bits & -bits
        yield first.bit_length() - 1
        bits ^= first


def bits_of(truths: Iterable[object]) -> int:
    return sum(1 << place for place, truth in enumerate(truths) if truth)


def lowest(bits: int) -> int:
    return next(places(bits))


def highest(bits: int) -> int:
    return bits.bit_length() - 1


def middle(bits: int) -> int:
    return list(places(bits))[(bits.bit_count() - 1) // 2]


class Ladder:
    """One number for each member of a list, to ask which members lie below or above a value."""

    def __init__(self, values: Iterable[float]) -> None:
        equal: dict[float, int] = {}
        for place, value in enumerate(values):
            equal[value] = equal.get(value, 0) | 1 << place
        self._values = sorted(equal)
        self._below = [0, *accumulate((equal[value] for value in self._values), or_)]
        self.all = self._below[-1]

    def below(self, value: float) -> int:
        return self._below[bisect_left(self._values, value)]

    def at_most(self, value: float) -> int:
        return self._below[bisect_right(self._values, value)]

    def at_least(self, value: float) -> int:
        return self.all ^ self.below(value)

    def between(self, least: float, most: float) -> int:
        return self.at_least(least) & self.at_most(most)


class Pairs:
    """The pairs of a size and a grid that are not yet ruled out."""

    def __init__(self, sizes: int, grids: int) -> None:
        self._grids_by_sizes = {sizes: grids}  # no grid stands in two entries

    def strike(self, sizes: int, grids: int) -> None:
        """Rule out each of these sizes in each of these grids."""
        left: dict[int, int] = {}
        for open_sizes, their_grids in self._grids_by_sizes.items():
            if spared := their_grids & ~grids:
                left[open_sizes] = left.get(open_sizes, 0) | spared
            if (struck := their_grids & grids) and (others := open_sizes & ~sizes):
                left[others] = left.get(others, 0) | struck
        self._grids_by_sizes = left

    def sizes(self, grids: int) -> int:
        """Those that are open in any of these grids."""
        found = 0
        for open_sizes, their_grids in self._grids_by_sizes.items():
            if their_grids & grids:
                found |= open_sizes
        return found

    def grids(self, sizes: int) -> int:
        """Those that are open for any of these sizes."""
        return sum(grids for open_sizes, grids in self._grids_by_sizes.items() if open_sizes & sizes)
