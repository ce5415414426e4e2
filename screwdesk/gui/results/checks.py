"""The verdict, and every check with its utilisation bar."""

import html
from collections.abc import Iterator, Sequence

from PySide6.QtWidgets import QWidget

from screwdesk.engine.actions.loading import short_names
from screwdesk.engine.calculation.display import (
    check_numbers,
    number_text,
    requirement_numbers,
    symbol_text,
    utilisation_text,
    with_unit,
)
from screwdesk.engine.calculation.results import Check, Requirement, Result
from screwdesk.gui.document import Document
from screwdesk.gui.results.table import ResultTable, Row
from screwdesk.gui.results.verdict import VerdictLabel
from screwdesk.gui.widgets import down, with_subscripts, with_symbols
from screwdesk.language import _, source_text
from screwdesk.project.cases import by_label


def _check_rows(title: str, checks: Sequence[Check], decisive: bool) -> Iterator[Row]:
    if checks:
        yield Row((title, _("Load case"), _("Action"), _("Resistance"), _("Utilisation"), _("Governs")), heading=True)
    for check in sorted(checks, key=lambda check: -check.utilisation):
        mark = ("✓ " if check.ok else "✗ ") if decisive else ""
        cells = (
            mark + _(check.title),
            check.load,
            *check_numbers(check),
            utilisation_text(check.utilisation),
            check.remark,
        )
        yield Row(cells, source_text(check.source), decisive and not check.ok, utilisation=check.utilisation)


def _distance_rows(requirements: Sequence[Requirement]) -> Iterator[Row]:
    if requirements:
        yield Row((_("Distance or size"), _("Member"), _("Provided"), _("Required"), "", _("Load case")), heading=True)
    for each in requirements:
        provided, required = (with_unit(text, each.limit.unit) for text in requirement_numbers(each))
        title = f"{'✓' if each.ok else '✗'} {_(each.limit.title)} {symbol_text(each.limit.symbol)}"
        required = f"≤ {required}" if each.limit.upper else required
        yield Row((title, _(each.member), provided, required, "", each.load), source_text(each.source), not each.ok)


def rows_of(result: Result) -> Iterator[Row]:
    names, result = short_names(result), by_label(result)
    yield from _distance_rows([each for each in result.detailing if not each.ok])  # a cause before its symptoms
    yield from _check_rows(_("Check"), result.checks, decisive=True)
    shown = {check.load for check in result.checks}
    yield from (Row(prose=html.escape(f"{label} = {name}")) for name, label in names.items() if label in shown)
    yield from _check_rows(_("For information"), result.comparisons, decisive=False)
    yield from _distance_rows([each for each in result.detailing if each.ok])
    if result.figures or result.notes:
        yield Row((_("Further results and notes"),), heading=True)
    for figure in result.figures:
        value = with_unit(number_text(figure.value), figure.unit)
        yield Row(hint=source_text(figure.source), prose=with_subscripts(f"{_(figure.title)}: {value}"))
    yield from (Row(prose=with_symbols(note)) for note in result.notes)


class ChecksView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.verdict, self.table = document, VerdictLabel(document), ResultTable()
        self.setLayout(down(self.verdict, self.table, margin=5))
        self.setFocusProxy(self.table)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        result = self.document.outcome().result
        self.table.show_rows(list(rows_of(result)) if result else [])
