"""Recorded results against recomputed ones, both as `to_json` gives them."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from screwdesk.engine.inputs.schema import Plain
from screwdesk.language import _, decimal

TOLERANCE = 1e-9  # forgives only the last bits, which differ between machines

# For each list in a connection's results: the keys that name an item, and those that must come out the same again.
_COMPARED = {
    "checks": (("id", "load"), ("action", "resistance", "utilisation")),
    "unreinforced": (("id", "load"), ("action", "resistance", "utilisation")),
    "detailing": (("id", "member"), ("required", "provided", "ok")),
    "values": (("id",), ("value",)),
}
_FROM_SIZE_LISTS = "shortest-screw"  # a hint, which depends on the lists of the machine that gives it


class Discrepancy(NamedTuple):
    """Without a `key`, a whole item is there on one side only."""

    connection: str
    item: str  # empty for the connection's own verdict and utilisation
    key: str
    then: object
    now: object

    def text(self, digits: int) -> str:
        place = f"“{self.connection}”, {self.item}" if self.item else f"“{self.connection}”"
        if not self.key:
            return _("{place} is not in the report", place=place) if self.now else _("{place} is gone", place=place)
        then, now = (_value_text(each, digits) for each in (self.then, self.now))
        if then == now and digits < 10:
            return self.text(digits + 2)
        return _("{place}: {key} was {then}, and is now {now}", place=place, key=self.key, then=then, now=now)


def _value_text(value: object, digits: int) -> str:
    return decimal(f"{value:.{digits}g}") if isinstance(value, float) else _("missing") if value is None else str(value)


def discrepancies(recorded: Plain, recomputed: Plain) -> list[Discrepancy]:
    pairs = zip(recorded["connections"], recomputed["connections"], strict=True)
    return [each for then, now in pairs for each in _of_connection(then, now)]


def _of_connection(then: Plain, now: Plain) -> Iterator[Discrepancy]:
    name = now["name"]
    yield from _unequal(name, "", then, now, ("verdict", "utilisation"))
    for group, (names, keys) in _COMPARED.items():
        before, after = _labelled(then[group], names), _labelled(now[group], names)
        for place in before | after:
            if place in before and place in after:
                yield from _unequal(name, place[0], before[place], after[place], keys)
            else:
                yield Discrepancy(name, place[0], "", before.get(place), after.get(place))


def _labelled(items: Sequence[Plain], names: Sequence[str]) -> dict[tuple[str, int], Plain]:
    """Items of one label are told apart by their order."""
    alike: dict[str, list[Plain]] = {}
    for item in items:
        if item["id"] != _FROM_SIZE_LISTS:
            alike.setdefault(", ".join(str(item[name]) for name in names if item[name]), []).append(item)
    return {(label, place): item for label, same in alike.items() for place, item in enumerate(same)}


def _unequal(connection: str, item: str, then: Plain, now: Plain, keys: Sequence[str]) -> Iterator[Discrepancy]:
    for key in keys:
        before, after = then[key], now[key]
        numbers = isinstance(before, float) and isinstance(after, float)
        if not (math.isclose(before, after, rel_tol=TOLERANCE, abs_tol=TOLERANCE) if numbers else before == after):
            yield Discrepancy(connection, item, key, before, after)
