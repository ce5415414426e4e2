"""The matplotlib canvas of a sketch, with zoom and pan by mouse and by keyboard."""

from collections.abc import Callable

from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.figure import Figure
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QWheelEvent

from screwdesk.engine.views.drawing import Point
from screwdesk.gui.zooming import ZOOM_KEYS, wheel_zoom
from screwdesk.language import _
from screwdesk.sketch.figure import Sketch

PAN_STEP = 40
_PANS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}


class Canvas(FigureCanvasQTAgg):
    def __init__(self, on_field: Callable[[str], None]) -> None:
        figure = Figure(dpi=96)
        super().__init__(figure)  # type: ignore[no-untyped-call]
        self.sketch, self._on_field = Sketch(figure), on_field
        self._held: Point | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(_("Sketch"))
        self.setAccessibleDescription(_("Wheel or + and − zoom, drag or arrows pan, double click or 0 shows all"))

    def repaint_soon(self) -> None:
        self.draw_idle()  # type: ignore[no-untyped-call]

    def zoom(self, factor: float, pixel: Point | None = None) -> None:
        self.sketch.zoom_at(pixel or self._pixel(QPointF(self.rect().center())), factor)
        self.repaint_soon()

    def _pixel(self, position: QPointF) -> Point:
        ratio = self.devicePixelRatioF()
        return position.x() * ratio, (self.height() - position.y()) * ratio

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(wheel_zoom(event), self._pixel(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        pixel = self._pixel(event.position())
        if event.button() == Qt.MouseButton.RightButton:
            return
        if field := self.sketch.field_at(pixel):
            self._on_field(field)
        else:
            self._held = self.sketch.to_page(pixel)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pixel = self._pixel(event.position())
        if self._held:
            self.sketch.hold(self._held, pixel)
            self.repaint_soon()
        idle = Qt.CursorShape.OpenHandCursor if self.sketch.zoom > 1 else Qt.CursorShape.ArrowCursor
        self.setCursor(Qt.CursorShape.PointingHandCursor if self.sketch.field_at(pixel) else idle)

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
            self.repaint_soon()
        else:
            event.ignore()
