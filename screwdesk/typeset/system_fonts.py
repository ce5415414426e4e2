"""The computer's own fonts, for characters that the program's font lacks."""

from array import array
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from matplotlib.font_manager import findSystemFonts
from matplotlib.ft2font import FT2Font, StyleFlags

# Plain faces that Windows, macOS and Linux come with, by the start of their names. Any other font comes after them.
PREFERRED = ("Segoe UI", "Arial", "Microsoft YaHei", "PingFang SC", "Noto Sans CJK SC", "Noto Sans", "WenQuanYi")
MOST_FACES = 16  # of one file
_EMBEDDING, _RESTRICTED = 0xF, 0x2  # of a font's fsType


class SystemFont(NamedTuple):
    path: str
    face_index: int
    family: str
    style: StyleFlags
    weight: int

    def opened(self) -> FT2Font:
        return FT2Font(self.path, face_index=self.face_index)


@cache
def installed() -> tuple[SystemFont, ...]:
    return tuple(font for path in sorted(findSystemFonts()) for font in _fonts_in(path))


def _fonts_in(path: str) -> Iterator[SystemFont]:
    """Those with outlines, whose licence lets a document hold them."""
    try:
        for index in range(min(FT2Font(path).num_faces, MOST_FACES)):
            font = FT2Font(path, face_index=index)
            table = font.get_sfnt_table("OS/2")
            if font.scalable and not (table and table["fsType"] & _EMBEDDING == _RESTRICTED):
                yield SystemFont(
                    path, index, font.family_name, font.style_flags, table["usWeightClass"] if table else 400
                )
    except (OSError, RuntimeError):  # a damaged font is of no use, and no reason to stop
        return


@cache
def _characters(font: SystemFont) -> Sequence[int]:
    return array("L", font.opened().get_charmap())  # far smaller than a set


@cache
def _ranked(bold: bool) -> list[SystemFont]:
    def rank(font: SystemFont) -> tuple[bool, int, int]:
        place = next((place for place, name in enumerate(PREFERRED) if font.family.startswith(name)), len(PREFERRED))
        return StyleFlags.ITALIC in font.style, place, abs(font.weight - (700 if bold else 400))

    return sorted(installed(), key=rank)


@cache
def font_with(character: str, bold: bool) -> SystemFont | None:
    return next((font for font in _ranked(bold) if ord(character) in _characters(font)), None)
