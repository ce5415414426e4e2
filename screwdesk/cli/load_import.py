"""The work of `screwdesk import-loads`: its options stand for the choices that the window's preview offers."""

import argparse
import sys
from typing import get_args

from screwdesk.cli.status import WELL, named_connection, open_library, writing
from screwdesk.engine.inputs.fields import Model, fold, unknown
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.files.cells import DecimalMark, column_letters
from screwdesk.files.importing.basis import basis_of, doubt_about
from screwdesk.files.importing.header import Table, find_table
from screwdesk.files.importing.placing import LEFT_OUT, Place, Placement, Sign, by_titles
from screwdesk.files.importing.reading import Question, read_table
from screwdesk.files.importing.remembering import recall, remember
from screwdesk.files.importing.targets import targets_of
from screwdesk.files.importing.words import own_word
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.tables import read_sheets
from screwdesk.files.units import spelt, split_title
from screwdesk.language import _, ngettext
from screwdesk.project.file import read_project, write_project
from screwdesk.project.model import library_for, read_connection

_KEYS = ("loads", "actions")
_MARKS: dict[str | None, DecimalMark] = {None: "", "comma": ",", "point": "."}


def import_loads(options: argparse.Namespace) -> int:
    library = open_library()
    project = read_project(options.file, library)
    connection = named_connection(project, options)
    spec, model = _destination(connection, options.values)
    table, purpose = _table(options), f"{connection.type} {spec.name}"
    recalled = recall(table, model, purpose)
    placement = _placed(recalled or by_titles(table, model), table, model, options)
    rows, notes = _rows(table, model, placement, options)

    draft, index = project.to_draft(), project.connections.index(connection)
    entry = {key: value for key, value in draft.connections[index].items() if key not in _KEYS} | {spec.name: rows}
    try:
        read_connection(entry, library_for(draft.header, library))
    except InputError as error:
        raise InputError(*(each._replace(file=str(options.table)) for each in error.problems)) from None
    connections = (*draft.connections[:index], entry, *draft.connections[index + 1 :])
    with writing(options.output, updating=options.file):
        write_project(options.output, draft._replace(connections=connections))
    if options.remember:
        remember(table, purpose, placement)

    for note in [_("The columns were placed as remembered for this header.")] * bool(recalled) + notes:
        print(note, file=sys.stderr)
    for column, place in zip(table.columns, placement.places, strict=True):
        if place.target in targets_of(model):
            print(f"{column.name}: {', '.join(filter(None, place[: 2 if place.sign == 'as-given' else 3]))}")
    if basis_of(model) == "design":
        print(ngettext("Took {count} row as design values.", "Took {count} rows as design values.", len(rows)))
    else:
        print(
            ngettext(
                "Took {count} row as characteristic values.", "Took {count} rows as characteristic values.", len(rows)
            )
        )
    return WELL


def _destination(connection: Connection, values: str | None) -> tuple[FieldSpec, type[Model]]:
    """The list that takes such values, or else the one that the connection has."""
    present = to_plain(connection)
    specs = (spec for spec in describe(type(connection)) if spec.name in _KEYS and spec.kind == "table")
    for spec in sorted(specs, key=lambda spec: spec.name not in present):
        if spec.model and values in (None, basis_of(spec.model)):
            return spec, spec.model
    raise InputError(Problem(_("a connection of type {type} takes no such table", type=connection.type), ("--values",)))


def _table(options: argparse.Namespace) -> Table:
    sheets = read_sheets(options.table)
    if options.sheet is None and len(sheets) > 1:
        cause = _("has the sheets {names}; choose one with --sheet", names=", ".join(sheets))
        raise InputError(Problem(cause, file=str(options.table)))
    if options.sheet not in (None, *sheets):
        raise InputError(Problem(unknown("sheet", options.sheet, list(sheets)), ("--sheet",)))
    table = find_table(sheets[options.sheet or next(iter(sheets))], options.header_row)
    if options.header_row and not table.header:
        raise InputError(Problem(_("row {row} is empty", row=options.header_row), ("--header-row",)))
    return table._replace(rows=[row for row in table.rows if row.line not in options.skip_row])


def _placed(placement: Placement, table: Table, model: type[Model], options: argparse.Namespace) -> Placement:
    targets, constants = targets_of(model), {}

    def key_of(text: str, flag: str) -> str:
        if key := next((key for key in targets if fold(key) == fold(text)), None):
            return key
        raise InputError(Problem(_("“{key}” is none of {keys}", key=text, keys=", ".join(targets)), (flag,)))

    for title in options.ignore:
        placement = placement.with_place(_column(table, title, "--ignore"), Place(LEFT_OUT))
    for option in options.column:
        title, _equals, choices = option.rpartition("=")
        key, *more = (each.strip() for each in choices.split(","))
        signs, units = [each for each in more if each in get_args(Sign)], [n for n in more if n not in get_args(Sign)]
        if not title or len(signs) > 1 or len(units) > 1:
            raise InputError(Problem(_("“{option}” is not TITLE=KEY[,UNIT][,SIGN]", option=option), ("--column",)))
        place = Place(key_of(key, "--column"), spelt("".join(units)), *signs)
        placement = placement.with_place(_column(table, title, "--column"), place)
    for option in options.all:
        key, _equals, value = option.partition("=")
        constants[key_of(key, "--all")] = own_word(value, targets[key_of(key, "--all")].spec)
    return placement._replace(constants=constants, mark=_MARKS[options.decimal_mark])


def _column(table: Table, title: str, flag: str) -> int:
    """By its title, with or without the unit, or else by its letter."""
    names = [column.name for column in table.columns]
    letters = [column_letters(place) for place in range(len(names))]
    for wanted, known in ((title, names), (split_title(title)[0], names), (fold(title), list(map(fold, names)))):
        if wanted in known:
            return known.index(wanted)
    if title in letters:
        return letters.index(title)
    raise InputError(Problem(unknown("column", title, names), (flag,)))


def _rows(
    table: Table, model: type[Model], placement: Placement, options: argparse.Namespace
) -> tuple[list[Plain], list[str]]:
    reading, file = read_table(table, model, placement), str(options.table)
    if questions := reading.questions + ([] if options.values else doubt_about(table, basis_of(model))):
        raise InputError(*(Problem(f"{each.text} {_answer(each, model)}", file=file) for each in questions))
    if refused := [(row.line, row.problem) for row in reading.rows if row.problem]:
        places = ((_("{file}, row {row}", file=file, row=line), problem) for line, problem in refused)
        raise InputError(*(problem._replace(file=place) for place, problem in places))
    return [row.values for row in reading.rows], reading.notes


def _answer(question: Question, model: type[Model]) -> str:
    """The options that settle it."""
    if question.about == "columns":
        keys = "|".join(key for key, target in targets_of(model).items() if target.spec.kind == "number")
        return f"(--column TITLE={keys}; --ignore TITLE)"
    answers = {"unit": "(--column TITLE=KEY,UNIT)", "basis": "(--values design|characteristic)"}
    otherwise = {"kind": "; --values design", "duration": "; --values characteristic"}.get(question.about, "")
    return answers.get(question.about, f"(--column TITLE={question.about}; --all {question.about}=VALUE{otherwise})")
