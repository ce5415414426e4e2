"""Paints a drawing with matplotlib's renderer. It needs no Figure, whose imports would slow the start by a fifth."""

from collections import defaultdict
from functools import cache, lru_cache
from itertools import groupby

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from screwdesk.engine.views.drawing import Drawing, Point
from screwdesk.sketch.labels import Style
from screwdesk.sketch.page import Picture, lay_out
from screwdesk.typeset.ink import LIGHT, Face, Stroke, Word, font_path
from screwdesk.typeset.scripts import is_simple
from screwdesk.typeset.shaping import outline

GLYPH_SIZE = 100
LARGEST_ZOOM = 12


@cache
def _font(face: Face) -> FT2Font:
    font = FT2Font(str(font_path(face)))
    font.set_size(GLYPH_SIZE, 72)
    return font


@cache
def _glyph(character: str, face: Face) -> tuple[Path, float]:
    font = _font(face)
    glyph = font.load_glyph(font.get_char_index(ord(character)), flags=LoadFlags.NO_HINTING)
    return Path(*font.get_path()), glyph.linearHoriAdvance / 65536


@lru_cache(maxsize=4096)
def _outline(text: str, face: Face) -> tuple[Path, float]:
    """Text as a shape: quicker to redraw than matplotlib's own, and never mistaken for mathtext."""
    if not is_simple(text):
        contours, width = outline(text, face, GLYPH_SIZE)
        return Path.make_compound_path(*(Path(each, closed=True) for each in contours)), width
    paths, x = [], 0.0
    for character in text:
        path, advance = _glyph(character, face)
        if len(path):
            paths.append(Path(np.add(path.vertices, (x, 0)), path.codes))
        x += advance
    return Path.make_compound_path(*paths), x


def measure(text: str, size: float, face: Face) -> float:
    return _outline(text, face)[1] * size / GLYPH_SIZE


class Sketch:
    """A drawing in a frame, all in points. Zooming enlarges the page and leaves text and lines as they are."""

    def __init__(self) -> None:
        self.drawing: Drawing = ()
        self.style = Style(measure, LIGHT, 8)
        self.size: Point = (0, 0)  # of the frame
        self.zoom = 1.0
        self.corner: Point = (0, 0)  # of the frame, on the enlarged page
        self.picture = Picture([], [])
        self._laid_out: object = None

    def to_page(self, place: Point) -> Point:
        return place[0] + self.corner[0], place[1] + self.corner[1]

    def hold(self, point: Point, place: Point) -> None:
        """Pan so that a point of the page lies at a place in the frame, as far as the page reaches."""
        (width, height), (x, y), spare = self.size, place, self.zoom - 1
        self.corner = min(max(point[0] - x, 0), spare * width), min(max(point[1] - y, 0), spare * height)

    def zoom_at(self, place: Point, factor: float) -> None:
        x, y = self.to_page(place)
        before, self.zoom = self.zoom, min(max(self.zoom * factor, 1), LARGEST_ZOOM)
        self.hold((x * self.zoom / before, y * self.zoom / before), place)

    def field_at(self, place: Point) -> str:
        point = self.to_page(place)
        return next((spot.field for spot in self.picture.spots if spot.rect.nearest(point) == point), "")

    def pixels(self, scale: float) -> memoryview:
        """The frame as rows of RGBA on a clear ground, with `scale` pixels to a point."""
        width, height = (each * self.zoom for each in self.size)
        state = (self.drawing, width, height, self.style)
        if state != self._laid_out:
            self.picture = lay_out(self.drawing, width, height, self.style) if self.drawing else Picture([], [])
            self._laid_out = state
        across, down = (round(each * scale) for each in self.size)
        renderer = RendererAgg(across, down, 72 * scale)  # type: ignore[no-untyped-call]
        self._draw(renderer, Affine2D().translate(-self.corner[0], -self.corner[1]).scale(scale))
        return memoryview(renderer.buffer_rgba())  # type: ignore[no-untyped-call]

    def _draw(self, renderer: RendererBase, to_pixels: Affine2D) -> None:
        for is_line, marks in groupby(self.picture.marks, lambda mark: isinstance(mark, Stroke) and not mark.fill):
            pens: dict[object, list[Stroke]] = defaultdict(list)
            for mark in marks:
                if isinstance(mark, Word):
                    _draw_word(renderer, mark, to_pixels)
                elif is_line:
                    pens[mark.colour, mark.width, mark.dash].append(mark)
                else:
                    _draw_strokes(renderer, [mark], to_pixels)
            for lines in pens.values():
                _draw_strokes(renderer, lines, to_pixels)


def _draw_word(renderer: RendererBase, word: Word, to_pixels: Affine2D) -> None:
    (scale, _, left), (_, _, bottom), _ = to_pixels.get_matrix()
    size = scale * word.size / GLYPH_SIZE
    placed = Affine2D(
        np.array([[size, 0, left + scale * word.x], [0, size, round(bottom + scale * word.y)], [0, 0, 1]])
    )
    context = renderer.new_gc()
    context.set_linewidth(0)
    context.set_snap(False)
    renderer.draw_path(context, _outline(word.text, word.face)[0], placed, to_rgba(word.colour))


def _draw_strokes(renderer: RendererBase, strokes: list[Stroke], to_pixels: Affine2D) -> None:
    """One filled shape, or lines of one pen: each call to the renderer costs more than the drawing it does."""
    stroke, context = strokes[0], renderer.new_gc()
    context.set_linewidth(stroke.width if stroke.colour else 0)
    context.set_snap(False)
    if stroke.colour:
        context.set_foreground(stroke.colour)
    if stroke.dash:
        context.set_dashes(0, stroke.dash)
    if stroke.fill:
        path, fill = Path((*stroke.points, stroke.points[0])), to_rgba(stroke.fill, stroke.opacity)
        renderer.draw_path(context, path, to_pixels, fill)
    else:
        points = [point for each in strokes for point in each.points]
        codes = [Path.LINETO if place else Path.MOVETO for each in strokes for place in range(len(each.points))]
        renderer.draw_path(context, Path(points, codes), to_pixels)
