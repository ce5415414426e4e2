"""The dialog that sets other screws beside the specified one."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QLabel, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.inputs.schema import Plain
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.browser.dialog import Browser
from screwdesk.gui.document import Document
from screwdesk.gui.search import designs as columns
from screwdesk.gui.widgets import across, button, down, make_compact, on_key, plain_label
from screwdesk.project.model import read_connection
from screwdesk.search.designs import Design
from screwdesk.search.substitutes import changes, side_by_side, with_screw


class Substitutes(Dialog):
    def __init__(self, parent: QWidget, document: Document, specified: Design, passing: list[Design]) -> None:
        super().__init__(parent, f"Substitutes for {specified.connection.screw.name}")
        self.document, self.specified, self.passing = document, specified, passing
        self.substitute: Design | None = None
        self.filter = QLineEdit(placeholderText="Filter, such as tenz or 8x160", clearButtonEnabled=True)
        self.filter.setAccessibleName("Filter")
        self.table, self.count = columns.DesignTable("Screws that pass in the same pattern"), plain_label()
        self.comparison, self.changes, self.status = QTableWidget(0, 3), plain_label(), plain_label()
        make_compact(self.comparison, "Comparison")
        self.comparison.setWordWrap(True)
        self.comparison.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.comparison.setHorizontalHeaderLabels(["", "Specified", "Substitute"])
        self.comparison.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.comparison.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.comparison.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.name = button("&Name a screw…", self._name)
        self.save_list = button("Save the &list as PDF…", self._save_list)
        self.save = button("Save the &comparison as PDF…", self._save_comparison)
        self.use = button("&Use the substitute", self._use)
        self._lay_out()
        self.filter.textChanged.connect(self._list)
        on_key(self.filter, "Down", self.table.setFocus)
        on_key(self.table, "Return", self.use.click)
        self.table.selected.connect(lambda: self._compare(self.table.design))
        self._compare(None)
        self._list()

    def _lay_out(self) -> None:
        left = down(across(self.filter, self.name), self.table, self.count)
        right = down(QLabel("<b>What changes</b>"), self.changes, self.comparison)
        self.changes.setMinimumHeight(4 * self.fontMetrics().height())
        self.changes.setAlignment(Qt.AlignmentFlag.AlignTop)
        halves = across(left, right)
        for half, share in ((left, 6), (right, 5)):
            halves.setStretchFactor(half, share)
        foot = across(self.save_list, self.save, self.status, self.use, button("Close", self.reject))
        foot.setStretchFactor(self.status, 1)
        self.setLayout(down(halves, foot, margin=8))

    def _list(self) -> None:
        words = [fold(word) for word in self.filter.text().lower().replace("×", "x").split()]
        shown = [
            design
            for design in self.passing
            if all(word in fold(design.screw_text.replace("×", "x")) for word in words)
        ]
        self.table.show_designs(shown, (columns.SCREW, columns.UTILISATION, columns.MARKS))
        self.table.selectRow(0)
        self.save_list.setEnabled(bool(shown))
        self.count.setText(
            f"{len(shown)} of {len(self.passing)} screws that pass in the same pattern. "
            "Name any other to see what it would take."
        )

    def _name(self) -> None:
        picker = Browser(self, self.document, ("screw",))
        picker.chosen.connect(self._compare_named)
        picker.exec()

    def _compare_named(self, draft: Plain) -> None:
        document = self.document
        with dialogs.input_errors_shown(self, "That screw cannot stand in this connection."):
            screw = read_connection(draft, document.library).screw
            self.table.clearSelection()
            self._compare(with_screw(self.specified.connection, screw, document.header.factors, document.library))

    def _compare(self, substitute: Design | None) -> None:
        self.substitute = substitute
        rows = side_by_side(self.specified, substitute or self.specified)
        self.comparison.setRowCount(len(rows))
        for place, row in enumerate(rows):
            for column, text in enumerate((row.title, row.specified, row.substitute if substitute else "")):
                self.comparison.setItem(place, column, item := QTableWidgetItem(text))
                font = item.font()
                font.setBold(column == 2 and row.substitute != row.specified)
                item.setFont(font)
        lines = [*changes(self.specified, substitute), *substitute.connection.screw.cautions] if substitute else []
        self.changes.setText("\n".join(lines))
        self.save.setEnabled(substitute is not None)
        self.use.setEnabled(substitute is not None and substitute.result.verdict == "pass")

    def _save_list(self) -> None:
        from screwdesk.report.substitute import list_sheet

        self._save("substitutes", lambda: list_sheet(self.document.name, self.specified, self.table.designs))

    def _save_comparison(self) -> None:
        from screwdesk.report.substitute import comparison_sheet

        if substitute := self.substitute:
            self._save("substitute", lambda: comparison_sheet(self.document.name, self.specified, substitute))

    def _save(self, what: str, make: Callable[[], bytes]) -> None:
        with dialogs.input_errors_shown(self, "No sheet was written."):
            if path := dialogs.file_to_save(self, "Save", f"{self.specified.connection.name} {what}", dialogs.PDF):
                dialogs.write(self, path, make())
                self.status.setText(f"Wrote {path.name}")

    def _use(self) -> None:
        if self.substitute:
            self.document.edit_current("Use substitute", self.substitute.draft)
            self.accept()
