"""The catalogue as `screwdesk products` lists it."""

from screwdesk.catalogue.library import Offer
from screwdesk.engine.inputs.schema import Plain
from screwdesk.language import _


def offer_to_json(offer: Offer) -> Plain:
    series, size = offer
    threads = size.threads if size else ()
    assessment = series.assessment
    return {
        "product": series.name,
        "d": series.d,
        "length": size.length if size else None,
        "thread_length": threads[0] if threads else None,
        "head_thread_length": threads[1] if len(threads) > 1 else None,
        "length_range": None if size else list(series.lengths),
        "thread_length_range": None if threads else list(series.thread_lengths),
        "thread": series.product.thread,
        "head": series.head,
        "steel": series.steel,
        "tip": series.tips[0],
        "tips": series.tips,
        "washers": [washer.name for washer in series.washers],
        "assessment": assessment.number,
        "issued": str(assessment.issued),
        "expired": str(assessment.expired) if assessment.expired else None,
        "from_user": series.from_user,
        "article": size.article or None if size else None,
        "price": size.price if size else None,
    }


def offer_to_text(offer: Offer) -> str:
    series = offer.series
    remarks = [_("expired {day}", day=series.assessment.expired)] if series.assessment.expired else []
    remarks += [_("user's catalogue")] if series.from_user else []
    variant = f"{series.head}, {series.steel}, {'/'.join(series.tips)}"
    size = f"{series.name:28} {series.d:>4g} × {offer.length_text:8}"
    thread = _("thread {length:10}", length=offer.thread_text)
    return f"{size} {thread} {', '.join([variant, series.assessment.number, *remarks])}"
