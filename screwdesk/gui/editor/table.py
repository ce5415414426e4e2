"""A list of models, such as load cases, as a table that takes what is typed, pasted or imported."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QLocale, Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QApplication, QMenu, QTableView

from screwdesk.catalogue.library import Library
from screwdesk.engine.actions.inputs import Action
from screwdesk.engine.inputs.schema import FieldSpec, Plain
from screwdesk.files.cells import DecimalMark
from screwdesk.files.problems import FieldPath, Problem
from screwdesk.files.tables import Rows, read_sheets
from screwdesk.gui import dialogs
from screwdesk.gui.editor.cells import CellEditors, Cells
from screwdesk.gui.editor.columns import Columns
from screwdesk.gui.editor.fields import Field
from screwdesk.gui.importing.axes import Destination
from screwdesk.gui.widgets import (
    across,
    add_action,
    button,
    compact_table,
    down,
    on_key,
)
from screwdesk.gui.wording import in_words
from screwdesk.language import N_, _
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
        self.cells = Cells(spec.model)
        self.cells.cell_edited.connect(self._edit_cell)
        self.control = self.view = view = compact_table(_(spec.title))
        view.setModel(self.cells)
        view.setItemDelegate(CellEditors(view, self.cells))
        view.setEditTriggers(view.editTriggers() | QTableView.EditTrigger.SelectedClicked)
        self.counterpart: TableField | None = None  # it takes the other kind of loads
        self.columns = Columns(view, self.cells)
        on_key(view, "Ctrl+V", self.paste)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(lambda at: self.row_menu().exec(view.viewport().mapToGlobal(at)))
        commands = {
            _("Add"): self.add_row,
            _("Remove"): self.remove_rows,
            _("Paste"): self.paste,
            _("Import…"): self.import_file,
        }
        buttons = across(*(button(*each) for each in commands.items()), None, self.columns.button)
        self.setLayout(down(view, self.message, buttons))
        self.setFocusProxy(view)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Not at once: showing a button would start the form's layout anew in its midst, and leave the form blank."""
        QTimer.singleShot(0, self, self._fit)

    def _fit(self) -> None:
        view, count = self.view, len(self.cells.rows)
        scrolls = count > MOST_ROWS_IN_VIEW
        room = self.width() - 2 * view.frameWidth() - scrolls * view.verticalScrollBar().sizeHint().width()
        bar = 0 if self.columns.fit(room) else view.horizontalScrollBar().sizeHint().height()
        body = view.verticalHeader().defaultSectionSize() * min(max(count, 2), MOST_ROWS_IN_VIEW)
        view.setFixedHeight(body + view.horizontalHeader().sizeHint().height() + bar + 4)

    def row_menu(self) -> QMenu:
        menu, row = QMenu(self), self.view.currentIndex().row()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_action(menu, _("&Add a row"), self.add_row)
        for text, do, possible in (
            (_("&Duplicate"), lambda: self._duplicate(row), row >= 0),
            (_("Move &up"), lambda: self._move(row, row - 1), row > 0),
            (_("Move do&wn"), lambda: self._move(row, row + 1), 0 <= row < len(self.cells.rows) - 1),
            (_("&Remove"), self.remove_rows, row >= 0),
        ):
            add_action(menu, text, do).setEnabled(possible)
        menu.addSeparator()
        add_action(menu, _("&Paste"), self.paste)
        add_action(menu, _("&Import…"), self.import_file)
        return menu

    def _duplicate(self, row: int) -> None:
        rows = self.cells.rows
        copy = dict(rows[row])
        if "name" in copy:
            copy["name"] = unused_name(str(copy["name"]), {str(each.get("name")) for each in rows})
        self._emit([*rows[: row + 1], copy, *rows[row + 1 :]])
        self.view.setCurrentIndex(self.cells.index(row + 1, 0))

    def _move(self, row: int, to: int) -> None:
        rows = list(self.cells.rows)
        rows.insert(to, rows.pop(row))
        self._emit(rows)
        self.view.setCurrentIndex(self.cells.index(to, 0))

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

    def show_problems(self, problems: Sequence[Problem]) -> None:
        self.cells.causes = {problem.path: problem.cause for problem in problems}
        self._fit()
        self.complain("\n".join(in_words(problem, self.row_model) for problem in problems[:3]))

    def _emit(self, rows: list[Plain], typing_in: FieldPath | None = None) -> None:
        self.typing_in = typing_in
        self.edited.emit(rows)

    def _edit_cell(self, row: int, name: str, value: Any) -> None:
        typed = any(spec.name == name and spec.kind in ("text", "number") for spec in self.cells.specs)
        self._emit(with_value(self.cells.rows, (row, name), value), (row, name) if typed else None)

    def add_row(self) -> None:
        """A copy of the last row, since a new one is mostly like it. An action is not: its group would hide it."""
        rows = self.cells.rows
        like = rows[-1] if rows else {}
        if issubclass(self.row_model, Action):
            needed = (each for each in self.cells.specs if each.kind == "number" and not each.default)
            like = {each.name: 0 for each in needed if each.required or (each.default is None and each.name in like)}
        self._emit([*rows, self._named(like, rows)])
        self.view.setCurrentIndex(self.cells.index(len(rows), 0))
        self.view.setFocus()

    def _named(self, row: Plain, others: Sequence[Plain]) -> Plain:
        if "name" not in self.row_model.model_fields:
            return dict(row)
        name = _(
            N_("Action {number}") if issubclass(self.row_model, Action) else N_("Case {number}"), number=len(others) + 1
        )
        return {**row, "name": unused_name(name, {str(each.get("name")) for each in others})}

    def remove_rows(self) -> None:
        rows = self.cells.rows
        chosen = {index.row() for index in self.view.selectedIndexes()} or {len(rows) - 1}
        self._emit([row for place, row in enumerate(rows) if place not in chosen])

    def paste(self) -> None:
        """Cells go in from the current one. A table with a header, or one too wide, goes through the preview."""
        from screwdesk.files.importing.pasting import as_typed, has_titles, split_block

        text = QApplication.clipboard().text()
        with dialogs.input_errors_shown(self, _("Nothing was pasted.")):
            block, current = split_block(text), self.view.currentIndex()
            top, left = (current.row(), current.column()) if current.isValid() else (len(self.cells.rows), 0)
            specs = self.columns.in_view(left)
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
        from screwdesk.gui.importing.preview import table_to_open

        if path := table_to_open(self, _("Import")):
            with dialogs.input_errors_shown(self, _("Nothing was imported.")):
                self._import(read_sheets(path))

    def _import(self, sheets: dict[str, Rows]) -> None:
        from screwdesk.gui.importing.rows import OTHER_BASIS, RowsImport

        other = self.counterpart
        dialog = RowsImport(self.window(), self.spec, sheets, self.destination(), bool(other), not self.isHidden())
        answer = dialog.exec()
        dialog.deleteLater()
        if other and answer == OTHER_BASIS:
            other._import(sheets)
        elif answer:
            kept = [] if dialog.replace.isChecked() else self.cells.rows
            names = {str(row.get("name")) for row in kept}
            added = (row | {"name": unused_name(row["name"], names)} if "name" in row else row for row in dialog.taken)
            self._emit([*kept, *added])
