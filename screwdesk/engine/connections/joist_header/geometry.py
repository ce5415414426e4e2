"""Where the screws of a joist on a header stand, for the checks and the sketch alike.

Seen from the side, the joint is x = 0 and the header's top is y = 0. The header lies to the left.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.joist_header.inputs import Beam, JoistOnHeader
from screwdesk.engine.eta.axial import washer_thickness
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
    lay,
)
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.parts.members import Part, SideName
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import N_, _

_START_FACES = {  # by the member, and whether the screw rises
    ("header", False): N_("header's top"),
    ("joist", False): N_("joist's top"),
    ("joist", True): N_("joist's underside"),
}


class Seat(NamedTuple):
    """The screws as one member sees them."""

    host: Host
    runs: tuple[Run, ...]
    layout: Layout
    edge: Distance  # the least that the side view shows


class Geometry(NamedTuple):
    courses: tuple[Course, ...]  # the screw that a downward load pulls, and its partner in a pair
    rows: Rows
    header: Seat
    joist: Seat
    joist_end: Distance


def geometry(connection: JoistOnHeader) -> Geometry:
    beam, hung, pattern = connection.header, connection.joist, connection.pattern
    cross_angle = 90 - connection.inclination if beam.flat else connection.inclination
    header = Host(_part(beam, "header", "H"), Block(-beam.width, -beam.depth, 0, 0), 90, cross_angle)
    outline = Block(0, -hung.drop - hung.depth, math.inf, -hung.drop)
    joist = Host(_part(hung, "joist", "J"), outline, 90 - connection.inclination)
    courses = _courses(connection, header, joist)
    rows = Rows.of(pattern.rows, pattern.a2, connection.crossed, pattern.gap, connection.screw.d)

    in_header, in_joist = (
        tuple(run for course in courses for run in course.runs if run.host.block is host.block)
        for host in (header, joist)
    )
    header_edge = header.block.nearest((run.centroid for run in in_header), LEFT, RIGHT, UP, DOWN)
    centroids = [run.centroid for run in in_joist]
    joist_edge, joist_end = joist.block.nearest(centroids, UP, DOWN), joist.block.nearest(centroids, LEFT)
    joist_layout = Layout(None, rows.a2, joist_end.size, (joist_edge.size, rows.edges(hung.width)[0]))
    return Geometry(
        courses=courses,
        rows=rows,
        header=Seat(header, in_header, Layout(rows.a2, None, beam.end, (header_edge.size,) * 2), header_edge),
        joist=Seat(joist, in_joist, joist_layout, joist_edge),
        joist_end=joist_end,
    )


def _part(beam: Beam, role: str, tag: str) -> Part:
    """As a screw meets it from above."""
    side = "edge" if beam.layers and not beam.flat else side_of(beam.material, "edge")
    layup = beam.layers, beam.cross_material, beam.inner_material, beam.gap, beam.outer_across
    return Part(role, tag, beam.material, beam.depth, beam.width, beam.species, side, *layup)


def _from_the_joint(host: Host) -> Host:
    """A screw that comes through the joint enters CLT by its other side."""
    part = host.part
    if not part.layers:
        return host
    side: SideName = "face" if part.clt_edge else "edge"
    return host._replace(part=part._replace(side=side, thickness=part.width, width=part.thickness))


def _courses(connection: JoistOnHeader, header: Host, joist: Host) -> tuple[Course, ...]:
    screw, alpha, start = connection.screw, connection.inclination, connection.pattern.start
    # The screws of a pair cross on the joint, so a lower joist shortens the way of the one that starts in it.
    shorter = connection.joist.drop / cos(alpha) if connection.crossed else 0
    lead = (start or max(round((_centred_lead(screw) + shorter / 2) * sin(alpha)), 0)) / sin(alpha)
    if connection.driven_from == "joist":
        upturned = joist._replace(part=joist.part._replace(layers=joist.part.layers[::-1]))
        crossing = (0, joist.block.bottom + lead * cos(alpha))
        return (lay(screw, crossing, 90 + alpha, lead, upturned, _from_the_joint(header)),)
    crossing = (0, -lead * cos(alpha))
    pulled = lay(screw, crossing, 270 + alpha, lead, header, _from_the_joint(joist))
    if not connection.crossed:
        return (pulled,)
    return pulled, lay(screw, crossing, 270 - alpha, max(lead - shorter, 0), joist, _from_the_joint(header))


def _centred_lead(screw: Screw) -> float:
    """The way to the joint that gives both members the same thread. A partial thread lies in the point member."""
    (first, first_end), (last, _last_end) = screw.threads[0], screw.threads[-1]
    if screw.thread == "full":
        middle = (first + screw.length) / 2
    else:
        middle = (first_end + last) / 2 if len(screw.threads) == 2 else max(last, screw.length / 2)
    return middle - washer_thickness(screw)


def covers(course: Course) -> tuple[Distance, Distance]:
    """The least timber beyond the screw in its point member, and beside it in its head member."""
    head, point = course.in_head.host.block, course.in_point.host.block
    ahead, behind = (RIGHT, LEFT) if cos(course.direction) > 0 else (LEFT, RIGHT)
    onwards = UP if sin(course.direction) > 0 else DOWN
    return (
        min(point.nearest([course.tip], ahead, onwards), point.nearest([course.crossing], UP, DOWN)),
        min(head.nearest([course.entry], behind), head.nearest([course.crossing], onwards)),
    )


def start_face(course: Course) -> str:
    return _(_START_FACES[course.in_head.host.part.role, sin(course.direction) > 0])


def setting_out(connection: JoistOnHeader) -> str:
    first, *others = geometry(connection).courses
    figures = {"setting": connection.setting, "first": abs(first.entry[0]), "face": start_face(first)}
    if not others:
        return _("{setting}; from the joint, start at {first:.0f} mm on the {face}", **figures)
    return _(
        "{setting}; from the joint, start at {first:.0f} mm on the {face} and {second:.0f} mm on the {other_face}",
        **figures,
        second=abs(others[0].entry[0]),
        other_face=start_face(others[0]),
    )
