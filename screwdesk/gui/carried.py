"""Shows carried values beside the installed ones, and lets the user choose."""

from PySide6.QtWidgets import QDialogButtonBox, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.document import Document
from screwdesk.gui.widgets import button, plain_label
from screwdesk.project.carried.marked import value_text
from screwdesk.project.carrying import decided, differing

_HINT = (
    "The project carries the values that it was computed with, and those installed here differ. With the carried ones "
    "the results stay as they were, and every report says that they differ. With the installed ones the results may "
    "change, and a sign-off becomes void. Until you choose, the connections that use them have no result."
)


def choose_values(parent: QWidget, document: Document) -> None:
    ValuesDialog(parent, document).exec()


class ValuesDialog(Dialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, "Carried and installed values differ", 760)
        self.document = document
        rows = [
            (origin.name, each.value, value_text(each.carried), value_text(each.installed))
            for origin in differing(document.draft, document.installed)
            for each in origin.differences
        ]
        self.table = table = QTableWidget(len(rows), 4)
        table.setAccessibleName("Differences")
        table.setHorizontalHeaderLabels(["Screw or material", "Value", "Carried", "Installed"])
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
        self.keep = button("&Keep the carried values", lambda: self._choose(keep=True))
        self.take = button("Use the &installed values", lambda: self._choose(keep=False))
        for each in (self.keep, self.take):
            self.buttons.addButton(each, QDialogButtonBox.ButtonRole.ActionRole)
        self.fill(plain_label(_HINT), table)

    def _choose(self, keep: bool) -> None:
        self.document.edit("Choose values", decided(self.document.draft, self.document.installed, keep))
        self.accept()
