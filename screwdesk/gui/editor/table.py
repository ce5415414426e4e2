"""A list of models, such as load cases, as a table that takes what is typed, pasted or imported."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QColor, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QLineEdit, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.fields import fold
from screwdesk.engine.schema import FieldSpec, Plain, describe
from screwdesk.files.importing import find_table
from screwdesk.files.problems import FieldPath, Problem
from screwdesk.files.tables import Rows, read_sheets, split_text
from screwdesk.gui import dialogs
from screwdesk.gui.editor.fields import Field, is_true, shown
from screwdesk.gui.widgets import RIGHT, ROOT, Choices, Entry, Index, Role, across, button, colours, compact_table, down
from screwdesk.project.editing import unused_name, with_value

MOST_ROWS_IN_VIEW = 8


class _Model(QAbstractTableModel):
    cell_edited = Signal(int, str, object)

    def __init__(self, specs: Sequence[FieldSpec]) -> None:
        super().__init__()
        self.specs = specs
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
        return {Role.DisplayRole: f"{spec.title}\n{spec.unit}".strip(), Role.ToolTipRole: spec.help}.get(Role(role))

    def flags(self, index: Index) -> Qt.ItemFlag:
        flag = self.specs[index.column()].kind == "flag"
        return super().flags(index) | (Qt.ItemFlag.ItemIsUserCheckable if flag else Qt.ItemFlag.ItemIsEditable)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        spec = self.specs[index.column()]
        value = self.rows[index.row()].get(spec.name, spec.default)
        cause = self.causes.get((index.row(), spec.name))
        if spec.kind == "flag":
            state = Qt.CheckState.Checked if is_true(value) else Qt.CheckState.Unchecked
            return state if role == Role.CheckStateRole else None
        if role == Role.EditRole:
            return shown(self.rows[index.row()].get(spec.name))
        if role == Role.DisplayRole:
            return f"✗ {shown(value)}" if cause else shown(value)
        if role == Role.TextAlignmentRole and spec.kind == "number":
            return RIGHT
        return QColor(colours().failure) if cause and role == Role.ForegroundRole else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        value = Qt.CheckState(value) == Qt.CheckState.Checked if role == Role.CheckStateRole else value.strip() or None
        if value != (self.data(index, Role.EditRole) or None):
            self.cell_edited.emit(index.row(), self.specs[index.column()].name, value)
        return True


class _Delegate(QStyledItemDelegate):
    """Commits each keystroke, so that results follow and nothing half typed is lost."""

    def __init__(self, parent: QWidget, specs: Sequence[FieldSpec]) -> None:
        super().__init__(parent)
        self.specs = specs

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor: Choices | Entry
        if choices := self.specs[index.column()].choices:
            editor = Choices((str(choice), choice) for choice in choices)
            editor.activated.connect(lambda: self.commitData.emit(editor))
        else:
            editor = Entry()
            editor.textEdited.connect(lambda: self.commitData.emit(editor))
        editor.setParent(parent)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        text = index.data(Role.EditRole)
        if isinstance(editor, Choices):
            folded = [fold(editor.itemText(place)) for place in range(editor.count())]
            editor.setCurrentIndex(folded.index(fold(text)) if fold(text) in folded else -1)
        elif isinstance(editor, QLineEdit) and editor.text().strip() != text:
            editor.setText(text)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit):
            model.setData(index, editor.text())
        elif isinstance(editor, Choices) and editor.currentIndex() >= 0:
            model.setData(index, editor.currentText())


class TableField(Field):
    wide = True

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        assert spec.model is not None
        self.row_model = spec.model
        self.typing_in: FieldPath | None = None  # the cell behind the last edit, if it was typed
        self.cells = _Model(describe(spec.model))
        self.cells.cell_edited.connect(self._edit_cell)
        self.control = self.view = view = compact_table(spec.title)
        view.setModel(self.cells)
        view.setItemDelegate(_Delegate(view, self.cells.specs))
        view.setEditTriggers(view.editTriggers() | QTableView.EditTrigger.SelectedClicked)
        view.resizeColumnsToContents()
        em = self.fontMetrics().horizontalAdvance("0")
        for column, each in enumerate(self.cells.specs):
            view.setColumnWidth(
                column, max(view.columnWidth(column), em * {"text": 13, "choice": 14}.get(each.kind, 7))
            )
        QShortcut(QKeySequence.StandardKey.Paste, view, self.paste, context=Qt.ShortcutContext.WidgetShortcut)
        commands = {"Add": self.add_row, "Remove": self.remove_rows, "Paste": self.paste, "Import…": self.import_file}
        self.setLayout(down(view, self.message, across(*(button(*each) for each in commands.items()), None)))
        self.setFocusProxy(view)

    def load(self, value: Any, library: Library) -> None:
        rows = [row if isinstance(row, dict) else {} for row in value] if isinstance(value, list) else []
        cells, view = self.cells, self.view
        if len(rows) != len(cells.rows):
            cells.beginResetModel()
            cells.rows = rows
            cells.endResetModel()
        else:
            cells.rows = rows
            if (current := view.currentIndex()).isValid():  # an open editor must follow an undo
                cells.dataChanged.emit(current, current)
            view.viewport().update()
        body = view.verticalHeader().defaultSectionSize() * min(max(len(rows), 2), MOST_ROWS_IN_VIEW)
        view.setFixedHeight(
            body + sum(each.sizeHint().height() for each in (view.horizontalHeader(), view.horizontalScrollBar())) + 4
        )

    def show_problems(self, problems: Sequence[Problem]) -> None:
        self.cells.causes = {problem.path: problem.cause for problem in problems}
        places = [
            f"Row {p.path[0] + 1}, {p.path[-1]}: " if p.path and isinstance(p.path[0], int) else ""
            for p in problems[:3]
        ]
        self.complain("\n".join(place + problem.cause for place, problem in zip(places, problems, strict=False)))

    def _emit(self, rows: list[Plain], typing_in: FieldPath | None = None) -> None:
        self.typing_in = typing_in
        self.edited.emit(rows)

    def _edit_cell(self, row: int, name: str, value: Any) -> None:
        typed = any(spec.name == name and spec.kind in ("text", "number") for spec in self.cells.specs)
        self._emit(with_value(self.cells.rows, (row, name), value), (row, name) if typed else None)

    def add_row(self) -> None:
        """A copy of the last row, since a new one is mostly like it."""
        rows = self.cells.rows
        row = dict(rows[-1]) if rows else {}
        if "name" in self.row_model.model_fields:
            row["name"] = unused_name(f"Case {len(rows) + 1}", [each.get("name") for each in rows])
        self._emit([*rows, row])
        self.view.setCurrentIndex(self.cells.index(len(rows), 0))
        self.view.setFocus()

    def remove_rows(self) -> None:
        rows = self.cells.rows
        chosen = {index.row() for index in self.view.selectedIndexes()} or {len(rows) - 1}
        self._emit([row for place, row in enumerate(rows) if place not in chosen])

    def paste(self) -> None:
        """Cells go in from the current one. A table with a header goes through the preview."""
        text = QApplication.clipboard().text()
        with dialogs.input_errors_shown(self, "Nothing was pasted."):
            one_column = "\t" not in text and ";" not in text
            rows = split_text("sep=\t\n" + text, "clipboard")[1:] if one_column else split_text(text, "clipboard")
            if (table := find_table(rows)).has_header and table.rows:
                self._import({"Clipboard": rows})
            else:
                self._paste_cells([row for row in rows if any(row)])

    def _paste_cells(self, block: Rows) -> None:
        rows, current = list(self.cells.rows), self.view.currentIndex()
        top, left = (current.row(), current.column()) if current.isValid() else (len(rows), 0)
        specs = self.cells.specs[left:]
        if any(len(cells) > len(specs) for cells in block):
            self._import({"Clipboard": block})
            return
        for place, cells in enumerate(block, top):
            if place == len(rows):
                rows.append({"name": f"Case {place + 1}"} if "name" in self.row_model.model_fields else {})
            for spec, cell in zip(specs, cells, strict=False):
                rows[place] = with_value(rows[place], (spec.name,), cell or None)
        self._emit(rows)

    def import_file(self) -> None:
        if path := dialogs.file_to_open(self, "Import", "Tables (*.csv *.xlsx *.txt *.tsv);;All files (*)"):
            with dialogs.input_errors_shown(self, "Nothing was imported."):
                self._import(read_sheets(path))

    def _import(self, sheets: dict[str, Rows]) -> None:
        from screwdesk.gui.importing.rows import RowsImport

        dialog = RowsImport(self, self.spec.title, sheets, self.row_model)
        if dialog.exec():
            self._emit([*([] if dialog.replace.isChecked() else self.cells.rows), *dialog.taken])
