"""The dialog for load tables."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.engine.inputs.schema import Plain
from screwdesk.files.problems import InputError, validate
from screwdesk.files.tables import write_table
from screwdesk.files.text import write_atomically
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.document import Document
from screwdesk.gui.editor.form import Form
from screwdesk.gui.languages import on_paper, report_language
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.widgets import Choices, across, button, digits, down, make_compact, plain_label, scrolling, tooltip
from screwdesk.language import _, current, decimal
from screwdesk.search.build_up import BuildUp, starting_point, variants
from screwdesk.search.load_table import ACTIONS, ASSUMED, LoadTable, load_table

PAUSE = 250  # ms after the last keystroke


class LoadTables(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Load tables"))
        self.document, self.variants = document, variants(document.library)
        self.loads: LoadTable | None = None
        self.product = Choices(((name, name) for name in self.variants), _("Product"))
        self.action = Choices(((_(title), name) for name, title in ACTIONS.items()), _("Kind of load"))
        self.diameter, self.form = Choices(name=_("Diameter")), Form(BuildUp)
        self.plot, self.table, self.notes, self.status = SketchView(), QTableWidget(), plain_label(), plain_label()
        make_compact(self.table, _("Design resistance of one screw"))
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.save_pdf = button(_("Save as &PDF…"), lambda: self._save(".pdf", "PDF"))
        self.save_workbook = button(_("Save as &XLSX…"), lambda: self._save(".xlsx", _("Workbook")))
        self._lay_out()

        connection = document.outcome().connection
        self.draft, name = starting_point(connection, self.variants, document.library)
        self.product.setCurrentText(name)
        self._wanted_d = connection.screw.d if connection else 0
        self._soon = QTimer(self, singleShot=True)
        self._soon.timeout.connect(self._compute)
        self.form.edited.connect(self._edit)
        self.product.currentIndexChanged.connect(lambda: self._edit(self.draft))
        self.action.currentIndexChanged.connect(self._show)
        self.diameter.activated.connect(self._choose_diameter)
        self._compute()

    def _lay_out(self) -> None:
        self.product.allow_narrow()
        side = scrolling(down(self.product, self.form, self.notes, None))
        side.setFixedWidth(digits(self, 62))
        results = down(across(self.action, self.diameter, None), self.plot, self.table)
        for widget in (self.plot, self.table):
            results.setStretchFactor(widget, 1)
        foot = across(self.status, self.save_pdf, self.save_workbook, button(_("Close"), self.reject))
        foot.setStretchFactor(self.status, 1)
        self.setLayout(down(across(side, results), foot, margin=8))

    def _edit(self, draft: Plain, typing_in: object = None) -> None:
        self.draft, self.loads = draft, None
        self._build_up()
        self._show()
        self._soon.start(PAUSE if typing_in else 0)

    def _build_up(self) -> BuildUp | None:
        """Marks what is wrong in the form."""
        library = self.document.library
        try:
            build_up = validate(BuildUp, self.draft, library)
        except InputError as error:
            self.form.load(self.draft, library, error.problems)
            return None
        self.form.load(self.draft, library)
        return build_up

    def _compute(self) -> None:
        document, variant = self.document, self.variants[self.product.currentData()]
        self.diameter.offer((decimal(f"Ø {series.d:g}"), series.d) for series in variant)
        self.diameter.setCurrentIndex(max(self.diameter.findData(self._wanted_d), 0))
        if build_up := self._build_up():
            with dialogs.progress(self, _("Computing the table…")) as progress:
                self._tabulate = partial(load_table, variant, build_up, document.header.factors, document.library)
                self.loads = self._tabulate(progress)
        self._show()

    def _choose_diameter(self) -> None:
        self._wanted_d = self.diameter.currentData()
        self._show()

    def _show(self) -> None:
        loads, action, d = self.loads, self.action.currentData(), self.diameter.currentData()
        for each in (self.save_pdf, self.save_workbook):
            each.setEnabled(loads is not None)
        said = [*loads.conditions(d).lines, *loads.cautions] if loads else []
        self.notes.setText("\n\n".join([*said, _(ASSUMED)]))
        if loads is None:
            self.table.setRowCount(0)
            self.plot.show_message(_("The table appears once the build-up is complete."))
            return
        rows = [row for row in loads.rows if row.screw.d == d]
        self.table.setRowCount(len(rows))
        self.table.setColumnCount(1 + len(loads.thicknesses))
        titles, marks = (_("{size:g} mm", size=each) for each in loads.thicknesses), loads.conditions(d).marks
        self.table.setHorizontalHeaderLabels([_("d × length/thread"), *titles])
        for place, row in enumerate(rows):
            self.table.setItem(place, 0, QTableWidgetItem(row.size))
            for column, cell in enumerate(row.cells[action], 1):
                value = f"{cell.figure} kN  {cell.remark}{marks(cell)}"
                item = QTableWidgetItem("–" if cell.resistance is None else value)
                item.setToolTip(tooltip(". ".join([cell.remark, " ".join(cell.conditions)])))
                self.table.setItem(place, column, item)
        if (chart := loads.chart(action, d)).curves:
            self.plot.show_drawing((chart,))
        else:
            self.plot.show_message(
                _("No size of this diameter holds here. {why}.", why=rows[-1].cells[action][0].remark)
            )

    def _save(self, suffix: str, kind: str) -> None:
        from screwdesk.report.load_table import load_table_pdf

        with dialogs.input_errors_shown(self, _("The table was not written.")):
            loads = self.loads
            if loads and (path := dialogs.file_to_save(self, _("Save load table"), loads.title, {suffix: kind})):
                if report_language() is not current():  # its cells hold words
                    with on_paper():
                        loads = self._tabulate(lambda done, total: None)
                with dialogs.writing(self, path), on_paper():
                    if suffix == ".pdf":
                        write_atomically(path, load_table_pdf(loads))
                    else:
                        write_table(path, _("Load table"), list(loads.records()))
                self.status.setText(_("Wrote {file}", file=path.name))
