"""A whole drawing on a page of a given size."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from screwdesk.engine.views.drawing import Chart, Dimension, View
from screwdesk.language import N_, _
from screwdesk.sketch.chart import paint_chart
from screwdesk.sketch.labels import Spot, Style
from screwdesk.sketch.plane import Rect
from screwdesk.sketch.view import ViewPainter, extent
from screwdesk.typeset.ink import Mark, moved

GUTTER = 6
_SHARES = (0.3, 0.36, 0.43, 0.5, 0.57, 0.64, 0.7)
LEGEND = N_("Dimensions in mm, as provided/required. ✗ falls short. Forces are design values.")


class Picture(NamedTuple):
    marks: list[Mark]
    spots: list[Spot]


class Inset(NamedTuple):
    """A picture that lays itself out, given a width, a height and the style. `shape` is its width over its height."""

    title: str
    shape: float
    marks: Callable[[float, float, Style], Iterable[Mark]]


Parts = Sequence[View | Chart | Inset]


def lay_out(drawing: Parts, width: float, height: float, style: Style) -> Picture:
    picture, em = Picture([], []), style.size
    items = [item for view in drawing if isinstance(view, View) for item in view.items]
    has_legend = any(isinstance(item, Dimension) and item.requirement for item in items)
    if has_legend:
        picture.marks.extend(style.setter(style.palette.faint).smaller(0.9).text(_(LEGEND)).ink(GUTTER / 2, 0.5 * em))
    shapes = [_shape(each) for each in drawing]
    page = Rect(0, 1.6 * em if has_legend else 0, width, height)
    cells = min(_arrangements(len(drawing), page), key=lambda cells: _crowding(drawing, shapes, cells, em))
    for part, cell in zip(drawing, cells, strict=True):
        title = style.setter().paragraph(part.title, max(cell.width - GUTTER, 1), "bold")
        inner = Rect(
            cell.left + GUTTER / 2, cell.bottom + 2, cell.right - GUTTER / 2, cell.top - title.height - 0.7 * em
        )
        picture.marks.extend(title.ink(inner.left, cell.top - 1.2 * em))
        if isinstance(part, Inset):
            inset = part.marks(inner.width, inner.height, style)
            picture.marks.extend(moved(mark, inner.left, inner.bottom) for mark in inset)
            continue
        marks, spots = (
            ViewPainter(part, inner, style).paint() if isinstance(part, View) else paint_chart(part, inner, style)
        )
        picture.marks.extend(marks)
        picture.spots.extend(spots)
    return picture


def _shape(part: View | Chart | Inset) -> float:
    if not isinstance(part, View):
        return part.shape if isinstance(part, Inset) else 1.2
    rect = extent(part)
    return min(max(rect.width / max(rect.height, 1), 0.3), 6)


def _cut(page: Rect, share: float, across: bool) -> tuple[Rect, Rect]:
    if across:
        x = page.left + share * page.width
        return page._replace(right=x), page._replace(left=x)
    y = page.top - share * page.height
    return page._replace(bottom=y), page._replace(top=y)


def _arrangements(views: int, page: Rect) -> Iterator[list[Rect]]:
    """Every way to cut the page in two, and each piece again, with the views in their order."""
    if views == 1:
        yield [page]
    for count, across, share in product(range(1, views), (True, False), _SHARES if views < 3 else _SHARES[::2]):
        one, other = _cut(page, share, across)
        for first, rest in product(_arrangements(count, one), _arrangements(views - count, other)):
            yield first + rest


def _crowding(drawing: Parts, shapes: list[float], cells: list[Rect], em: float) -> float:
    """Grows as views get small. The first counts most, and each more for every dimension that it must show."""
    total = 0.0
    for place, (part, shape, cell) in enumerate(zip(drawing, shapes, cells, strict=True)):
        if isinstance(part, Chart):
            weight, width, height = 3.0, cell.width - 6 * em, cell.height - (7 + 1.25 * len(part.curves)) * em
        elif isinstance(part, Inset):
            weight, width, height = 3.0, cell.width - 6 * em, cell.height - 5 * em
        else:
            weight = max(2, sum(isinstance(item, Dimension) for item in part.items)) ** 0.8 * (1 if place else 1.5)
            width, height = cell.width - 11 * em, cell.height - 8 * em
        size = min(width / shape, height) * math.sqrt(shape)
        total += weight * (size**-0.5 if size > 1 else 2 - size)
    return total
