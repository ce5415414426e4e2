"""Where inclined screws stand, for the checks and the sketch alike.

Seen from the side, the joint is y = 0 and the head member lies above it. A positive force moves the head member
towards +x. The first screw of a row passes the joint at the origin.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.inclined.inputs import Inclined, Member
from screwdesk.engine.eta.lvl import side_of
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.inclined_screws.course import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Block,
    Course,
    Distance,
    Host,
    Run,
    finite,
    lay,
)
from screwdesk.engine.kits.inclined_screws.detailing import FLAT
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.views.drawing import Point


class Seat(NamedTuple):
    """The pattern as one member sees it."""

    host: Host
    across: bool  # whether its grain runs across the force
    runs: tuple[Run, ...]
    layout: Layout
    lengthwise: Distance | None  # from a centroid along x: to the end, or to an edge if the grain is across


class Geometry(NamedTuple):
    courses: tuple[Course, ...]  # of the first screw, and of its partner in a pair
    row_length: float
    rows: Rows
    head: Seat
    point: Seat
    head_cover: Distance | None
    tip_cover: Distance
    contact: float  # the area that the members share near the screws


def geometry(connection: Inclined) -> Geometry:
    screw, pattern, alpha = connection.screw, connection.pattern, connection.inclination
    top, bottom = connection.head_member, connection.point_member
    length = (pattern.per_row - 1) * (pattern.a1 or 0)
    rows = Rows.of(pattern.rows, pattern.a2, connection.crossed, pattern.gap, screw.d)
    head = _host(top, "head", "1", Block(-(top.end or math.inf), 0, math.inf, top.thickness), length, rows, alpha)
    outline = Block(-math.inf, -bottom.thickness, length + (bottom.end or math.inf), 0)
    point = _host(bottom, "point", "2", outline, length, rows, alpha)
    directions = (180 + alpha, 360 - alpha) if connection.crossed else (180 + alpha,)
    lead = top.thickness / sin(alpha)
    courses = tuple(lay(screw, (0, 0), each, lead, head, point, top.standoff) for each in directions)

    def outermost(points: list[Point]) -> list[Point]:
        return [(x + shift, y) for x, y in points for shift in (0, length)]

    def seat(member: Member, runs: tuple[Run, ...]) -> Seat:
        host, centroids = runs[0].host, outermost([run.centroid for run in runs])
        between = pattern.a1 * sin(alpha) if pattern.a1 and length else None
        left, right = host.block.nearest(centroids, LEFT), host.block.nearest(centroids, RIGHT)
        nearest = finite(min(left, right))
        if member.grain == "across":
            threads = [run.centroid for run in runs if run.thread and not member.layers]
            cover = host.block.nearest(threads, UP, DOWN).size if threads and alpha < FLAT else math.inf
            edges = min(left.size, cover), min(right.size, cover)
            return Seat(host, True, runs, Layout(rows.a2, between, member.end, edges), nearest)
        if member.material.kind == "steel":  # its holes lie in its face
            between = pattern.a1 if length else None
        layout = Layout(between, rows.a2, nearest.size if nearest else None, rows.edges(member.width, member.offset))
        return Seat(host, False, runs, layout, nearest)

    ways_in = outermost([(0, 0), *(course.entry for course in courses)])
    ways_on = outermost([(0, 0), *(course.tip for course in courses)])
    return Geometry(
        courses=courses,
        row_length=length,
        rows=rows,
        head=seat(top, tuple(course.in_head for course in courses)),
        point=seat(bottom, tuple(course.in_point for course in courses)),
        head_cover=finite(head.block.nearest(ways_in, LEFT, RIGHT)),
        tip_cover=point.block.nearest(ways_on, LEFT, RIGHT, DOWN),
        contact=_contact(connection, (head.block, point.block), length, rows),
    )


def _contact(connection: Inclined, blocks: tuple[Block, Block], length: float, rows: Rows) -> float:
    """The pressure spreads beyond the outer screws by no more than both members are thick."""
    members = connection.head_member, connection.point_member
    spread = sum(member.thickness for member in members)
    along = min(length + spread, *(block.right for block in blocks)) - max(-spread, *(block.left for block in blocks))
    sides = [rows.edges(member.width, member.offset) for member in members if member.grain == "along"]
    across = rows.spread + sum(min([spread, *(edges[side] for edges in sides)]) for side in (0, 1))
    return max(along, 0) * max(across, 0)


def _host(member: Member, role: str, tag: str, lengthwise: Block, length: float, rows: Rows, alpha: float) -> Host:
    part = member.part(role, tag)
    if member.grain == "along" and not part.clt_edge:
        return Host(part, lengthwise, alpha)
    if member.grain == "along":
        planes = rows.planes() + (rows.planes(1) if rows.gap else [])
        return Host(part, lengthwise, alpha, 90 - alpha, tuple(member.width / 2 + member.offset + y for y in planes))
    left = (length - member.width) / 2 - member.offset
    block = lengthwise._replace(left=left, right=left + member.width)
    if part.layers:
        return Host(part, block, 90, 90 - alpha if part.clt_edge else alpha)
    return Host(part._replace(side=side_of(member.material, "edge")), block, 90)  # not square to the veneers
