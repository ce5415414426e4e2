"""A draft in the words of the forms: its values, and where a problem is, by titles in place of the file's keys."""

import re
from typing import Any

from screwdesk.engine.calculation.display import with_unit
from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.files.problems import FieldPath, Problem
from screwdesk.language import ENGLISH, _, capitalised, current, decimal
from screwdesk.project.model import type_name
from screwdesk.search.remedies import Remedy

_THOUSANDS = re.compile(r"(?<![\d,])[1-9]\d{0,2},\d{3}(?!\d)")  # 1,125 has two readings, and 1,1250 has one
_TRUE = ("true", "yes", "on", "1", "y", "t")


def shown(value: Any) -> str:
    if isinstance(value, list | tuple):
        return " ".join(map(shown, value))
    return "" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


def shown_in(spec: FieldSpec, value: Any) -> str:
    """A field's value as the user reads and types it, in the window's language."""
    if spec.kind in ("number", "numbers"):
        return _THOUSANDS.sub(r"\g<0>0", decimal(shown(value))) if current().decimal_mark == "," else shown(value)
    return _(spec.worded(shown(value))) if spec.kind == "choice" else shown(value)


def is_true(value: Any) -> bool:
    return str(value).lower() in _TRUE


def matches(text: str, wanted: str) -> bool:
    """Whether it holds each word of a filter, and none of those that start with a minus."""
    words, text = wanted.casefold().split(), text.casefold()
    return all(word[1:] not in text if word[0] == "-" and word[1:] else word in text for word in words)


def place_text(path: FieldPath, model: type[Model] | None) -> str:
    """Such as "Design load cases, row 2, shear", with the form's own titles. A key that has no field stays as it is."""
    places: list[str] = []
    in_table = True
    for part in path:
        if isinstance(part, int):
            places.append(_("row {number}", number=part + 1) if in_table else _("value {number}", number=part + 1))
        elif spec := _spec(model, part):
            places.append(_(spec.title))
            model, in_table = spec.model, spec.kind == "table"
        else:
            places.append(f"“{part}”")
    if current() is ENGLISH:  # other languages capitalise their nouns
        places = [each[0].lower() + each[1:] for each in places]
    return capitalised(", ".join(places))


def has_field(path: FieldPath, model: type[Model] | None) -> bool:
    """False where the path holds a key that the model does not know."""
    for key in (part for part in path if isinstance(part, str)):
        spec = _spec(model, key)
        if spec is None:
            return False
        model = spec.model
    return True


def _spec(model: type[Model] | None, key: str) -> FieldSpec | None:
    return next((each for each in (describe(model) if model else ()) if each.name == key), None)


def in_words(problem: Problem, model: type[Model] | None) -> str:
    return ": ".join(filter(None, (place_text(problem.path, model), problem.cause)))


def remedy_text(remedy: Remedy, model: type[Model]) -> str:
    path = remedy.knob.path
    if path == ("predrilled",):
        return _("Tick “{field}”", field=place_text(path, model))
    unit = "mm" if remedy.knob.is_size or path[0] == "screw" else ""
    return _(
        "Set “{field}” to {value}", field=place_text(path, model), value=with_unit(decimal(f"{remedy.value:g}"), unit)
    )


def in_connection(problem: Problem, draft: Plain) -> str:
    name = type_name(draft)
    return in_words(problem, connection_type(name).model if name else None)
