"""A whole drawing on a page of a given size."""

import math
from collections.abc import Iterator
from itertools import pairwise, repeat
from typing import NamedTuple

from screwdesk.engine.drawing import Chart, Dimension, Drawing, View
from screwdesk.sketch.chart import paint_chart
from screwdesk.sketch.labels import Spot, Style
from screwdesk.sketch.plane import Rect
from screwdesk.sketch.view import ViewPainter, extent
from screwdesk.typeset.ink import Mark

GUTTER = 6
LEGEND = "Dimensions in mm, as provided/required. ✗ falls short."


class Picture(NamedTuple):
    marks: list[Mark]
    spots: list[Spot]


def lay_out(drawing: Drawing, width: float, height: float, style: Style) -> Picture:
    picture, em = Picture([], []), style.size
    items = [item for view in drawing if isinstance(view, View) for item in view.items]
    has_legend = any(isinstance(item, Dimension) and item.requirement for item in items)
    if has_legend:
        picture.marks.extend(style.setter(style.palette.faint).smaller(0.9).text(LEGEND).ink(GUTTER / 2, 0.5 * em))
    shapes = [_shape(each) if isinstance(each, View) else 1.2 for each in drawing]
    page = Rect(0, 1.6 * em if has_legend else 0, width, height)
    cells = max(_arrangements(shapes, page), key=lambda cells: sum(map(_merit, drawing, shapes, cells, repeat(em))))
    for part, cell in zip(drawing, cells, strict=True):
        inner = Rect(cell.left + GUTTER / 2, cell.bottom + 2, cell.right - GUTTER / 2, cell.top - 1.7 * em)
        title = style.setter().text(part.title, "bold").within(max(inner.width, 1))
        picture.marks.extend(title.ink(inner.left, cell.top - 1.2 * em))
        marks, spots = (
            ViewPainter(part, inner, style).paint() if isinstance(part, View) else paint_chart(part, inner, style)
        )
        picture.marks.extend(marks)
        picture.spots.extend(spots)
    return picture


def _shape(view: View) -> float:
    rect = extent(view)
    return min(max(rect.width / max(rect.height, 1), 0.3), 6)


def _split(page: Rect, shares: list[float], across: bool) -> list[Rect]:
    edges = [sum(shares[:index]) / sum(shares) for index in range(len(shares) + 1)]
    spans = pairwise(edges)
    if across:
        return [page._replace(left=page.left + a * page.width, right=page.left + b * page.width) for a, b in spans]
    return [page._replace(top=page.top - a * page.height, bottom=page.top - b * page.height) for a, b in spans]


def _arrangements(shapes: list[float], page: Rect) -> Iterator[list[Rect]]:
    """The first view beside or above the others, at several shares of the page."""
    if len(shapes) == 1:
        yield [page]
        return
    for across in (True, False):
        for share in (0.28, 0.35, 0.42, 0.5, 0.58, 0.66, 0.72):
            first, rest = _split(page, [share, 1 - share], across)
            for rest_across in (True, False):
                yield [
                    first,
                    *_split(rest, [each ** (0.5 if rest_across else -0.5) for each in shapes[1:]], rest_across),
                ]


def _merit(part: View | Chart, shape: float, cell: Rect, em: float) -> float:
    """How large it comes out once its labels have room. A view counts more for each dimension that it must show."""
    if isinstance(part, Chart):
        weight, size = 3.0, min((cell.width - 6 * em) / shape, cell.height - (7 + 1.25 * len(part.curves)) * em)
    else:
        weight = max(1, sum(isinstance(item, Dimension) for item in part.items)) ** 0.8
        size = min((cell.width - 11 * em) / shape, cell.height - 8 * em)
    return weight * (math.log(size) if size > 1 else size - 1)
