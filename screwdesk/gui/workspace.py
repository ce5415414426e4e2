"""What commands act on: connections, editor, sketch and results side by side. It knows no command."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QLabel, QMainWindow, QSizePolicy, QSplitter, QStackedWidget, QTabWidget, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.files.problems import FieldPath
from screwdesk.gui import dialogs
from screwdesk.gui.connection_list import ConnectionList
from screwdesk.gui.document import Document, Outcome
from screwdesk.gui.editor.annex import new_project
from screwdesk.gui.editor.panel import Editor
from screwdesk.gui.reporting.preview import Preview
from screwdesk.gui.results.checks import ChecksView
from screwdesk.gui.results.combinations import CombinationsView
from screwdesk.gui.results.working import WorkingView
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.start import StartPage
from screwdesk.gui.storage import Storage
from screwdesk.gui.toolbar import Toolbar
from screwdesk.gui.veil import Veil
from screwdesk.gui.widgets import digits, down, holding
from screwdesk.language import _
from screwdesk.project.model import Draft

WIDEST_EDITOR = 580  # at first, on a screen of 1366


class Workspace(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(Library())
        document.show(new_project(), 0)
        self.storage = Storage(self, document)
        self.connections = ConnectionList(document)
        self.editor, self.sketch, self.tabs = Editor(document), SketchView(), QTabWidget()
        self.checks, self.working, self.preview = ChecksView(document), WorkingView(document), Preview(document)
        self.combinations = CombinationsView(document)
        for view, title in (
            (self.checks, _("Checks")),
            (self.combinations, _("Combinations")),
            (self.working, _("Working")),
            (self.preview, _("Report preview")),
        ):
            self.tabs.addTab(view, title)
        self.start_page = StartPage(document, self.storage.open_example, self.storage.open)
        self.pages, self.hint = QStackedWidget(), QLabel()
        self.toolbar = Toolbar()
        self.veil = Veil(self.sketch, _("Out of date until the marked input is mended"))
        self.waiting = Veil(self.tabs, _("The results follow when you pause"))
        self._lay_out()

        document.typed_ahead.connect(lambda: self.waiting.cover(True))
        document.changed.connect(self._refresh)
        document.history.cleanChanged.connect(self._show_title)
        self.editor.field_focused.connect(self.sketch.light)
        self.editor.screw_wanted.connect(self.choose_screw)
        self.editor.hinted.connect(self.hint.setText)
        self.start_page.chosen.connect(self._add)
        document.replaced.connect(self._forget_sketch)
        self.sketch.field_chosen.connect(self.editor.focus_field)
        self.checks.verdict.applied.connect(self.editor.focus_field)
        self._drawn, self._drawn_of = Outcome(), (-1, 0)  # the last sound input, and its place among how many
        self._show_title()

    def _lay_out(self) -> None:
        side = holding(down(self.connections.filter, self.connections))
        editor = min(digits(self, 66), WIDEST_EDITOR)
        inputs = _splitter(Qt.Orientation.Horizontal, {side: 200, self.editor: editor})
        output = _splitter(Qt.Orientation.Vertical, {self.sketch: 380, self.tabs: 310})
        self.desk = _splitter(Qt.Orientation.Horizontal, {inputs: editor + 204, output: 1154 - editor})
        self.desk.setStretchFactor(1, 1)
        for page in (QWidget(), self.desk, self.start_page):
            self.pages.addWidget(page)
        self.pages.setContentsMargins(4, 2, 4, 0)
        self.setCentralWidget(self.pages)
        self.addToolBar(self.toolbar)
        self.statusBar().setSizeGripEnabled(False)
        self.hint.setIndent(4)
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.statusBar().addWidget(self.hint, 1)

    def show_start_page(self) -> None:
        self.start_page.prepare()
        self.pages.setCurrentWidget(self.start_page)
        self.start_page.setFocus()

    def show_desk(self) -> None:
        if self.document.draft.connections:
            self.pages.setCurrentWidget(self.desk)

    def _add(self, added: Draft) -> None:
        with dialogs.input_errors_shown(self, _("Nothing was added.")):
            self.document.insert(_("Add connection"), added)
            self.editor.focus_field("name")

    def choose_screw(self, path: FieldPath = ("screw",)) -> None:
        from screwdesk.gui.browser.dialog import Browser

        picker = Browser(self, self.document, path)
        picker.chosen.connect(lambda draft: self.document.edit_current(_("Choose screw"), draft))
        picker.exec()

    def _refresh(self) -> None:
        document = self.document
        self._show_title()
        self.waiting.cover(document.behind)
        if not document.draft.connections:
            self.show_start_page()
            return
        self.show_desk()
        outcome, place = document.outcome(), (document.current, len(document.draft.connections))
        if place != self._drawn_of:
            self._drawn, self._drawn_of = Outcome(), place
            self.sketch.zoom(0)
        self._drawn = outcome if outcome.result else self._drawn
        connection, result, _problems = self._drawn
        if connection and result:
            self.sketch.show_connection(connection, result)
        else:
            self.sketch.show_message(_("The sketch appears when the marked input is mended."))
        self.veil.cover(bool(result) and not outcome.result)

    def _forget_sketch(self) -> None:
        self._drawn_of = (-1, 0)
        if self.document.draft.connections:
            self._refresh()

    def _show_title(self) -> None:
        document = self.document
        file = f" ({document.path.name})" if document.path else ""
        self.setWindowTitle(f"{document.name}{file}".replace("[*]", "[*][*]") + "[*] – ScrewDesk")
        self.setWindowModified(document.modified)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self.document.changed.emit()  # marks and messages take the new colours
        super().changeEvent(event)


def _splitter(orientation: Qt.Orientation, sizes: dict[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation)
    splitter.setChildrenCollapsible(False)
    for widget in sizes:
        splitter.addWidget(widget)
    splitter.setSizes(list(sizes.values()))
    return splitter
