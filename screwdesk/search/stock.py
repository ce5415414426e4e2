"""The screws that a search may try, size by size."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.catalogue.choosing import find_series
from screwdesk.catalogue.library import Library, Offer
from screwdesk.catalogue.products import Series
from screwdesk.engine.kits.search import steps
from screwdesk.engine.parts.screws import Screw

THREADS = ("thread_length", "head_thread_length")


def steel(d: float, length: float, d_w: float = 0, t_w: float = 0) -> float:
    """In cm³, as a cylinder of the outer diameter, and a ring for a washer."""
    return math.pi / 4 * (d**2 * length + (d_w**2 - d**2) * t_w) / 1000


def steel_of(screw: Screw) -> float:
    return steel(screw.d, screw.length, screw.numbers.get("d_w", 0), screw.numbers.get("t_w", 0))


class Item(NamedTuple):
    """One size. An `unlisted` one is made up within the assessment's ranges, with the longest threads they allow."""

    offer: Offer
    length: float
    threads: tuple[float, ...]  # at the point, and under the head
    steel: float
    unlisted: bool = False
    washer: str | None = None
    named: Screw | None = None  # the very screw, where the user has named one

    @property
    def price(self) -> float | None:
        return self.offer.size.price if self.offer.size else None

    @property
    def stock(self) -> int | None:
        return self.offer.size.stock if self.offer.size else None

    def screw(self, library: Library) -> Screw:
        threads = dict(zip(THREADS, self.threads, strict=False))
        return self.named or library.screw(self.offer.choice(length=self.length, washer=self.washer, **threads))


def sizes_of(offer: Offer) -> Iterator[Item]:
    series, size = offer
    if size and size.threads:
        yield Item(offer, size.length, size.threads, steel(series.d, size.length))
        return
    span, double = series.thread_lengths, series.product.thread == "double"
    for length in [size.length] if size else steps.between(*series.lengths):
        thread = float(steps.down(min(span.most, (length - series.d) / 2 if double else length - series.d)))
        if thread >= span.least:
            yield Item(offer, float(length), (thread,) * (2 if double else 1), steel(series.d, length), unlisted=True)


def with_washers(series: Series, items: list[Item]) -> Iterator[list[Item]]:
    """These sizes under each washer whose size the assessment gives."""
    for washer in (each for each in series.washers if each.diameter):
        place = washer.d.index(series.d)
        ring = steel(series.d, 0, washer.diameter[place], washer.thickness[place])
        yield [item._replace(washer=washer.name, steel=item.steel + ring) for item in items]


def item_of(screw: Screw, library: Library) -> Item | None:
    """A screw that the user has named. None if only the project knows its product."""
    try:
        series, _tip = find_series(library.product(screw.choice.product), screw.choice)
    except ValueError:
        return None
    threads = tuple(screw.numbers[key] for key in THREADS if key in screw.numbers)
    offers = (each for each in library.offers_of(series) if each.size and each.size.length == screw.length)
    offer = next((each for each in offers if each.size and each.size.threads[:1] == threads[:1]), Offer(series, None))
    return Item(offer, screw.length, threads, steel_of(screw), False, screw.choice.washer, screw)


def kind(series: Series) -> tuple[str, float, str, str]:
    """Screws of one kind are near-duplicates to the engineer, so only the best of them is shown."""
    return series.assessment.maker, series.d, series.product.thread, series.head
