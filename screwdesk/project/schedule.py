"""The screws to order for some connections, summed by product and size."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from screwdesk.engine.calculation.results import ROUNDING
from screwdesk.engine.connections import connection_type
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.language import _

MOST_SPARES = 100  # per cent


class Item(NamedTuple):
    screw: Screw
    connections: tuple[Connection, ...]
    needed: int
    spares: int

    @property
    def to_order(self) -> int:
        return self.needed + self.spares

    @property
    def cost(self) -> float | None:
        return None if self.screw.price is None else round(self.to_order * self.screw.price, 2)


class Schedule(NamedTuple):
    items: tuple[Item, ...]
    allowance: float  # for spares, in per cent

    @property
    def to_order(self) -> int:
        return sum(item.to_order for item in self.items)

    @property
    def cost(self) -> float | None:
        """Of the items that have a price. Say so wherever some are `unpriced`."""
        costs = [item.cost for item in self.items if item.cost is not None]
        return round(sum(costs), 2) if costs else None

    @property
    def unpriced(self) -> int:
        return sum(item.cost is None for item in self.items)


def screws_needed(connection: Connection) -> int:
    """For its whole quantity. A line with short ends has more than its length times the screws per metre."""
    kind = connection_type(connection.type)
    metres, screws = kind.one_line(connection) if kind.one_line else (1, 0)
    return _whole(max(kind.count(connection), screws / metres) * connection.quantity)


def is_less_than_a_line(connection: Connection) -> bool:
    """As where the quantity was left at 1 m."""
    one_line = connection_type(connection.type).one_line
    return bool(one_line and connection.quantity < one_line(connection)[0])


def quantity_in_words(connection: Connection) -> str:
    needed, quantity = screws_needed(connection), float(connection.quantity)
    if is_less_than_a_line(connection):
        return _("{quantity:.8g} m, which is less than one line: {count} screws", quantity=quantity, count=needed)
    if connection_type(connection.type).spacing:
        return _("{quantity:.8g} m: {count} screws in all", quantity=quantity, count=needed)
    if quantity == 1:
        return _("Once")
    return _("{quantity:.8g} times: {count} screws in all", quantity=quantity, count=needed)


def schedule(connections: Iterable[Connection], allowance: float = 0) -> Schedule:
    users: dict[ScrewChoice, list[Connection]] = {}
    for connection in connections:
        users.setdefault(connection.screw.choice, []).append(connection)
    items = []
    for choice in sorted(users, key=lambda choice: (choice.product, choice.d, choice.length)):
        needed = sum(map(screws_needed, users[choice]))
        items.append(Item(users[choice][0].screw, tuple(users[choice]), needed, _whole(needed * allowance / 100)))
    return Schedule(tuple(items), allowance)


def _whole(screws: float) -> int:
    return math.ceil(screws - ROUNDING)
