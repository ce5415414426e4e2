"""The main window: connections, editor, sketch and results side by side."""

from pathlib import Path

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QSplitter, QStackedWidget, QTabWidget, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import connection_type
from screwdesk.gui import dialogs
from screwdesk.gui.connection_list import ConnectionList
from screwdesk.gui.document import Document
from screwdesk.gui.editor.panel import Editor
from screwdesk.gui.menus import Menus
from screwdesk.gui.recovery import Recovery
from screwdesk.gui.reporting.preview import Preview
from screwdesk.gui.results.checks import ChecksView
from screwdesk.gui.results.working import WorkingView
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.start import StartPage
from screwdesk.gui.storage import Storage
from screwdesk.gui.widgets import button, down, holding
from screwdesk.project.file import starter


class Window(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(Library())
        self.storage, self.recovery = Storage(self, document), Recovery(self, document)
        self.connections = ConnectionList(document)
        self.editor, self.sketch, self.tabs = Editor(document), SketchView(), QTabWidget()
        self.checks, self.working, self.preview = ChecksView(document), WorkingView(document), Preview(document)
        for view, title in ((self.checks, "Checks"), (self.working, "Working"), (self.preview, "Report preview")):
            self.tabs.addTab(view, title)
        self.start_page = StartPage(document, self.add_connection, self.storage.open_example, self.storage.open)
        self.pages = QStackedWidget()
        self._lay_out()
        self.menus = Menus(self)

        document.changed.connect(self._refresh)
        document.history.cleanChanged.connect(self._show_title)
        self.editor.field_focused.connect(self.sketch.light)
        self.sketch.field_chosen.connect(self.editor.focus_field)
        self.recovery.failed.connect(self.statusBar().showMessage)
        self._drawn_index = -1
        self._show_title()

    def _lay_out(self) -> None:
        output = _splitter(Qt.Orientation.Vertical, {self.sketch: 400, self.tabs: 310})
        self.desk = _splitter(Qt.Orientation.Horizontal, {self.editor: 440, output: 720})
        self.desk.setStretchFactor(1, 1)
        for page in (QWidget(), self.desk, self.start_page):
            self.pages.addWidget(page)
        side = holding(down(self.connections, button("+ Add", self.show_start_page)))
        whole = _splitter(Qt.Orientation.Horizontal, {side: 200, self.pages: 1160})
        whole.setStretchFactor(1, 1)
        whole.setContentsMargins(4, 4, 4, 0)
        self.setCentralWidget(whole)
        self.statusBar().setSizeGripEnabled(False)
        geometry = dialogs.settings().value("geometry")
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            self.resize(1366, 768)
            self.resize(self.size().boundedTo(self.screen().availableSize()))

    def start(self, file: Path | None = None, example: bool = False) -> None:
        """What may take time or ask questions, once the window is up."""
        if not self.recovery.offer() or file:
            if file:
                self.storage.open(file)
            elif example:
                self.storage.open_example()
        if not self.document.draft.connections:
            self._refresh()
        self.menus.report_library_problems()

    def show_start_page(self) -> None:
        self.pages.setCurrentWidget(self.start_page)

    def add_connection(self, type_name: str) -> None:
        self.document.add("Add connection", starter(type_name))
        self.editor.focus_field("name")

    def _refresh(self) -> None:
        document = self.document
        self._show_title()
        if not document.draft.connections:
            self.show_start_page()
            return
        self.pages.setCurrentWidget(self.desk)
        self.sketch.show_message("The sketch returns when the marked input is mended.")
        connection, result, _ = document.outcome()
        if connection and result:
            self.sketch.show_drawing(connection_type(connection.type).draw(connection, result))
        if document.current != self._drawn_index:
            self._drawn_index = document.current
            self.sketch.zoom(0)

    def _show_title(self) -> None:
        document = self.document
        file = f" ({document.path.name})" if document.path else ""
        self.setWindowTitle(f"{document.name}{file}".replace("[*]", "[*][*]") + "[*] – ScrewDesk")
        self.setWindowModified(document.modified)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.storage.may_discard():
            event.ignore()
            return
        dialogs.settings().setValue("geometry", self.saveGeometry())
        self.storage.release()
        self.recovery.close()
        self.document.history.blockSignals(True)  # it signals once more while it is destroyed


def _splitter(orientation: Qt.Orientation, sizes: dict[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.setChildrenCollapsible(False)
    for widget in sizes:
        splitter.addWidget(widget)
    splitter.setSizes(list(sizes.values()))
    return splitter
