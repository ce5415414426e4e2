"""Greys a view out, and says why."""

from PySide6.QtCore import QEvent, QObject, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from screwdesk.gui.widgets import colours


class Veil(QWidget):
    def __init__(self, view: QWidget, text: str) -> None:
        super().__init__(view)
        self.view, self.text = view, text
        self.setAccessibleName(text)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def cover(self, wanted: bool) -> None:
        (self.view.installEventFilter if wanted else self.view.removeEventFilter)(self)
        self.setVisible(wanted)
        self.resize(self.view.size())
        self.raise_()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.resize(self.view.size())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        grey = self.palette().window().color()
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(grey.red(), grey.green(), grey.blue(), 185))
            font = painter.font()
            font.setBold(True)
            painter.setFont(font)
            words = painter.boundingRect(QRect(20, 0, self.width() - 40, self.height()), flags, self.text)
            painter.setPen(QColor(colours().failure))
            painter.setBrush(QColor(colours().paper))
            painter.drawRect(words.adjusted(-10, -6, 10, 6))
            painter.drawText(words, flags, self.text)
