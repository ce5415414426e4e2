"""A plot with axes, readable in black and white."""

import math

from screwdesk.engine.calculation.display import number_text
from screwdesk.engine.views.drawing import Chart, Point
from screwdesk.sketch.labels import Label, Spot, Style, place, text_box
from screwdesk.sketch.plane import Rect
from screwdesk.sketch.shapes import disc
from screwdesk.typeset.ink import Mark, Stroke

_DASHES = ((), (5, 2), (1.5, 1.5), (6, 2, 1.5, 2))


def ticks(values: list[float], most: int) -> list[float]:
    """Round numbers that span the values and zero."""
    low, high = min(0, *values), max(0, *values)
    rough = (high - low or 1) / max(most, 2)
    decade = 10.0 ** math.floor(math.log10(rough))
    step = next(each * decade for each in (1, 2, 2.5, 5, 10, 20) if each * decade >= rough)
    first = math.floor(low / step + 1e-9)
    return [step * index for index in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def paint_chart(chart: Chart, cell: Rect, style: Style) -> tuple[list[Mark], list[Spot]]:
    palette, em = style.palette, style.size
    faint = style.setter(palette.faint)
    named = [curve for curve in chart.curves if curve.name]
    plot = Rect(
        cell.left + 3.8 * em, cell.bottom + (3 + 1.25 * len(named)) * em, cell.right - 1.6 * em, cell.top - 1.9 * em
    )
    points = [point for curve in chart.curves for point in curve.points] + [mark.at for mark in chart.marks]
    xs = ticks([0, *(x for x, _y in points)], int(plot.width / (5 * em)))
    ys = ticks([0, *(y for _x, y in points), *chart.guides], min(8, int(plot.height / (2.4 * em))))

    def on_page(point: Point) -> Point:
        x, y = (point[0] - xs[0]) / (xs[-1] - xs[0]), (point[1] - ys[0]) / (ys[-1] - ys[0])
        return plot.left + x * plot.width, plot.bottom + y * plot.height

    marks: list[Mark] = []
    for value in xs:
        x, box = on_page((value, 0))[0], faint.text(number_text(value))
        marks.append(Stroke(((x, plot.bottom), (x, plot.top)), palette.faint, 0.15 if value else 0.7))
        marks.extend(box.ink(x - box.width / 2, plot.bottom - 1.2 * em))
    for value in ys:
        y, box = on_page((0, value))[1], faint.text(number_text(value))
        marks.append(Stroke(((plot.left, y), (plot.right, y)), palette.faint, 0.15 if value else 0.7))
        marks.extend(box.ink(plot.left - box.width - 3, y - 0.35 * em))
    for level in chart.guides:
        marks.append(Stroke((on_page((xs[0], level)), on_page((xs[-1], level))), palette.failure, 0.8, dash=(4, 2)))
    x_title = faint.text(chart.x_title).within(plot.width)
    marks.extend(x_title.ink(plot.centre[0] - x_title.width / 2, plot.bottom - 2.5 * em))
    marks.extend(faint.text(chart.y_title).within(cell.width).ink(cell.left, plot.top + 0.8 * em))

    colours = (palette.force, palette.ink, palette.focus, palette.faint)
    for curve in chart.curves:
        index = named.index(curve) if curve.name else 0
        colour, dash = colours[index % 4], _DASHES[index % 4]
        if len(curve.points) > 1:
            marks.append(Stroke(tuple(map(on_page, curve.points)), colour, 1.2, dash=dash))
        elif curve.points:
            marks.append(disc(on_page(curve.points[0]), 1.6, None, colour))
        if curve.name:
            y = plot.bottom - (3.9 + 1.25 * index) * em
            marks.append(
                Stroke(((cell.left, y + 0.3 * em), (cell.left + 3 * em, y + 0.3 * em)), colour, 1.2, dash=dash)
            )
            marks.extend(style.setter().text(curve.name).within(cell.width - 4 * em).ink(cell.left + 3.6 * em, y))

    labels = []
    for at, text, warning in chart.marks:
        colour = palette.failure if warning else palette.ink
        marks.append(disc(on_page(at), 2, None, colour))
        labels.append(
            Label(on_page(at), 135, text_box(style.setter(colour), f"✗ {text}" if warning else text), colour, warning)
        )
    label_marks, spots = place(labels, plot, [], palette)
    return marks + label_marks, spots
