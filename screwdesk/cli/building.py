"""`screwdesk schedule`: what the site needs."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from screwdesk.cli.status import NOT_WELL, WELL, AddParser, open_library, writing
from screwdesk.language import _


def add_commands(add_parser: AddParser) -> None:
    schedule = add_parser("schedule", help=_("write the screws to order, with their cost where prices are known"))
    schedule.add_argument("file", type=Path, metavar="FILE", help=_("a project"))
    schedule.add_argument("-o", "--output", type=Path, required=True, metavar="OUT", help=".xlsx, .csv, .pdf")
    schedule.add_argument("--spares", type=float, default=0, metavar="PERCENT", help=_("an allowance for spares"))
    schedule.set_defaults(run=_schedule)


def _schedule(options: argparse.Namespace) -> int:
    from screwdesk.files.problems import InputError, Problem
    from screwdesk.project.file import read_project
    from screwdesk.project.schedule import MOST_SPARES
    from screwdesk.report.office import read_office
    from screwdesk.report.order import SUFFIXES, write_schedule
    from screwdesk.report.subject import Options, Subject

    if not 0 <= options.spares <= MOST_SPARES:
        raise InputError(Problem(_("--spares must be from 0 to {most}", most=MOST_SPARES)))
    _check_output(options, SUFFIXES)
    subject = Subject(read_project(options.file, open_library()), Options(office=read_office()))
    with writing(options.output):
        write_schedule(options.output, subject, options.spares)
    return WELL if subject.verdict == "pass" else NOT_WELL


def _check_output(options: argparse.Namespace, suffixes: Sequence[str]) -> None:
    from screwdesk.files.names import same_file
    from screwdesk.files.problems import InputError, Problem

    output = options.output
    if output.suffix.lower() not in suffixes:
        raise InputError(Problem(_("must end in one of {endings}", endings=", ".join(suffixes)), file=str(output)))
    if same_file(output, options.file):
        raise InputError(Problem(_("is the project itself; choose another name"), file=str(output)))
