"""From a foreign table to rows of an input model: finds the header, guesses the columns, and converts units."""

import math
import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from screwdesk.engine.inputs.fields import Model, fold
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe, to_plain
from screwdesk.files.cells import DecimalMark, Rows, decimal_mark_of, is_number, read_cell
from screwdesk.files.problems import InputError, Problem, validate

Sign = Literal["as given", "reversed", "magnitude"]

UNITS: dict[str, dict[str, float]] = {
    "kN": {"kN": 1, "N": 1e-3, "daN": 1e-2, "MN": 1e3},
    "kNm": {"kNm": 1, "Nm": 1e-3, "Nmm": 1e-6, "kNcm": 1e-2, "MNm": 1e3},
    "kN/m": {"kN/m": 1, "N/mm": 1, "N/m": 1e-3},
    "mm": {"mm": 1, "cm": 10, "m": 1000},
    "°": {"°": 1, "deg": 1, "rad": 180 / math.pi},
}
_OTHER_NAMES = {
    "name": ("load case", "case", "lc", "co", "combination", "load combination", "load"),
    "duration": ("load duration", "duration class", "kled"),
    "shear": ("v", "ved", "vd", "vz", "fv", "fved", "shear force"),
    "tension": ("n", "ned", "nd", "fax", "faxed", "axial", "axial force"),
    "direction": ("angle", "alpha"),
    "force": ("f", "fed", "r", "reaction"),
    "moment": ("m", "med", "my"),
    "d": ("diameter", "ø", "dia"),
    "length": ("l",),
    "thread_length": ("lg", "thread"),
    "article": ("article no", "art no", "item", "item no", "sku"),
}
_BRACKETED = re.compile(r"[\[(]([^\[\]()]*)[\])]$")
_UNIT_CELL = re.compile(r"[\[(].*[\])]|[-–€$£%]?|EUR|" + "|".join(unit for each in UNITS.values() for unit in each))


class Table(NamedTuple):
    titles: list[str]
    units: list[str]
    rows: list[tuple[int, list[str]]]  # each with its number in the file
    has_header: bool


class Source(NamedTuple):
    """Where one field's values come from: a column, or one value for all rows."""

    column: int | None = None
    unit: str = ""
    sign: Sign = "as given"
    constant: str = ""


class Converted(NamedTuple):
    line: int
    values: Plain
    problem: Problem | None


def find_table(rows: Rows) -> Table:
    """Skips titles above the header and empty rows, and takes units from the header or from a row below it."""
    filled = [(number, row) for number, row in enumerate(rows, 1) if any(row)]
    width = max((len(row) for _, row in filled), default=0)
    sizes = [sum(map(bool, row)) if any(map(is_number, row)) else 0 for _, row in filled]  # of the rows with numbers
    fullest = max(sizes, default=0)
    start = next((place for place, size in enumerate(sizes) if 2 * size > fullest), len(filled))
    padded = [(number, row + [""] * (width - len(row))) for number, row in filled]
    above, units = [row for _, row in padded[:start]], [""] * width
    if len(above) > 1 and all(map(_UNIT_CELL.fullmatch, above[-1])):
        units = [cell.strip("[]() ").strip("-–") for cell in above.pop()]
    header = max(reversed(above), key=lambda row: sum(map(bool, row)), default=[])
    if 2 * sum(map(bool, header)) <= fullest or not header:
        start = next((place for place, size in enumerate(sizes[:start]) if size > 1), start)
        return Table([f"Column {place + 1}" for place in range(width)], units, padded[start:], False)
    # A row between the header and the first numbers is data with something wrong, so it must be seen.
    start -= len(above) - 1 - above.index(header)
    titles = []
    for place, title in enumerate(header):
        if bracketed := _BRACKETED.search(title):
            title, units[place] = title[: bracketed.start()].strip(), units[place] or bracketed[1].strip("-– ")
        titles.append(title or f"Column {place + 1}")
    return Table(titles, units, padded[start:], True)


def guess_sources(table: Table, model: type[Model]) -> dict[str, Source]:
    """By the columns' titles. A unit that the table states stays, even one that must then be refused."""
    titles = [fold(re.sub(r"[.,]", "", title)) for title in table.titles]
    sources = {}
    for spec in describe(model):
        names = map(fold, (spec.name, spec.title, *_OTHER_NAMES.get(spec.name, ())))
        column = next((titles.index(name) for name in names if name in titles), None)
        sources[spec.name] = Source(column, stated_unit(table, column, spec))
    return sources


def stated_unit(table: Table, column: int | None, spec: FieldSpec) -> str:
    stated = table.units[column].replace(" ", "").replace("·", "") if column is not None and spec.unit else ""
    return next((unit for unit in units_for(spec) if unit.lower() == stated.lower() != "mn"), stated or spec.unit)


def units_for(spec: FieldSpec) -> Mapping[str, float]:
    return UNITS.get(spec.unit, {spec.unit: 1})


def convert(table: Table, model: type[Model], sources: dict[str, Source], mark: DecimalMark = "") -> list[Converted]:
    """Without a `mark`, the table's own numbers show which it has."""
    columns = {sources[spec.name].column for spec in describe(model) if spec.kind == "number" and spec.name in sources}
    mark = mark or decimal_mark_of(cells[each] for _, cells in table.rows for each in columns if each is not None)
    converted = []
    for line, cells in table.rows:
        values: Plain = {}
        try:
            for spec in describe(model):
                source = sources.get(spec.name, Source())
                if cell := source.constant if source.column is None else cells[source.column]:
                    values[spec.name] = _number(cell, spec, source, mark) if spec.kind == "number" else cell
                elif spec.name == "name":
                    values["name"] = f"Row {line}"
                elif spec.kind == "number" and source.column is not None and spec.default is not None:
                    raise InputError(Problem("is empty; write 0 for none", (spec.name,)))
            converted.append(Converted(line, to_plain(validate(model, values)), None))
        except InputError as error:
            converted.append(Converted(line, values, error.problems[0]))
    return converted


def _number(cell: str, spec: FieldSpec, source: Source, mark: DecimalMark) -> float:
    try:
        scale = units_for(spec).get(source.unit or spec.unit)
        if scale is None:
            raise ValueError(f"the unit “{source.unit}” is not known; choose one")
        value = read_cell(cell, mark) * scale
    except ValueError as error:
        raise InputError(Problem(str(error), (spec.name,))) from None
    value = {"as given": value, "reversed": -value, "magnitude": abs(value)}[source.sign]
    return float(f"{value:.12g}") + 0  # drops the noise of the unit's factor, and the sign of a zero
