"""Results as rows, for CSV and XLSX."""

from collections.abc import Iterator

from screwdesk.engine.calculation.display import VERDICTS, in_file_units
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import calculate
from screwdesk.language import N_, _, source_text
from screwdesk.project.model import Project
from screwdesk.project.output import notes

_HEADER = (
    N_("Connection"),
    N_("Verdict"),
    N_("Screw"),
    N_("Check"),
    N_("Load case"),
    N_("Member or mode"),
    N_("Action or required"),
    N_("Resistance or provided"),
    N_("Unit"),
    N_("Utilisation"),
    N_("Holds"),
    N_("Clause"),
)


def result_rows(project: Project) -> list[tuple[object, ...]]:
    rows: list[tuple[object, ...]] = [tuple(map(_, _HEADER))]
    for connection in project.connections:
        result = calculate(connection, project.factors)
        found = [*_rows(result), *((note,) for note in notes(connection, result))]
        rows += [(connection.name, _(VERDICTS[result.verdict]), connection.screw.name, *row) for row in found]
    return rows


def _rows(result: Result) -> Iterator[tuple[object, ...]]:
    for exclusion in result.exclusions:
        yield exclusion.reason, *[None] * 6, _holds(False), source_text(exclusion.source)
    for check in result.checks:
        scale, unit = in_file_units(check.unit)
        forces = (None if each is None else each / scale for each in (check.action, check.resistance))
        numbers = (*forces, unit, check.utilisation)
        yield _(check.title), check.load, check.remark, *numbers, _holds(check.ok), source_text(check.source)
    for each in result.detailing:
        sizes = (each.required, each.provided, each.limit.unit, None)
        yield _(each.limit.title), each.load, _(each.member), *sizes, _holds(each.ok), source_text(each.source)


def _holds(ok: bool) -> str:
    return _("yes") if ok else _("no")
