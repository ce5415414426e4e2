"""The list of screws."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QTableView

from screwdesk.catalogue.library import Offer
from screwdesk.catalogue.products import Series
from screwdesk.gui.browser.offers import OfferModel
from screwdesk.gui.widgets import digits, make_compact, on_key
from screwdesk.language import _


class OfferTable(QTableView):
    def __init__(self, model: OfferModel) -> None:
        super().__init__()
        make_compact(self, _("Screws"))
        self._model = model
        self.setModel(model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        for place, column in enumerate(model.columns):
            self.setColumnWidth(
                place, max(digits(self, column.width), self.horizontalHeader().sectionSizeHint(place) - 12)
            )
        on_key(self, "Ctrl+Up", lambda: self._sort(Qt.SortOrder.AscendingOrder))
        on_key(self, "Ctrl+Down", lambda: self._sort(Qt.SortOrder.DescendingOrder))

    @property
    def offer(self) -> Offer | None:
        row = self.currentIndex().row()
        return self._model.offers[row] if row >= 0 else None

    def _sort(self, order: Qt.SortOrder) -> None:
        column = max(self.currentIndex().column(), 0)
        self.sortByColumn(column, order)
        self.setCurrentIndex(self._model.index(0, column))

    def select(self, series: Series, length: str) -> None:
        """That length if it is listed, or else the first of the series."""
        sizes = {row: offer.size for row, offer in enumerate(self._model.offers) if offer.series is series}
        exact = [row for row, size in sizes.items() if size and f"{size.length:g}" == length]
        if sizes:
            self.selectRow([*exact, *sizes][0])
            centre = QTableView.ScrollHint.PositionAtCenter
            QTimer.singleShot(0, self, lambda: self.scrollTo(self.currentIndex(), centre))
