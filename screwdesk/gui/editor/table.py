"""A list of models, such as load cases, as a table that takes what is typed, pasted or imported."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QLocale
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QTableView

from screwdesk.catalogue.library import Library
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.files.cells import DecimalMark
from screwdesk.files.importing.pasting import as_typed, has_titles, split_block
from screwdesk.files.problems import FieldPath, Problem
from screwdesk.files.tables import Rows, read_sheets
from screwdesk.gui import dialogs
from screwdesk.gui.editor.cells import CellEditors, Cells
from screwdesk.gui.editor.fields import Field
from screwdesk.gui.importing.axes import Destination
from screwdesk.gui.importing.preview import table_to_open
from screwdesk.gui.importing.rows import RowsImport
from screwdesk.gui.widgets import (
    across,
    button,
    compact_table,
    digits,
    down,
    on_key,
)
from screwdesk.gui.wording import in_words
from screwdesk.language import _
from screwdesk.project.editing import unused_name, with_value

MOST_ROWS_IN_VIEW = 8


class TableField(Field):
    wide = True

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        assert spec.model is not None
        self.row_model = spec.model
        self.typing_in: FieldPath | None = None  # the cell behind the last edit, if it was typed
        self.destination: Callable[[], Destination | None] = lambda: None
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
        self._emit([*rows, self._named(rows[-1] if rows else {}, rows)])
        self.view.setCurrentIndex(self.cells.index(len(rows), 0))
        self.view.setFocus()

    def _named(self, row: Plain, others: Sequence[Plain]) -> Plain:
        if "name" not in self.row_model.model_fields:
            return dict(row)
        name = _("Case {number}", number=len(others) + 1)
        return {**row, "name": unused_name(name, {str(each.get("name")) for each in others})}

    def remove_rows(self) -> None:
        rows = self.cells.rows
        chosen = {index.row() for index in self.view.selectedIndexes()} or {len(rows) - 1}
        self._emit([row for place, row in enumerate(rows) if place not in chosen])

    def paste(self) -> None:
        """Cells go in from the current one. A table with a header, or one too wide, goes through the preview."""
        text = QApplication.clipboard().text()
        with dialogs.input_errors_shown(self, _("Nothing was pasted.")):
            block, current = split_block(text), self.view.currentIndex()
            top, left = (current.row(), current.column()) if current.isValid() else (len(self.cells.rows), 0)
            specs = self.cells.specs[left:]
            if has_titles(block) or any(any(cells[len(specs) :]) for cells in block):
                self._import({_("Clipboard"): block})
            else:
                usual: DecimalMark = "," if QLocale.system().decimalPoint() == "," else "."
                self._paste_cells(as_typed(block, specs, usual), top, specs)

    def _paste_cells(self, block: Rows, top: int, specs: Sequence[FieldSpec]) -> None:
        rows = list(self.cells.rows)
        while top + len(block) > len(rows) and block and not any(block[-1]):
            block.pop()
        for place, cells in enumerate(block, top):
            if place == len(rows):
                rows.append(self._named({}, rows))
            for spec, cell in zip(specs, cells, strict=False):
                rows[place] = with_value(rows[place], (spec.name,), cell or None)
        self._emit(rows)

    def import_file(self) -> None:
        if path := table_to_open(self, _("Import")):
            with dialogs.input_errors_shown(self, _("Nothing was imported.")):
                self._import(read_sheets(path))

    def _import(self, sheets: dict[str, Rows]) -> None:
        dialog = RowsImport(self, self.spec, sheets, self.destination())
        if dialog.exec():
            kept = [] if dialog.replace.isChecked() else self.cells.rows
            names = {str(row.get("name")) for row in kept}
            added = (row | {"name": unused_name(row["name"], names)} if "name" in row else row for row in dialog.taken)
            self._emit([*kept, *added])
