"""`screwdesk verify`, in the window."""

from pathlib import Path

from PySide6.QtWidgets import QDialogButtonBox, QPlainTextEdit, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.widgets import button, colours, plain_label
from screwdesk.language import _
from screwdesk.signing.keys import Certificate, holder, read_certificates
from screwdesk.signing.verifying import verify


class VerifyDialog(Dialog):
    """It starts with no certificate trusted, as the command does."""

    def __init__(self, parent: QWidget, path: Path, library: Library) -> None:
        """Raises `InputError` for a file that is no ScrewDesk report."""
        self.path, self.library = path, library
        self.trusted: list[Certificate] = []
        self.findings = verify(path, self.trusted, library)
        super().__init__(parent, _("Verify {file}", file=path.name), 760)
        self.conclusion, self.trusting, self.details = plain_label(), plain_label(), QPlainTextEdit(readOnly=True)
        self.details.setAccessibleName(_("Details"))
        self.details.setMinimumHeight(16 * self.fontMetrics().height())
        self.buttons.addButton(button(_("&Trust a certificate…"), self.trust), QDialogButtonBox.ButtonRole.ActionRole)
        self.fill(self.conclusion, self.details, self.trusting)
        self._show()

    def trust(self) -> None:
        if path := dialogs.file_to_open(self, _("Trust"), _("Certificates (*.pem *.crt *.cer *.der);;All files (*)")):
            with dialogs.input_errors_shown(self, _("This file cannot be used.")):
                self.trusted += read_certificates(path)
                self.findings = verify(self.path, self.trusted, self.library)
                self._show()

    def _show(self) -> None:
        failed = bool(self.findings.causes)
        self.conclusion.setText(f"{'✗' if failed else '✓'} {self.findings.conclusion}")
        self.conclusion.setStyleSheet(f"font-weight: bold; color: {colours().failure if failed else colours().ink}")
        self.details.setPlainText(self.findings.details)
        names = ", ".join(map(holder, self.trusted[:6]))
        none = _("Trusted certificates: none yet. Choose the signer's, or their authority's.")
        self.trusting.setText(_("Trusted certificates: {names}.", names=names) if names else none)
