"""Shows carried values beside the installed ones, and lets the user choose."""

from PySide6.QtWidgets import QDialogButtonBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import button, plain_label
from screwdesk.language import N_, _
from screwdesk.project.carried.marked import value_text

_HINT = N_(
    "The project carries the values that it was computed with, and some that its connections use are installed "
    "otherwise here. Until you choose, both are computed and the less favourable result stands. If you keep the "
    "carried ones, a sign-off holds, and every report says that they differ. With the installed ones the results may "
    "change, and a sign-off becomes void."
)


def choose_values(parent: QWidget, document: Document) -> None:
    ValuesDialog(parent, document).exec()


class ValuesDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, _("Carried and installed values differ"), 760)
        self.document = document
        rows = [
            (origin.name, each.value, value_text(each.carried), value_text(each.installed))
            for origin in document.draft.differing(document.installed)
            for each in origin.differences
        ]
        self.table = table = QTableWidget(len(rows), 4)
        table.setAccessibleName(_("Differences"))
        table.setHorizontalHeaderLabels([_("Screw or material"), _("Value"), _("Carried"), _("Installed")])
        for row, cells in enumerate(rows):
            for column, text in enumerate(cells):
                table.setItem(row, column, QTableWidgetItem(text))
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setTabKeyNavigation(False)
        table.verticalHeader().hide()
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.resizeColumnsToContents()
        for column in (2, 3):
            table.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        self.keep = button(_("&Keep the carried values"), lambda: self._choose(keep=True))
        self.take = button(_("Use the &installed values"), lambda: self._choose(keep=False))
        for each in (self.keep, self.take):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        self.fill(plain_label(_(_HINT)), table)

    def _choose(self, keep: bool) -> None:
        self.document.edit(_("Choose values"), self.document.draft.decided(self.document.installed, keep))
        self.accept()
