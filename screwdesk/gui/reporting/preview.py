"""The current connection's pages of the report, as they would print."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget

from screwdesk.gui.document import Document
from screwdesk.gui.languages import on_paper
from screwdesk.gui.widgets import plain_label
from screwdesk.language import _

if TYPE_CHECKING:
    from screwdesk.gui.reporting.pages import Pages

PAUSE = 350  # ms without an edit before the pages are made again


class Preview(QStackedWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.view: Pages | None = None
        self.message = plain_label()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self.message)
        self._timer = QTimer(self, singleShot=True, interval=PAUSE)
        self._timer.timeout.connect(self._render)
        document.changed.connect(self._outdate)

    def showEvent(self, event: QShowEvent) -> None:
        self._outdate()

    def _outdate(self) -> None:
        sound = self.document.outcome().connection is not None
        self.message.setText(_("Preparing the pages…") if sound else _("No report until the input is mended."))
        self.setCurrentWidget(self.message)
        if self.isVisible():
            self._timer.start()

    def _render(self) -> None:
        from screwdesk.gui.reporting.pages import Pages
        from screwdesk.report.document import preview

        document = self.document
        connection = document.outcome().connection
        if connection is None:
            return
        if self.view is None:
            self.view = Pages()
            self.addWidget(self.view)
            self.setFocusProxy(self.view)
        self.setCurrentWidget(self.view)
        with on_paper():
            pdf = preview(document.name, document.current + 1, connection, document.header.factors)
        self.view.show_pdf(pdf)
