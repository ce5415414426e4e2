"""Paints laid-out marks with Qt, in the report's own font."""

from collections.abc import Iterable
from functools import cache, lru_cache

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPainterPath, QPen, QPolygonF, QRawFont, QTransform

from screwdesk.typeset.ink import Face, Mark, Stroke, Word, font_path
from screwdesk.typeset.scripts import is_simple

GLYPH_SIZE = 100


@cache
def _font(face: Face) -> QRawFont:
    return QRawFont(str(font_path(face)), GLYPH_SIZE, QFont.HintingPreference.PreferNoHinting)


@cache
def _glyph(character: str, face: Face) -> tuple[QPainterPath, float]:
    font = _font(face)
    indexes = font.glyphIndexesForString(character)
    return font.pathForGlyph(indexes[0]), font.advancesForGlyphIndexes(indexes)[0].x()


@lru_cache(maxsize=4096)
def _outline(text: str, face: Face) -> tuple[QPainterPath, float]:
    outline, x = QPainterPath(), 0.0
    outline.setFillRule(Qt.FillRule.WindingFill)
    if not is_simple(text):
        from screwdesk.typeset import shaping

        contours, width = shaping.outline(text, face, GLYPH_SIZE)
        for contour in contours:
            outline.addPolygon(QPolygonF([QPointF(x, -y) for x, y in contour]))
        return outline, width
    for character in text:
        path, advance = _glyph(character, face)
        outline.addPath(path.translated(x, 0))
        x += advance
    return outline, x


def measure(text: str, size: float, face: Face) -> float:
    if not is_simple(text):
        return _outline(text, face)[1] * size / GLYPH_SIZE
    return sum(_glyph(character, face)[1] for character in text) * size / GLYPH_SIZE


def paint(painter: QPainter, marks: Iterable[Mark]) -> None:
    """The painter's origin is that of the marks, so they lie above it."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for mark in marks:
        if isinstance(mark, Word):
            scale = mark.size / GLYPH_SIZE
            placed = QTransform(scale, 0, 0, scale, mark.x, round(-mark.y)).map(_outline(mark.text, mark.face)[0])
            painter.fillPath(placed, QColor(mark.colour))
        else:
            _paint_stroke(painter, mark)


def _paint_stroke(painter: QPainter, stroke: Stroke) -> None:
    pen = QPen(QColor(stroke.colour), stroke.width) if stroke.colour else QPen(Qt.PenStyle.NoPen)
    if stroke.dash:
        pen.setDashPattern([length / stroke.width for length in stroke.dash])
    painter.setPen(pen)
    polygon = QPolygonF([QPointF(x, -y) for x, y in stroke.points])
    if stroke.fill:
        fill = QColor(stroke.fill)
        fill.setAlphaF(stroke.opacity)
        painter.setBrush(fill)
        painter.drawPolygon(polygon)
    else:
        painter.drawPolyline(polygon)
