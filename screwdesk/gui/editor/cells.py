"""The cells of a table in a form, and their editors."""

from typing import Any

from PySide6.QtCore import QAbstractItemModel, QAbstractTableModel, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLineEdit, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from screwdesk.engine.actions.inputs import KIND_TITLES
from screwdesk.engine.inputs.fields import Model, fold
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.files.problems import FieldPath
from screwdesk.gui.widgets import RIGHT, ROOT, Choices, Entry, Index, Role, colours, tooltip
from screwdesk.gui.wording import is_true, shown, shown_in
from screwdesk.language import _


class Cells(QAbstractTableModel):
    cell_edited = Signal(int, str, object)

    def __init__(self, model: type[Model]) -> None:
        super().__init__()
        self.specs = describe(model)
        self.rows: list[Plain] = []
        self.causes: dict[FieldPath, str] = {}

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.specs)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        spec = self.specs[section]
        return {Role.DisplayRole: self.heading(spec), Role.ToolTipRole: tooltip(_(spec.help))}.get(Role(role))

    def heading(self, spec: FieldSpec) -> str:
        """A long title takes two lines."""
        title = _(spec.title).replace(" ", "\n", len(spec.title) > 10)
        return f"{title}\n{spec.unit}".strip()

    def flags(self, index: Index) -> Qt.ItemFlag:
        flag = self.specs[index.column()].kind == "flag"
        return super().flags(index) | (Qt.ItemFlag.ItemIsUserCheckable if flag else Qt.ItemFlag.ItemIsEditable)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        spec = self.specs[index.column()]
        value = self.rows[index.row()].get(spec.name, spec.default)
        cause = self.causes.get((index.row(), spec.name))
        if spec.kind == "flag":
            ticked = is_true(value)
            if role == Role.DisplayRole:  # an empty box can hardly be seen in a dark theme
                return _("yes") if ticked else _("no")
            state = Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
            return state if role == Role.CheckStateRole else None
        if role == Role.EditRole:
            entered = self.rows[index.row()].get(spec.name)
            return shown(entered) if spec.choices else shown_in(spec, entered)
        if role == Role.DisplayRole:
            return f"✗ {shown(value)}" if cause else shown_in(spec, value)
        if role == Role.ToolTipRole:
            return tooltip(cause or (shown(value) if spec.kind == "text" else ""))
        if role == Role.TextAlignmentRole and spec.kind == "number":
            return RIGHT
        return QColor(colours().failure) if cause and role == Role.ForegroundRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        value = Qt.CheckState(value) == Qt.CheckState.Checked if role == Role.CheckStateRole else value.strip() or None
        if value != (self.data(index, Role.EditRole) or None):
            self.cell_edited.emit(index.row(), self.specs[index.column()].name, value)
        return True


class CellEditors(QStyledItemDelegate):
    """Commits each keystroke, so that results follow and nothing half typed is lost. Escape takes them back."""

    def __init__(self, parent: QWidget, cells: Cells) -> None:
        super().__init__(parent)
        self.specs, self.cells = cells.specs, cells
        self._before = (QPersistentModelIndex(), "")  # the cell being edited, and its text at the start
        self.closeEditor.connect(self._closed)

    def _closed(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        index, text = self._before
        if hint == QStyledItemDelegate.EndEditHint.RevertModelCache and index.isValid():
            self.cells.setData(index, text)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor: Choices | Entry
        spec = self.specs[index.column()]
        self._before = (QPersistentModelIndex(index), index.data(Role.EditRole))
        if spec.choices:
            editor = Choices([] if spec.required else [("", "")])
            for choice in map(str, spec.choices):
                title = KIND_TITLES.get(choice) if spec.name == "kind" else None
                editor.addItem(f"{_(choice)}: {_(title)}" if title else _(choice), choice)
            editor.activated.connect(lambda: self.commitData.emit(editor))
        else:
            editor = Entry()
            editor.textEdited.connect(lambda: self.commitData.emit(editor))
        editor.setParent(parent)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        text = index.data(Role.EditRole)
        if isinstance(editor, Choices):
            folded = [fold(editor.itemData(place)) for place in range(editor.count())]
            editor.setCurrentIndex(folded.index(fold(text)) if fold(text) in folded else -1)
        elif isinstance(editor, QLineEdit) and shown_in(self.specs[index.column()], editor.text().strip()) != text:
            editor.setText(text)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit):
            model.setData(index, editor.text())
        elif isinstance(editor, Choices) and editor.currentIndex() >= 0:
            model.setData(index, editor.currentData())
