"""Describes input models, for all that is driven from them: the form, the file, the report and the manual."""

from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from screwdesk.engine.inputs.fields import Choice, Model, Quantity, When

Kind = Literal["number", "numbers", "choice", "flag", "text", "material", "screw", "group", "table", "other"]
Plain = dict[str, Any]


class Lookup:
    """Marks a field that a file only names, and that validation turns into a material or a screw."""

    kind: Kind
    kinds: tuple[str, ...] = ()
    model: type[Model] | None = None  # of the entry that names it, where a name is not enough


@dataclass(frozen=True)
class FieldSpec:
    name: str
    title: str
    help: str
    kind: Kind
    required: bool
    default: Any
    quantity: Quantity | None = None
    choices: tuple[Any, ...] = ()  # of a choice, or the kinds that a material may have
    model: type[Model] | None = None  # of a group, or of a table's rows
    when: When | None = None
    words: tuple[tuple[str, str], ...] = ()  # of a choice

    @property
    def unit(self) -> str:
        return self.quantity.unit if self.quantity else ""

    def worded(self, choice: object) -> str:
        """As forms and reports name it, before translation."""
        return dict(self.words).get(str(choice), str(choice))


@cache
def describe(model: type[Model]) -> tuple[FieldSpec, ...]:
    specs = []
    for name, info in model.model_fields.items():
        if info.exclude:  # the program sets it, and no file holds it
            continue
        marks = list(info.metadata)
        inner = _unwrap(info.annotation, marks)
        many = get_origin(inner) is tuple
        if many:
            inner = _unwrap(get_args(inner)[0], marks)
        by_type = {type(mark): mark for mark in marks}
        lookup = next((mark for mark in marks if isinstance(mark, Lookup)), None)
        kind = lookup.kind if lookup else _kind(inner, many)
        choice = by_type.get(Choice, Choice())
        offered = tuple(each for each in get_args(inner) if each not in choice.synonyms) if kind == "choice" else ()
        specs.append(
            FieldSpec(
                name=name,
                title=info.title or name.replace("_", " ").capitalize(),
                help=info.description or "",
                kind=kind,
                required=info.is_required(),
                default=None if info.is_required() else info.get_default(call_default_factory=True),
                quantity=by_type.get(Quantity),
                choices=lookup.kinds if lookup else offered,
                model=lookup.model if lookup else inner if kind in ("group", "table") else None,
                when=by_type.get(When),
                words=choice.words,
            )
        )
    return tuple(specs)


def _unwrap(annotation: Any, marks: list[Any]) -> Any:
    """Strip `Annotated` and `| None`, and collect the marks."""
    origin = get_origin(annotation)
    if origin is Annotated:
        annotation, *more = get_args(annotation)
        marks.extend(more)
        return _unwrap(annotation, marks)
    if origin in (Union, UnionType):
        return _unwrap(next(each for each in get_args(annotation) if each is not NoneType), marks)
    return annotation


def _kind(inner: Any, many: bool) -> Kind:
    is_model = isinstance(inner, type) and issubclass(inner, Model)
    if many:
        return "table" if is_model else "numbers" if inner is float else "other"
    if get_origin(inner) is Literal:
        return "choice"
    simple: dict[Any, Kind] = {float: "number", int: "number", bool: "flag", str: "text"}
    return simple.get(inner, "group" if is_model else "other")


def to_plain(model: Model) -> Plain:
    """The model as it stands in a file: names in place of materials and screws, and defaults left out."""
    return {
        spec.name: value.name if spec.kind == "material" else _plain(value.choice if spec.kind == "screw" else value)
        for spec in describe(type(model))
        if (value := getattr(model, spec.name)) != spec.default and (spec.kind != "group" or _says_more(spec, value))
    }


def _says_more(spec: FieldSpec, group: Model) -> bool:
    """A group can differ from its default by nothing but a field that no file holds."""
    return spec.default is None or to_plain(group) != to_plain(spec.default)


def _plain(value: Any) -> Any:
    if isinstance(value, Model):
        return to_plain(value)
    if isinstance(value, tuple):
        return [_plain(each) for each in value]
    if isinstance(value, dict):
        return {_plain(key): _plain(each) for key, each in value.items()}
    return int(value) if isinstance(value, float) and value.is_integer() else value
