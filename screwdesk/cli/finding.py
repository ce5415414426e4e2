"""`screwdesk find`."""

import argparse
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from screwdesk.cli.status import NOT_WELL, WELL, AddParser, named_connection, open_library

if TYPE_CHECKING:
    from screwdesk.catalogue.library import Library
    from screwdesk.engine.inputs.schema import Plain
    from screwdesk.engine.kits.connection import Connection
    from screwdesk.search.designs import Design
    from screwdesk.search.wishes import Wishes

_REPEATED = {"makers": "--maker", "diameters": "--diameter", "heads": "--head", "steels": "--steel"}
_FLAGS = {
    **_REPEATED,
    "rank": "--rank",
    "predrilled": "--predrilled",
    "room_along": "--room-along",
    "room_across": "--room-across",
    "utilisation": "--max-utilisation",
}


def add_commands(add_parser: AddParser) -> None:
    find = add_parser("find", help="rank the designs of all makers that pass")
    find.add_argument("file", type=Path, metavar="FILE")
    find.add_argument("--connection", required=True, metavar="NAME")
    find.add_argument("--json", action="store_true", help="print each design as a whole entry for a project file")
    find.add_argument("--rank", choices=("screws", "steel", "cost"), help="what to have least of; screws if not given")
    for key, flag in _REPEATED.items():
        find.add_argument(flag, dest=key, action="append", metavar=flag[2:].upper(), help="only this; may be repeated")
    find.add_argument("--predrilled", choices=("yes", "no"), help="either, if not given")
    find.add_argument("--room-along", metavar="MM", help="from the first screw of a row to the last")
    find.add_argument("--room-across", metavar="MM", help="from the first row to the last")
    find.add_argument("--max-utilisation", dest="utilisation", metavar="RATIO", help="1 if not given")
    find.set_defaults(run=_find)


def _find(options: argparse.Namespace) -> int:
    from screwdesk.project.file import read_project
    from screwdesk.project.model import library_for
    from screwdesk.search.finding import find_screws

    library = open_library()
    project = read_project(options.file, library)
    connection = named_connection(project, options)
    wishes = _wishes(options, connection, library)
    library = library_for(project.to_draft().header, library)
    designs, obstacles, notes = find_screws(connection, project.factors, library, wishes, _show_progress)
    _show_progress(1, 1)
    if options.json:
        print(json.dumps({"solutions": list(map(_to_json, designs)), "obstacles": obstacles}, allow_nan=False))
    else:
        print(*(map(_to_text, designs) if designs else ("Nothing passes.", *obstacles)), sep="\n")
    return WELL if designs else NOT_WELL


def _wishes(options: argparse.Namespace, connection: "Connection", library: "Library") -> "Wishes":
    from screwdesk.engine.connections import search_space
    from screwdesk.engine.inputs.fields import fold, unknown
    from screwdesk.files.problems import InputError, Problem, validate
    from screwdesk.search.wishes import ROOMS, Wishes

    try:
        wishes = validate(Wishes, {key: value for key in _FLAGS if (value := getattr(options, key)) is not None})
    except InputError as error:
        raise InputError(*(Problem(each.cause, (_FLAGS[str(each.path[0])],)) for each in error.problems)) from None
    known = [catalogue.assessment.maker for catalogue in library.catalogues()]
    for maker in wishes.makers:
        if fold(maker) not in map(fold, known):
            raise InputError(Problem(unknown("maker", maker, known), ("--maker",)))
    for room in ROOMS:
        if getattr(wishes, room) is not None and room not in search_space(connection).rooms:
            raise InputError(Problem(f"has no meaning for a connection of type {connection.type}", (_FLAGS[room],)))
    return wishes


def _show_progress(done: int, total: int) -> None:
    if sys.stderr and sys.stderr.isatty():
        print(f"Searching {100 * done // total:3d} %" if done < total else " " * 15, end="\r", file=sys.stderr)


def _to_json(design: "Design") -> "Plain":
    return {
        "connection": design.draft,
        "utilisation": design.result.utilisation,
        "screws": design.count,
        "steel": design.steel,
        "cost": design.cost,
        "notes": design.marks,
    }


def _to_text(design: "Design") -> str:
    from screwdesk.engine.calculation.display import utilisation_text

    cost = [] if design.cost is None else [f"cost {design.cost:.2f}"]
    details = "; ".join([design.pattern_text, f"{design.steel:.0f} cm³ of steel", *cost, *design.marks])
    indent = " " * (4 - len(design.count_text))
    return f"{utilisation_text(design.result.utilisation)} {indent}{design.screws_text}\n{'':12}{details}"
