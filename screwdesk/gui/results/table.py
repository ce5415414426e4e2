"""The table of checks and distances, with utilisation bars."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetrics, QPainter, QResizeEvent, QStaticText
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTableView

from screwdesk.gui.widgets import RIGHT, ROOT, Index, Role, colours, digits, make_compact, tooltip
from screwdesk.language import _
from screwdesk.typeset.columns import share_out

COLUMNS, BAR, PAD = 6, 4, 4
WORDS = (0, 1, 5)  # the columns that may take two lines, and then be cut short; numbers never are
MEASURED_ROWS = 100
_WRAPPED = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap


class Row(NamedTuple):
    """One with no cells is its `prose`, rich text that wraps across the table."""

    cells: Sequence[str] = ()
    hint: str = ""
    failing: bool = False
    heading: bool = False
    utilisation: float | None = None
    prose: str = ""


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
        return text or row.prose if role == Role.DisplayRole else None


class ResultTable(QTableView):
    def __init__(self) -> None:
        super().__init__()
        make_compact(self, _("Checks"))
        self.cells, self._bold = _Model(), QFont(self.font())
        self._bold.setBold(True)
        self.setModel(self.cells)
        self.setItemDelegate(_Delegate(self))
        self.setShowGrid(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.horizontalHeader().hide()

    def show_rows(self, rows: Sequence[Row]) -> None:
        if [len(row.cells) for row in rows] == [len(row.cells) for row in self.cells.rows]:
            self.cells.rows = rows
        else:
            self.cells.beginResetModel()
            self.cells.rows = rows
            self.cells.endResetModel()
            self.clearSpans()
            for place, row in enumerate(rows):
                if len(row.cells) <= 1:
                    self.setSpan(place, 0, 1, COLUMNS)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def font_of(self, row: Row) -> QFont:
        return self._bold if row.heading or row.failing else self.font()

    def prose(self, row: Row) -> QStaticText:
        text = QStaticText(row.prose)
        text.setTextFormat(Qt.TextFormat.RichText)
        text.setTextWidth(self.viewport().width() - 2 * PAD)
        text.prepare(font=self.font())
        return text

    def _fit(self) -> None:
        rows, regular, bold = self.cells.rows, self.fontMetrics(), QFontMetrics(self._bold)
        measured: dict[int, list[int]] = {}
        for place in {*range(len(rows))[: MEASURED_ROWS // 2], *range(len(rows))[-MEASURED_ROWS // 2 :]}:
            if len((row := rows[place]).cells) > 1:
                metrics = bold if row.heading or row.failing else regular
                measured[place] = [metrics.horizontalAdvance(cell) + 2 * PAD + 2 for cell in row.cells]
        widths = [max(column) for column in zip([0, 0, 0, 0, digits(self, 11), 0], *measured.values(), strict=True)]
        room = max(self.viewport().width() - sum(widths[2 : BAR + 1]), digits(self, 38))
        for column, share in zip(WORDS, share_out([widths[each] for each in WORDS], room), strict=True):
            widths[column] = int(share)
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)
        line = self.verticalHeader().defaultSectionSize()
        for place, row in enumerate(rows):
            if row.prose:
                self.setRowHeight(place, int(self.prose(row).size().height()) + 6)
            elif place in measured:
                wraps = any(measured[place][column] > widths[column] for column in WORDS)
                self.setRowHeight(place, line + wraps * regular.height())
        self.viewport().update()


class _Delegate(QStyledItemDelegate):
    """Paints cells itself: asking a Python model for each role of each cell would cost more than the whole sketch."""

    def __init__(self, table: ResultTable) -> None:
        super().__init__(table)
        self.table = table

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        table, column, palette = self.table, index.column(), colours()
        row, rect = table.cells.rows[index.row()], QRectF(table.visualRect(index))
        current = table.hasFocus() and table.currentIndex().row() == index.row()
        if row.heading or current:
            painter.fillRect(rect, table.palette().midlight() if current else table.palette().window())
        painter.setFont(table.font_of(row))
        painter.setPen(QColor(palette.failure if row.failing else palette.ink))
        rect.adjust(PAD, 0, -PAD, 0)
        if row.prose:
            painter.drawStaticText(rect.adjusted(0, 3, 0, 0).topLeft(), table.prose(row))
        elif column < len(row.cells):
            metrics = painter.fontMetrics()
            lines = 1.8 if rect.height() > 2 * metrics.height() else 1  # a wrapped line is seldom full
            text = metrics.elidedText(row.cells[column], Qt.TextElideMode.ElideRight, int(lines * rect.width()))
            painter.drawText(rect, _WRAPPED if column in WORDS else RIGHT, text)
            if column == BAR and row.utilisation is not None:
                track = QRectF(rect.left(), rect.center().y() - 4.5, rect.width() - digits(table, 4.5), 9)
                _bar(painter, track, row.utilisation)


def _bar(painter: QPainter, track: QRectF, utilisation: float) -> None:
    filled = QRectF(track.left(), track.top(), track.width() * min(utilisation, 1), track.height())
    over = QBrush(QColor(colours().failure), Qt.BrushStyle.Dense3Pattern)
    painter.fillRect(filled, over if utilisation > 1 else QBrush(QColor(colours().force)))
    painter.setPen(QColor(colours().faint))
    painter.drawRect(track)
