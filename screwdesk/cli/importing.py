"""`screwdesk import-loads`."""

import argparse
from pathlib import Path

from screwdesk.cli.status import AddParser
from screwdesk.language import _


def add_commands(add_parser: AddParser) -> None:
    command = add_parser("import-loads", help=_("replace a connection's loads with those of a table"))
    add = command.add_argument
    add("file", type=Path, metavar="FILE")
    add("table", type=Path, metavar="TABLE", help=_("XLSX, or text with any separator"))
    add("--connection", required=True, metavar="NAME")
    add("-o", "--output", type=Path, required=True, metavar="OUT.yaml")
    add(
        "--column",
        action="append",
        default=[],
        metavar="TITLE=KEY[,UNIT][,SIGN]",
        help=_("place a column, as in N=tension,MN,positive; SIGN is reversed, magnitude, positive or negative"),
    )
    add("--ignore", action="append", default=[], metavar="TITLE", help=_("leave a column out"))
    add(
        "--all",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help=_("one value for all rows, as in duration=short"),
    )
    add("--skip-row", action="append", default=[], type=int, metavar="ROW", help=_("leave a row out"))
    add("--values", choices=("design", "characteristic"), help=_("what the table holds; else what the connection has"))
    add("--sheet", metavar="NAME", help=_("of a workbook that has several"))
    add("--header-row", type=int, metavar="ROW", help=_("0 if there is none; found by itself if not given"))
    add("--decimal-mark", choices=("comma", "point"), help=_("where the numbers do not show it"))
    add("--remember", action="store_true", help=_("keep the columns' places for tables with the same header"))
    command.set_defaults(run=_import_loads)


def _import_loads(options: argparse.Namespace) -> int:
    from screwdesk.cli.load_import import import_loads

    return import_loads(options)
