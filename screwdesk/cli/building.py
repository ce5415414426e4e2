"""`screwdesk drawing` and `schedule`: what the site needs."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from screwdesk.cli.status import (
    NOT_WELL,
    WELL,
    AddParser,
    add_language,
    named_connection,
    office_for,
    open_library,
    writing,
)
from screwdesk.language import _


def add_commands(add_parser: AddParser) -> None:
    drawing = add_parser("drawing", help=_("write a connection's setting-out drawing"))
    drawing.add_argument("file", type=Path, metavar="FILE", help=_("a project"))
    drawing.add_argument("--connection", required=True, metavar="NAME")
    drawing.add_argument("-o", "--output", type=Path, required=True, metavar="OUT", help=".dxf, .svg, .pdf")
    drawing.add_argument("--template", action="store_true", help=_("write a drilling template at 1:1, as PDF"))
    add_language(drawing)
    drawing.set_defaults(run=_drawing)

    schedule = add_parser("schedule", help=_("write the screws to order, with their cost where prices are known"))
    schedule.add_argument("file", type=Path, metavar="FILE", help=_("a project"))
    schedule.add_argument("-o", "--output", type=Path, required=True, metavar="OUT", help=".xlsx, .csv, .pdf")
    schedule.add_argument("--spares", type=float, default=0, metavar="PERCENT", help=_("an allowance for spares"))
    add_language(schedule)
    schedule.set_defaults(run=_schedule)


def _drawing(options: argparse.Namespace) -> int:
    from screwdesk.engine.connections import calculate
    from screwdesk.files.text import write_atomically
    from screwdesk.project.file import read_project
    from screwdesk.report.drawing import SUFFIXES, make_drawing
    from screwdesk.report.subject import Options
    from screwdesk.report.template import make_templates

    _check_output(options, (".pdf",) if options.template else SUFFIXES)
    project = read_project(options.file, open_library())
    connection = named_connection(project, options)
    chosen = Options((connection.name,), office=office_for(project, options.output))
    if options.template:
        data = make_templates(project, options=chosen).pdf
    else:
        data = make_drawing(project, chosen, options.output.suffix)
    with writing(options.output):
        write_atomically(options.output, data)
    if calculate(connection, project.factors).verdict == "pass":
        return WELL
    print(_("“{name}” does not pass, and the drawing says so.", name=connection.name), file=sys.stderr)
    return NOT_WELL


def _schedule(options: argparse.Namespace) -> int:
    from screwdesk.files.problems import InputError, Problem
    from screwdesk.project.file import read_project
    from screwdesk.project.schedule import MOST_SPARES
    from screwdesk.report.order import SUFFIXES, write_schedule
    from screwdesk.report.subject import Options, Subject

    if not 0 <= options.spares <= MOST_SPARES:
        raise InputError(Problem(_("--spares must be from 0 to {most}", most=MOST_SPARES)))
    _check_output(options, SUFFIXES)
    project = read_project(options.file, open_library())
    subject = Subject(project, Options(office=office_for(project, options.output)))
    with writing(options.output):
        write_schedule(options.output, subject, options.spares)
    return WELL if subject.verdict == "pass" else NOT_WELL


def _check_output(options: argparse.Namespace, suffixes: Sequence[str]) -> None:
    from screwdesk.files.names import same_file
    from screwdesk.files.problems import InputError, Problem

    output = options.output
    if output.suffix.lower() not in suffixes:
        raise InputError(Problem(_("must end in {endings}", endings=" / ".join(suffixes)), file=str(output)))
    if same_file(output, options.file):
        raise InputError(Problem(_("is the project itself; choose another name"), file=str(output)))
