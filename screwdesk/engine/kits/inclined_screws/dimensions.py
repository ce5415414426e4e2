"""Screws and dimensions for the sketches of inclined screws."""

import math
from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.kits.inclined_screws.course import UP, Block, Course, Distance, Run
from screwdesk.engine.kits.inclined_screws.rows import SCREWS, Rows
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import TOUCHING, Caption, Dimension, Item, Line, Point, ScrewEnd
from screwdesk.language import _

Rule = tuple[str, str]  # a requirement's id and member
_MISPLACED = ("tip-cover", "head-cover", "penetration", "crossing")


class Ruler:
    """Gives each dimension the tightest of its rules that was checked on this very distance."""

    def __init__(self, result: Result) -> None:
        self.result = result
        self.faulty = any(each.limit.id in _MISPLACED and not each.ok for each in result.detailing)

    def between(
        self, start: Point, end: Point, along: float, symbol: str, offset: float, field: str, *rules: Rule
    ) -> Dimension:
        size = abs((end[0] - start[0]) * cos(along) + (end[1] - start[1]) * sin(along))
        found = [self.result.requirement(*rule) for rule in rules]
        checked = [each for each in found if each and math.isclose(abs(each.provided), size, abs_tol=1e-7)]
        tightest = min(checked, key=lambda each: each.margin, default=None)
        symbol = tightest.limit.symbol if tightest else symbol
        return Dimension(start, end, along, symbol, offset, 0, field, tightest)

    def level(self, start: Point, end: Point, symbol: str, y: float, field: str, *rules: Rule) -> Dimension:
        """A horizontal dimension, just beyond the height `y`."""
        return self.between(start, end, 0, symbol, y - start[1] or math.copysign(TOUCHING, y), field, *rules)

    def upright(self, start: Point, end: Point, symbol: str, x: float, field: str, *rules: Rule) -> Dimension:
        """A vertical dimension, just beyond `x`."""
        return self.between(start, end, 90, symbol, start[0] - x or -math.copysign(TOUCHING, x), field, *rules)

    def to_face(self, distance: Distance, beyond: Point, field: str, rule: Rule) -> Iterator[Item]:
        """An end or edge distance, if it is the one that was checked. Its line stands clear of the point `beyond`."""
        if distance.direction % 180:
            dimension = self.upright(distance.start, distance.end, "", beyond[0], field, rule)
        else:
            dimension = self.level(distance.start, distance.end, "", beyond[1], field, rule)
        if dimension.requirement:
            yield dimension._replace(owner=rule[1])

    def thread(self, run: Run, direction: float, side: int) -> Iterator[Item]:
        """`side` is 1 for the left of the screw, looking towards its tip, and -1 for the right."""
        if run.thread:
            rule = ("penetration", run.host.part.role)
            yield self.between(*run.held, direction, "l_ef", side * TOUCHING, "screw", rule)

    def rows(self, rows: Rows, x: float, beyond: float, *rules: Rule) -> Iterator[Item]:
        """In plan: the spacing of the rows and the gap between crossing screws, taken at `x`."""
        first, second = rows.planes(), rows.planes(1)
        if rows.a2 is not None:
            spacing = self.upright((x, first[0]), (x, first[1]), "a_2", beyond, "pattern.a2", *rules)
            yield spacing._replace(tier=2 if rows.gap and rows.number == 2 else 0)
        if rows.gap:
            tighter_outside = rows.a2 is not None and rows.a2 < 2 * rows.gap
            ends = (x, second[-2] if tighter_outside else second[-1]), (x, first[-1])
            yield self.upright(*ends, "a_cross", beyond, "pattern.gap", ("crossing", SCREWS))


def faults(course: Course, tip_cover: Distance | None, head_cover: Distance | None) -> Iterator[Item]:
    """Says in words where a screw is not in the timber."""
    if not course.in_point.length:
        yield Caption(course.tip, _("Misses the {role} member", role=_(course.in_point.host.part.role)), warning=True)
    for cover in (tip_cover, head_cover):
        if cover is not None and cover.size < 0:
            yield Caption(cover.start, _("{size:.3g} mm outside the timber", size=-cover.size), warning=True)


def glue_lines(block: Block, part: Part, first: int) -> Iterator[Item]:
    """Of CLT whose layers count from the block's top or right face."""
    for layer in part.layup[:-1]:
        y, x = block.top - layer.end, block.right - layer.end
        yield Line(
            ((block.left, y), (block.right, y)) if first == UP else ((x, block.bottom), (x, block.top)), "centre"
        )


def in_plan(course: Course, screw: Screw, shift: float, y: float, faulty: bool) -> Iterator[Item]:
    """From above: the head, and a hidden line to the tip."""
    head = (course.entry[0] + shift, y)
    yield Line((head, (course.tip[0] + shift, y)), "hidden")
    yield ScrewEnd(head, screw, faulty)
