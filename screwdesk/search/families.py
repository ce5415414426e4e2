"""Screws that the same rules hold for, so that the failure of one says something of the others.

A line is one series in its sizes. A family is the lines of one maker, diameter, kind of thread, tip and washer.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series
from screwdesk.search.bits import Ladder, places
from screwdesk.search.stock import Item, sizes_of, with_washers

# No resistance of a screw falls as one of these grows. Of any value not named here, two series must have the same.
_STRENGTHS = ("m_y", "f_u", "f_y", "f_ax", "f_head", "f_head_plywood", "f_tens", "d_h")
_NO_STRENGTH = ("f_tor", "head_angle")
_known: WeakKeyDictionary[Library, list["Family"]] = WeakKeyDictionary()


class Line(NamedTuple):
    family: "Family"
    series: Series
    sizes: int  # as places among the family's items, where the shortest comes first

    @property
    def items(self) -> list[Item]:
        return [self.family.items[place] for place in places(self.sizes)]

    @property
    def first(self) -> Item:
        return self.family.items[next(places(self.sizes))]

    def only(self, sizes: int) -> "Line":
        return Line(self.family, self.series, self.sizes & sizes)


class Family:
    def __init__(self, lines: list[list[Item]], kin: object = None) -> None:
        """The strongest lines are put first, since their failures rule out the most.

        Families of one `kin` differ only in the washer.
        """
        self.maker, self.kin = lines[0][0].offer.series.assessment.maker, kin or object()
        self.items: list[Item] = []
        self.lines: list[Line] = []
        self._line_of: list[int] = []
        for items in sorted(lines, key=lambda items: _promise(items[0].offer.series), reverse=True):
            self._line_of += [len(self.lines)] * len(items)
            self.lines.append(Line(self, items[0].offer.series, (1 << len(items)) - 1 << len(self.items)))
            self.items += items
        self.all = (1 << len(self.items)) - 1
        self._outdone: dict[Series, int] = {}
        self._shaped_alike: dict[Series, int] = {}

    def line_of(self, size: int) -> Line:
        return self.lines[self._line_of[size]]

    @cached_property
    def lengths(self) -> Ladder:
        return Ladder(item.length for item in self.items)

    @cached_property
    def _threads(self) -> tuple[Ladder, Ladder]:
        return Ladder(map(_at_point, self.items)), Ladder(map(_under_head, self.items))

    @cached_property
    def _by_lengths(self) -> dict[object, int]:
        sizes: dict[object, int] = defaultdict(int)
        for size, item in enumerate(self.items):
            sizes[item.length, item.threads] |= 1 << size
        return sizes

    def twins(self, sizes: int) -> int:
        """The sizes of any line that have the length and the threads of one of these."""
        items = (self.items[size] for size in places(sizes))
        return sum({self._by_lengths[item.length, item.threads] for item in items})

    def shaped_alike(self, size: int) -> int:
        """The sizes of all lines with the same head and core."""
        series = self.items[size].offer.series
        if series not in self._shaped_alike:
            self._shaped_alike[series] = sum(line.sizes for line in self.lines if _shape(line.series) == _shape(series))
        return self._shaped_alike[series]

    def weaker(self, size: int) -> int:
        """The sizes that have no more strength, and no more length or thread in any member."""
        item, (at_point, under_head) = self.items[size], self._threads
        series = item.offer.series
        if series not in self._outdone:
            self._outdone[series] = sum(line.sizes for line in self.lines if _outdoes(series, line.series))
        found = self._outdone[series] & self.lengths.at_most(item.length) & at_point.at_most(_at_point(item))
        found &= under_head.at_most(_under_head(item))
        if "f_head_needs_thread" in series.flags:  # a longer thread may leave the member, and the head lose its value
            found &= under_head.at_least(_under_head(item))
        return found


def alone(item: Item) -> Line:
    return Family([[item]]).lines[0]


def _at_point(item: Item) -> float:
    """It grows as the thread does. A full thread counts by how near to the head it starts."""
    return round(item.threads[0] - item.length, 6) if item.offer.series.product.thread == "full" else item.threads[0]


def _under_head(item: Item) -> float:
    return item.threads[1] if len(item.threads) > 1 else 0


def _shape(series: Series) -> object:
    return series.head, *map(series.numbers.get, ("d_h", "head_height", "head_angle", "d_i"))


def _promise(series: Series) -> list[float]:
    return [series.numbers.get(key, 0) for key in _STRENGTHS]


def _outdoes(first: Series, second: Series) -> bool:
    """Whether no resistance of the first is lower, size for size."""
    if first is second:
        return True
    mine, theirs = first.numbers, second.numbers
    if first.head == "cylinder" != second.head or _bites(second) > _bites(first):
        return False
    if "slip_per_area" in mine and mine.get("d_i") != theirs.get("d_i"):  # a thicker core draws more of a beam's shear
        return False
    for key in mine.keys() | theirs.keys():
        if key in _STRENGTHS or (key == "d_i" and ("f_y" in mine or first.words.get("m_y_rule") == "core")):
            if mine.get(key, 0) < theirs.get(key, 0):
                return False
        elif key == "head_height" and first.product.thread != "double":
            continue  # it says only where a second thread starts
        elif key not in (*_NO_STRENGTH, "d_i", "d_s") and mine.get(key) != theirs.get(key):
            return False
    return True


def _bites(series: Series) -> bool:
    """Whether the head is wide enough, beside its shank, to hold in wood."""
    numbers, least = series.numbers, series.assessment.rules.head.over_shank or 0
    return numbers.get("d_h", 0) > least * numbers.get("d_s", numbers.get("d_i", 0))


def families(library: Library) -> list[Family]:
    """Of all catalogues, in their order."""
    if library not in _known:
        _known[library] = list(_families(library))
    return _known[library]


def _families(library: Library) -> Iterator[Family]:
    rules = {each.assessment.maker: each.assessment.rules.model_dump(exclude={"uses"}) for each in library.catalogues()}
    mentions: dict[str, tuple[str, ...]] = {}
    kin: dict[tuple[object, ...], list[list[Item]]] = {}
    for series, offers in groupby(library.offers(), lambda offer: offer.series):
        maker, product = series.assessment.maker, series.product
        if series.name not in mentions:
            mentions[series.name] = tuple(_mentions(product.name, rules[maker]))
        key = maker, series.d, product.thread, frozenset(series.flags), series.words.get("m_y_rule")
        sizes = sorted((item for offer in offers for item in sizes_of(offer)), key=lambda item: item[1:3])
        for items in filter(None, ([item for item in sizes if item.unlisted == each] for each in (False, True))):
            for line in (items, *with_washers(series, items)):
                kin.setdefault((key, mentions[series.name], line[0].washer), []).append(line)
    numbers = {key[:-1]: number for number, key in enumerate(kin, 1)}
    return (Family(lines, numbers[key[:-1]]) for key, lines in kin.items())


def _mentions(product: str, rules: Any, path: str = "") -> Iterator[str]:
    """The places where an assessment's rules name this product."""
    if isinstance(rules, dict):
        for key, inner in rules.items():
            if key == product:
                yield f"{path}: {inner}"
            if isinstance(inner, dict | tuple):
                yield from _mentions(product, inner, f"{path}.{key}")
    elif isinstance(rules, tuple):
        if product in rules:
            yield path
        for place, inner in enumerate(rules):
            if isinstance(inner, dict):
                yield from _mentions(product, inner, f"{path}.{place}")
