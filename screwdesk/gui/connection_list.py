"""The project's connections with their verdicts."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, QItemSelectionModel, QPoint, Qt
from PySide6.QtGui import QColor, QDropEvent
from PySide6.QtWidgets import QLineEdit, QListView

from screwdesk.engine.calculation.display import MARKS, VERDICTS, utilisation_text
from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.schema import Plain
from screwdesk.gui.document import Document, Outcome
from screwdesk.gui.widgets import ROOT, Index, Role, colours, on_key, tooltip
from screwdesk.gui.wording import matches, shown
from screwdesk.language import _
from screwdesk.project.editing import value_at
from screwdesk.project.model import type_name
from screwdesk.typeset.scripts import directed, is_simple

LONG = 8  # connections


class _Model(QAbstractListModel):
    """Only the rows in view are ever calculated, so a large project costs no more than a small one."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.count = document, 0
        self.painted: dict[int, Outcome] = {}  # by row

    def refresh(self) -> None:
        if self.count != len(self.document.draft.connections):
            self.beginResetModel()
            self.count = len(self.document.draft.connections)
            self.painted.clear()
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.count

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | (
            Qt.ItemFlag.ItemIsDragEnabled if index.isValid() else Qt.ItemFlag.ItemIsDropEnabled
        )

    def supportedDropActions(self) -> Qt.DropAction:
        return Qt.DropAction.MoveAction

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.ForegroundRole, Role.ToolTipRole, Role.AccessibleDescriptionRole):
            return None
        name = self.document.draft.connections[index.row()].get("name") or _("(no name)")
        outcome = self.document.outcome(index.row())
        if role == Role.DisplayRole:
            self.painted[index.row()] = outcome
        result = outcome.result
        if role == Role.ForegroundRole:
            return None if result and result.verdict == "pass" else QColor(colours().failure)
        if role != Role.DisplayRole:
            return tooltip(f"{name}: {_(VERDICTS[result.verdict]) if result else _('the input needs mending')}")
        if result is None:
            return f"?  {name}"
        utilisation = "" if result.verdict == "outside-scope" else f"{utilisation_text(result.utilisation)}  "
        line = f"{MARKS[result.verdict]}  {utilisation}{name}"
        return line if is_simple(line) else directed(line)


class ConnectionList(QListView):
    """A connection is dragged to its place. `filter` is a box that stands above a long list."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.rows = document, _Model(document)
        self.filter = QLineEdit(placeholderText=_("Filter"), clearButtonEnabled=True)
        self.filter.setAccessibleName(_("Filter the connections"))
        self.filter.setToolTip(_("By name, type, screw or remarks"))
        self.filter.textChanged.connect(self._follow_filter)
        for key in ("Down", "Return"):
            on_key(self.filter, key, self.setFocus)
        on_key(self.filter, "Escape", self.filter.clear)
        self._filtered = False
        self.setModel(self.rows)
        self.setUniformItemSizes(True)
        self.setSpacing(2)
        self.setAccessibleName(_("Connections"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.setDragDropMode(QListView.DragDropMode.InternalMove)
        document.changed.connect(self._refresh)
        document.replaced.connect(self.filter.clear)

    def chosen(self) -> list[int]:
        """The places of those that are selected and in view, or else of the current one."""
        selected = sorted(index.row() for index in self.selectedIndexes())
        return selected or [self.document.current] * bool(self.rows.count)

    def _refresh(self) -> None:
        self.rows.refresh()
        self.filter.setVisible(self.rows.count > LONG or bool(self.filter.text()))
        self._hide_rows()
        if self.currentIndex().row() != self.document.current:
            select = QItemSelectionModel.SelectionFlag.ClearAndSelect
            self.selectionModel().setCurrentIndex(self.rows.index(self.document.current), select)
        self._repaint_changed_rows()

    def _repaint_changed_rows(self) -> None:
        painted, in_view = self.rows.painted, self.viewport().rect()
        for row, outcome in list(painted.items()):
            rect = self.visualRect(self.rows.index(row))
            if not rect.intersects(in_view):
                del painted[row]
            elif self.document.outcome(row) is not outcome:
                self.viewport().update(rect)

    def _matching(self) -> list[int]:
        wanted = self.filter.text()
        return [row for row, each in enumerate(self.document.draft.connections) if matches(_words(each), wanted)]

    def _follow_filter(self) -> None:
        if (found := self._matching()) and self.document.current not in found:
            self.document.select(found[0])
        self._hide_rows()

    def _hide_rows(self) -> None:
        """Never the current one, which the editor shows."""
        if self._filtered or self.filter.text():
            self._filtered, kept = bool(self.filter.text()), {self.document.current, *self._matching()}
            for row in range(self.rows.count):
                self.setRowHidden(row, row not in kept)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.document.select(current.row())

    def dropEvent(self, event: QDropEvent) -> None:
        at = event.position().toPoint()
        near = (self.indexAt(at + QPoint(0, shift)) for shift in (0, -2 * self.spacing()))  # or in the gap below one
        under = next((index for index in near if index.isValid()), None)
        gap = under.row() + (at.y() > self.visualRect(under).center().y()) if under else self.rows.count
        self.document.move_current(gap - (gap > self.document.current))
        self.setState(QListView.State.NoState)
        self.stopAutoScroll()
        event.accept()


def _words(connection: Plain) -> str:
    name = type_name(connection)
    texts = (connection.get("name"), connection.get("remarks"), value_at(connection, ("screw", "product")))
    return " ".join(map(shown, (*texts, name and _(connection_type(name).title))))
