"""A later catalogue knows more than a saved project. What it only adds is taken over, and is no difference."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw
from screwdesk.project.carried.essence import default_of, essence

_YIELD_MOMENT = {"m_y", "m_y_rule"}  # two ways to give one value


def completed_screw(carried: Screw, installed: Screw) -> Screw:
    """Another edition of the assessment completes nothing: its rules may belong to other values."""
    own, other = carried.assessment, installed.assessment
    if (own.number, own.issued) != (other.number, other.issued):
        return replace(carried, listed=installed.listed)
    known = {*carried.numbers, *carried.words}
    known |= _YIELD_MOMENT if known & _YIELD_MOMENT else set()
    return replace(
        carried,
        assessment=_completed(own, other),
        numbers={**carried.numbers, **{key: each for key, each in installed.numbers.items() if key not in known}},
        words={**carried.words, **{key: each for key, each in installed.words.items() if key not in known}},
        flags=carried.flags | installed.flags,
        facts={**installed.facts, **carried.facts},
        listed=installed.listed,
    )


def completed_material(carried: Material, installed: Material) -> Material:
    completed: Material = _completed(carried, installed) if carried.kind == installed.kind else carried
    return completed


def _completed(carried: Any, installed: Any) -> Any:
    if carried == installed:
        return carried
    if isinstance(carried, Model) and isinstance(installed, Model):
        update = {}
        for name, info in type(installed).model_fields.items():
            own, other = getattr(carried, name), getattr(installed, name)
            update[name] = other if own == default_of(info) else _completed(own, other)
        return carried.model_copy(update=update)
    if isinstance(carried, Mapping) and isinstance(installed, Mapping):
        return {**installed, **{key: _completed(each, installed.get(key)) for key, each in carried.items()}}
    if isinstance(carried, tuple) and isinstance(installed, tuple):
        if len(carried) == len(installed):
            return tuple(map(_completed, carried, installed))
        if all(any(essence(_completed(own, other)) == essence(other) for other in installed) for own in carried):
            return installed if len(installed) > len(carried) else carried
    return carried
