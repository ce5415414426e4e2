"""The working, typeset as in the report."""

from collections.abc import Iterator

from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from screwdesk.engine.connections import calculate
from screwdesk.gui import ink
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import colours
from screwdesk.language import _
from screwdesk.typeset.boxes import Box
from screwdesk.typeset.working import Section, WorkingSetter, sections

MARGIN, WIDEST = 10, 900


class WorkingView(QAbstractScrollArea):
    """Traces and sets the working only when it is painted, so a hidden tab costs an edit nothing."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self._rows: list[Box] | None = None
        self.setAccessibleName(_("Working"))
        self.verticalScrollBar().setSingleStep(24)
        document.changed.connect(self._outdate)

    def _outdate(self) -> None:
        self._rows = None
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._outdate()

    def rows(self) -> list[Box]:
        if self._rows is None:
            self._rows = list(self._set())
            bar, height = self.verticalScrollBar(), self.viewport().height()
            bar.setRange(0, max(0, round(sum(row.height for row in self._rows)) + MARGIN - height))
            bar.setPageStep(height)
        return self._rows

    def _set(self) -> Iterator[Box]:
        width = min(self.viewport().width() - 2 * MARGIN, WIDEST)
        setter = WorkingSetter(ink.measure, colours(), 1.04 * self.fontInfo().pixelSize(), width)
        connection = self.document.outcome().connection
        if connection is None:
            yield setter.heading(Section(_("No working until the input is mended"), []))
            return
        result = calculate(connection, self.document.header.factors, traced=True)
        for section in sections(result):
            yield setter.heading(section)
            yield from setter.rows(section)
        if result.interpretations:
            yield setter.heading(Section(_("Interpretations used"), []))
        for each in result.interpretations:
            paragraph = setter.main.smaller(0.9).paragraph(f"{_(each.title)}: {_(each.text)}", width)
            yield paragraph._replace(ascent=paragraph.ascent + 5)

    def paintEvent(self, event: QPaintEvent) -> None:
        rows, top = self.rows(), float(-self.verticalScrollBar().value())
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), QColor(colours().paper))
            for row in rows:
                if -row.height < top < self.viewport().height():
                    ink.paint(painter, row.ink(MARGIN, -top - row.ascent))
                top += row.height
