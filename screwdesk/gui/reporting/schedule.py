"""Shows the screws to order, with spares and costs, and exports them."""

from PySide6.QtWidgets import QHeaderView, QPlainTextEdit, QSpinBox, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog, labelled
from screwdesk.gui.languages import ReportLanguages, on_paper
from screwdesk.gui.widgets import RIGHT, across, make_compact, tooltip
from screwdesk.language import _
from screwdesk.project.schedule import MOST_SPARES
from screwdesk.report.order import write_schedule
from screwdesk.report.schedule import ScheduleTable
from screwdesk.report.subject import Subject

VARIANT = 1  # the column that takes the spare room


class ScheduleDialog(Dialog):
    def __init__(self, parent: QWidget, subject: Subject, name: str) -> None:
        super().__init__(parent, _("Screw schedule"))
        self.subject, self.name = subject, name
        self.spares, self.table, self.notes = (
            QSpinBox(maximum=MOST_SPARES, suffix=" %"),
            QTableWidget(),
            QPlainTextEdit(),
        )
        remembered = str(dialogs.settings().value("spares", 0))
        self.spares.setValue(int(remembered) if remembered.isdecimal() and len(remembered) < 4 else 0)
        self.spares.valueChanged.connect(self._show)
        make_compact(self.table, _("Screw schedule"))
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.notes.setReadOnly(True)
        self.notes.setAccessibleName(_("Notes"))
        self.notes.setFixedHeight(7 * self.fontMetrics().height())
        language = labelled({_("&Language of the file"): [ReportLanguages()]})
        allowance = across(labelled({_("Allowance for &spares"): [self.spares]}), None, language)
        self.fill(allowance, self.table, self.notes, action=_("&Export…"))
        self._show()

    def _show(self) -> None:
        screws = ScheduleTable(self.subject.entries, self.spares.value())
        columns, notes = screws.columns(), list(screws.notes())
        self.table.setColumnCount(len(columns))
        self.table.setRowCount(len(columns[0].cells))
        self.table.setHorizontalHeaderLabels([column.title for column in columns])
        for place, column in enumerate(columns):
            for row, words in enumerate(column.cells):
                self.table.setItem(row, place, cell := QTableWidgetItem(words))
                cell.setToolTip(tooltip(words))
                if column.numeric:
                    cell.setTextAlignment(RIGHT)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setSectionResizeMode(VARIANT, QHeaderView.ResizeMode.Stretch)
        if screws.schedule.cost is None:
            notes.append(_("For costs, import a size list with prices."))
        self.notes.setPlainText("\n".join(notes))

    def accept(self) -> None:
        stem = _("{project} screws", project=self.name)
        if path := dialogs.file_to_save(self, _("Screw schedule"), stem, dialogs.TABLES | dialogs.PDF):
            with dialogs.input_errors_shown(self, _("No schedule was written.")), dialogs.writing(self, path):
                with on_paper():
                    write_schedule(path, Subject(self.subject.project, self.subject.options), self.spares.value())
                dialogs.settings().setValue("spares", self.spares.value())
                super().accept()
