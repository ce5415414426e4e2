"""Where the screws between a floor and a wall stand, for the checks, the solids and the sketch alike.

The joint runs along x. In the section y runs inwards from the wall's outer face, and z from the joint to the heads.
A wall that the screws pass through stands in the floor's place.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.wall_floor.inputs import WallFloor
from screwdesk.engine.kits.inclined_screws.course import Block, Course, Host, lay
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_

FLOOR, THROUGH_WALL, WALL = N_("floor"), N_("through wall"), N_("wall")


class Geometry(NamedTuple):
    cover: Part
    wall: Part
    edge: float  # of the floor; minus infinity where it runs on
    contact: float  # its width
    position: float  # of the screws' middle
    rows: Rows
    courses: tuple[Course, ...]  # of leaning screws, in their plane; the first has its tip ahead
    to_edge: float  # of the floor, from the nearest thread's centroid
    rooms: tuple[float, float]  # the same, to the wall's outer and inner face


def geometry(job: WallFloor) -> Geometry:
    wall, pattern, t = job.wall, job.pattern, job.wall.thickness
    cover = job.cover.face(FLOOR if job.floor else THROUGH_WALL, "1", job.length)
    below = wall.edge(WALL, "2", job.runs_across(wall))
    if wall.depth:
        below = below._replace(thickness=wall.depth, side="face")
    edge = -job.overhang if job.form in ("floor-on-wall", "corner") else -math.inf
    contact = t - max(edge, 0)
    position = pattern.position or t - contact / 2
    rows = Rows.of(pattern.rows, pattern.a2, job.leaning == "along", pattern.gap, job.screw.d)
    in_cover = in_wall = (position - rows.spread / 2, position + rows.spread / 2)
    courses = _courses(job, cover, below, position, in_wall)
    if job.leaning == "across":
        first, second = courses
        in_cover = first.in_head.centroid[0], second.in_head.centroid[0]
        in_wall = second.in_point.centroid[0], first.in_point.centroid[0]
    return Geometry(
        cover, below, edge, contact, position, rows, courses, in_cover[0] - edge, (in_wall[0], t - in_wall[1])
    )


def _courses(
    job: WallFloor, cover: Part, wall: Part, position: float, planes: tuple[float, float]
) -> tuple[Course, ...]:
    if job.leaning == "straight":
        return ()
    alpha, across, bottom = job.inclination, job.leaning == "across", -(job.wall.depth or math.inf)
    to_grain = (alpha, 90) if across == job.runs_across(job.cover) else (90, alpha)
    head = Host(cover, Block(-math.inf, 0, math.inf, cover.thickness), *to_grain)
    block = Block(0, bottom, wall.width, 0) if across else Block(-math.inf, bottom, math.inf, 0)
    point = Host(wall, block, 90 if across else alpha, 90 - alpha, planes)
    crossing, lead = (position if across else 0, 0), cover.thickness / sin(alpha)
    return tuple(lay(job.screw, crossing, direction, lead, head, point) for direction in (-alpha, alpha - 180))
