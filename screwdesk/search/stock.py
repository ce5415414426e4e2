"""The screws that a search may try, in lines whose members differ only in size."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from typing import Any, NamedTuple

from screwdesk.catalogue.library import Library, Offer
from screwdesk.catalogue.products import Series, Span
from screwdesk.engine.eta.scope import allows
from screwdesk.engine.kits.search import steps
from screwdesk.engine.parts.screws import Screw

THREADS = ("thread_length", "head_thread_length")
ANY_LENGTH = Span(0, math.inf)
_NOT_MECHANICAL = ("f_tor",)


def steel(d: float, length: float) -> float:
    """In cm³, as a cylinder of the outer diameter."""
    return math.pi / 4 * d**2 * length / 1000


class Item(NamedTuple):
    """One size. An `unlisted` one is made up within the assessment's ranges, with the longest threads they allow."""

    offer: Offer
    length: float
    threads: tuple[float, ...]  # at the point, and under the head
    unlisted: bool = False
    named: Screw | None = None  # the very screw, where the user has named one

    @property
    def price(self) -> float | None:
        return self.offer.size.price if self.offer.size else None

    @property
    def steel(self) -> float:
        return steel(self.offer.series.d, self.length)

    def screw(self, library: Library) -> Screw:
        threads = dict(zip(THREADS, self.threads, strict=False))
        return self.named or library.screw(self.offer.choice(length=self.length, **threads))

    def holds_like(self, other: "Item") -> bool:
        """Whether it has at least the length and the threads of another of its line, in every member."""
        series = self.offer.series
        if self.length < other.length or len(self.threads) != len(other.threads):
            return False
        if series.product.thread == "full":
            return self.length - self.threads[0] <= other.length - other.threads[0] + 1e-6
        if "f_head_needs_thread" in series.flags and self.threads[1:] != other.threads[1:]:
            return False  # a longer thread under the head may leave the head member, and the head lose its value
        return all(mine >= theirs for mine, theirs in zip(self.threads, other.threads, strict=True))


Line = list[Item]  # shortest first


def lines(library: Library, use: str, lengths: Span, admit: Callable[[Series], bool]) -> Iterator[Line]:
    """One for each series that its assessment allows in this use, and another where its sizes are not listed."""
    for series, offers in groupby(library.offers(), lambda offer: offer.series):
        items = [item for offer in offers for item in sizes_of(offer, lengths)] if admit(series) else []
        if items and allows(items[0].screw(library), use):
            yield from filter(None, ([item for item in items if item.unlisted == each] for each in (False, True)))


def sizes_of(offer: Offer, lengths: Span = ANY_LENGTH) -> Iterator[Item]:
    series, size = offer
    if size and size.threads:
        if size.length in lengths:
            yield Item(offer, size.length, size.threads)
        return
    span, double = series.thread_lengths, series.product.thread == "double"
    for length in [size.length] if size else steps.between(*series.lengths):
        thread = steps.down(min(span.most, (length - series.d) / 2 if double else length - series.d))
        if length in lengths and thread in span:
            yield Item(offer, float(length), (float(thread),) * (2 if double else 1), unlisted=True)


def merged(separate: Iterable[Line]) -> list[Line]:
    """Lines that no rule tells apart become one. Of two equal sizes the cheaper stays, or else the first."""
    rules: dict[str, Any] = {}
    mentions: dict[str, tuple[str, ...]] = {}
    alike: dict[object, dict[object, Item]] = {}
    for line in separate:
        series = line[0].offer.series
        maker = series.assessment.maker
        if maker not in rules:
            rules[maker] = series.assessment.rules.model_dump()
        if series.name not in mentions:
            mentions[series.name] = tuple(_mentions(series.product.name, rules[maker]))
        sizes = alike.setdefault((_mechanics(series), mentions[series.name], line[0].unlisted), {})
        for item in line:
            known = sizes.setdefault((item.length, item.threads), item)
            if item.price is not None and (known.price is None or item.price < known.price):
                sizes[item.length, item.threads] = item
    return [sorted(sizes.values(), key=lambda item: (item.length, item.threads)) for sizes in alike.values()]


def _mechanics(series: Series) -> object:
    numbers = frozenset(each for each in series.numbers.items() if each[0] not in _NOT_MECHANICAL)
    return kind(series), series.steel == "carbon", numbers, frozenset(series.flags), series.words.get("m_y_rule")


def _mentions(product: str, rules: Any, path: str = "") -> Iterator[str]:
    """The places where an assessment's rules name this product."""
    if isinstance(rules, dict):
        for key, inner in rules.items():
            if key == product:
                yield f"{path}: {inner}"
            yield from _mentions(product, inner, f"{path}.{key}")
    elif isinstance(rules, tuple):
        if product in rules:
            yield path
        for place, inner in enumerate(rules):
            if isinstance(inner, dict):
                yield from _mentions(product, inner, f"{path}.{place}")


def kind(series: Series) -> tuple[str, float, str, str]:
    """Screws of one kind are near-duplicates to the engineer, so only the best of them is shown."""
    return series.assessment.maker, series.d, series.product.thread, series.head
