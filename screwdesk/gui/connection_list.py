"""The project's connections with their verdicts."""

from typing import Any

from PySide6.QtCore import QAbstractListModel, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QListView

from screwdesk.engine.calculation.display import MARKS, VERDICTS, utilisation_text
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import ROOT, Index, Role, colours, tooltip


class _Model(QAbstractListModel):
    """Only the rows in view are ever calculated, so a large project costs no more than a small one."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.count = document, 0

    def refresh(self) -> None:
        if self.count != len(self.document.draft.connections):
            self.beginResetModel()
            self.count = len(self.document.draft.connections)
            self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self.count

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.ForegroundRole, Role.ToolTipRole, Role.AccessibleDescriptionRole):
            return None
        name = self.document.draft.connections[index.row()].get("name") or "(no name)"
        result = self.document.outcome(index.row()).result
        if role == Role.ForegroundRole:
            return None if result and result.verdict == "pass" else QColor(colours().failure)
        if role != Role.DisplayRole:
            return tooltip(f"{name}: {VERDICTS[result.verdict] if result else 'the input needs mending'}")
        if result is None:
            return f"?  {name}"
        utilisation = "" if result.verdict == "outside-scope" else f"{utilisation_text(result.utilisation)}  "
        return f"{MARKS[result.verdict]}  {utilisation}{name}"


class ConnectionList(QListView):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.rows = document, _Model(document)
        self.setModel(self.rows)
        self.setUniformItemSizes(True)
        self.setSpacing(2)
        self.setAccessibleName("Connections")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        self.rows.refresh()
        self.setCurrentIndex(self.rows.index(self.document.current))
        self.viewport().update()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if current.isValid():
            self.document.select(current.row())
