"""Choose what goes on paper, see it, and then print, export or sign it."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialogButtonBox, QListWidget, QListWidgetItem, QStackedWidget, QWidget

from screwdesk.files.problems import InputError
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog, labelled
from screwdesk.gui.languages import ReportLanguages, on_paper
from screwdesk.gui.reporting.naming import report_stem
from screwdesk.gui.reporting.pages import Pages
from screwdesk.gui.widgets import Choices, across, button, down, holding, plain_label
from screwdesk.language import N_, _
from screwdesk.project.model import Project
from screwdesk.report.document import make_report
from screwdesk.report.office import Office
from screwdesk.report.site_sheet import make_site_sheets
from screwdesk.report.subject import Options
from screwdesk.report.template import make_templates

PAUSE = 300  # ms without a change before the pages are made again
KINDS = {
    "full": N_("Report, full working"),
    "short": N_("Report, short working"),
    "site": N_("Site sheets"),
    "template": N_("Drilling templates, 1:1"),
}
FOR_THE_SITE = {  # they are not signed
    "site": (make_site_sheets, N_("{report} site sheets")),
    "template": (make_templates, N_("{report} templates")),
}


class PaperDialog(Dialog):
    def __init__(self, parent: QWidget, project: Project, office: Office, kind: str, only: int | None = None) -> None:
        """It starts with all connections ticked, or `only` the one in that place."""
        super().__init__(parent, _("Preview and print"))
        self.project, self.office, self.pdf = project, office, b""
        self.kind, self.connections = Choices((_(text), key) for key, text in KINDS.items()), QListWidget()
        self.kind.allow_narrow()
        self.kind.setCurrentIndex(list(KINDS).index(kind))
        self.connections.setAccessibleName(_("Connections"))
        for place, connection in enumerate(project.connections):
            state = Qt.CheckState.Checked if only in (None, place) else Qt.CheckState.Unchecked
            QListWidgetItem(connection.name, self.connections).setCheckState(state)
        self.pages, self.message, self.stack = Pages(), plain_label(), QStackedWidget()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.stack.addWidget(self.message)
        self.stack.addWidget(self.pages)
        self.print_button, self.export_button = (
            button(_("&Print…"), self._print),
            button(_("&Export PDF…"), self._export),
        )
        self.sign_button = button(_("Si&gn…"), self._sign)
        for each in (self.print_button, self.export_button, self.sign_button):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        ticks = across(button(_("&All"), lambda: self._tick(True)), button(_("&None"), lambda: self._tick(False)))
        self.language = ReportLanguages()
        choices = labelled({_("&What"): [self.kind], _("&Language"): [self.language]})
        side = holding(down(choices, self.connections, ticks))
        side.setFixedWidth(20 * self.fontMetrics().height())
        self.fill(across(side, self.stack))
        self._timer = QTimer(self, singleShot=True, interval=PAUSE)
        self._timer.timeout.connect(self._render)
        self.kind.currentIndexChanged.connect(self._outdate)
        self.language.activated.connect(self._outdate)
        self.connections.itemChanged.connect(self._outdate)
        self._outdate()

    def _items(self) -> list[QListWidgetItem]:
        return [self.connections.item(row) for row in range(self.connections.count())]

    def _tick(self, ticked: bool) -> None:
        for item in self._items():
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)

    def _options(self) -> Options:
        names = tuple(item.text() for item in self._items() if item.checkState() == Qt.CheckState.Checked)
        return Options(names, self.kind.currentData() == "short", self.office)

    def _outdate(self) -> None:
        self._show(b"", _("Preparing the pages…"))
        self._timer.start()

    def _show(self, pdf: bytes, message: str = "") -> None:
        self.pdf = pdf
        self.message.setText(message)
        self.stack.setCurrentWidget(self.pages if pdf else self.message)
        self.print_button.setEnabled(bool(pdf))
        self.export_button.setEnabled(bool(pdf))
        self.sign_button.setEnabled(bool(pdf) and self.kind.currentData() not in FOR_THE_SITE)
        if pdf:
            self.pages.show_pdf(pdf)

    def _render(self) -> None:
        options, kind = self._options(), self.kind.currentData()
        make = FOR_THE_SITE[kind][0] if kind in FOR_THE_SITE else make_report
        self._show(b"", _("Choose what to print."))
        if options.connections:
            try:
                with dialogs.progress(self, _("Preparing the pages…")) as progress:
                    with on_paper():
                        pdf = make(self.project, progress, options).pdf
                    self._show(pdf)
            except InputError as error:
                self._show(b"", str(error))

    def _print(self) -> None:
        with dialogs.input_errors_shown(self, _("Nothing was printed.")):
            self.pages.print_out(report_stem(self.project))

    def _export(self) -> None:
        stem, kind = report_stem(self.project), self.kind.currentData()
        stem = _(FOR_THE_SITE[kind][1], report=stem) if kind in FOR_THE_SITE else stem
        if path := dialogs.file_to_save(self, _("Export PDF"), stem, dialogs.PDF):
            with dialogs.input_errors_shown(self, _("Nothing was written.")):
                dialogs.write(self, path, self.pdf)
                self.accept()

    def _sign(self) -> None:
        from screwdesk.gui.reporting.signing import sign_project

        if sign_project(self, self.project, self._options()):
            self.accept()
