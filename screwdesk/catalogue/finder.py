"""Narrows the catalogue down to what a user is looking for."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from screwdesk.catalogue.library import Offer
from screwdesk.catalogue.products import Series
from screwdesk.engine.inputs.fields import fold

_SIZE = re.compile(r"(\d+(?:[.,]\d+)?)\s*[x×*]\s*(\d*)")


class Query(NamedTuple):
    """What is left empty admits all."""

    text: str = ""
    maker: str = ""
    d: float = 0
    shortest: float = 0
    longest: float = 0
    thread: str = ""
    head: str = ""
    steel: str = ""
    service_class: int = 0
    use: str = ""


def matching(offers: Sequence[Offer], query: Query) -> list[Offer]:
    """In the text, "8x200" is a size, a number is a diameter or a length, and a word is part of a name."""
    text = query.text.lower()
    sizes = [(float(d.replace(",", ".")), length) for d, length in _SIZE.findall(text)]
    words = _SIZE.sub(" ", text).split()
    numbers = [float(word.replace(",", ".")) for word in words if re.fullmatch(r"\d+([.,]\d+)?", word)]
    names = [fold(word) for word in words if not re.fullmatch(r"\d+([.,]\d+)?", word)]

    @cache
    def series_fits(series: Series) -> bool:
        return _fits(series, query) and all(series.d == d for d, _length in sizes)

    @cache
    def unmatched_names(series: Series) -> list[str]:
        haystack = _haystack(series)
        return [name for name in names if name not in haystack]

    def fits(offer: Offer) -> bool:
        series, size = offer
        if not series_fits(series) or any(
            not size or name not in fold(size.article) for name in unmatched_names(series)
        ):
            return False
        least, most = (size.length, size.length) if size else series.lengths
        if most < query.shortest or least > (query.longest or least):
            return False
        if not all(_may_become(length, offer) for _d, length in sizes if length):
            return False
        return all(_has_number(offer, number, least, most) for number in numbers)

    return [offer for offer in offers if fits(offer)]


def typed_length(text: str) -> float:
    """That of a size such as "8x200", or else 0."""
    return next((float(length) for _d, length in _SIZE.findall(text.lower()) if length), 0)


def _may_become(typed: str, offer: Offer) -> bool:
    """Whether digits that may be half typed start a length of this offer."""
    if offer.size:
        return f"{offer.size.length:g}".startswith(typed)
    least, most = offer.series.lengths
    return any(float(typed + "0" * more) <= most and float(typed + "9" * more) >= least for more in range(4))


def _has_number(offer: Offer, number: float, least: float, most: float) -> bool:
    if number == offer.series.d or least <= number <= most or offer.series.product.name.endswith(f"-{number:g}"):
        return True
    return offer.size is not None and offer.size.article == f"{number:.12g}"


def _haystack(series: Series) -> str:
    product, assessment = series.product, series.assessment
    texts = (assessment.maker_name, series.name, assessment.number, product.description, series.head, series.steel)
    return " ".join(map(fold, (*texts, *series.tips)))


def _fits(series: Series, query: Query) -> bool:
    has = (series.assessment.maker, series.d, series.product.thread, series.head, series.steel)
    wanted = (query.maker, query.d, query.thread, query.head, query.steel)
    if any(want and want != value for want, value in zip(wanted, has, strict=True)):
        return False
    if query.service_class == 3 and series.steel == "carbon":
        return False
    return not query.use or any(
        name == query.use and use.covers(series.product.name, series.d)
        for name, use in series.assessment.rules.uses.items()
    )
