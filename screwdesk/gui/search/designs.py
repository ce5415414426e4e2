"""A table of designs to choose from."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QTableView

from screwdesk.engine.calculation.display import utilisation_text
from screwdesk.gui.widgets import RIGHT, ROOT, Index, Role, make_compact, tooltip
from screwdesk.language import N_, _, decimal
from screwdesk.search.designs import Design


class Column(NamedTuple):
    title: str
    text: Callable[[Design], str]
    numeric: bool = False


def row_length(design: Design) -> float:
    """From the first screw of a row to the last."""
    pattern = design.draft["pattern"]
    return float((pattern.get("per_row", 1) - 1) * pattern.get("a1", 0))


COUNT = Column(N_("Count"), lambda design: design.count_text, True)
SCREW = Column(N_("Screw"), lambda design: design.screw_text)
PATTERN = Column(N_("Pattern"), lambda design: design.grid_text or design.pattern_text)
ROW = Column(N_("Row mm"), lambda design: f"{row_length(design):.0f}", True)
UTILISATION = Column(N_("Util."), lambda design: utilisation_text(design.result.utilisation), True)
STEEL = Column(N_("Steel cm³"), lambda design: f"{design.steel:.0f}", True)
COST = Column(N_("Cost"), lambda design: cost_text(design.cost), True)
MARKS = Column(N_("Notes"), lambda design: "; ".join(design.marks))


def cost_text(cost: float | None) -> str:
    return "" if cost is None else decimal(f"{cost:.2f}")


class _Model(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.designs: Sequence[Design] = ()
        self.columns: Sequence[Column] = ()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.designs)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        return _(self.columns[section].title) if (orientation, role) == (Qt.Orientation.Horizontal, 0) else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        column, design = self.columns[index.column()], self.designs[index.row()]
        if role == Role.ToolTipRole:
            return tooltip(" ".join([f"{design.connection.screw.variant}.", *design.connection.screw.cautions]))
        if role == Role.TextAlignmentRole:
            return RIGHT if column.numeric else None
        return column.text(design) if role == Role.DisplayRole else None


class DesignTable(QTableView):
    selected = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        make_compact(self, name)
        self._model = _Model()
        self.setModel(self._model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setResizeContentsPrecision(100)
        self.selectionModel().selectionChanged.connect(lambda: self.selected.emit())

    @property
    def designs(self) -> Sequence[Design]:
        return self._model.designs

    @property
    def design(self) -> Design | None:
        rows = self.selectionModel().selectedRows()
        return self.designs[rows[0].row()] if rows else None

    def focusInEvent(self, event: QFocusEvent) -> None:
        """The keyboard arrives on a selected row, or Enter would do nothing and Down would skip the best."""
        super().focusInEvent(event)
        if self.design is None and event.reason() != Qt.FocusReason.ActiveWindowFocusReason:
            self.selectRow(max(self.currentIndex().row(), 0))

    def show_designs(self, designs: Sequence[Design], columns: Sequence[Column] = ()) -> None:
        self.clearSelection()
        self._model.beginResetModel()
        self._model.designs, self._model.columns = designs, columns
        self._model.endResetModel()
        for column in range(len(columns) - 1):  # the last takes what is left
            self.resizeColumnToContents(column)
