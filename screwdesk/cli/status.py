"""What the commands share: exit statuses, the way to the user's library, and the way to write and to a connection."""

import argparse
import sys
from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING

from screwdesk.language import ENGLISH, Language, _

if TYPE_CHECKING:
    from screwdesk.catalogue.library import Library
    from screwdesk.engine.kits.connection import Connection
    from screwdesk.project.model import Project
    from screwdesk.report.office import Office

WELL, NOT_WELL, UNUSABLE = 0, 1, 2
AddParser = Callable[..., argparse.ArgumentParser]


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--language", type=_language, default=ENGLISH, metavar="CODE", help=_("such as de; en if not given")
    )


def _language(code: str) -> Language:
    from screwdesk.files.languages import codes, language

    if code.lower() not in codes():
        raise argparse.ArgumentTypeError(_("“{key}” is none of {keys}", key=code, keys=", ".join(codes())))
    return language(code.lower())


def open_library() -> "Library":
    """Names each file of the user's that does not load."""
    from screwdesk.catalogue.library import Library

    library = Library()
    for problem in library.problems:
        print(_("not loaded: {problem}", problem=problem), file=sys.stderr)
    return library


def named_connection(project: "Project", options: argparse.Namespace) -> "Connection":
    from screwdesk.engine.inputs.fields import unknown
    from screwdesk.files.problems import InputError, Problem

    by_name = {connection.name: connection for connection in project.connections}
    if (name := " ".join(options.connection.split())) not in by_name:
        raise InputError(Problem(unknown("connection", name, list(by_name)), file=str(options.file)))
    return by_name[name]


def writing(output: Path, updating: Path | None = None) -> AbstractContextManager[None]:
    """Every command writes inside this, so that a signed PDF or another project of that name is kept."""
    from screwdesk.files.sparing import sparing

    return sparing(output, lambda words: print(words, file=sys.stderr), updating)


def office_for(project: "Project", output: Path) -> "Office":
    """For the title block. Where the output is a PDF, it names each field that cannot be printed."""
    from screwdesk.report.legibility import unprintable
    from screwdesk.report.office import read_office

    office = read_office()
    if output.suffix.lower() not in (".csv", ".xlsx", ".dxf", ".svg"):
        for problem in unprintable(project.to_draft(), office):
            print(problem, file=sys.stderr)
    return office
