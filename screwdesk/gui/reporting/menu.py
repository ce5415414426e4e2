"""The Report menu."""

from PySide6.QtWidgets import QMainWindow, QMenu

from screwdesk.files.text import write_atomically
from screwdesk.gui import dialogs
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import add_action


class ReportMenu:
    def __init__(self, window: QMainWindow, document: Document, menu: QMenu) -> None:
        self.window, self.document = window, document
        add_action(menu, "&Export PDF…", self.export, "Ctrl+E")

    def export(self) -> None:
        from screwdesk.report.document import make_report

        with dialogs.input_errors_shown(self.window, "No report was written."):
            project = self.document.project()
            if path := dialogs.file_to_save(self.window, "Export report", self.document.name, {".pdf": "PDF"}):
                with dialogs.progress(self.window, "Writing the report…") as progress:
                    write_atomically(path, make_report(project, progress).pdf)
                    self.window.statusBar().showMessage(f"Wrote {path}")
