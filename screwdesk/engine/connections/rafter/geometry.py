"""Where a rafter's screws stand, for the checks, the solids and the sketch alike.

The plane holds the rafter's grain, and the support is seen end on, upright, with its outer top corner at the origin.
x runs inwards and y upwards. Every angle is a rise from that x. A purlin is a level rafter on a level support.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.rafter.inputs import Rafter, Timber
from screwdesk.engine.eta.lvl import side_of
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.inclined_screws.course import LEFT, RIGHT, Block, Course, Distance, Host, lay, moved
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.parts.members import Part
from screwdesk.engine.views.drawing import Point
from screwdesk.language import N_

RAFTER, SUPPORT = N_("rafter"), N_("support")


class Geometry(NamedTuple):
    tilt: float  # of the plane's x in the world
    grain: float  # of the rafter
    face: float  # of the contact
    square: float  # of the line square to the screws
    contact: float  # its length
    cut: float  # the seat's depth, square to the grain
    courses: tuple[Course, ...]  # of one row, from the outer screw on
    leads: tuple[float, float]  # the way through the rafter, of the outer and of the inner screw
    rows: Rows
    in_rafter: Layout
    in_support: Layout
    edges: tuple[Distance, Distance]  # to the support's inner and outer side

    def on_rafter(self, along: float, up: float) -> Point:
        """A point given along the rafter's grain and square to it, from the origin."""
        return moved(moved((0, 0), self.grain, along), self.grain + 90, up)


def geometry(job: Rafter) -> Geometry:
    rafter, support, pattern = job.rafter, job.support, job.pattern
    pitch = 0 if job.is_purlin else job.pitch
    tilt = 0 if job.seat or job.bevelled else pitch
    grain = pitch - tilt
    face, square = (0 if job.seat else grain), (-tilt if job.direction == "plumb" else grain)
    contact, cut = (
        job.seat or min(support.width / cos(face), rafter.upper_end or math.inf),
        (job.seat or 0) * sin(grain),
    )

    head = Host(_part(rafter, RAFTER, "1"), Block(-math.inf, 0, math.inf, math.inf), 90 - abs(square - grain))
    point = Host(_part(support, SUPPORT, "2", square), Block(0, -support.depth, support.width, math.inf), 90)
    apart = (pattern.a1 or 0) * cos(square - grain)
    courses, leads = [], []
    for index in range(pattern.per_row):
        place = (pattern.position or contact / 2) + (index - (pattern.per_row - 1) / 2) * apart / cos(square - face)
        lead = max(rafter.depth - cut + place * sin(grain - face), 0) / cos(square - grain)
        leads.append(lead)
        courses.append(lay(job.screw, moved((0, 0), face, place), square - 90, lead, head, point))

    rows, between = Rows(pattern.rows, pattern.a2 if pattern.rows > 1 else None), apart if pattern.per_row > 1 else None
    lowest, highest = (x * cos(grain) + y * sin(grain) for x, y in (courses[0].crossing, courses[-1].entry))
    end = rafter.upper_end and rafter.upper_end - highest if rafter.overhang is None else rafter.overhang + lowest
    held = [each for course in (courses[0], courses[-1]) for each in (course.crossing, course.in_point.centroid)]
    edges = point.block.nearest(held, RIGHT), point.block.nearest(held, LEFT)
    support_end = None if support.end is None else support.end - rows.spread / 2
    return Geometry(
        tilt=tilt,
        grain=grain,
        face=face,
        square=square,
        contact=contact,
        cut=cut,
        courses=tuple(courses),
        leads=(leads[0], leads[-1]),
        rows=rows,
        in_rafter=Layout(between, rows.a2, end, rows.edges(rafter.width)),
        in_support=Layout(rows.a2, between, support_end, (edges[0].size, edges[1].size)),
        edges=edges,
    )


def rafter_outline(job: Rafter, shape: Geometry, start: float, end: float) -> list[Point]:
    """Anticlockwise, along its grain and square to it. It reaches from `start` to `end`, unless it ends sooner."""
    cut, top = shape.cut, job.rafter.depth - shape.cut
    if job.rafter.overhang is not None:
        start = max(start, -job.rafter.overhang)
    end = min(end, job.rafter.upper_end or end)
    underside = [(start, -cut)]
    if job.seat:
        slope = sin(shape.grain) / cos(shape.grain)
        heel = [(start, -cut), (-cut * slope, -cut)] if start < -cut * slope else [(start, start / slope)]
        underside = [*(heel if start else ()), (0, 0), (job.seat * cos(shape.grain), -cut)]
    return [(end, -cut), (end, top), (start, top), *underside]


def support_outline(job: Rafter, shape: Geometry) -> tuple[Point, ...]:
    width, depth = job.support.width, job.support.depth
    return (0, -depth), (width, -depth), (width, width * sin(shape.face) / cos(shape.face)), (0, 0)


def _part(timber: Timber, role: str, tag: str, lean: float = 0) -> Part:
    """A screw that leans across the grain of LVL is not square to its veneers, and counts as in the edge."""
    side = side_of(timber.material, "edge" if lean else timber.side)
    return Part(role, tag, timber.material, timber.depth, timber.width, timber.species, side)
