"""The Report menu. Its dialogs, and reportlab and pyHanko with them, are imported when they are first opened."""

from pathlib import Path

from PySide6.QtWidgets import QMainWindow, QMenu

from screwdesk.gui import dialogs
from screwdesk.gui.document import Document
from screwdesk.gui.languages import add_report_languages, on_paper
from screwdesk.gui.reporting.legibility import office_for
from screwdesk.gui.reporting.naming import report_stem
from screwdesk.gui.reporting.notices import Notices
from screwdesk.gui.reporting.office import OfficeDialog
from screwdesk.gui.reporting.sign_off import RevisionDialog, SignOffDialog
from screwdesk.gui.widgets import add_action
from screwdesk.language import _
from screwdesk.project.model import Project
from screwdesk.report.subject import Options, Subject


class ReportMenu:
    def __init__(self, window: QMainWindow, document: Document, menu: QMenu) -> None:
        self.window, self.document = window, document
        self.notices = Notices(window, document, self._next_revision)
        self.daily = {
            "report": add_action(menu, _("&Export PDF…"), self.export, "Ctrl+E"),
            "print": add_action(menu, _("Preview and &print…"), lambda: self._preview("full"), "Ctrl+P"),
        }
        add_action(menu, _("Si&te sheets…"), lambda: self._preview("site"))
        add_action(menu, _("Dr&illing templates…"), lambda: self._preview("template", document.current))
        self.for_the_drawing = [
            add_action(menu, _("Export &drawing…"), self._export_drawing, "Ctrl+Shift+E"),
            add_action(menu, _("Cop&y drawing"), self._copy_drawing),
        ]
        add_action(menu, _("Screw sc&hedule…"), self._schedule)
        menu.addSeparator()
        add_action(menu, _("Sign-&off and revisions…"), self._sign_off)
        add_action(menu, _("&Next revision…"), self._next_revision)
        menu.addSeparator()
        add_action(menu, _("&Sign digitally…"), self._sign)
        add_action(menu, _("&Add my signature to a report…"), self._add_signature)
        add_action(menu, _("&Verify a report…"), self._verify)
        add_action(menu, _("Make a &certificate…"), self._make_certificate)
        menu.addSeparator()
        add_action(menu, _("Office and &logo…"), lambda: OfficeDialog(window).exec())
        add_report_languages(menu.addMenu(_("Lan&guage")), document.changed.emit)

    def _to_print(self) -> tuple[Project, Options]:
        project = self.document.project()
        return project, Options(office=office_for(self.window, project))

    def export(self) -> None:
        from screwdesk.report.document import make_report

        with dialogs.input_errors_shown(self.window, _("No report was written.")):
            project, options = self._to_print()
            if path := dialogs.file_to_save(self.window, _("Export report"), report_stem(project), dialogs.PDF):
                with dialogs.progress(self.window, _("Writing the report…")) as progress:
                    with on_paper():
                        pdf = make_report(project, progress, options).pdf
                    dialogs.write(self.window, path, pdf)
                    dialogs.announce(self.window, _("Wrote {path}", path=path))

    def _preview(self, kind: str, only: int | None = None) -> None:
        from screwdesk.gui.reporting.paper import PaperDialog

        with dialogs.input_errors_shown(self.window, _("There is nothing to print yet.")):
            project, options = self._to_print()
            PaperDialog(self.window, project, options.office, kind, only).exec()

    def _export_drawing(self) -> None:
        from screwdesk.gui.reporting.drawings import export_drawing

        export_drawing(self.window, self.document)

    def _copy_drawing(self) -> None:
        from screwdesk.gui.reporting.drawings import copy_drawing

        copy_drawing(self.window, self.document)

    def _schedule(self) -> None:
        from screwdesk.gui.reporting.schedule import ScheduleDialog

        with dialogs.input_errors_shown(self.window, _("There is no schedule yet.")):
            subject = Subject(*self._to_print())
            ScheduleDialog(self.window, subject, self.document.name).exec()

    def _sign_off(self) -> None:
        with dialogs.input_errors_shown(self.window, _("The project cannot be signed off yet.")):
            SignOffDialog(self.window, self.document).exec()

    def _next_revision(self) -> None:
        RevisionDialog(self.window, self.document).exec()

    def _sign(self) -> None:
        from screwdesk.gui.reporting.signing import sign_project

        with dialogs.input_errors_shown(self.window, _("Nothing was signed.")):
            sign_project(self.window, *self._to_print())

    def _add_signature(self) -> None:
        from screwdesk.gui.reporting.signing import sign_report

        if path := self._choose_report():
            with dialogs.input_errors_shown(self.window, _("This file cannot be signed.")):
                sign_report(self.window, path, self.document.installed)

    def _verify(self) -> None:
        from screwdesk.gui.reporting.verifying import VerifyDialog

        if path := self._choose_report():
            with dialogs.input_errors_shown(self.window, _("This file cannot be verified.")):
                VerifyDialog(self.window, path, self.document.installed).exec()

    def _choose_report(self) -> Path | None:
        return dialogs.file_to_open(self.window, _("Report"), _("Reports (*.pdf);;All files (*)"))

    def _make_certificate(self) -> None:
        from screwdesk.gui.reporting.signing import CertificateDialog

        CertificateDialog(self.window).exec()
