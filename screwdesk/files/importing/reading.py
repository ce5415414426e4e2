"""Reads a table's rows with a placement, and says what stands in the way and what was left aside."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from screwdesk.engine.inputs.fields import LONGEST_TEXT, Model
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.files.cells import DecimalMark, Uncomputed, column_letters, decimal_mark_of, read_cell
from screwdesk.files.importing.header import Row, Table
from screwdesk.files.importing.placing import LEFT_OUT, OPEN, Placement, Sign, may_hold_forces, signed, stated_units
from screwdesk.files.importing.targets import Target, resultant, targets_of
from screwdesk.files.importing.words import own_word
from screwdesk.files.problems import InputError, Problem, validate
from screwdesk.files.units import split_cell, units_for
from screwdesk.language import _, ngettext


class Converted(NamedTuple):
    line: int
    values: Plain
    problem: Problem | None


class Question(NamedTuple):
    """What only the user can settle."""

    about: str  # "columns", "unit", "basis", or the name of a field that has no column
    text: str


class Reading(NamedTuple):
    rows: list[Converted]
    questions: list[Question]  # while there is one, nothing may be taken
    notes: list[str]


class _Source(NamedTuple):
    column: int
    target: Target
    units: list[str]
    sign: Sign


def read_table(table: Table, model: type[Model], placement: Placement) -> Reading:
    targets = targets_of(model)
    sources = [
        _Source(at, target, [place.unit] if place.unit else stated_units(table, at, target.spec), place.sign)
        for at, place in enumerate(placement.places)
        if (target := targets.get(place.target))
    ]
    numbers = [source.column for source in sources if source.target.spec.kind == "number"]
    mark = placement.mark or decimal_mark_of(split_cell(row.cells[at])[0] for row in table.rows for at in numbers)
    used = [row for row in table.rows if any(row.cells[source.column] for source in sources)]
    rows = [_convert(row, model, sources, placement, mark) for row in used]
    if table.second_header:
        problem = Problem(
            _("other titles or units start in row {row}; import that part apart", row=table.second_header)
        )
        rows = [row._replace(problem=problem) if row.line >= table.second_header else row for row in rows]
    questions = [*_open_columns(table, model, placement, sources), *_open_fields(model, placement, sources)]
    questions += _open_units(table, sources)
    return Reading(_named_apart(rows), questions, list(_notes(table, model, placement, sources, used)))


def _convert(
    row: Row, model: type[Model], sources: list[_Source], placement: Placement, mark: DecimalMark
) -> Converted:
    values: Plain = {**placement.constants}
    if "name" in model.model_fields:
        values["name"] = _("Row {row}", row=row.line)
    components: dict[tuple[str, str], dict[str, float]] = {}
    for source in sources:
        spec, cell = source.target.spec, row.cells[source.column]
        try:
            if isinstance(cell, Uncomputed):
                raise ValueError(_("is a formula without its value; open the workbook in a spreadsheet and save it"))
            if spec.kind != "number":
                values |= {spec.name: own_word(cell, spec)} if cell else {}
            elif source.target.axis:
                force = components.setdefault((spec.name, source.target.direction), {"x": 0, "y": 0})
                force[source.target.axis] = _number(cell, source, mark)
            elif cell or spec.default is not None:
                values[spec.name] = _number(cell, source, mark)
        except ValueError as error:
            return Converted(row.line, values, Problem(str(error), (source.target.key,)))
    for names, force in components.items():
        values |= zip(names, resultant(**force), strict=True)
    try:
        return Converted(row.line, to_plain(validate(model, values)), None)
    except InputError as error:
        return Converted(row.line, values, error.problems[0])


def _number(cell: str, source: _Source, mark: DecimalMark) -> float:
    if not cell:
        raise ValueError(_("is empty; write 0 for none"))
    own = source.target.spec.unit
    figure, unit = split_cell(cell)
    unit = unit or next(iter(source.units), own)
    if unit not in units_for(own):
        raise ValueError(_("the unit “{unit}” is not known here", unit=unit))
    return _tidy(signed(read_cell(figure, mark) * units_for(own)[unit], source.sign))


def _tidy(value: float) -> float:
    return float(f"{value:.12g}") + 0  # drops the noise of the unit's factor, and the sign of a zero


def _named_apart(rows: list[Converted]) -> list[Converted]:
    """An export gives a load case once for each node, and a project needs a name for each."""
    counts = Counter(row.values.get("name") for row in rows)
    for row in rows:
        if (name := row.values.get("name")) and counts[name] > 1:
            row.values["name"] = _("{name} (row {row})", name=name[: LONGEST_TEXT - 30], row=row.line)
    return rows


def _open_columns(table: Table, model: type[Model], placement: Placement, sources: list[_Source]) -> Iterator[Question]:
    if any(target.is_force for target in targets_of(model).values()):
        unplaced = (at for at, place in enumerate(placement.places) if place.target == OPEN)
        if names := [table.columns[at].name for at in unplaced if may_hold_forces(table, at)]:
            text = ngettext(
                "The column {names} may hold forces. Place it, or leave it out.",
                "The columns {names} may hold forces. Place each, or leave it out.",
                len(names),
                names=", ".join(names),
            )
            yield Question("columns", text)
        elif not any(source.target.is_force for source in sources):
            yield Question("columns", _("No column is placed as a force."))
    for at, (column, target, *_rest) in enumerate(sources):
        for earlier in (each for each in sources[:at] if _clash(each.target, target) or _clash(target, each.target)):
            first, second = table.columns[earlier.column].name, table.columns[column].name
            text = _(
                "{first} and {second} both give “{field}”.", first=first, second=second, field=_(target.spec.title)
            )
            yield Question("columns", text)


def _clash(one: Target, other: Target) -> bool:
    return one == other or (not other.axis and other.spec.name in (one.spec.name, one.direction))


def _given(placement: Placement, sources: list[_Source]) -> set[str]:
    return {
        *placement.constants,
        *(name for each in sources for name in (each.target.spec.name, each.target.direction)),
    }


def _open_fields(model: type[Model], placement: Placement, sources: list[_Source]) -> Iterator[Question]:
    from_columns = _given(placement._replace(constants={}), sources)
    for key, target in targets_of(model).items():
        if key in placement.constants and (key in from_columns or target.axis):
            yield Question(key, _("“{field}” cannot take one value for all rows here.", field=target.title))
        if target.spec.required and not target.axis and key not in {"name", *_given(placement, sources)}:
            yield Question(key, _("No column gives “{field}”. Place one, or give it for all rows.", field=target.title))


def _open_units(table: Table, sources: list[_Source]) -> Iterator[Question]:
    for column, target, units, _sign in sources:
        name, listed = table.columns[column].name, ", ".join(units)
        if len(units) > 1:
            yield Question("unit", _("The table names {units}. Choose the unit of {name}.", units=listed, name=name))
        elif units and units[0] not in units_for(target.spec.unit):
            yield Question("unit", _("The unit “{unit}” does not fit {name}. Choose one.", unit=listed, name=name))


def _notes(
    table: Table, model: type[Model], placement: Placement, sources: list[_Source], used: list[Row]
) -> Iterator[str]:
    idle = [at for at, place in enumerate(placement.places) if place.target in (OPEN, LEFT_OUT)]
    idle = [at for at in idle if any(row.cells[at] for row in used)]
    aside = [at for at in idle if placement.places[at].target == LEFT_OUT or not may_hold_forces(table, at)]
    if aside:
        yield _("Columns not used: {names}.", names=", ".join(table.columns[at].name for at in aside))
    lines = {row.line for row in used}
    strays = [
        f"{column_letters(at)}{row.line}"
        for row in table.rows
        if sources and row.line not in lines
        for at, cell in enumerate(row.cells)
        if cell
    ]
    if strays:
        yield _("Cells outside the table, not used: {cells}.", cells=", ".join(strays[:8]) + ", …" * (len(strays) > 8))
    given = _given(placement, sources)
    for target in targets_of(model).values():
        if target.axis == "x" and target.spec.name in given and target.direction not in given:
            yield _("No column gives the direction, so “{force}” acts along x.", force=_(target.spec.title))
