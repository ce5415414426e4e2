"""A connection's results as tables: checks, distances, and what is only reported."""

from collections.abc import Iterator, Sequence

from reportlab.platypus import Flowable

from screwdesk.engine.calculation.display import (
    check_numbers,
    number_text,
    requirement_numbers,
    utilisation_text,
    with_unit,
)
from screwdesk.engine.calculation.results import Check, Requirement, Result
from screwdesk.engine.calculation.trace import Traced, lines
from screwdesk.language import _, source_text
from screwdesk.report.elements import Cell, heading, own, table, text, unbroken, with_subscripts
from screwdesk.typeset.notation import on_one_line, written
from screwdesk.typeset.working import worked_checks


def result_tables(result: Result) -> Iterator[Flowable]:
    if result.checks:
        yield from heading(_("Checks"))
        yield from _checks(result.checks, decisive=True)
    if result.comparisons:
        yield from heading(_("Without screws, for information: this does not decide the verdict"))
        yield from _checks(result.comparisons, decisive=False)
    if result.detailing:
        yield from heading(_("Spacings, distances and sizes"))
        titles = [_("Rule"), _("Member"), _("Load case"), _("From"), _("Required"), _("Provided"), "", _("Clause")]
        failing = [index for index, each in enumerate(result.detailing, 1) if not each.ok]
        yield table([titles, *map(_requirement_row, result.detailing)], right=(4, 5), failing=failing)
    if result.figures:
        figures = [
            f"{_(each.title)} {unbroken('= ' + with_unit(number_text(each.value), each.unit))}"
            + (f" ({source_text(each.source)})" if each.source else "")
            for each in result.figures
        ]
        yield with_subscripts(";  ".join(figures) + ".", lead=_("Further results:"))


def _checks(checks: Sequence[Check], decisive: bool) -> Iterator[Flowable]:
    """Those that are worked, or fail, have a row. The rest follow in a line for each load case."""
    worked = set(map(id, worked_checks(checks)))
    tabled, lighter = [], dict[str, list[str]]()
    for check in checks:
        if id(check) in worked or not check.ok:
            tabled.append(check)
        else:
            lighter.setdefault(check.load, []).append(_in_short(check))
    titles = [
        _("Check"),
        _("Load case"),
        _("Design value"),
        _("Resistance"),
        _("Utilisation"),
        "",
        _("Governs"),
        _("Clause"),
    ]
    failing = [index for index, check in enumerate(tabled, 1) if decisive and not check.ok]
    yield table([titles, *(_check_row(check, decisive) for check in tabled)], right=(2, 3, 4), failing=failing)
    yield from (text(";  ".join(each) + ".", "cell", f"{load}:") for load, each in lighter.items())


def _check_row(check: Check, decisive: bool) -> list[Cell]:
    mark = _mark(check.ok) if decisive else ""
    figures = (*check_numbers(check), utilisation_text(check.utilisation))
    return [_(check.title), check.load, *figures, mark, check.remark, source_text(check.source)]


def _in_short(check: Check) -> str:
    action, resistance = check_numbers(check)
    ratio = f"{action} / {resistance} = " if action else ""
    return f"{_(check.title)} {unbroken(ratio + utilisation_text(check.utilisation))}"


def _requirement_row(requirement: Requirement) -> list[Cell]:
    limit = requirement.limit
    provided, required = (with_unit(each, limit.unit) for each in requirement_numbers(requirement))
    return [
        own(f"{_(limit.title)} {limit.symbol}"),
        _(requirement.member),
        requirement.load,
        own(_rule(requirement.required)),
        f"≤ {required}" if limit.upper else required,
        provided,
        _mark(requirement.ok),
        source_text(requirement.source),
    ]


def _rule(required: float) -> str:
    """The formula of a required value, with the angles that entered it."""
    if not isinstance(required, Traced):
        return ""
    expression = required.operands[0] if required.operator == "step" else required
    angles = [
        f"{line.label.symbol} = {number_text(line)}°"
        for line in lines([expression], set())
        if line.label and line.label.unit == "°"
    ]
    return "; ".join([on_one_line(written(expression, numbers=False)), *angles])


def _mark(ok: bool) -> str:
    return "✓" if ok else _("✗ FAILS")
