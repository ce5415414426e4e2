"""A connection's inputs and product values, driven by its model."""

from collections.abc import Iterator, Sequence
from typing import Any

from reportlab.platypus import Flowable

from screwdesk.engine.calculation.display import number_text, with_unit
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec, describe
from screwdesk.engine.parts.materials import Material, UserMaterial, origin
from screwdesk.engine.parts.screws import QUANTITIES, Screw
from screwdesk.language import N_, _, source_text
from screwdesk.project.carried.marked import CarriedMaterial
from screwdesk.report.elements import CELL_SIZE, WIDTH, Cell, own, table, text, titled_values, unbroken, with_subscripts
from screwdesk.report.ink import measure

_WORDS = {"drive": N_("Drive: {words} ({clause})"), "coating": N_("Coating: {words} ({clause})")}
_MATERIALS = {UserMaterial: N_("{name} (user's own values)"), CarriedMaterial: N_("{name} (carried values)")}


def input_tables(model: Model, skip: Sequence[str] = ()) -> Iterator[Flowable]:
    specs = [spec for spec in applicable(model) if spec.name not in skip]
    general = [spec for spec in specs if spec.kind not in ("group", "table", "screw")]
    rows: list[list[Cell]] = [[_("General"), values_of(model, general)]] if general else []
    screws = [(_(spec.title), getattr(model, spec.name)) for spec in specs if spec.kind == "screw"]
    rows += [[title, f"{screw.name}: {screw.variant}"] for title, screw in screws]
    rows += [[_(spec.title), values_of(getattr(model, spec.name))] for spec in specs if spec.kind == "group"]
    titles = min(max(measure(str(row[0]), CELL_SIZE, "regular") for row in rows) + 10, WIDTH / 4)
    yield table(rows, (titles, WIDTH - titles), header=False)
    for spec in specs:
        if spec.kind == "table" and getattr(model, spec.name):
            yield rows_table(getattr(model, spec.name), _(spec.title))


def values_of(model: Model, specs: list[FieldSpec] | None = None) -> Cell:
    """Of these fields, or else of all that apply."""
    return titled_values(_titled(model, applicable(model) if specs is None else specs))


def rows_table(models: Sequence[Model], title: str) -> Flowable:
    """Optional columns that no row uses are left out."""
    specs = [
        spec
        for spec in describe(type(models[0]))
        if spec.required or any(getattr(model, spec.name) != spec.default for model in models)
    ]
    titles = [
        title if spec.name == "name" else _(spec.title) + (f" ({spec.unit})" if spec.unit else "") for spec in specs
    ]
    rows = [[_value(spec, getattr(model, spec.name)) for spec in specs] for model in models]
    numeric = [index for index, spec in enumerate(specs) if spec.kind == "number"]
    return table([[own(each) for each in titles], *rows], [1 + (spec.kind == "text") for spec in specs], right=numeric)


def applicable(model: Model) -> list[FieldSpec]:
    return [
        spec
        for spec in describe(type(model))
        if getattr(model, spec.name) not in (None, ())
        and (spec.when is None or spec.when.holds(getattr(model, spec.when.sibling)))
    ]


def _titled(model: Model, specs: list[FieldSpec]) -> list[tuple[str, str]]:
    pairs = []
    for spec in specs:
        value = getattr(model, spec.name)
        if spec.kind == "group":
            pairs += [(f"{_(spec.title)}: {title}", shown) for title, shown in _titled(value, applicable(value))]
        else:
            colon = ":" if isinstance(value, bool) or str(value) in dict(spec.words) else ""
            pairs.append((_(spec.title) + colon, with_unit(_value(spec, value), spec.unit)))
    return pairs


def _value(spec: FieldSpec, value: Any) -> str:
    if isinstance(value, Material):
        return _(_MATERIALS[type(value)], name=value.name) if type(value) in _MATERIALS else value.name
    if isinstance(value, Screw):
        return value.name
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, tuple):
        return " / ".join(_value(spec, each) for each in value)
    if spec.kind == "choice" and value is not None:
        return _(spec.worded(value))
    return "–" if value is None else number_text(value, 8) if spec.kind in ("number", "numbers") else str(value)


def product_values(screw: Screw) -> Iterator[Flowable]:
    """All that the assessment gives for this screw."""
    words = [
        _(sentence, words=_(screw.words[key]), clause=_clause(screw, key))
        for key, sentence in _WORDS.items()
        if key in screw.words
    ]
    yield text(". ".join([_(screw.description), screw.assessment.edition, *words]) + ".", "cell", f"{screw.name}.")
    values = [
        f"{_(label.title)} {_equation(label.symbol, screw.numbers[key], label.unit)} ({_clause(screw, key)})"
        for key, label in QUANTITIES.items()
        if key in screw.numbers
    ]
    yield with_subscripts(";  ".join(values) + ".")


def _equation(symbol: str, value: float, unit: str) -> str:
    return unbroken(f"{symbol} = {with_unit(number_text(value, 6), unit)}")


def material_values(material: Material) -> Flowable:
    values = [
        _equation(spec.title.split()[-1], value, spec.unit)
        for spec in describe(Material)
        if spec.kind == "number" and (value := getattr(material, spec.name)) is not None
    ]
    return with_subscripts(";  ".join(values), lead=f"{material.name} ({origin(material)}):")


def _clause(screw: Screw, key: str) -> str:
    return source_text(screw.facts[key].source.replace(f"{screw.assessment.number} ", ""))
