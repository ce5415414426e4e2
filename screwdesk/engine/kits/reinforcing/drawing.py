"""The pieces that every reinforcement's sketch is made of."""

import math
from collections.abc import Iterator, Sequence
from typing import TypeVar

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.kits.connection import LoadCase
from screwdesk.engine.kits.reinforcing.geometry import Crossing, Path, Stretch
from screwdesk.engine.kits.reinforcing.inputs import ROLE, Reinforcement, Rows
from screwdesk.engine.views.drawing import (
    TOUCHING,
    Body,
    Caption,
    Dimension,
    Item,
    Line,
    Point,
    ScrewEnd,
    ScrewSide,
    View,
    rectangle,
)
from screwdesk.language import _

L = TypeVar("L", bound=LoadCase)
_MISPLACED = ("tip-cover", "head-cover", "penetration", "clearance", "on-plate")
_CORNERS_OF_A_CIRCLE = 48


class Pen:
    """Draws one connection with what its calculation found."""

    def __init__(self, connection: Reinforcement, result: Result) -> None:
        self.beam, self.screw, self.result = connection.member, connection.screw, result
        self.faulty = self.fails(*_MISPLACED)

    def fails(self, *ids: str) -> bool:
        return any(not each.ok and each.limit.id in ids for each in self.result.detailing)

    def governing(self, loads: Sequence[L]) -> L:
        check = self.result.governing
        return next((load for load in loads if check and load.name == check.load), loads[0])

    def checked(self, dimension: Dimension, *ids: str) -> Dimension:
        """With the rule among `ids` that was held against this very distance; one that fails comes first."""
        (x, y), (to_x, to_y) = dimension.start, dimension.end
        drawn = abs((to_x - x) * cos(dimension.along) + (to_y - y) * sin(dimension.along))
        found = (self.result.requirement(id, ROLE) for id in ids)
        held = [each for each in found if each and math.isclose(abs(each.provided), drawn, abs_tol=TOUCHING)]
        return dimension._replace(requirement=min(held, key=lambda each: each.ok, default=None))

    def along(self, start: Point, end: Point, level: float, symbol: str, field: str, *ids: str) -> Dimension:
        """A distance along the grain, with its line just beyond `level`: above the member's axis, or below it."""
        offset = level - start[1]
        offset = max(offset, TOUCHING) if level > self.beam.depth / 2 else min(offset, -TOUCHING)
        return self.checked(Dimension(start, end, 0, symbol, offset, 0, field), *ids)

    def depth(self, x: float, tier: int = 0) -> Dimension:
        """On the right of the member, which ends at `x`."""
        dimension = Dimension((x, 0), (x, self.beam.depth), 90, "h", -TOUCHING, tier, "member.depth")
        return self.checked(dimension, "thickness")

    def screws(self, paths: Sequence[Path]) -> Iterator[Item]:
        yield from (ScrewSide(path.at(-path.washer), path.direction, self.screw, self.faulty) for path in paths)
        if self.fails("tip-cover"):
            worst = min(paths, key=lambda path: path.tip_cover)
            yield Caption(worst.tip, _("Comes out by {size:.3g} mm", size=-worst.tip_cover), warning=True)

    def thread(self, path: Path, stretch: Stretch, symbol: str, side: int) -> Dimension:
        """Beside the screw: `side` is 1 for its left, looking at the tip, and −1 for its right."""
        ends = path.at(stretch.start), path.at(stretch.end)
        return self.checked(Dimension(*ends, path.direction, symbol, side * self.screw.d, 0, "screw"), "penetration")

    def threads(self, crossing: Crossing, side: int) -> Iterator[Item]:
        path = crossing.path
        for stretch, symbol in ((crossing.head_side, "l_ad,h"), (crossing.point_side, "l_ad,p")):
            if stretch.length:
                yield self.thread(path, stretch, symbol, side)
        if not crossing.point_side.length:
            yield Caption(path.tip, _("The screw misses the crack"), warning=True)
        elif not crossing.head_side.length:
            yield Caption(path.entry, _("No thread before the crack"), warning=True)

    def plan(self, rows: Rows, heads: Sequence[float], end: float | None = None, *under: Line) -> View:
        """The heads, at these places along the grain. `end` is where the member ends; `under` lies beneath them."""
        half, across = self.beam.width / 2, rows.across
        last, shown = max(heads), [*heads, *(x for line in under for x, _y in line.points)]
        left, right = min(shown) - half if end is None else end, max(shown) + half
        items: list[Item] = [Body(rectangle(left, -half, right, half), "timber", 0, (1, 3) if end is None else (1,))]
        items += under
        misplaced = self.fails("a1", "a2", "a3", "a4")
        items += [ScrewEnd((x, y), self.screw, misplaced) for x in heads for y in across]
        width = Dimension((left, -half), (left, half), 90, "b", TOUCHING, 0, "member.width")
        edge = Dimension((last, -half), (last, across[0]), 90, "a_4", last - right, 0, "member.width")
        items += [self.checked(width, "width"), self.checked(edge, "a4")]
        if rows.rows > 1:
            between = Dimension((last, across[-2]), (last, across[-1]), 90, "a_2", last - right, 0, "pattern.a2")
            items.append(self.checked(between, "a2"))
        return View(_("Plan of the heads"), tuple(items))


def circle(centre: Point, diameter: float) -> tuple[Point, ...]:
    angles = (360 * corner / _CORNERS_OF_A_CIRCLE for corner in range(_CORNERS_OF_A_CIRCLE))
    return tuple((centre[0] + diameter / 2 * cos(angle), centre[1] + diameter / 2 * sin(angle)) for angle in angles)
