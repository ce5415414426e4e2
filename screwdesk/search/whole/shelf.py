"""All the screws of a search under one numbering, so that any set of them is the bits of one integer."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate

from screwdesk.search.families import Family, Line
from screwdesk.search.stock import Item


class Shelf:
    def __init__(self, families: Iterable[Family]) -> None:
        self._families = list(dict.fromkeys(families))
        self._starts = [0, *accumulate(len(family.items) for family in self._families)]
        self._start_of = dict(zip(self._families, self._starts, strict=False))
        self.items = [item for family in self._families for item in family.items]

    def screws(self, family: Family, sizes: int) -> int:
        return sizes << self._start_of[family]

    def line(self, screws: int) -> Line:
        """The line of the first of these screws, with only those of its sizes that are among them."""
        first = (screws & -screws).bit_length() - 1
        place = bisect_right(self._starts, first) - 1
        start = self._starts[place]
        return self._families[place].line_of(first - start).only(screws >> start)

    @cached_property
    def by_preference(self) -> list[int]:
        return sorted(range(len(self.items)), key=lambda number: _drawbacks(self.items[number]))

    def gathered(self, numbers: Iterable[int]) -> int:
        """These screws as a set. Adding so many large integers would be slow."""
        octets = bytearray(len(self.items) // 8 + 1)
        for number in numbers:
            octets[number >> 3] |= 1 << (number & 7)
        return int.from_bytes(octets, "little")


def _drawbacks(item: Item) -> tuple[float, ...]:
    price = math.inf if item.price is None else item.price
    return bool(item.offer.series.assessment.expired), item.unlisted, bool(item.washer), price, item.steel
