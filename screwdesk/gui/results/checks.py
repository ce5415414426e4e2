"""The verdict, what would cure a failure, and every check with its utilisation bar."""

import html
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QPainter
from PySide6.QtWidgets import QHeaderView, QLabel, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from screwdesk.engine.display import (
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
from screwdesk.engine.results import Check, Result
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import RIGHT, ROOT, Index, Role, colours, compact_table, down, tooltip

MOST_CAUSES = 4
COLUMNS, BAR = 6, 4


class Row(NamedTuple):
    cells: Sequence[str]
    hint: str = ""
    failing: bool = False
    heading: bool = False
    utilisation: float | None = None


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
    yield from _check_rows("Without screws (information)", result.comparisons, decisive=False)
    if result.detailing:
        yield Row(("Distance or size", "Member", "Provided", "Required", "", "Load case"), heading=True)
    for each in sorted(result.detailing, key=lambda each: each.ok):
        provided, required = (with_unit(text, each.limit.unit) for text in requirement_numbers(each))
        symbol = symbol_text(each.limit.symbol)
        title = f"{'✓' if each.ok else '✗'} {each.limit.title} {'' if '_' in symbol else symbol}"
        required = f"≤ {required}" if each.limit.upper else required
        yield Row((title, each.member, provided, required, "", each.load), each.source, not each.ok)
    if result.figures or result.notes:
        yield Row(("Further results and notes",), heading=True)
    for figure in result.figures:
        yield Row((f"{figure.title}: {with_unit(number_text(figure.value), figure.unit)}",), figure.source)
    yield from (Row((note,)) for note in result.notes)


class _Model(QAbstractTableModel):
    rows: Sequence[Row] = ()

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return COLUMNS

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = self.rows[index.row()], index.column()
        text = row.cells[column] if column < len(row.cells) else ""
        if role == Role.ToolTipRole:
            return tooltip(" · ".join(filter(None, (text, row.hint))))
        return text if role == Role.DisplayRole else None


class _Delegate(QStyledItemDelegate):
    """Paints cells itself: asking a Python model for each role of each cell would cost more than the whole sketch."""

    def __init__(self, view: QTableView, model: _Model) -> None:
        super().__init__(view)
        self.view, self.model = view, model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, column, palette = self.model.rows[index.row()], index.column(), colours()
        rect = QRectF(self.view.visualRect(index))
        current = self.view.hasFocus() and self.view.currentIndex().row() == index.row()
        if row.heading or current:
            painter.fillRect(rect, self.view.palette().midlight() if current else self.view.palette().window())
        if column >= len(row.cells):
            return
        font = QFont(self.view.font())
        font.setBold(row.heading or row.failing)
        painter.setFont(font)
        painter.setPen(QColor(palette.failure if row.failing else palette.ink))
        rect.adjust(4, 0, -4, 0)
        if column == BAR and row.utilisation is not None:
            self._bar(
                painter, rect.adjusted(0, 6, -painter.fontMetrics().horizontalAdvance("00.00"), -6), row.utilisation
            )
        text = painter.fontMetrics().elidedText(row.cells[column], Qt.TextElideMode.ElideRight, int(rect.width()))
        painter.drawText(rect, RIGHT if 2 <= column <= BAR else Qt.AlignmentFlag.AlignVCenter, text)

    @staticmethod
    def _bar(painter: QPainter, track: QRectF, utilisation: float) -> None:
        filled = QRectF(track.left(), track.top(), track.width() * min(utilisation, 1), track.height())
        over = QBrush(QColor(colours().failure), Qt.BrushStyle.Dense3Pattern)
        painter.fillRect(filled, over if utilisation > 1 else QBrush(QColor(colours().force)))
        painter.save()
        painter.setPen(QColor(colours().faint))
        painter.drawRect(track)
        painter.restore()


class ChecksView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.model = document, _Model()
        self.verdict = QLabel(wordWrap=True)
        self.verdict.setTextFormat(Qt.TextFormat.RichText)
        self.table = table = compact_table("Checks")
        table.setModel(self.model)
        table.setItemDelegate(_Delegate(table, self.model))
        table.setShowGrid(False)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        header, em = table.horizontalHeader(), self.fontMetrics().horizontalAdvance("0")
        header.hide()
        for column, width in enumerate((0, 11, 10, 11, 12, 14)):
            header.resizeSection(column, width * em)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.setLayout(down(self.verdict, table, margin=5))
        self.setFocusProxy(table)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        connection, result, problems = self.document.outcome()
        rows = list(rows_of(result)) if result else []
        if [len(row.cells) for row in rows] == [len(row.cells) for row in self.model.rows]:
            self.model.rows = rows
            self.table.viewport().update()
        else:
            self._reset(rows)
        if connection and result:
            utilisation = f", utilisation {utilisation_text(result.utilisation)}" if result.checks else ""
            headline = f"{MARKS[result.verdict]} {VERDICTS[result.verdict]}{utilisation}"
            self._say(headline, result.verdict == "pass", causes(result), connection.screw.cautions)
        else:
            self._say("? No result until the input is mended", False, [str(each) for each in problems], [])

    def _reset(self, rows: list[Row]) -> None:
        self.model.beginResetModel()
        self.model.rows = rows
        self.model.endResetModel()
        self.table.clearSpans()
        for place, row in enumerate(rows):
            if len(row.cells) == 1:
                self.table.setSpan(place, 0, 1, COLUMNS)

    def _say(self, headline: str, well: bool, reasons: list[str], cautions: list[str]) -> None:
        if len(reasons) > MOST_CAUSES:
            reasons = [*reasons[: MOST_CAUSES - 1], f"And {len(reasons) - MOST_CAUSES + 1} more."]
        lines = [f'<b style="font-size: large; color: {colours().ink if well else colours().failure}">{headline}</b>']
        lines += [*map(html.escape, reasons), *(f"<i>Caution: {html.escape(each)}</i>" for each in cautions)]
        self.verdict.setText("<br>".join(lines))
