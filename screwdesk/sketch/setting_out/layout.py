"""The figures of a connection on a page, each at the largest standard scale that leaves room for the others."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import product

from screwdesk.sketch.labels import Style
from screwdesk.sketch.setting_out.breaks import Broken, shortened
from screwdesk.sketch.setting_out.drawing import SettingOut
from screwdesk.sketch.setting_out.paint import Painter
from screwdesk.typeset.boxes import Box, group

SCALES = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000)  # ISO 5455
WHOLE_FROM = 10  # at larger scales, no figure is broken
GUTTER = 10
PLANS_WEIGH = 1.5


def lay_out(drawing: SettingOut, width: float, height: float, style: Style) -> Box:
    """Its origin is its upper left corner. It is only as high as it needs to be."""
    figures = *drawing.plans, *drawing.sections

    @cache
    def painter(place: int, scale: int, tallest: float) -> Painter:
        whole = Painter(Broken(figures[place]), scale, style)
        axes = tuple(axis for axis, too_large in enumerate((whole.width > width, whole.height > tallest)) if too_large)
        return Painter(shortened(figures[place], scale, axes), scale, style) if axes and scale >= WHOLE_FROM else whole

    def loss(choice: tuple[int, int, float]) -> float:
        plans, cuts, tallest = choice
        return PLANS_WEIGH * math.log(plans) ** 2 + math.log(cuts) ** 2 + (tallest < height)

    choices = [each for each in product(SCALES, SCALES, (height, 0.55 * height)) if each[0] <= 2 * each[1]]
    for plans, cuts, tallest in sorted(choices, key=loss):
        scales = [plans] * len(drawing.plans) + [cuts] * len(drawing.sections)
        painters = [painter(place, scale, tallest) for place, scale in enumerate(scales)]
        placed = list(zip(painters, _shelved(painters, width), strict=True))
        if all(x + each.width <= width and top + each.height <= height for each, (x, top) in placed):
            break
    return group((x, -top - each.height, each.paint()) for each, (x, top) in placed)


def _shelved(painters: Sequence[Painter], width: float) -> list[tuple[float, float]]:
    """From left to right and then downwards: for each, its left and its distance from the top."""
    corners, x, top, bottom = [], 0.0, 0.0, 0.0
    for each in painters:
        if x and x + each.width > width:
            x, top = 0, bottom + GUTTER
        corners.append((x, top))
        x, bottom = x + each.width + 2 * GUTTER, max(bottom, top + each.height)
    return corners
