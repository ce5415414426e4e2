"""The order of designs."""

import math

from screwdesk.search.stock import Item
from screwdesk.search.wishes import RankName

Key = tuple[float, ...]


def unit(rank: RankName, item: Item) -> float:
    """What one screw adds to that which is to be least."""
    return 1 if rank == "screws" else item.steel if rank == "steel" else item.price or 0


def key(rank: RankName, item: Item, predrilled: bool, weight: float, staggered: bool, count: float) -> Key:
    """Less is better, and it never falls along a lattice's grids."""
    first, steel = round(weight * unit(rank, item), 6), round(count * item.steel, 6)
    expired, price = bool(item.offer.series.assessment.expired), math.inf if item.price is None else item.price
    return first, expired, predrilled, bool(item.washer), staggered, count, steel, item.unlisted, price
