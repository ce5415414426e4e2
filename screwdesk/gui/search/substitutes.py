"""The dialog that sets other screws beside the specified one."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.inputs.schema import Plain
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.browser.dialog import Browser
from screwdesk.gui.document import Document
from screwdesk.gui.languages import on_paper
from screwdesk.gui.reporting.legibility import warn_of_unprintable
from screwdesk.gui.search import designs as columns
from screwdesk.gui.widgets import across, button, down, make_compact, on_key, plain_label
from screwdesk.language import _
from screwdesk.project.model import read_connection
from screwdesk.report.office import Office
from screwdesk.search.designs import Design
from screwdesk.search.substitutes import changes, kept_conditions, side_by_side, with_screw


class Substitutes(Dialog):
    def __init__(self, parent: QWidget, document: Document, specified: Design, passing: list[Design]) -> None:
        super().__init__(parent, _("Substitutes for {screw}", screw=specified.connection.screw.name))
        self.document, self.specified, self.passing = document, specified, passing
        self.substitute: Design | None = None
        self.filter = QLineEdit(placeholderText=_("Filter, such as tenz or 8x160"), clearButtonEnabled=True)
        self.filter.setAccessibleName(_("Filter"))
        self.table, self.count = columns.DesignTable(_("Screws that pass in the same pattern")), plain_label()
        self.comparison, self.changes, self.status = QTableWidget(0, 3), plain_label(), plain_label()
        make_compact(self.comparison, _("Comparison"))
        self.comparison.setWordWrap(True)
        self.comparison.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.comparison.setHorizontalHeaderLabels(["", _("Specified"), _("Substitute")])
        self.comparison.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.comparison.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.comparison.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.name = button(_("&Name a screw…"), self._name)
        self.save_list = button(_("Save the &list as PDF…"), self._save_list)
        self.save = button(_("Save the &comparison as PDF…"), self._save_comparison)
        self.use = button(_("&Use the substitute"), self._use)
        self._lay_out()
        self.filter.textChanged.connect(self._list)
        on_key(self.filter, "Down", self.table.setFocus)
        on_key(self.table, "Return", self.use.click)
        self.table.selected.connect(lambda: self._compare(self.table.design))
        self._compare(None)
        self._list()

    def _lay_out(self) -> None:
        left = down(across(self.filter, self.name), self.table, self.count)
        right = down(plain_label(_("What changes"), bold=True), self.changes, self.comparison)
        self.changes.setMinimumHeight(4 * self.fontMetrics().height())
        self.changes.setAlignment(Qt.AlignmentFlag.AlignTop)
        halves = across(left, right)
        for half, share in ((left, 6), (right, 5)):
            halves.setStretchFactor(half, share)
        foot = across(self.save_list, self.save, self.status, self.use, button(_("Close"), self.reject))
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
            _(
                "{shown} of {all} screws that pass in the same pattern. Name any other to see what it would take.",
                shown=len(shown),
                all=len(self.passing),
            )
        )

    def _name(self) -> None:
        picker = Browser(self, self.document, ("screw",))
        picker.chosen.connect(self._compare_named)
        picker.exec()

    def _compare_named(self, draft: Plain) -> None:
        document = self.document
        with dialogs.input_errors_shown(self, _("That screw cannot stand in this connection.")):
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
        lines = []
        if substitute:
            kept = [_("As before: {condition}", condition=each) for each in kept_conditions(self.specified, substitute)]
            lines = [*changes(self.specified, substitute), *kept, *substitute.connection.screw.cautions]
        self.changes.setText("\n".join(lines))
        self.save.setEnabled(substitute is not None)
        self.use.setEnabled(substitute is not None and substitute.result.verdict == "pass")

    def _save_list(self) -> None:
        from screwdesk.report.substitute import list_sheet

        self._save(
            _("substitutes"),
            lambda: list_sheet(self.document.name, self._anew(self.specified), [*map(self._anew, self.table.designs)]),
        )

    def _save_comparison(self) -> None:
        from screwdesk.report.substitute import comparison_sheet

        if substitute := self.substitute:
            self._save(
                _("substitute"),
                lambda: comparison_sheet(self.document.name, self._anew(self.specified), self._anew(substitute)),
            )

    def _anew(self, design: Design) -> Design:
        """A result holds words, and the sheet's language may not be the window's."""
        return replace(design, result=calculate(design.connection, self.document.header.factors))

    def _save(self, what: str, make: Callable[[], bytes]) -> None:
        with dialogs.input_errors_shown(self, _("No sheet was written.")):
            if path := dialogs.file_to_save(self, _("Save"), f"{self.specified.connection.name} {what}", dialogs.PDF):
                printed = self.document.draft._replace(connections=(self.specified.draft,))
                warn_of_unprintable(self, printed, Office())
                with on_paper():
                    pdf = make()
                dialogs.write(self, path, pdf)
                self.status.setText(_("Wrote {file}", file=path.name))

    def _use(self) -> None:
        if self.substitute:
            self.document.edit_current(_("Use substitute"), self.substitute.draft)
            self.accept()
