"""The report of the current connection, as it would print."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QBuffer, Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget

from screwdesk.gui.document import Document
from screwdesk.gui.widgets import plain_label
from screwdesk.project.model import Project

if TYPE_CHECKING:
    from PySide6.QtPdfWidgets import QPdfView

PAUSE = 350  # ms without an edit before the pages are made again


class Preview(QStackedWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.view: QPdfView | None = None
        self.message = plain_label()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self.message)
        self._buffer = QBuffer(self)
        self._timer = QTimer(self, singleShot=True, interval=PAUSE)
        self._timer.timeout.connect(self._render)
        document.changed.connect(self._outdate)

    def showEvent(self, event: QShowEvent) -> None:
        self._outdate()

    def _outdate(self) -> None:
        sound = self.document.outcome().connection is not None
        self.message.setText("Preparing the pages…" if sound else "No report until the input is mended.")
        self.setCurrentWidget(self.message)
        if self.isVisible():
            self._timer.start()

    def _render(self) -> None:
        from PySide6.QtPdf import QPdfDocument
        from PySide6.QtPdfWidgets import QPdfView

        from screwdesk.report.document import make_report

        connection = self.document.outcome().connection
        if connection is None:
            return
        if self.view is None:
            self.view = QPdfView(pageMode=QPdfView.PageMode.MultiPage, zoomMode=QPdfView.ZoomMode.FitToWidth)
            self.view.setDocument(QPdfDocument(self))
            self.addWidget(self.view)
            self.setFocusProxy(self.view)
        place = self.view.verticalScrollBar().value()
        self.view.document().close()
        self._buffer.close()
        self._buffer.setData(make_report(Project(self.document.header, (connection,))).pdf)
        self._buffer.open(QBuffer.OpenModeFlag.ReadOnly)
        self.view.document().load(self._buffer)
        self.setCurrentWidget(self.view)
        self.view.verticalScrollBar().setValue(place)
