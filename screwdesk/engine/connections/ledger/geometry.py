"""Where a ledger's screws stand, for the checks, the solids and the sketch alike.

In the section the support's face is x = 0, with the ledger to its right. The ledger's top is y = 0.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.ledger.inputs import Ledger
from screwdesk.engine.eta.lvl import side_of
from screwdesk.engine.kits.inclined_screws.course import DOWN, UP, Block, Course, Distance, Host, lay
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_

LEDGER, SUPPORT = N_("ledger"), N_("support")


class Geometry(NamedTuple):
    courses: tuple[Course, ...]  # of one place, from the top
    places: int  # along the ledger
    between: float | None  # the rows, square to the screws
    contact: float  # its depth, from the ledger's top

    def room(self, member: int, face: int) -> Distance:
        """From the threads' centroids in the ledger (0) or the support (1) to its face `UP` or `DOWN`."""
        run = self.courses[0 if face == UP else -1].runs[member]
        return run.host.block.nearest([run.centroid], face)

    def rooms(self, member: int) -> tuple[float, float]:
        return self.room(member, UP).size, self.room(member, DOWN).size

    @property
    def weakest(self) -> Course:
        """The row that has the least in the support."""
        return min(self.courses, key=lambda course: (course.in_point.thread, course.in_point.length))


def geometry(job: Ledger) -> Geometry:
    board, pattern, alpha = job.ledger, job.pattern, job.inclination
    rise, a2 = board.thickness * cos(alpha) / sin(alpha), pattern.between
    first = rise - (pattern.top or (board.depth - pattern.spread + rise) / 2)
    side = side_of(board.material, board.side if alpha == 90 else "edge")  # or it is not square to the veneers
    part = Part(LEDGER, "1", board.material, board.thickness, board.depth, board.species, side)
    head, point = Host(part, Block(0, -board.depth, math.inf, 0), 90), _support(job)
    lead = board.thickness / sin(alpha)
    courses = tuple(
        lay(job.screw, (0, first - row * (a2 or 0)), 90 + alpha, lead, head, point) for row in range(pattern.rows)
    )
    return Geometry(courses, pattern.places(job.length), a2 and a2 * sin(alpha), min(board.depth, -point.block.bottom))


def _support(job: Ledger) -> Host:
    support, alpha = job.support, job.inclination
    side = support.side if support.upright or support.layers or alpha == 90 else side_of(support.material, "edge")
    sizes = support.material, support.thickness, support.width or (job.length if support.upright else support.height)
    part = Part(SUPPORT, "2", *sizes, support.species, side, support.layers, gap=support.gap)
    part = part._replace(cross_material=support.cross_material, inner_material=support.inner_material)
    block = Block(-support.thickness, support.drop - support.height, 0, support.drop)
    return Host(part, block, alpha, 90) if support.upright else Host(part, block, 90, alpha)
