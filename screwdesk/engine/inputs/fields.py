"""The base of every input model, and the field types that carry units and ranges.

Values arrive as text, from a file or a form. The field's type decides what the text means.
"""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from typing import Annotated, Any, Self, get_args

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, model_validator
from pydantic_core import CoreSchema, core_schema

from screwdesk.language import N_, _

_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}", re.ASCII)
LONGEST_TEXT = 500


class FieldError(ValueError):
    """Raised by a model's validator to blame one of its fields. `field` may be a dotted path."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(cause)
        self.field = field


def require_own_names(names: Sequence[str], cause: str) -> None:
    """Of a table's rows. `cause` is a message with the place {name}."""
    for name, count in Counter(names).items():
        if count > 1:
            raise FieldError(f"{names.index(name, names.index(name) + 1)}.name", _(cause, name=name))


def read_number(value: object) -> float:
    """A finite number, from text with a decimal point or a decimal comma."""
    if isinstance(value, str):
        text = value.strip().replace("−", "-")
        if not _NUMBER.fullmatch(text):
            raise ValueError(_("“{text}” is not a number", text=value[:40]))
        if _THOUSANDS.fullmatch(text):
            readings = {"whole": text.replace(",", ""), "decimal": text.replace(",", ".")}
            raise ValueError(_("“{text}” has two readings: write {whole} or {decimal}", text=text, **readings))
        value = float(text.replace(",", "."))
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise ValueError(_("needs a number"))
    if not math.isfinite(value):
        raise ValueError(_("needs a finite number"))
    return float(value)


def fold(name: object) -> str:
    """A name without the case, spaces and hyphens that people vary."""
    return "".join(str(name).casefold().replace("-", " ").replace("_", " ").split())


def unknown(what: str, name: object, known: list[str]) -> str:
    """The message for a name that is not among `known`, with the nearest that is."""
    by_fold = {fold(each): each for each in known}
    nearest = get_close_matches(fold(name)[:80], by_fold, n=1, cutoff=0)
    names = {"what": _(what), "name": str(name)[:80]}
    if not nearest:
        return _("unknown {what} “{name}”", **names)
    return _("unknown {what} “{name}”; the nearest is “{nearest}”", nearest=by_fold[nearest[0]], **names)


def _schema(read: Callable[[object], object]) -> CoreSchema:
    return core_schema.no_info_plain_validator_function(read)


@dataclass(frozen=True)
class Quantity:
    """Marks a number with its unit and the range it may take."""

    unit: str
    least: float
    most: float
    whole: bool = False

    @property
    def allowed(self) -> str:
        text = (
            N_("a whole number from {least:g} to {most:g} {unit}")
            if self.whole
            else N_("from {least:g} to {most:g} {unit}")
        )
        return _(text, least=self.least, most=self.most, unit=self.unit).strip()

    def read(self, value: object) -> float:
        number = read_number(value)
        if not self.least <= number <= self.most or (self.whole and not number.is_integer()):
            raise ValueError(_("is {number:g}, but must be {allowed}", number=number, allowed=self.allowed))
        return int(number) if self.whole else number

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return _schema(self.read)


class Choice:
    """Marks a `Literal` whose values are matched without regard to case.

    `words` stand for a value in forms and reports, where its key says too little. `synonyms` are read, but not offered.
    """

    def __init__(self, words: Mapping[str, str] | None = None, synonyms: tuple[str, ...] = ()) -> None:
        self.words, self.synonyms = tuple((words or {}).items()), synonyms

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        choices = {fold(choice): choice for choice in get_args(source)}

        def read(value: object) -> object:
            choice = choices.get(fold(value))
            # Folding drops hyphens, and -1 is not 1.
            if isinstance(choice, str) or (choice is not None and str(value).strip() == str(choice)):
                return choice
            allowed = ", ".join(map(str, choices.values()))
            raise ValueError(_("is “{text}”, but must be one of {choices}", text=str(value)[:40], choices=allowed))

        return _schema(read)


def encodable(text: str) -> str:
    """No file can hold half of a surrogate pair, so it becomes U+FFFD. Two halves are joined."""
    return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


class OneLine:
    """Marks text that is printed as it stands."""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        def read(value: object) -> str:
            if not isinstance(value, str | int | float):
                raise ValueError(_("needs text"))
            whole = unicodedata.normalize("NFC", encodable(str(value)))  # macOS may split off accents
            text = " ".join(whole.split())
            if not 0 < len(text) <= LONGEST_TEXT:
                raise ValueError(_("needs from 1 to {most} characters", most=LONGEST_TEXT))
            if any(character < " " or "\x7f" <= character <= "\x9f" for character in text):
                raise ValueError(_("holds a control character"))
            return text

        return _schema(read)


@dataclass(frozen=True)
class When:
    """Marks a field that has a meaning only while the field `sibling` holds one of `values`.

    A material counts as its kind. Otherwise the form hides the field, and a file that sets it is refused.
    """

    sibling: str
    values: tuple[object, ...]
    required: bool = False

    def holds(self, sibling_value: object) -> bool:
        return getattr(sibling_value, "kind", sibling_value) in self.values


class Model(BaseModel):
    """Immutable, and strict about unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="after")
    def _conditions_hold(self) -> Self:
        for name, when, default in _conditional_fields(type(self)):
            value, sibling = getattr(self, name), getattr(self, when.sibling)
            if when.holds(sibling):
                if when.required and value == default:
                    raise FieldError(name, _("is missing"))
            elif value != default:
                other = {"field": when.sibling, "value": getattr(sibling, "name", sibling)}
                raise FieldError(name, _("has no meaning where {field} is {value}", **other))
        return self


@cache
def _conditional_fields(model: type[Model]) -> list[tuple[str, When, object]]:
    fields = model.model_fields.items()
    return [(name, mark, info.default) for name, info in fields for mark in info.metadata if isinstance(mark, When)]


Text = Annotated[str, OneLine()]
Length = Annotated[float, Quantity("mm", 0.1, 100_000)]
Gap = Annotated[float, Quantity("mm", 0, 100_000)]
Offset = Annotated[float, Quantity("mm", -100_000, 100_000)]
Count = Annotated[int, Quantity("", 1, 100, whole=True)]
Direction = Annotated[float, Quantity("°", -360, 360)]
Force = Annotated[float, Quantity("kN", 0, 100_000)]
SignedForce = Annotated[float, Quantity("kN", -100_000, 100_000)]
Stress = Annotated[float, Quantity("N/mm²", 0.001, 1_000_000)]
Density = Annotated[float, Quantity("kg/m³", 100, 2000)]
