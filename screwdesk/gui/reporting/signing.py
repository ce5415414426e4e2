"""Signing in the window, and making a certificate for a first try. A passphrase lives only in its field."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QDialogButtonBox, QLineEdit, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.files.problems import InputError, Problem
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog, labelled
from screwdesk.gui.languages import on_paper
from screwdesk.gui.reporting.naming import report_stem
from screwdesk.gui.widgets import Choices, button, plain_label
from screwdesk.language import _, capitalised
from screwdesk.project.header import SIGNERS
from screwdesk.project.model import Project
from screwdesk.report.document import Progress, make_report
from screwdesk.report.subject import Options
from screwdesk.signing.keys import WHAT_SELF_SIGNED_PROVES, holder, make_certificate, read_key, warning_for
from screwdesk.signing.reading import ReportFile
from screwdesk.signing.sign import require_signable, signed
from screwdesk.signing.verifying import inspect

Source = Callable[[str, Progress], bytes]  # gives the report that is to be signed in a role


def sign_project(parent: QWidget, project: Project, options: Options) -> bool:
    def source(role: str, progress: Progress) -> bytes:
        with on_paper():
            return make_report(project, progress, options._replace(for_approver=role == "approver")).pdf

    about = _("Write the report of “{project}”, and sign it.", project=project.name)
    return bool(SignDialog(parent, about, report_stem(project), list(SIGNERS.values()), source).exec())


def sign_report(parent: QWidget, path: Path, library: Library) -> None:
    """Raises `InputError` for a file that is no report."""
    report = ReportFile.read(path)

    def source(role: str, progress: Progress) -> bytes:
        require_signable(report, role, library)
        return report.pdf

    findings = inspect(report, (), library)
    free = [role for role in SIGNERS.values() if all(each.role != role for each in findings.signatures)]
    if findings.flaws or not free:
        raise InputError(*map(Problem, findings.flaws or [_("Its preparer, checker and approver have all signed it.")]))
    earlier = [
        _("Signed as {role} by {name}.", role=_(each.role or "another"), name=each.name) for each in findings.signatures
    ]
    corrected = [_("Some of its results come out otherwise here: verify it to see which.")] * bool(findings.corrections)
    added = _("Your signature is added to {file}.", file=path.name)
    about = "\n".join([added, findings.remarks[0], *earlier, *corrected, *findings.cautions])
    SignDialog(parent, about, path.stem, free, source).exec()


def _secret() -> QLineEdit:
    return QLineEdit(echoMode=QLineEdit.EchoMode.Password)


class SignDialog(Dialog):
    def __init__(self, parent: QWidget, about: str, stem: str, roles: list[str], source: Source) -> None:
        super().__init__(parent, _("Sign digitally"), 560)
        self.stem, self.source = stem, source
        self.role, self.passphrase = Choices((capitalised(_(role)), role) for role in roles), _secret()
        self.key = QLineEdit(
            str(dialogs.settings().value("key", "")), placeholderText=_("A PKCS#12 file: .p12 or .pfx")
        )
        browse = button(_("&Choose…"), self._choose_key)
        form = labelled(
            {_("Sign &as"): [self.role], _("&Key"): [self.key, browse], _("&Passphrase"): [self.passphrase]}
        )
        self.buttons.addButton(button(_("&Make a certificate…"), self._make), QDialogButtonBox.ButtonRole.ResetRole)
        self.fill(plain_label(about), form, action=_("Sign…"))
        (self.passphrase if self.key.text() else self.key).setFocus()

    def _choose_key(self) -> None:
        if path := dialogs.file_to_open(self, _("Key"), _("Keys (*.p12 *.pfx);;All files (*)")):
            self._use_key(str(path))

    def _make(self) -> None:
        if CertificateDialog(self).exec():
            self._use_key(str(dialogs.settings().value("key")))

    def _use_key(self, path: str) -> None:
        self.key.setText(path)
        self.passphrase.setFocus()

    def accept(self) -> None:
        with dialogs.input_errors_shown(self, _("Nothing was signed.")):
            if not self.key.text():
                raise InputError(Problem(_("Choose your key, or make a certificate.")))
            key, role, pdf = read_key(Path(self.key.text()), self.passphrase.text()), self.role.currentData(), b""
            dialogs.settings().setValue("key", self.key.text())
            with dialogs.progress(self, _("Writing the report…")) as progress:
                pdf = self.source(role, progress)
            if pdf and (path := dialogs.file_to_save(self, _("Signed report"), self.stem, dialogs.PDF)):
                with on_paper():
                    pdf = signed(pdf, key, role)
                dialogs.write(self, path, pdf)
                done = _(
                    "{file} is signed by {name} as {role}.", file=path.name, name=holder(key.signing_cert), role=_(role)
                )
                self.finish(*filter(None, (done, warning_for(key))))


class CertificateDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, _("Make a certificate"), 520)
        self.name, self.passphrase, self.again = QLineEdit(), _secret(), _secret()
        form = labelled(
            {_("Your &name"): [self.name], _("&Passphrase"): [self.passphrase], _("&Once more"): [self.again]}
        )
        self.fill(plain_label(_(WHAT_SELF_SIGNED_PROVES)), form, action=_("Make…"))

    def accept(self) -> None:
        name, passphrase = self.name.text(), self.passphrase.text()
        with dialogs.input_errors_shown(self, _("No certificate was made.")):
            if passphrase != self.again.text():
                raise InputError(Problem(_("The two passphrases differ.")))
            if path := dialogs.file_to_save(self, _("New key"), name, {".p12": _("Key")}):
                public = make_certificate(name, passphrase, path)
                dialogs.settings().setValue("key", str(path))
                self.finish(
                    _("Keep {file} to yourself.", file=path),
                    _("Give {file} to those who verify your reports.", file=public),
                )
