"""A connection's results as tables: checks, distances, and what is only reported."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from reportlab.platypus import Flowable

from screwdesk.engine.calculation.display import (
    check_numbers,
    number_text,
    requirement_numbers,
    utilisation_text,
    with_unit,
)
from screwdesk.engine.calculation.results import Check, Figure, Requirement, Result
from screwdesk.engine.calculation.trace import Traced, lines
from screwdesk.language import _, source_text
from screwdesk.report.elements import Cell, heading, own, table, text, unbroken, with_subscripts
from screwdesk.typeset.notation import on_one_line, written
from screwdesk.typeset.working import worked_checks

MOST_RUN_ON = 6  # further results; more get a table


def result_tables(result: Result) -> Iterator[Flowable]:
    if result.checks:
        yield from heading(_("Checks"), 1 + min(len(result.checks), 4))
        yield from _checks(result.checks, decisive=True)
    if result.comparisons:
        yield from heading(_("Without screws, for information: this does not decide the verdict"))
        yield from _checks(result.comparisons, decisive=False)
    if result.detailing:
        yield from heading(_("Spacings, distances and sizes"), 4)
        titles = [_("Rule"), _("Member"), _("Load case"), _("From"), _("Required"), _("Provided"), "", _("Clause")]
        failing = [index for index, each in enumerate(result.detailing, 1) if not each.ok]
        yield _filled([titles, *map(_requirement_row, result.detailing)], right=(4, 5), failing=failing)
    if result.figures:
        yield from _figures(result.figures)


def _figures(figures: Sequence[Figure]) -> Iterator[Flowable]:
    rows = [
        (_(each.title), with_unit(number_text(each.value), each.unit), source_text(each.source)) for each in figures
    ]
    if len(rows) <= MOST_RUN_ON:
        words = (f"{title} {unbroken(f'= {value}')}" + f" ({source})" * bool(source) for title, value, source in rows)
        yield with_subscripts(";  ".join(words) + ".", lead=_("Further results:"))
        return
    half = (len(rows) + 1) // 2
    pairs = zip_longest(rows[:half], rows[half:], fillvalue=("", "", ""))
    yield from heading(_("Further results"))
    yield table(
        [[*map(own, (*left, *right))] for left, right in pairs], (5.6, 1.8, 2.6) * 2, header=False, right=(1, 4)
    )


def _filled(rows: Sequence[Sequence[Cell]], right: Sequence[int], failing: Sequence[int]) -> Flowable:
    """A table without the columns that have nothing but their title."""
    kept = [column for column in range(len(rows[0])) if any(row[column] for row in rows[1:])]
    numbers = [place for place, column in enumerate(kept) if column in right]
    return table([[row[column] for column in kept] for row in rows], right=numbers, failing=failing)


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
    yield _filled([titles, *(_check_row(check, decisive) for check in tabled)], right=(2, 3, 4), failing=failing)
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
