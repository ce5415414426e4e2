"""The order of designs."""

from screwdesk.search.stock import Item
from screwdesk.search.wishes import RankName

Key = tuple[float, ...]


def key(rank: RankName, item: Item, count: float, predrilled: bool) -> Key:
    """Less is better, and it never falls as the count grows."""
    steel, expired = round(count * item.steel, 6), bool(item.offer.series.assessment.expired)
    first = count if rank == "screws" else steel if rank == "steel" else round(count * (item.price or 0), 6)
    return first, expired, predrilled, count, steel, item.unlisted
