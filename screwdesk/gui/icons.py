"""Line icons, drawn in the colour of the theme's text."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QIcon, QPainter, QPalette, QPen, QPixmap
from PySide6.QtWidgets import QApplication

GRID = 20
# Strokes are parted by "|". Each is a line through points x,y, or "o" and a circle's x,y,radius.
_PAGE = "4,2 12,2 16,6 16,18 4,18 4,2|12,2 12,6 16,6"
_SHAPES = {
    "new": _PAGE,
    "open": "2,16 2,4 7,4 9,6 16,6 16,9|2,16 5,9 19,9 16,16 2,16",
    "save": "3,3 14,3 17,6 17,17 3,17 3,3|6,3 6,7 13,7 13,3|6,17 6,11 14,11 14,17",
    "undo": "7,3 3,7 7,11|3,7 12,7 15,8 16.6,10 16.6,13 15,15 12,16 7,16",
    "redo": "13,3 17,7 13,11|17,7 8,7 5,8 3.4,10 3.4,13 5,15 8,16 13,16",
    "add": "10,3 10,17|3,10 17,10",
    "duplicate": "7,7 18,7 18,18 7,18 7,7|4,13 2,13 2,2 13,2 13,4",
    "delete": "3,5 17,5|8,5 8,2 12,2 12,5|5,5 6,18 14,18 15,5|8.5,9 8.5,14|11.5,9 11.5,14",
    "screw": "5,2 15,2 12,5 12,15 10,19 8,15 8,5 5,2|6,10 14,8|6,14 14,12",
    "find": "o8,8,5.5|12,12 18,18",
    "substitutes": "3,6 17,6|13,2 17,6 13,10|17,14 3,14|7,10 3,14 7,18",
    "project": "3,5 17,5|3,10 17,10|3,15 17,15|7,3 7,7|13,8 13,12|9,13 9,17",
    "report": f"{_PAGE}|7,10 13,10|7,14 13,14",
    "print": "5,7 5,2 15,2 15,7|5,14 2,14 2,7 18,7 18,14 15,14|5,11 15,11 15,18 5,18 5,11",
}


def icon(name: str) -> QIcon:
    drawn = QIcon()
    for mode, group in (
        (QIcon.Mode.Normal, QPalette.ColorGroup.Active),
        (QIcon.Mode.Disabled, QPalette.ColorGroup.Disabled),
    ):
        pen = QPen(QApplication.palette().color(group, QPalette.ColorRole.WindowText), 1.4)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        for scale in (1, 2):
            drawn.addPixmap(_pixmap(_SHAPES[name], pen, scale), mode)
    return drawn


def _pixmap(shape: str, pen: QPen, scale: int) -> QPixmap:
    pixmap = QPixmap(GRID * scale, GRID * scale)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(scale, scale)
        painter.setPen(pen)
        for stroke in shape.split("|"):
            if stroke[0] == "o":
                x, y, radius = map(float, stroke[1:].split(","))
                painter.drawEllipse(QPointF(x, y), radius, radius)
            else:
                painter.drawPolyline([QPointF(*map(float, point.split(","))) for point in stroke.split()])
    return pixmap
