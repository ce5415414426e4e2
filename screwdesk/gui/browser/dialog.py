"""The browser's window."""

from typing import Any

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QGridLayout, QLabel, QTableView, QTabWidget, QWidget

from screwdesk.catalogue.finder import matching
from screwdesk.catalogue.library import Offer
from screwdesk.engine.fields import FieldError
from screwdesk.engine.results import Result
from screwdesk.engine.schema import Plain, to_plain
from screwdesk.engine.screws import Screw, ScrewChoice
from screwdesk.files.problems import FieldPath, InputError, validate
from screwdesk.gui.browser.comparison import Comparison
from screwdesk.gui.browser.details import ValueTable
from screwdesk.gui.browser.filters import Filters
from screwdesk.gui.browser.offers import OfferModel
from screwdesk.gui.document import Document
from screwdesk.gui.editor.fields import TextField
from screwdesk.gui.editor.screw_field import SPECS, series_of
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.widgets import across, button, compact_table, down, holding
from screwdesk.project.editing import value_at, with_value
from screwdesk.project.model import type_name
from screwdesk.sketch.products import screw_drawing


class Browser(QDialog):
    """With the `path` of a screw in the current connection, it picks one for that place."""

    chosen = Signal(object)  # the connection's draft with that screw

    def __init__(self, parent: QWidget, document: Document, path: FieldPath | None = None) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Choose a screw" if path else "Products")
        self.resize(parent.window().size().boundedTo(self.screen().availableSize()) * 0.95)
        self.document, self.library, self.path = (
            document,
            document.installed.with_materials(document.header.materials),
            path,
        )
        self.draft = document.current_draft if path else None
        self.all_offers = sorted(self.library.offers(), key=lambda offer: bool(offer.series.assessment.expired))
        self.screw: Screw | None = None
        self._entered: Plain = {}

        self.filters, self.model = Filters(self.all_offers), OfferModel(self._try_out if path else None)
        self.table, self.count = self._table(), QLabel()
        self.drawing, self.values, self.comparison = SketchView(), ValueTable(), Comparison(self.library)
        self.sizes = {key: TextField(SPECS[key]) for key in ("length", "thread_length")}
        self.compare = button("Add to &comparison", self._compare)
        self.use = button("&Use this screw", self._use)
        self.tabs = QTabWidget()
        self._lay_out()

        self._soon = QTimer(self, singleShot=True, interval=0)  # the list answers a keystroke before the details do
        self._soon.timeout.connect(self._show_offer)
        self.table.selectionModel().currentRowChanged.connect(lambda: self._soon.start())
        self.model.modelReset.connect(self._select_first)
        for key, field in self.sizes.items():
            field.edited.connect(lambda value, key=key: self._enter(key, value))
        if self.draft:
            self.filters.choose("use", type_name(self.draft))
        self.filters.changed.connect(self._filter)
        self._filter()
        self._select_present()
        self.filters.text.setFocus()

    def _table(self) -> QTableView:
        table = compact_table("Screws")
        table.setModel(self.model)
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        table.horizontalHeader().setHighlightSections(False)
        table.setSortingEnabled(True)
        for place, column in enumerate(self.model.columns):
            table.setColumnWidth(place, column.width * self.fontMetrics().horizontalAdvance("0"))
        table.doubleClicked.connect(self._use)
        here = Qt.ShortcutContext.WidgetShortcut
        QShortcut(QKeySequence("Down"), self.filters.text, table.setFocus, context=here)
        QShortcut(
            QKeySequence("Ctrl+Up"),
            self,
            lambda: table.sortByColumn(max(table.currentIndex().column(), 0), Qt.SortOrder.AscendingOrder),
        )
        return table

    def _lay_out(self) -> None:
        self.drawing.setFixedHeight(135)
        side = holding(down(self.drawing, across(*self.sizes.values()), self.values))
        side.setFixedWidth(56 * self.fontMetrics().horizontalAdvance("0"))
        grid = QGridLayout()
        grid.addWidget(self.filters, 0, 0)
        grid.addWidget(self.table, 1, 0)
        grid.addWidget(side, 0, 1, 2, 1)
        self.tabs.addTab(holding(grid), "Catalogue")
        self.tabs.addTab(self.comparison, "Comparison")
        foot = across(self.count, None, self.compare, self.use, button("Close", self.reject))
        self.setLayout(down(self.tabs, foot, margin=8))
        self.use.setVisible(bool(self.path))
        self.use.setDefault(bool(self.path))

    def _filter(self) -> None:
        self.model.show(matching(self.all_offers, self.filters.query()))
        self.count.setText(
            f"{len(self.model.offers)} of {len(self.all_offers)}. Sizes in mm, f ax and f head in N/mm², f tens in kN."
        )

    def _select_first(self) -> None:
        self.table.selectRow(0)
        self._soon.start()

    def _select_present(self) -> None:
        present = value_at(self.draft, self.path or ())
        series = series_of(present, self.library)
        if series is None:
            return
        self._entered = {key: present[key] for key in self.sizes if key in present}
        rows = [row for row, offer in enumerate(self.model.offers) if offer.series is series]
        exact = [
            row
            for row in rows
            if (size := self.model.offers[row].size) and f"{size.length:g}" == str(present.get("length"))
        ]
        if rows:
            self.table.selectRow((exact or rows)[0])
            QTimer.singleShot(
                0, self, lambda: self.table.scrollTo(self.table.currentIndex(), QTableView.ScrollHint.PositionAtCenter)
            )

    def _offer(self) -> Offer | None:
        row = self.table.currentIndex().row()
        return self.model.offers[row] if row >= 0 else None

    def _choice(self, offer: Offer) -> Plain:
        """What the catalogue leaves open comes from the two size fields."""
        listed = to_plain(offer.choice(length=offer.size.length if offer.size else None))
        return {**self._entered, **listed}

    def _with(self, choice: Plain) -> Any:
        return with_value(self.draft, self.path or (), choice)

    def _try_out(self, offer: Offer) -> Result | None:
        return self.document.try_out(self._with(self._choice(offer))).result

    def _enter(self, key: str, value: str | None) -> None:
        self._entered = with_value(self._entered, (key,), value)
        self.model.forget_results()
        self.table.viewport().update()
        self._show_offer()

    def _show_offer(self) -> None:
        offer, causes = self._offer(), {}
        self.screw = None
        if offer:
            try:
                self.screw = self.library.screw(validate(ScrewChoice, self._choice(offer)))
            except InputError as error:
                causes = {str(problem.path[0]): problem.cause for problem in error.problems}
            except FieldError as error:
                causes = {error.field: str(error)}
        for key, field in self.sizes.items():
            field.setVisible(offer is not None and not (offer.size and (key == "length" or offer.size.threads)))
            field.load(self._entered.get(key), self.library)
            field.complain(causes.get(key, "") if key in self._entered else "")
        for each in (self.compare, self.use):
            each.setEnabled(self.screw is not None)
        if self.screw:
            self.drawing.show_drawing(screw_drawing(self.screw))
            self.values.show_screws([self.screw])
        else:
            self._show_without_size(offer)

    def _show_without_size(self, offer: Offer | None) -> None:
        if offer is None:
            self.drawing.show_message("No screw matches.")
            self.values.clear()
            return
        series = offer.series
        lengths = "" if offer.size else f"lengths of {series.lengths} and "
        self.drawing.show_message(
            f"The assessment lists no sizes. It covers {lengths}threads of {series.thread_lengths}: enter yours."
        )
        length = offer.size.length if offer.size else series.lengths.most
        self.values.show_screws(
            [self.library.screw(offer.choice(length=length, thread_length=series.thread_lengths.least))], sized=False
        )

    def _compare(self) -> None:
        self._show_offer()
        if self.screw:
            self.comparison.add(self.screw)
            self.tabs.setTabText(1, f"Comparison ({len(self.comparison.screws)})")

    def _use(self) -> None:
        self._show_offer()
        if self.screw and self.path:
            self.chosen.emit(self._with(to_plain(self.screw.choice)))
            self.accept()
