"""The office's name, address and logo."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QLabel, QLineEdit, QPlainTextEdit, QWidget

from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Dialog, labelled
from screwdesk.gui.widgets import button, plain_label
from screwdesk.language import _
from screwdesk.report.office import Office, read_logo, read_office, write_office


class OfficeDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, _("Office"), 520)
        office = Office()
        with dialogs.input_errors_shown(parent, _("The office's details cannot be read. Enter them anew.")):
            office = read_office()
        self.name, self.address = QLineEdit(office.name), QPlainTextEdit("\n".join(office.address))
        self.address.setTabChangesFocus(True)
        self.address.setFixedHeight(7 * self.fontMetrics().height())
        self.picture, choose = QLabel(), button(_("&Choose…"), self.choose_logo)
        self.picture.setMinimumSize(230, 70)
        remove = button(_("&Remove"), lambda: self._set_logo(b""))
        form = labelled(
            {_("&Name"): [self.name], _("&Address"): [self.address], _("Logo"): [self.picture, choose, remove]}
        )
        self.fill(
            plain_label(_("These stand in the title block of every report and site sheet.")), form, action=_("Save")
        )
        self._set_logo(office.logo)

    def choose_logo(self) -> None:
        if path := dialogs.file_to_open(self, _("Logo"), _("Pictures (*.png *.jpg *.jpeg)")):
            with dialogs.input_errors_shown(self, _("This picture cannot be used.")):
                self._set_logo(read_logo(path))

    def _set_logo(self, logo: bytes) -> None:
        self.logo, picture = logo, QPixmap()
        if picture.loadFromData(logo):
            smooth = Qt.TransformationMode.SmoothTransformation
            self.picture.setPixmap(picture.scaled(225, 70, Qt.AspectRatioMode.KeepAspectRatio, smooth))
        else:
            self.picture.setText(_("None"))

    def accept(self) -> None:
        address = tuple(filter(None, map(str.strip, self.address.toPlainText().splitlines())))
        with dialogs.input_errors_shown(self, _("The office's details were not saved.")):
            write_office(Office(self.name.text().strip(), address, self.logo))
            super().accept()
