"""A list of models, such as load cases, as a table that takes what is typed, pasted or imported."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QTableView

from screwdesk.catalogue.library import Library
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.files.importing import find_table
from screwdesk.files.problems import FieldPath, Problem
from screwdesk.files.tables import Rows, read_sheets, split_text
from screwdesk.gui import dialogs
from screwdesk.gui.editor.cells import CellEditors, Cells
from screwdesk.gui.editor.fields import Field
from screwdesk.gui.widgets import (
    across,
    button,
    compact_table,
    digits,
    down,
    on_key,
)
from screwdesk.gui.wording import in_words
from screwdesk.project.editing import unused_name, with_value

MOST_ROWS_IN_VIEW = 8


class TableField(Field):
    wide = True

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        assert spec.model is not None
        self.row_model = spec.model
        self.typing_in: FieldPath | None = None  # the cell behind the last edit, if it was typed
        self.cells = Cells(describe(spec.model))
        self.cells.cell_edited.connect(self._edit_cell)
        self.control = self.view = view = compact_table(spec.title)
        view.setModel(self.cells)
        view.setItemDelegate(CellEditors(view, self.cells.specs))
        view.setEditTriggers(view.editTriggers() | QTableView.EditTrigger.SelectedClicked)
        view.resizeColumnsToContents()
        for column, each in enumerate(self.cells.specs):
            least = digits(self, {"text": 11, "choice": 12}.get(each.kind, 7))
            view.setColumnWidth(column, max(view.columnWidth(column), least))
        self._least_widths = [view.columnWidth(column) for column in range(len(self.cells.specs))]
        on_key(view, "Ctrl+V", self.paste)
        commands = {"Add": self.add_row, "Remove": self.remove_rows, "Paste": self.paste, "Import…": self.import_file}
        self.setLayout(down(view, self.message, across(*(button(*each) for each in commands.items()), None)))
        self.setFocusProxy(view)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The first column, which is the name, takes the spare room."""
        first, *others = self._least_widths
        self.view.setColumnWidth(0, max(first, self.width() - 2 * self.view.frameWidth() - sum(others)))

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
        self.complain("\n".join(in_words(problem, self.row_model) for problem in problems[:3]))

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
