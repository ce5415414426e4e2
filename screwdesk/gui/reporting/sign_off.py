"""Who prepared, checked and approved the project, and its revisions."""

from datetime import date
from typing import NamedTuple

from PySide6.QtCore import QDate, Qt
from PySide6.QtWidgets import QDateEdit, QGridLayout, QLabel, QLineEdit, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.engine.inputs.schema import Plain, describe, to_plain
from screwdesk.files.problems import validate
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog, labelled
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import plain_label
from screwdesk.language import N_, _
from screwdesk.project.header import STAGES, Revision, Signatory, Stage
from screwdesk.project.model import read_header
from screwdesk.project.sign_off import NOT_APPROVABLE, next_revision, revised, sign_off_for, standing, verdict_of

_HINT = N_("A name signs off the project as it is now. Any change to its inputs, factors or values voids the sign-off.")


class Line(NamedTuple):
    name: QLineEdit
    role: QLineEdit
    date: QDateEdit

    def signatory(self) -> Signatory:
        day = self.date.date().toString(Qt.DateFormat.ISODate)
        return validate(Signatory, {"name": self.name.text(), "role": self.role.text().strip() or None, "date": day})


class SignOffDialog(Dialog):
    """The names of a void sign-off are not filled in, so that nobody signs again without meaning to."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        """Raises `InputError` while a connection is broken."""
        self.document, self.project = document, document.project()
        super().__init__(parent, _("Sign-off and revisions"), 640)
        verdict = verdict_of(self.project)
        state, grid = standing(self.project, verdict), QGridLayout()
        self.lines = {stage: _line(stage, state.signatories.get(stage)) for stage in STAGES}
        for column, title in enumerate((_("Name"), _("Role"), _("Date")), 1):
            grid.addWidget(QLabel(title), 0, column)
        for row, (stage, line) in enumerate(self.lines.items(), 1):
            for column, widget in enumerate((QLabel(_(stage.capitalize())), *line)):
                grid.addWidget(widget, row, column)
                widget.setEnabled(stage != "approved" or verdict == "pass")
        self.message = plain_label(state.void or ("" if verdict == "pass" else _(NOT_APPROVABLE)), bold=True)
        self.revisions = _revision_table(document.header.revisions)
        warnings = [self.message] if self.message.text() else []
        history = [QLabel(_("Revisions")), self.revisions] if document.header.revisions else []
        self.fill(plain_label(_(_HINT)), *warnings, grid, *history, action=_("OK"))

    def _revision_rows(self) -> list[Plain]:
        table = self.revisions
        return [
            {
                key: text
                for column, key in enumerate(Revision.model_fields)
                if (item := table.item(row, column)) and (text := item.text().strip())
            }
            for row in range(table.rowCount())
        ]

    def accept(self) -> None:
        document = self.document
        with dialogs.input_errors_shown(self, _("The sign-off was not changed.")):
            people = {stage: line.signatory() for stage, line in self.lines.items() if line.name.text().strip()}
            sign_off = sign_off_for(self.project, people) if people else None
            draft = document.draft.with_header(sign_off=sign_off, revisions=self._revision_rows())
            if read_header(draft.header) != document.header:
                document.edit(_("Sign off"), draft.with_values(document.installed))
            super().accept()


def _line(stage: Stage, by: Signatory | None) -> Line:
    day = QDateEdit(QDate.fromString(by.date, Qt.DateFormat.ISODate) if by else QDate.currentDate())
    day.setDisplayFormat("yyyy-MM-dd")
    day.setCalendarPopup(True)
    line = Line(QLineEdit(by.name if by else ""), QLineEdit(by.role or "" if by else ""), day)
    for what, widget in zip((_("name"), _("role"), _("date")), line, strict=True):
        widget.setAccessibleName(f"{_(stage.capitalize())}: {what}")
    return line


def _revision_table(revisions: tuple[Revision, ...]) -> QTableWidget:
    table = QTableWidget(len(revisions), len(Revision.model_fields))
    table.setAccessibleName(_("Revisions"))
    table.setHorizontalHeaderLabels([_(spec.title) for spec in describe(Revision)])
    table.horizontalHeader().setStretchLastSection(True)
    table.verticalHeader().hide()
    table.setTabKeyNavigation(False)
    for row, revision in enumerate(map(to_plain, revisions)):
        for column, key in enumerate(Revision.model_fields):
            table.setItem(row, column, QTableWidgetItem(revision.get(key, "")))
    return table


class RevisionDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Next revision"), 480)
        self.document, self.description = document, QLineEdit()
        hint = plain_label(
            _(
                "Revision {revision} starts as a draft, which nobody has signed off.",
                revision=next_revision(document.header),
            )
        )
        self.fill(hint, labelled({_("&What has changed"): [self.description]}), action=_("Start the revision"))

    def accept(self) -> None:
        draft = revised(self.document.draft, self.description.text().strip(), date.today())
        with dialogs.input_errors_shown(self, _("No revision was started.")):
            read_header(draft.header)
            self.document.edit(_("Next revision"), draft)
            super().accept()
