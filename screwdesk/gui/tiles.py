"""A connection as a picture to click."""

from collections.abc import Callable

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QAbstractButton, QWidget

from screwdesk.engine.connections import connection_type
from screwdesk.engine.views.drawing import Arrow, Caption, Dimension, View
from screwdesk.gui import ink
from screwdesk.gui.document import Outcome
from screwdesk.gui.widgets import colours, on_key, tooltip
from screwdesk.sketch.labels import Style
from screwdesk.sketch.plane import Rect
from screwdesk.sketch.view import ViewPainter

PICTURE, EDGE = QSize(198, 128), 4


class Tile(QAbstractButton):
    """Its title has two lines, however long it is."""

    def __init__(self, title: str, summary: str, outcome: Callable[[], Outcome]) -> None:
        super().__init__()
        self.title, self._outcome = title, outcome
        self.setAccessibleName(title)
        self.setToolTip(tooltip(summary))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFixedSize(PICTURE + QSize(2 * EDGE, 2 * EDGE + 2 * self.fontMetrics().lineSpacing()))
        for key in ("Return", "Enter"):
            on_key(self, key, self.click)
        self.draw_picture()

    def draw_picture(self) -> None:
        connection, result, _problems = self._outcome()
        if connection and result:
            drawing = connection_type(connection.type).draw(connection, result)
            self.setIcon(QIcon(_picture(next(each for each in drawing if isinstance(each, View)), self)))

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, lit = colours(), self.hasFocus() or self.underMouse()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setBrush(QColor(palette.paper))
            edge = QColor(palette.focus) if lit else self.palette().midlight().color()
            painter.setPen(QPen(edge, 3 if self.hasFocus() else 1))
            painter.drawRoundedRect(self.rect().toRectF().adjusted(1.5, 1.5, -1.5, -1.5), 4, 4)
            self.icon().paint(painter, QRect(EDGE, EDGE, PICTURE.width(), PICTURE.height()))
            painter.setPen(QColor(palette.ink))
            below = self.rect().adjusted(EDGE, EDGE + PICTURE.height(), -EDGE, -EDGE)
            painter.drawText(below, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.title)


def _picture(view: View, widget: QWidget) -> QPixmap:
    """Without dimensions or words."""
    items = (each for each in view.items if not isinstance(each, Dimension | Caption))
    bare = View("", tuple(each._replace(text="") if isinstance(each, Arrow) else each for each in items))
    room = Rect(6, 4, PICTURE.width() - 6, PICTURE.height() - 4)
    marks, _spots = ViewPainter(bare, room, Style(ink.measure, colours(), 4.5)).paint()
    pixmap = QPixmap(PICTURE * widget.devicePixelRatioF())
    pixmap.setDevicePixelRatio(widget.devicePixelRatioF())
    pixmap.fill(QColor(colours().paper))
    with QPainter(pixmap) as painter:
        painter.translate(0, PICTURE.height())
        ink.paint(painter, marks)
    return pixmap
