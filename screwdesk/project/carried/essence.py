"""What of an input shapes the results, as plain data that is the same however it was written."""

import weakref
from collections.abc import Iterator, Mapping
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from pydantic.fields import FieldInfo

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.inputs.fields import Model, fold
from screwdesk.engine.parts.assessment import Assessment, Rule, Rules, Use
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw

# Fields that are printed and never computed with. Any field that is not listed here counts.
_WORDING: dict[type[Model], set[str]] = {
    Factors: {"annex"},  # the fingerprint takes its values in its own way
    Assessment: {"maker_name", "expired"},
    Rules: {"installation"},
    Rule: {"source"},
    Use: {"formulas"},
    Material: {"source"},
}
_SCREW_WORDING = ("drive", "coating", "article")
_remembered: dict[int, Any] = {}


class Difference(NamedTuple):
    """One value, by its dotted path. It is None on the side that lacks it."""

    value: str
    carried: object
    installed: object


def essence(value: Any) -> Any:
    """Wording is left out, and so are fields at their default: a later version may change the one and add the other."""
    if isinstance(value, Screw):
        return _of_screw(value)
    if isinstance(value, Model):
        fields = _counting_fields(Material if isinstance(value, Material) else type(value))
        return {name: each for name, default in fields if (each := essence(getattr(value, name))) != default}
    if isinstance(value, Mapping):
        return {str(essence(key)): essence(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [essence(each) for each in value]
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value) + 0.0  # −0 becomes 0
    return value.isoformat() if isinstance(value, date) else value


@cache
def _counting_fields(model: type[Model]) -> list[tuple[str, object]]:
    wording = {name for base, names in _WORDING.items() if issubclass(model, base) for name in names}
    return [(name, essence(default_of(info))) for name, info in model.model_fields.items() if name not in wording]


def default_of(info: FieldInfo) -> object:
    return info.get_default(call_default_factory=True)


def _of_screw(screw: Screw) -> dict[str, Any]:
    return {
        "product": screw.product,
        "thread": screw.thread,
        "head": screw.head,
        "steel": screw.steel,
        "tip": fold(screw.tip),
        **essence(screw.numbers),
        **{key: word for key, word in screw.words.items() if key not in _SCREW_WORDING},
        **dict.fromkeys(screw.flags, True),
        "assessment": _of_assessment(screw.assessment),
    }


def _of_assessment(assessment: Assessment) -> Any:
    """Remembered while the assessment lives, for it is most of the work. It holds dictionaries, so it has no hash."""
    key = id(assessment)
    if key not in _remembered:
        _remembered[key] = essence(assessment)
        weakref.finalize(assessment, _remembered.pop, key)
    return _remembered[key]


def differences(carried: Screw | Material, installed: Screw | Material) -> tuple[Difference, ...]:
    return tuple(_differences("", essence(carried), essence(installed)))


def _differences(path: str, carried: Any, installed: Any) -> Iterator[Difference]:
    if isinstance(carried, list) and isinstance(installed, list) and _side_by_side(carried, installed):
        carried, installed = dict(enumerate(carried, 1)), dict(enumerate(installed, 1))
    if isinstance(carried, dict) and isinstance(installed, dict):
        for key in carried | installed:
            yield from _differences(f"{path}.{key}", carried.get(key), installed.get(key))
    elif carried != installed:
        yield Difference(path.lstrip("."), carried, installed)


def _side_by_side(carried: list[Any], installed: list[Any]) -> bool:
    """Lists of rules are compared rule by rule. A list of names is one value."""
    return len(carried) == len(installed) and all(isinstance(each, dict) for each in carried)
