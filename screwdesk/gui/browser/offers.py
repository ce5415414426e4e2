"""The catalogue as a table that sorts by any column."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QColor

from screwdesk.catalogue.library import Offer
from screwdesk.engine.calculation.display import MARKS, number_text, utilisation_text
from screwdesk.engine.calculation.results import Result
from screwdesk.gui.widgets import RIGHT, ROOT, Index, Role, colours
from screwdesk.language import N_, _, decimal


class Column(NamedTuple):
    title: str
    width: int  # in digits
    text: Callable[[Offer], str]
    number: Callable[[Offer], float] | None = None  # to sort by, where the text would sort wrongly


def _value(title: str, key: str, scale: float = 1) -> Column:
    def text(offer: Offer) -> str:
        value = offer.series.numbers.get(key)
        return "–" if value is None else number_text(value / scale)

    return Column(title, 7, text, lambda offer: offer.series.numbers.get(key, 0))


def _maker(offer: Offer) -> str:
    name = offer.series.assessment.maker_name
    name = _("{maker} (yours)", maker=name) if offer.series.from_user else name
    return _("{maker} (expired)", maker=name) if offer.series.assessment.expired else name


LENGTH = Column(
    N_("Length"),
    8,
    lambda offer: offer.length_text,
    lambda offer: offer.size.length if offer.size else offer.series.lengths.least,
)
COLUMNS = (
    Column(N_("Maker"), 16, _maker),
    Column(N_("Product"), 16, lambda offer: offer.series.product.name),
    Column("d", 5, lambda offer: decimal(f"{offer.series.d:g}"), lambda offer: offer.series.d),
    LENGTH,
    Column(
        N_("Thread"), 9, lambda offer: offer.thread_text, lambda offer: sum(offer.size.threads) if offer.size else 0
    ),
    Column(N_("Head"), 11, lambda offer: _(offer.series.head)),
    Column(N_("Steel"), 16, lambda offer: _(offer.series.steel)),
    Column(N_("Tip"), 15, lambda offer: ", ".join(map(_, offer.series.tips))),
    _value("f ax", "f_ax"),
    _value("f head", "f_head"),
    _value("f tens", "f_tens", 1000),
    Column(N_("Article"), 12, lambda offer: offer.size.article if offer.size else ""),
    Column(
        N_("Price"),
        7,
        lambda offer: number_text(offer.size.price) if offer.size and offer.size.price is not None else "",
        lambda offer: offer.size.price if offer.size and offer.size.price is not None else math.inf,
    ),
)


class OfferModel(QAbstractTableModel):
    """With `try_out`, the first column is each screw's utilisation, computed only for rows in view or to sort."""

    def __init__(self, try_out: Callable[[Offer], Result | None] | None) -> None:
        super().__init__()
        self.offers: list[Offer] = []
        self.entered_length = 0.0  # shown for the series whose range holds it
        self._result = cache(try_out) if try_out else None
        utilisation = Column(N_("Utilisation"), 10, self._utilisation, self._rank)
        self.columns = (utilisation, *COLUMNS) if try_out else COLUMNS
        self._order: tuple[int, Qt.SortOrder] | None = None

    def forget_results(self) -> None:
        if self._result:
            self._result.cache_clear()

    def _utilisation(self, offer: Offer) -> str:
        result = self._result(offer) if self._result else None
        if result is None:
            return "–"
        return _("! scope") if result.exclusions else f"{MARKS[result.verdict]} {utilisation_text(result.utilisation)}"

    def _rank(self, offer: Offer) -> float:
        """Those that pass come first, the best used of them at the top."""
        result = self._result(offer) if self._result else None
        if result is None or result.exclusions:
            return math.inf
        return -result.utilisation if result.verdict == "pass" else 1 + result.utilisation

    def show(self, offers: Sequence[Offer]) -> None:
        self.beginResetModel()
        self.offers = list(offers)
        if self._order:
            column = self.columns[self._order[0]]
            key: Callable[[Offer], Any] = column.number or column.text
            self.offers.sort(key=key, reverse=self._order[1] == Qt.SortOrder.DescendingOrder)
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._order = (column, order) if column >= 0 else None
        self.show(self.offers)

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.offers)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        wanted = role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return _(self.columns[section].title) if wanted else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.DisplayRole:
            column, offer = self.columns[index.column()], self.offers[index.row()]
            if column is LENGTH and not offer.size and self.entered_length in offer.series.lengths:
                return f"{self.entered_length:g}"
            return column.text(offer)
        if role == Role.TextAlignmentRole and self.columns[index.column()].number:
            return RIGHT
        if role == Role.ForegroundRole and self._result and index.column() == 0:
            return QColor(colours().failure) if self._rank(self.offers[index.row()]) > 0 else None
        return None
