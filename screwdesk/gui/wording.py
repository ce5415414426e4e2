"""A draft in the words of the forms: its values, and where a problem is, by titles in place of the file's keys."""

from typing import Any

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.files.problems import Problem
from screwdesk.project.model import type_name

_TRUE = ("true", "yes", "on", "1", "y", "t")


def shown(value: Any) -> str:
    if isinstance(value, list | tuple):
        return " ".join(map(shown, value))
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def is_true(value: Any) -> bool:
    return str(value).lower() in _TRUE


def matches(text: str, wanted: str) -> bool:
    """Whether it holds each word of a filter, and none of those that start with a minus."""
    words, text = wanted.casefold().split(), text.casefold()
    return all(word[1:] not in text if word[0] == "-" and word[1:] else word in text for word in words)


def in_words(problem: Problem, model: type[Model] | None) -> str:
    """Such as "Load cases, row 2, shear: is missing". A key that has no field stays as it is."""
    places: list[str] = []
    counted = "row"
    for part in problem.path:
        if isinstance(part, int):
            places.append(f"{counted if places else counted.title()} {part + 1}")
        elif spec := next((each for each in (describe(model) if model else ()) if each.name == part), None):
            places.append(spec.title if not places else spec.title[0].lower() + spec.title[1:])
            model, counted = spec.model, "row" if spec.kind == "table" else "value"
        else:
            places.append(f"“{part}”")
    return ": ".join(filter(None, (", ".join(places), problem.cause)))


def in_connection(problem: Problem, draft: Plain) -> str:
    name = type_name(draft)
    return in_words(problem, connection_type(name).model if name else None)
