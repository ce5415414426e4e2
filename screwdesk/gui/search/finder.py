"""The tab that finds screws. It follows the current connection, and previews its results in the main sketch."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QProgressBar, QStackedWidget, QWidget

from screwdesk.engine.connections import search_space
from screwdesk.engine.inputs.schema import Plain
from screwdesk.gui.dialogs import Cancelled
from screwdesk.gui.document import Document
from screwdesk.gui.search import designs as columns
from screwdesk.gui.search.limits import Limits
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.widgets import across, button, down, on_key, plain_label
from screwdesk.language import _
from screwdesk.search.designs import Design
from screwdesk.search.finding import Findings, find_screws
from screwdesk.search.wishes import Wishes

PAUSE = 300  # ms after the last change before a search starts
LONG_ROW = 500  # mm, beyond which a row that nothing limited is pointed out


class Finder(QWidget):
    applied = Signal()
    settled = Signal()  # a search has ended, one way or another

    def __init__(self, document: Document, sketch: SketchView) -> None:
        super().__init__()
        self.document, self.sketch = document, sketch
        self.limits, self.table, self.message = Limits(Wishes), columns.DesignTable(_("Designs")), plain_label()
        self.message.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.pages, self.bar, self.status = QStackedWidget(), QProgressBar(), plain_label()
        self.notes = plain_label()
        for page in (self.message, self.table):
            self.pages.addWidget(page)
        self.cancel, self.again = button(_("Cancel"), self._cancel), button(_("Search again"), self.search_soon)
        self.use = button(_("&Use this design"), self._use)
        foot = across(self.status, self.bar, self.cancel, self.again, self.use)
        foot.setStretchFactor(self.status, 1)
        self.setLayout(down(self.limits, self.pages, self.notes, foot, margin=4))

        self._running, self._stop, self._unlimited = False, False, False
        self._answered: list[Plain | None] = []  # the drafts that the present results hold for
        self._library = document.library
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._search)
        self.limits.changed.connect(lambda: self.search_soon(PAUSE))
        self.table.selected.connect(self._preview)
        self.table.doubleClicked.connect(self._use)
        for key in ("Return", "Enter"):
            on_key(self.table, key, self._use)
        on_key(self, "Escape", self._cancel)
        document.changed.connect(self._follow)
        self._say("")

    def showEvent(self, event: QShowEvent) -> None:
        self._follow(0)

    def hideEvent(self, event: QHideEvent) -> None:
        self._cancel()
        self.table.clearSelection()

    def _follow(self, pause: int = PAUSE) -> None:
        self.table.clearSelection()
        if self.document.library is not self._library or self.document.current_draft not in self._answered:
            self.search_soon(pause)

    def search_soon(self, pause: int = 0) -> None:
        """The present results go at once, since they no longer hold."""
        self._stop, self._answered = True, []
        self._say(_("Searching…"), busy=self.isVisible())
        if self.isVisible():
            self._soon.start(pause)

    def _search(self) -> None:
        if self._running:  # it has been told to stop, and will once this returns
            self._soon.start(0)
            return
        document, draft = self.document, self.document.current_draft
        connection, self._library = document.outcome().connection, document.library
        if connection:
            self.limits.offer(document.library, search_space(connection).rooms)
        wishes = self.limits.wishes()
        if connection is None or wishes is None:
            self._say(_("The search returns when the marked input is mended."))
        else:
            self._running, self._stop = True, False
            try:
                findings = find_screws(connection, document.header.factors, document.library, wishes, self._progress)
                self._show(findings, wishes)
                self._answered = [draft, *(design.draft for design in findings.designs)]
            except Cancelled:
                pass
            finally:
                self._running = False
        self.settled.emit()

    def _progress(self, done: int, total: int) -> None:
        self.bar.setRange(0, total)
        self.bar.setValue(done)
        QApplication.processEvents()
        if self._stop:
            raise Cancelled

    def _cancel(self) -> None:
        if self._running or self._soon.isActive():
            self._stop = True
            self._soon.stop()
            self._say(_("The search was cancelled."))
            self.again.show()

    def _say(self, text: str, busy: bool = False) -> None:
        self.table.show_designs([])
        self.message.setText(text)
        self.pages.setCurrentWidget(self.message)
        self.status.clear()
        self.notes.hide()
        self.bar.reset()
        for widget in (self.bar, self.cancel):
            widget.setVisible(busy)
        self.again.hide()
        self.use.setEnabled(False)

    def _show(self, findings: Findings, wishes: Wishes) -> None:
        self._say("\n".join([_("Nothing passes."), *findings.obstacles]))
        self.notes.setText(" ".join(findings.notes))
        self.notes.setVisible(bool(findings.notes))
        if not findings.designs:
            return
        priced = any(design.cost is not None for design in findings.designs)
        amounts = [columns.STEEL] * (wishes.rank == "steel") + [columns.COST] * priced
        pattern = [columns.PATTERN] + [columns.ROW] * any(map(columns.row_length, findings.designs))
        shown = [columns.COUNT, *amounts, columns.SCREW, *pattern, columns.UTILISATION, columns.MARKS]
        self._unlimited = wishes.room_along is None
        self.table.show_designs(findings.designs, shown)
        self.pages.setCurrentWidget(self.table)
        self._preview()
        if QApplication.focusWidget() is self:
            self.table.setFocus()

    def _preview(self) -> None:
        design = self.table.design
        self.use.setEnabled(design is not None)
        if design:
            self.status.setText("; ".join([design.pattern_text, *design.marks]) + "." + self._warning([design]))
            self.sketch.show_connection(design.connection, design.result, _("Preview: "))
            return
        self.status.setText(_("Select a design to see it in the sketch.") + self._warning(self.table.designs))
        connection, result, _problems = self.document.outcome()
        if connection and result:
            self.sketch.show_connection(connection, result)

    def _warning(self, designs: Sequence[Design]) -> str:
        longest = max(map(columns.row_length, designs), default=0)
        if self._unlimited and longest > LONG_ROW:
            return "\n! " + _("A row is {length:.0f} mm long. Enter “Room along” to keep rows shorter.", length=longest)
        return ""

    def _use(self) -> None:
        if design := self.table.design:
            self.document.edit_current(_("Use found screws"), design.draft)
            self.applied.emit()
