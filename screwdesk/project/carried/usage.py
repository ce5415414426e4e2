"""Which differences matter to one connection: those that its calculation reads, or that change its results.

The calculation is watched as it runs, so no rule and no type has to declare what it uses.
"""

from dataclasses import replace
from functools import cache
from typing import Any

from screwdesk.engine.calculation.disputes import Valued, exchanged, severity, valued_in
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.screws import QUANTITIES, Screw
from screwdesk.project.carried.essence import Difference, essence
from screwdesk.project.carried.marked import Origin, marked, origin_of

_EDITION = ("assessment.number", "assessment.issued")


def settled(connection: Connection, factors: Factors) -> Connection:
    """It names only the differences that it uses, and holds the values whose result stands."""
    read: dict[Origin, set[str]] = {
        origin: set() for origin in map(origin_of, valued_in(connection)) if origin and origin.differences
    }
    if not read:
        return connection
    installed, carried = (_watched_result(connection, factors, side, read) for side in ("installed", "carried"))
    changed = _figures(installed) != _figures(carried)
    used = {origin: _used(origin, paths, changed) for origin, paths in read.items()}
    if changed and not any(used.values()):  # read in a way that was not seen
        used = {origin: origin.differences for origin in read}
    if any(origin.keep for origin in read) and any(origin.disputed for origin in read):
        installed = calculate(exchanged(connection, _installed_unless_kept), factors)
    carried_stands = severity(carried) > severity(installed)
    narrowed = {
        origin: marked(replace(origin, differences=found), "carried" if origin.keep or carried_stands else "installed")
        for origin, found in used.items()
    }
    return exchanged(connection, lambda each: narrowed.get(origin, each) if (origin := origin_of(each)) else each)


def _installed_unless_kept(valued: Valued) -> Valued:
    origin = origin_of(valued)
    return origin.installed if origin and origin.disputed else valued


def _used(origin: Origin, read: set[str], changed: bool) -> tuple[Difference, ...]:
    def is_used(difference: Difference) -> bool:
        path = difference.value
        if path in _EDITION:
            return origin.keep  # the report then cites an edition that is not the installed one
        if isinstance(origin.original, Screw) and path not in QUANTITIES and not path.startswith("assessment."):
            return True  # what kind of screw it is
        in_a_list = isinstance(difference.carried or difference.installed, list)  # which may name other products
        return path in read and (changed or not in_a_list)

    return tuple(filter(is_used, origin.differences))


def _figures(result: Result) -> object:
    """A result without its wording."""
    return (
        [(each.id, each.load, each.action, each.resistance, each.utilisation) for each in result.checks],
        [(each.id, each.load, each.utilisation) for each in result.comparisons],
        [(each.limit.id, each.member, each.required, each.provided) for each in result.detailing],
        [(each.id, each.value) for each in result.figures],
        [each.kind for each in result.exclusions],
    )


def _watched_result(connection: Connection, factors: Factors, side: str, read: dict[Origin, set[str]]) -> Result:
    def watch(valued: Valued) -> Valued:
        origin = origin_of(valued)
        if origin is None or origin not in read:
            return valued
        values, watcher = getattr(origin, side), _Watcher(origin.differences, read[origin])
        if isinstance(values, Screw):
            assessment = watcher.watched(values.assessment, "assessment.")
            return replace(values, numbers=watcher.watched(dict(values.numbers), ""), assessment=assessment)
        material: Valued = watcher.watched(values, "")
        return material

    return calculate(exchanged(connection, watch), factors)


class _Watcher:
    """Makes copies that note in `read` the dotted path of each value that is asked of them."""

    def __init__(self, differences: tuple[Difference, ...], read: set[str]) -> None:
        self.paths, self.read = [each.value for each in differences], read

    def watched(self, value: Any, prefix: str) -> Any:
        if not any(path.startswith(prefix) for path in self.paths):
            return value
        if isinstance(value, tuple):
            return tuple(self.watched(each, f"{prefix}{place}.") for place, each in enumerate(value, 1))
        if isinstance(value, dict):
            table = _WatchedTable({key: self.watched(each, f"{prefix}{essence(key)}.") for key, each in value.items()})
            table.prefix, table.read = prefix, self.read
            return table
        if isinstance(value, Model):
            values = {name: self.watched(each, f"{prefix}{name}.") for name, each in value}
            model = _watched_model(type(value)).model_construct(**values)
            object.__setattr__(model, "_watch", (prefix, self.read))
            return model
        return value


class _WatchedTable(dict[Any, Any]):
    prefix: str
    read: set[str]

    def _note(self, key: object) -> None:
        self.read.add(f"{self.prefix}{essence(key)}")

    def __getitem__(self, key: Any) -> Any:
        self._note(key)
        return super().__getitem__(key)

    def get(self, key: Any, default: Any = None) -> Any:
        self._note(key)
        return super().get(key, default)


@cache
def _watched_model(model: type[Model]) -> type[Model]:
    class Watched(model):  # type: ignore[misc, valid-type]
        def __getattribute__(self, name: str) -> Any:
            if watch := object.__getattribute__(self, "__dict__").get("_watch"):
                watch[1].add(watch[0] + name)
            return object.__getattribute__(self, name)

    return Watched
