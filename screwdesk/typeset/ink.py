"""The marks that anything laid out consists of. Units are points, with y upwards."""

from collections.abc import Callable
from pathlib import Path
from typing import Literal, NamedTuple

from screwdesk.engine.views.drawing import Fill, Point
from screwdesk.files.places import shipped

Face = Literal["regular", "italic", "bold"]
Measure = Callable[[str, float, Face], float]  # the width of a text at a size
_FONT_SUFFIXES: dict[Face, str] = {"regular": "", "italic": "-Oblique", "bold": "-Bold"}
FACES = tuple(_FONT_SUFFIXES)


def font_path(face: Face) -> Path:
    return shipped("resources") / "fonts" / f"DejaVuSansCondensed{_FONT_SUFFIXES[face]}.ttf"


class Stroke(NamedTuple):
    """A line through points. One with a fill is closed."""

    points: tuple[Point, ...]
    colour: str | None
    width: float = 0.5
    fill: str | None = None
    dash: tuple[float, ...] = ()
    opacity: float = 1  # of the fill


class Word(NamedTuple):
    """Text that starts at a point of its baseline. It is never parsed as markup."""

    x: float
    y: float
    text: str
    size: float
    colour: str
    face: Face = "regular"


Mark = Stroke | Word


class Palette(NamedTuple):
    paper: str
    ink: str
    faint: str
    failure: str
    focus: str
    force: str
    grain: str
    fills: dict[Fill, str]


def _fills(timber: str, second: str, board: str, metal: str, insulation: str, void: str) -> dict[Fill, str]:
    return {
        "timber": timber,
        "second-timber": second,
        "board": board,
        "metal": metal,
        "insulation": insulation,
        "void": void,
    }


LIGHT = Palette(
    paper="#ffffff",
    ink="#1c1c1c",
    faint="#5f6368",
    failure="#b3261e",
    focus="#0b57d0",
    force="#14507a",
    grain="#c9b18a",
    fills=_fills("#fbf1dc", "#ecd9b4", "#e6dfc4", "#cfd6dc", "#f3f6e6", "#ffffff"),
)
DARK = Palette(
    paper="#1f2124",
    ink="#e8eaed",
    faint="#a8adb3",
    failure="#ff8a80",
    focus="#8ab4f8",
    force="#7fd0ff",
    grain="#7d6a48",
    fills=_fills("#54462e", "#3d3322", "#4a4732", "#4d5862", "#333a2b", "#1f2124"),
)


def moved(mark: Mark, dx: float, dy: float, scale: float = 1) -> Mark:
    """Scaled about the origin, then shifted."""
    if isinstance(mark, Word):
        return Word(mark.x * scale + dx, mark.y * scale + dy, mark.text, mark.size * scale, mark.colour, mark.face)
    return mark._replace(points=tuple((x * scale + dx, y * scale + dy) for x, y in mark.points))
