"""The chains of a section: the members' depths, and what a saw needs for a seat, a rebate or a notch."""

from collections.abc import Iterator, Sequence

from screwdesk.engine.views.drawing import Body, Point
from screwdesk.sketch.plane import component
from screwdesk.sketch.setting_out.model import SAME, Chain, Opening, chain

LEVEL, PLUMB = 0, 90


def depths(bodies: Sequence[Body], openings: Sequence[Opening], side: float, around: list[Point]) -> Iterator[Chain]:
    """Through the level faces and the holes."""
    feet = [foot for body in bodies for foot in _on_faces(body, LEVEL)]
    for (x, y), width, height in openings:
        feet += [(x, y)] if len(openings) > 1 else [(x, y + way * (height or width) / 2) for way in (-1, 1)]
    yield from _chain(feet, PLUMB, side, around)


def widths(bodies: Sequence[Body], around: list[Point]) -> Iterator[Chain]:
    """Through the plumb faces, and the ends of level cuts."""
    feet = [foot for body in bodies for foot in _on_faces(body, PLUMB)]
    feet += [corner for body in bodies for corner in _on_faces(body, LEVEL) if corner in _corners(body)]
    yield from _chain(feet, LEVEL, -90, around)


def square_to(slope: float, body: Body) -> Iterator[Chain]:
    """The depth of a sloping member, and of what is cut out of it. It stands beyond the upper end."""
    feet = [*_on_faces(body, slope), *inner_corners(body)]
    yield from _chain(feet, slope + 90, slope, list(body.outline))


def inner_corners(body: Body) -> list[Point]:
    """Where a saw stops in the timber."""
    outline = body.outline
    turns = {
        at: (at[0] - before[0]) * (after[1] - at[1]) - (at[1] - before[1]) * (after[0] - at[0])
        for before, at, after in zip((outline[-1], *outline), outline, (*outline[1:], outline[0]), strict=False)
    }
    outwards = turns[min(outline)]  # the leftmost corner is an outer one
    return [at for at, turn in turns.items() if turn * outwards < -SAME]


def _on_faces(body: Body, direction: float) -> Iterator[Point]:
    for place, start in enumerate(body.outline):
        end = body.outline[(place + 1) % len(body.outline)]
        across, along = (abs(component(start, end, way)) for way in (direction + 90, direction))
        if across < SAME < along and place not in body.cut:
            yield from (start, end)


def _corners(body: Body) -> list[Point]:
    """Those that exist on site, and not only where the view cuts the member off."""
    number = len(body.outline)
    return [at for place, at in enumerate(body.outline) if {place, (place - 1) % number}.isdisjoint(body.cut)]


def _chain(feet: list[Point], along: float, side: float, around: list[Point]) -> Iterator[Chain]:
    if feet and (found := chain(feet, [], along, side, around)).gaps:
        yield found
