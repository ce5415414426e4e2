"""What the dialogs share."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLabel, QLayout, QWidget

from screwdesk.gui import dialogs
from screwdesk.gui.widgets import across, down

Button = QDialogButtonBox.StandardButton


class Dialog(QDialog):
    def __init__(self, parent: QWidget, title: str, width: int = 0) -> None:
        """Without a `width`, it covers most of the window."""
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        if width:
            self.setMinimumWidth(width)
        else:
            self.resize(parent.window().size().boundedTo(self.screen().availableSize()) * 0.95)
        self.buttons = QDialogButtonBox()
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)

    def fill(self, *items: QWidget | QLayout, action: str = "") -> None:
        """`action` names the button that accepts. Without one, the dialog can only be closed."""
        self.buttons.addButton(Button.Cancel if action else Button.Close)
        if action:
            self.buttons.addButton(Button.Ok).setText(action)
        self.setLayout(down(*items, self.buttons, margin=10))

    def finish(self, *paragraphs: str) -> None:
        """Close first, and then tell: two windows that close at once can leave none with the keyboard."""
        parent = self.parentWidget()
        super().accept()
        if parent:
            dialogs.inform(parent, *paragraphs)


def labelled(rows: dict[str, Sequence[QWidget]]) -> QFormLayout:
    """A form. Each row is a field, and the buttons that stand beside it."""
    form = QFormLayout()
    for text, widgets in rows.items():
        form.addRow(label := QLabel(text), across(*widgets))
        label.setBuddy(widgets[0])
    return form
