"""What is wrong with an input, and where."""

from collections.abc import Iterable
from typing import Any, NamedTuple, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from screwdesk.engine.inputs.fields import FieldError, Model, unknown
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.language import N_, _

FieldPath = tuple[str | int, ...]
M = TypeVar("M", bound=Model)
MOST_SHOWN = 20
MOST_GATHERED = 1000  # from one model, and for one file

_DATE = N_("needs a date as year, month and day, such as 2020-05-18")
_CAUSES = {
    "missing": N_("is missing"),
    "model_type": N_("needs keys with values"),
    "dict_type": N_("needs keys with values"),
    "tuple_type": N_("needs a list"),
    "bool_parsing": N_("must be true or false"),
    "bool_type": N_("must be true or false"),
    "date_type": _DATE,
    "date_from_datetime_parsing": _DATE,
    "date_from_datetime_inexact": _DATE,
}


class Problem(NamedTuple):
    cause: str
    path: FieldPath = ()
    file: str = ""
    line: int = 0

    @property
    def field(self) -> str:
        """Such as `connections[2].pattern.a1`, counting from 1 as people do."""
        return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.path).lstrip(".")

    def __str__(self) -> str:
        place = _("{file}, line {line}", file=self.file, line=self.line) if self.line else self.file
        return ": ".join(part for part in (place, self.field, self.cause) if part)


class InputError(Exception):
    """The input cannot be used."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        more = len(self.problems) - MOST_SHOWN
        return "\n".join(
            [*map(str, self.problems[:MOST_SHOWN]), *([_("and {more} more", more=more)] if more > 0 else [])]
        )


def within(path: FieldPath, problems: Iterable[Problem]) -> list[Problem]:
    return [problem._replace(path=path + problem.path) for problem in problems]


def validate(model: type[M], data: object, context: object = None) -> M:
    """Build a model from plain data, or raise `InputError`."""
    try:
        return model.model_validate(data, context=context)
    except ValidationError as error:
        details = sorted(error.errors(include_url=False), key=lambda detail: detail["type"] != "extra_forbidden")
        raise InputError(*(_problem(model, detail) for detail in details[:MOST_GATHERED])) from None


def _problem(model: type[Model], detail: ErrorDetails) -> Problem:
    path = tuple(part for part in detail["loc"] if part != "[key]")
    if detail["type"] == "extra_forbidden":
        return Problem(unknown("key", path[-1], list(_model_at(model, path[:-1]).model_fields)), path)
    error = detail.get("ctx", {}).get("error")
    if isinstance(error, FieldError):
        path += tuple(int(part) if part.isdigit() else part for part in error.field.split("."))
    if detail["input"] is None and path:
        return Problem(_("has no value"), path)
    return Problem(str(error) if isinstance(error, ValueError) else _(_CAUSES.get(detail["type"], detail["msg"])), path)


def _model_at(model: type[Model], path: FieldPath) -> type[Model]:
    for part in path:
        if part in model.model_fields:
            model = _model_in(model.model_fields[str(part)].annotation) or model
    return model


def _model_in(annotation: Any) -> type[Model] | None:
    if annotation is Screw:
        return ScrewChoice
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
