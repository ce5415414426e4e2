"""Paints laid-out marks with reportlab, as vectors and searchable text."""

from collections.abc import Iterable
from functools import cache, lru_cache

from reportlab.lib.colors import HexColor
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

from screwdesk.report.font import ReportFont
from screwdesk.sketch.labels import Style
from screwdesk.sketch.page import Parts, lay_out
from screwdesk.typeset.boxes import Box
from screwdesk.typeset.ink import FACES, LIGHT, Face, Mark, Stroke, Word

colour = cache(HexColor)


@cache
def font(face: Face = "regular") -> str:
    """The name of the embedded font. Call it before reportlab meets that name."""
    if face == "regular":
        for each in FACES:
            pdfmetrics.registerFont(ReportFont(f"ScrewDesk-{each}", each))
        pdfmetrics.registerFontFamily("ScrewDesk-regular", bold="ScrewDesk-bold", italic="ScrewDesk-italic")
    else:
        font("regular")
    return f"ScrewDesk-{face}"


@lru_cache(maxsize=8192)
def measure(text: str, size: float, face: Face) -> float:
    return pdfmetrics.stringWidth(text, font(face), size)


def paint(canvas: Canvas, marks: Iterable[Mark]) -> None:
    words: list[Word] = []
    for mark in marks:
        if isinstance(mark, Word):
            words.append(mark)
            continue
        if mark.fill:  # it may cover what came before
            _paint_words(canvas, words)
            words = []
        _paint_stroke(canvas, mark)
    _paint_words(canvas, words)


def _paint_words(canvas: Canvas, words: list[Word]) -> None:
    if not words:
        return
    text, last = canvas.beginText(), None
    for word in words:
        if last is None or (word.face, word.size) != (last.face, last.size):
            text.setFont(font(word.face), word.size)
        if last is None or word.colour != last.colour:
            text.setFillColor(colour(word.colour))
        text.setTextOrigin(round(word.x, 2), round(word.y, 2))
        text.textLine(word.text)
        last = word
    canvas.drawText(text)


def _paint_stroke(canvas: Canvas, stroke: Stroke) -> None:
    """Written as PDF operators, because reportlab's own formatting of numbers takes most of a report's time."""
    canvas.saveState()
    if stroke.fill and stroke.opacity < 1:
        canvas.setFillAlpha(stroke.opacity)
    pen = (
        f"{_rgb(stroke.colour)} RG {stroke.width:.2f} w [{' '.join(map(str, stroke.dash))}] 0 d"
        if stroke.colour
        else ""
    )
    brush = f"{_rgb(stroke.fill)} rg" if stroke.fill else ""
    (x, y), *rest = stroke.points
    path = f"{x:.2f} {y:.2f} m " + " ".join(f"{x:.2f} {y:.2f} l" for x, y in rest)
    canvas.addLiteral(f"{pen} {brush} 1 j {path} {'b' if pen and brush else 'f' if brush else 'S'}")
    canvas.restoreState()


@cache
def _rgb(hex_colour: str) -> str:
    return "{:.3f} {:.3f} {:.3f}".format(*colour(hex_colour).rgb())


class BoxFlowable(Flowable):
    def __init__(self, box: Box, keep_with_next: bool = False) -> None:
        super().__init__()
        self.box, self.width, self.height = box, box.width, box.height
        self.keepWithNext = keep_with_next

    def draw(self) -> None:
        paint(self.canv, self.box.ink(0, self.box.descent))


class SketchFlowable(Flowable):
    def __init__(self, drawing: Parts, width: float, height: float, text_size: float = 7) -> None:
        super().__init__()
        self.drawing, self.width, self.height = drawing, width, height
        self.style = Style(measure, LIGHT, text_size)

    def draw(self) -> None:
        paint(self.canv, lay_out(self.drawing, self.width, self.height, self.style).marks)
