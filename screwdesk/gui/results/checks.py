"""The verdict, what would cure a failure, and every check with its utilisation bar."""

import html
from collections.abc import Iterator, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QWidget

from screwdesk.engine.calculation.display import (
    MARKS,
    VERDICTS,
    causes,
    check_numbers,
    number_text,
    requirement_numbers,
    symbol_text,
    utilisation_text,
    with_unit,
)
from screwdesk.engine.calculation.results import Check, Result
from screwdesk.gui.document import Document
from screwdesk.gui.results.table import ResultTable, Row
from screwdesk.gui.widgets import colours, down, with_subscripts
from screwdesk.gui.wording import in_connection
from screwdesk.project.output import cautions

MOST_CAUSES = 3


def _check_rows(title: str, checks: Sequence[Check], decisive: bool) -> Iterator[Row]:
    if checks:
        yield Row((title, "Load case", "Action", "Resistance", "Utilisation", "Governs"), heading=True)
    for check in sorted(checks, key=lambda check: -check.utilisation):
        mark = ("✓ " if check.ok else "✗ ") if decisive else ""
        cells = (
            mark + check.title,
            check.load,
            *check_numbers(check),
            utilisation_text(check.utilisation),
            check.remark,
        )
        yield Row(cells, check.source, decisive and not check.ok, utilisation=check.utilisation)


def rows_of(result: Result) -> Iterator[Row]:
    yield from _check_rows("Check", result.checks, decisive=True)
    yield from _check_rows("For information", result.comparisons, decisive=False)
    if result.detailing:
        yield Row(("Distance or size", "Member", "Provided", "Required", "", "Load case"), heading=True)
    for each in sorted(result.detailing, key=lambda each: each.ok):
        provided, required = (with_unit(text, each.limit.unit) for text in requirement_numbers(each))
        title = f"{'✓' if each.ok else '✗'} {each.limit.title} {symbol_text(each.limit.symbol)}"
        required = f"≤ {required}" if each.limit.upper else required
        yield Row((title, each.member, provided, required, "", each.load), each.source, not each.ok)
    if result.figures or result.notes:
        yield Row(("Further results and notes",), heading=True)
    for figure in result.figures:
        value = with_unit(number_text(figure.value), figure.unit)
        yield Row(hint=figure.source, prose=with_subscripts(f"{figure.title}: {value}"))
    yield from (Row(prose=html.escape(note)) for note in result.notes)


class ChecksView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.table = document, ResultTable()
        self.verdict = QLabel(wordWrap=True)
        self.verdict.setTextFormat(Qt.TextFormat.RichText)
        self.setLayout(down(self.verdict, self.table, margin=5))
        self.setFocusProxy(self.table)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        connection, result, problems = self.document.outcome()
        self.table.show_rows(list(rows_of(result)) if result else [])
        if connection and result:
            utilisation = f", utilisation {utilisation_text(result.utilisation)}" if result.checks else ""
            headline = f"{MARKS[result.verdict]} {VERDICTS[result.verdict]}{utilisation}"
            self._say(headline, result.verdict == "pass", causes(result), cautions(connection))
        else:
            draft = self.document.current_draft or {}
            self._say(
                "? No result until the input is mended", False, [in_connection(each, draft) for each in problems], []
            )

    def _say(self, headline: str, well: bool, reasons: list[str], warnings: list[str]) -> None:
        if len(reasons) > MOST_CAUSES:
            reasons = [*reasons[: MOST_CAUSES - 1], f"And {len(reasons) - MOST_CAUSES + 1} more."]
        lines = [f'<b style="font-size: large; color: {colours().ink if well else colours().failure}">{headline}</b>']
        lines += [*map(html.escape, reasons), *(f"<i>Caution: {html.escape(each)}</i>" for each in warnings)]
        self.verdict.setText("<br>".join(lines))
