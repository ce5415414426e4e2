"""Screws and materials with two sets of values, of which nobody has said yet which one holds."""

from collections.abc import Callable, Iterator
from functools import cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw

Valued = Screw | Material
M = TypeVar("M", bound=Model)
V = TypeVar("V")
P = ParamSpec("P")


def valued_in(value: object) -> Iterator[Valued]:
    """Each screw and material in an input, as often as it stands there."""
    if isinstance(value, Valued):
        yield value
    elif isinstance(value, tuple):
        for each in value:
            yield from valued_in(each)
    elif isinstance(value, Model):
        for name in _holding_fields(type(value)):
            if held := getattr(value, name):
                yield from valued_in(held)


def exchanged(value: V, exchange: Callable[[Valued], Valued]) -> V:
    """An input with each of its screws and materials exchanged."""
    changed: Any = value
    if isinstance(value, Screw | Material):
        changed = exchange(value)
    elif isinstance(value, tuple):
        changed = tuple(exchanged(each, exchange) for each in value)
    elif isinstance(value, Model):
        fields = _holding_fields(type(value))
        changed = value.model_copy(update={name: exchanged(getattr(value, name), exchange) for name in fields})
    same_kind: V = changed
    return same_kind


@cache
def _holding_fields(model: type[Model]) -> list[str]:
    return [
        spec.name
        for spec in describe(model)
        if spec.kind in ("screw", "material", "other") or (spec.model and _holding_fields(spec.model))
    ]


def severity(result: Result) -> tuple[bool, list[float]]:
    """Where the governing check is the same both ways, the next one decides."""
    return result.verdict != "pass", sorted((float(check.utilisation) for check in result.checks), reverse=True)


def both_ways(calculate: Callable[Concatenate[M, P], Result]) -> Callable[Concatenate[M, P], Result]:
    """Where screws or materials have `rivals`, calculate with all the first and all the second: the worse stands.

    Every result goes through here, so that no search and no report can pass on the more favourable values alone.
    """

    @wraps(calculate)
    def less_favourable(connection: M, /, *arguments: P.args, **keywords: P.kwargs) -> Result:
        if not any(map(_rivals, valued_in(connection))):
            return calculate(connection, *arguments, **keywords)
        sides = (_one_side(connection, side) for side in (0, 1))
        return max((calculate(each, *arguments, **keywords) for each in sides), key=severity)

    return less_favourable


def _rivals(valued: Valued) -> tuple[Valued, ...]:
    return vars(valued).get("rivals") or ()


def _one_side(connection: M, side: int) -> M:
    return exchanged(connection, lambda each: rivals[side] if (rivals := _rivals(each)) else each)
