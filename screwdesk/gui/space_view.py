"""The 3D view, painted by Qt itself. It turns, pans and zooms by mouse and by keyboard."""

import math

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPixmap, QWheelEvent
from PySide6.QtWidgets import QWidget

from screwdesk.gui.ink import measure, paint
from screwdesk.gui.widgets import colours
from screwdesk.gui.zooming import PAN_STEP, PIXELS, ZOOM_KEYS, wheel_zoom
from screwdesk.language import _
from screwdesk.sketch.labels import Style
from screwdesk.sketch.plane import Rect
from screwdesk.sketch.spatial.camera import Camera
from screwdesk.sketch.spatial.layout import Stamp, lay_out, plain
from screwdesk.sketch.spatial.scene import Scene
from screwdesk.typeset.ink import Stroke

TURN_STEP = 10
TURN_BY_DRAG = 0.45  # degrees for each pixel
LARGEST_COPY = 500  # points; a larger stamp is drawn anew, as its picture would be mostly off the screen
_ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}
_SQUARE_ON = {Qt.Key.Key_1: Camera(0, 0), Qt.Key.Key_2: Camera(90, 0), Qt.Key.Key_3: Camera(0, 90)}


class SpaceView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.scene: Scene | None = None
        self._camera: Camera | None = None  # until the user moves it, each scene is seen from its home
        self.title, self._held = "", QPointF()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        self.setAccessibleName(_("3D view"))
        keys = _(
            "Drag or arrows turn, with Shift they pan. Wheel or + and − zoom. 1, 2 and 3 look from the front, the "
            "side and above. Double click or 0 goes back."
        )
        self.setAccessibleDescription(keys)
        self.setStatusTip(keys)

    @property
    def camera(self) -> Camera:
        return self._camera or (self.scene.home if self.scene else Camera(0, 0))

    def show_scene(self, scene: Scene, title: str = "") -> None:
        self.scene, self.title = scene, title
        self.update()

    def look(self, camera: Camera | None) -> None:
        self._camera = camera
        self.update()

    def zoom(self, factor: float, at: QPointF | None = None) -> None:
        """A factor of 0 goes back to the first view."""
        away = at - QPointF(self.rect().center()) if at is not None else QPointF()
        self.look(self.camera.zoomed(factor, (away.x() / PIXELS, -away.y() / PIXELS)) if factor else None)

    def paintEvent(self, event: QPaintEvent) -> None:
        style, copies = Style(measure, colours(), 8), dict[int, tuple[QPixmap, QPointF] | None]()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(style.palette.paper))
            if self.scene is None:
                return
            painter.translate(0, self.height())
            painter.scale(PIXELS, PIXELS)
            for mark in lay_out(self.scene, self.width() / PIXELS, self.height() / PIXELS, style, self.camera):
                if isinstance(mark, Stamp):
                    if id(mark.strokes) not in copies:
                        copies[id(mark.strokes)] = self._copy(mark.strokes)
                    if copy := copies[id(mark.strokes)]:
                        painter.drawPixmap(copy[1] + QPointF(mark.at[0], -mark.at[1]), copy[0])
                        continue
                paint(painter, plain([mark]))
            paint(painter, style.setter().text(self.title, "bold").ink(3, self.height() / PIXELS - 1.2 * style.size))

    def _copy(self, strokes: list[Stroke]) -> tuple[QPixmap, QPointF] | None:
        """A picture of the strokes, and where its corner lies from their origin."""
        around = Rect.around(point for stroke in strokes for point in stroke.points)
        if max(around.width, around.height) > LARGEST_COPY:
            return None
        ratio, corner = PIXELS * self.devicePixelRatioF(), QPointF(around.left - 2, -around.top - 2)
        pixmap = QPixmap(*(math.ceil((size + 4) * ratio) for size in (around.width, around.height)))
        pixmap.setDevicePixelRatio(ratio)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.translate(-corner)
            paint(painter, strokes)
        return pixmap, corner

    def _move(self, right: float, up: float, pans: bool) -> None:
        """What is near follows the hand."""
        self.look(self.camera.panned(right, up) if pans else self.camera.turned(-right, -up))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._held = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        way, self._held = event.position() - self._held, event.position()
        pans = bool(event.buttons() & Qt.MouseButton.MiddleButton) or _shifted(event)
        if pans or event.buttons() & Qt.MouseButton.LeftButton:
            way *= 1 / PIXELS if pans else TURN_BY_DRAG
            self._move(way.x(), -way.y(), pans)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.zoom(0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(wheel_zoom(event), event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in ZOOM_KEYS:
            self.zoom(ZOOM_KEYS[key])
        elif key in _SQUARE_ON:
            self.look(_SQUARE_ON[key])
        elif key in _ARROWS:
            (right, up), step = _ARROWS[key], PAN_STEP if _shifted(event) else TURN_STEP
            self._move(step * right, step * up, _shifted(event))
        else:
            event.ignore()


def _shifted(event: QKeyEvent | QMouseEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
