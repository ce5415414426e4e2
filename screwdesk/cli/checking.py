"""`screwdesk check` and `screwdesk products`."""

import argparse
import json
import sys
from pathlib import Path

from screwdesk.cli.status import NOT_WELL, WELL, AddParser, add_language, open_library
from screwdesk.language import _


def add_commands(add_parser: AddParser) -> None:
    check = add_parser("check", help=_("check every connection of a project"))
    check.add_argument("file", type=Path, metavar="FILE")
    check.add_argument("--json", action="store_true", help=_("print all results as JSON"))
    add_language(check)
    check.set_defaults(run=_check)

    products = add_parser("products", help=_("list the catalogue"))
    products.add_argument("--json", action="store_true", help=_("print one JSON object a size"))
    products.set_defaults(run=_products)


def _check(options: argparse.Namespace) -> int:
    from screwdesk.engine.connections import calculate
    from screwdesk.project.file import read_project
    from screwdesk.project.output import overall_verdict, to_json, to_text
    from screwdesk.project.sign_off import standing

    project = read_project(options.file, open_library())
    results = [calculate(connection, project.factors) for connection in project.connections]
    if options.json:
        print(json.dumps(to_json(project.connections, results), allow_nan=False))
    else:
        print(*map(to_text, project.connections, results), sep="\n")
    verdict = overall_verdict(results)
    if project.header.sign_off and (void := standing(project, verdict).void):
        print(void, file=sys.stderr)
    return WELL if verdict == "pass" else NOT_WELL


def _products(options: argparse.Namespace) -> int:
    from screwdesk.catalogue.listing import offer_to_json, offer_to_text

    offers = open_library().offers()
    if options.json:
        print(json.dumps([offer_to_json(offer) for offer in offers]))
    else:
        print(*map(offer_to_text, offers), sep="\n")
    return WELL
