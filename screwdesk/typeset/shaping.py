"""Text in any script as outlines: joined, in the order in which it is seen, and from a system font where need be.

matplotlib's layout does the work, with HarfBuzz. It is slow to import, so import this only for text that is not simple.
"""

import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.path import Path

from screwdesk.typeset.ink import Face, font_path
from screwdesk.typeset.scripts import directed, is_invisible, is_simple
from screwdesk.typeset.system_fonts import SystemFont, font_with

EM = 1000
STAND_IN = "\N{REPLACEMENT CHARACTER}"
Contour = tuple[tuple[int, int], ...]


class Glyph(NamedTuple):
    """Its contours are measured from the pen, in thousandths of the font's size."""

    text: str  # what it stands for; nothing for an accent
    advance: float
    contours: tuple[Contour, ...]
    simple: bool  # it is the program's own glyph for `text`, and stands at the pen


@cache
def _own(face: Face) -> FT2Font:
    return FT2Font(str(font_path(face)))


def _has(character: str, face: Face) -> bool:
    return is_invisible(character) or bool(_own(face).get_char_index(ord(character)))


def _stand_in_font(character: str, face: Face) -> SystemFont | None:
    """What a private or unassigned character looks like in some font says nothing."""
    return None if unicodedata.category(character)[0] == "C" else font_with(character, face == "bold")


def missing(text: str, face: Face = "regular") -> list[str]:
    """The characters that no font here can print."""
    return [each for each in dict.fromkeys(text) if not _has(each, face) and not _stand_in_font(each, face)]


@lru_cache(maxsize=16)
def _with_fallbacks(face: Face, fallbacks: tuple[SystemFont, ...]) -> FT2Font:
    font = FT2Font(str(font_path(face)), _fallback_list=[each.opened() for each in fallbacks])
    font.set_size(EM, 72)
    return font


@lru_cache(maxsize=2048)
def shaped(text: str, face: Face) -> tuple[Glyph, ...]:
    """From left to right."""
    text = text.translate(dict.fromkeys(map(ord, missing(text, face)), STAND_IN))
    fallbacks = dict.fromkeys(_stand_in_font(each, face) for each in text if not _has(each, face))
    font = _with_fallbacks(face, tuple(filter(None, fallbacks)))
    glyphs, pen, syllable = [], 0.0, ""
    for item in font._layout(directed(text), LoadFlags.NO_HINTING, features=("-kern", "-liga")):
        if all(map(is_invisible, item.char)):
            continue
        advance = item.ft_object.load_glyph(item.glyph_index, LoadFlags.NO_HINTING).linearHoriAdvance / 65536
        dx, dy = round(item.x - pen), round(item.y)
        polygons = map(np.asarray, Path(*item.ft_object.get_path()).to_polygons())
        contours = tuple(tuple((round(x) + dx, round(y) + dy) for x, y in each) for each in polygons)
        own = len(item.char) == 1 and item.glyph_index == _own(face).get_char_index(ord(item.char))
        simple = own and is_simple(item.char) and item.ft_object is font and abs(dx) <= 1 and not dy
        said = len(item.char) > 1 and item.char == syllable  # by an earlier glyph of the same syllable
        glyphs.append(Glyph(item.char if advance and not said else "", advance, contours, simple))
        syllable = item.char if advance else syllable
        pen += advance
    return tuple(glyphs)


def outline(text: str, face: Face, size: float) -> tuple[list[list[tuple[float, float]]], float]:
    """Closed contours, to be filled by their winding, and the width."""
    contours, pen, scale = [], 0.0, size / EM
    for glyph in shaped(text, face):
        contours += [[((pen + x) * scale, y * scale) for x, y in each] for each in glyph.contours]
        pen += glyph.advance
    return contours, pen * scale
