"""The matplotlib canvas of a sketch, with zoom and pan by mouse and by keyboard."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from screwdesk.engine.views.drawing import Point
from screwdesk.gui.widgets import colours
from screwdesk.gui.zooming import PAN_STEP, PIXELS, ZOOM_KEYS, wheel_zoom
from screwdesk.language import _
from screwdesk.sketch.figure import Sketch

_PANS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}


class Canvas(QWidget):
    def __init__(self, on_field: Callable[[str], None]) -> None:
        super().__init__()
        self.sketch, self._on_field = Sketch(), on_field
        self._held: Point | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(_("Sketch"))
        self.setAccessibleDescription(_("Wheel or + and − zoom, drag or arrows pan, double click or 0 shows all"))

    def zoom(self, factor: float, place: Point | None = None) -> None:
        self.sketch.zoom_at(place or self._place(QPointF(self.rect().center())), factor)
        self.update()

    def _place(self, position: QPointF) -> Point:
        return position.x() / PIXELS, (self.height() - position.y()) / PIXELS

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.sketch.size = self.width() / PIXELS, self.height() / PIXELS

    def paintEvent(self, event: QPaintEvent) -> None:
        self.sketch.style = self.sketch.style._replace(palette=colours())
        pixels = self.sketch.pixels(PIXELS * self.devicePixelRatioF())
        height, width, _channels = pixels.shape or ()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self.sketch.style.palette.paper))
            painter.drawImage(self.rect(), QImage(pixels, width, height, QImage.Format.Format_RGBA8888))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(wheel_zoom(event), self._place(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place = self._place(event.position())
        if event.button() == Qt.MouseButton.RightButton:
            return
        if field := self.sketch.field_at(place):
            self._on_field(field)
        else:
            self._held = self.sketch.to_page(place)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        place = self._place(event.position())
        if self._held:
            self.sketch.hold(self._held, place)
            self.update()
        idle = Qt.CursorShape.OpenHandCursor if self.sketch.zoom > 1 else Qt.CursorShape.ArrowCursor
        self.setCursor(Qt.CursorShape.PointingHandCursor if self.sketch.field_at(place) else idle)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.zoom(0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in ZOOM_KEYS:
            self.zoom(ZOOM_KEYS[key])
        elif key in _PANS:
            dx, dy = _PANS[key]
            self.sketch.hold(self.sketch.to_page((dx * PAN_STEP, dy * PAN_STEP)), (0, 0))
            self.update()
        else:
            event.ignore()
