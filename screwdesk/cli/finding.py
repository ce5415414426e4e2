"""`screwdesk find`."""

import argparse
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from screwdesk.cli.status import NOT_WELL, WELL, AddParser, named_connection, open_library, writing
from screwdesk.language import N_, _

if TYPE_CHECKING:
    from screwdesk.catalogue.library import Library
    from screwdesk.engine.inputs.schema import Plain
    from screwdesk.project.model import Project
    from screwdesk.project.schedule import Item
    from screwdesk.search.designs import Design
    from screwdesk.search.whole.planning import Plan
    from screwdesk.search.wishes import Wishes

W = TypeVar("W", bound="Wishes")
_REPEATED = {"makers": "--maker", "diameters": "--diameter", "heads": "--head", "steels": "--steel"}
_FLAGS = {
    **_REPEATED,
    "rank": "--rank",
    "predrilled": "--predrilled",
    "room_along": "--room-along",
    "room_across": "--room-across",
    "utilisation": "--max-utilisation",
    "listed_only": "--listed-only",
    "in_stock": "--in-stock",
    "allowance": "--allowance",
}


def add_commands(add_parser: AddParser) -> None:
    find = add_parser("find", help=_("rank the designs of all makers that pass, or choose for a whole project"))
    add = find.add_argument
    add("file", type=Path, metavar="FILE")
    scope = find.add_mutually_exclusive_group(required=True)
    scope.add_argument("--connection", metavar="NAME")
    scope.add_argument("--all", action="store_true", help=_("the fewest different screws for the whole project"))
    add("--json", action="store_true", help=_("print each design as a whole entry for a project file"))
    add("--rank", choices=("screws", "steel", "cost"), help=_("what to have least of; screws if not given"))
    for key, flag in _REPEATED.items():
        add(flag, dest=key, action="append", metavar=flag[2:].upper(), help=_("only this; may be repeated"))
    add("--predrilled", choices=("yes", "no"), help=_("either, if not given"))
    add("--room-along", metavar="MM", help=_("from the first screw of a row to the last"))
    add("--room-across", metavar="MM", help=_("from the first row to the last"))
    add("--max-utilisation", dest="utilisation", metavar="RATIO", help=_("1 if not given"))
    add("--listed-only", action="store_true", help=_("only sizes that an assessment or a size list names"))
    add("--in-stock", action="store_true", help=_("only sizes that a size list has in stock"))
    add = find.add_argument_group(_("with --all")).add_argument
    add("--allowance", metavar="PERCENT", help=_("more screws than a connection's own best; 50 if not given"))
    add("--lock", action="append", metavar="NAME", help=_("keep this connection as it is; may be repeated"))
    add("-o", "--output", type=Path, metavar="OUT.yaml", help=_("write the project with the new designs"))
    find.set_defaults(run=_find)


def _find(options: argparse.Namespace) -> int:
    from screwdesk.files.problems import InputError, Problem
    from screwdesk.project.file import read_project
    from screwdesk.project.model import library_for

    if options.all and options.rank:
        raise InputError(Problem(_("has no meaning with --all"), ("--rank",)))
    for name in ("allowance", "lock", "output"):
        if getattr(options, name) is not None and not options.all:
            raise InputError(Problem(_("has a meaning only with --all"), (f"--{name}",)))
    installed = open_library()
    project = read_project(options.file, installed)
    library = library_for(project.to_draft().header, installed)
    return _for_all(options, project, library, installed) if options.all else _for_one(options, project, library)


def _for_one(options: argparse.Namespace, project: "Project", library: "Library") -> int:
    from screwdesk.engine.connections import search_space
    from screwdesk.files.problems import InputError, Problem
    from screwdesk.search.finding import find_screws
    from screwdesk.search.wishes import ROOMS, Wishes

    connection, wishes = named_connection(project, options), _wishes(Wishes, options, library)
    for room in ROOMS:
        if getattr(wishes, room) is not None and room not in search_space(connection).rooms:
            cause = _("has no meaning for a connection of type {type}", type=connection.type)
            raise InputError(Problem(cause, (_FLAGS[room],)))
    designs, obstacles, notes = find_screws(connection, project.factors, library, wishes, _show_progress)
    _show_progress(1, 1)
    if options.json:
        found = {"solutions": list(map(_to_json, designs)), "obstacles": obstacles, "notes": notes}
        print(json.dumps(found, allow_nan=False))
    else:
        print(*(map(_to_text, designs) if designs else (_("Nothing passes."), *obstacles)), *notes, sep="\n")
    return WELL if designs else NOT_WELL


def _for_all(options: argparse.Namespace, project: "Project", library: "Library", installed: "Library") -> int:
    from screwdesk.files.yaml_file import YamlFile
    from screwdesk.project.file import to_draft, write_project
    from screwdesk.project.schedule import schedule
    from screwdesk.search.whole.planning import ProjectWishes, plan_project

    wishes = _wishes(ProjectWishes, options, library)
    locks = (argparse.Namespace(file=options.file, connection=name) for name in options.lock or ())
    locked = {named_connection(project, each).name for each in locks}
    plan = plan_project(project.connections, project.factors, library, wishes, locked, _show_progress)
    _show_progress(1, 1)
    if options.output:
        draft = to_draft(YamlFile.read(options.file))._replace(connections=plan.drafts)
        with writing(options.output, updating=options.file):
            write_project(options.output, draft.with_values(installed))
    if options.json:
        found = {
            "connections": [design.draft for design in plan.designs.values()],
            "screws": list(map(_item_json, schedule(each.connection for each in plan.designs.values()).items)),
            "obstacles": list(plan.obstacles.values()),
            "notes": plan.notes,
            "proven_best": plan.proven,
        }
        print(json.dumps(found, allow_nan=False))
    else:
        print(*_plan_text(project, plan), sep="\n")
    return NOT_WELL if plan.obstacles else WELL


def _wishes(model: type[W], options: argparse.Namespace, library: "Library") -> W:
    from screwdesk.engine.inputs.fields import fold, unknown
    from screwdesk.files.problems import InputError, Problem, validate

    try:
        wishes = validate(model, {key: value for key in _FLAGS if (value := getattr(options, key)) is not None})
    except InputError as error:
        raise InputError(*(Problem(each.cause, (_FLAGS[str(each.path[0])],)) for each in error.problems)) from None
    known = [catalogue.assessment.maker for catalogue in library.catalogues()]
    for maker in wishes.makers:
        if fold(maker) not in map(fold, known):
            raise InputError(Problem(unknown(N_("maker"), maker, known), ("--maker",)))
    return wishes


def _show_progress(done: int, total: int) -> None:
    if sys.stderr and sys.stderr.isatty():
        text = _("Searching {percent:3d} %", percent=100 * done // total)
        print(text if done < total else " " * len(text), end="\r", file=sys.stderr)


def _to_json(design: "Design") -> "Plain":
    return {
        "connection": design.draft,
        "utilisation": design.result.utilisation,
        "screws": design.count,
        "steel": design.steel,
        "cost": design.cost,
        "notes": design.marks,
    }


def _item_json(item: "Item") -> "Plain":
    from screwdesk.engine.inputs.schema import to_plain

    names = [each.name for each in item.connections]
    return {**to_plain(item.screw.choice), "count": item.needed, "cost": item.cost, "connections": names}


def _to_text(design: "Design") -> str:
    from screwdesk.engine.calculation.display import utilisation_text

    steel = _("{steel:.0f} cm³ of steel", steel=design.steel)
    cost = [] if design.cost is None else [_("cost {cost:.2f}", cost=design.cost)]
    details = "; ".join([design.pattern_text, steel, *cost, *design.marks])
    indent = " " * (4 - len(design.count_text))
    return f"{utilisation_text(design.result.utilisation)} {indent}{design.screws_text}\n{'':12}{details}"


def _plan_text(project: "Project", plan: "Plan") -> Iterator[str]:
    from screwdesk.project.schedule import schedule
    from screwdesk.search.designs import screw_text
    from screwdesk.search.whole.planning import summary

    for name, design in plan.designs.items():
        yield f"{name}\n{_to_text(design)}"
    before, after = schedule(project.connections), schedule(plan.connections)
    titles = _("Before: {summary}", summary=summary(before)), _("After: {summary}", summary=summary(after))
    for title, order in zip(titles, (before, after), strict=True):
        yield from ("", title)
        for item in order.items:
            cost = [] if item.cost is None else [_("cost {cost:.2f}", cost=item.cost)]
            yield "; ".join([f"{item.needed:8} × {screw_text(item.screw)}", *cost])
    if remarks := [*plan.obstacles.values(), *plan.notes]:
        yield from ("", *remarks)
