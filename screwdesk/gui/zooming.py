"""How wheel and keys zoom a view. The factor 0 shows all."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent

PIXELS = 96 / 72  # of a point
PAN_STEP = 30  # points
STEP = 1.25
NOTCH = 120  # of a wheel, in Qt's eighths of a degree
ZOOM_KEYS = {Qt.Key.Key_Plus: STEP, Qt.Key.Key_Equal: STEP, Qt.Key.Key_Minus: 1 / STEP, Qt.Key.Key_0: 0}


def wheel_zoom(event: QWheelEvent) -> float:
    return float(STEP ** (event.angleDelta().y() / NOTCH))
