"""`screwdesk report`."""

import argparse
from pathlib import Path

from screwdesk.cli.status import NOT_WELL, WELL, AddParser, open_library


def add_commands(add_parser: AddParser) -> None:
    report = add_parser("report", help="write the calculation report, for failing connections too")
    report.add_argument("file", type=Path, metavar="FILE")
    report.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.pdf")
    report.set_defaults(run=_report)


def _report(options: argparse.Namespace) -> int:
    from screwdesk.files.problems import InputError, Problem
    from screwdesk.files.text import write_atomically
    from screwdesk.project.file import read_project
    from screwdesk.report.document import make_report

    project = read_project(options.file, open_library())
    if options.output.exists() and options.output.samefile(options.file):
        raise InputError(Problem("is the project itself; give the report another name", file=str(options.output)))
    report = make_report(project)
    write_atomically(options.output, report.pdf)
    return WELL if report.verdict == "pass" else NOT_WELL
