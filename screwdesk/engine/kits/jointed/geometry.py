"""Where the screws of a jointed member stand, for the checks and the sketch alike.

One end is seen from the side, with the first part on top. The first screw passes the upper joint at the origin.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.ec5.spacing import LIGHT_TIMBER, nails
from screwdesk.engine.eta.distances import along_grain
from screwdesk.engine.eta.lvl import side_of
from screwdesk.engine.kits.inclined_screws.course import Block, Course, Host, lay
from screwdesk.engine.kits.jointed.inputs import JointedPart, Stack
from screwdesk.engine.parts.members import Part
from screwdesk.engine.solids.model import head_diameter

Joint = tuple[Course, ...]  # its first screw, and the partner of that in a crossed pair


class Geometry(NamedTuple):
    stack: Stack
    hosts: tuple[Host, ...]  # from the top down
    joints: tuple[Joint, ...]
    start: float  # from the support to the first screw
    stagger: float  # by which the screws of the lower joint follow those of the upper
    close: int  # the screws of a row that follow each other at a₁, up to midspan
    wide: int  # those that follow at the wider spacing

    @property
    def courses(self) -> list[Course]:
        return [course for joint in self.joints for course in joint]

    @property
    def end(self) -> float:
        """From the member's end to the first screw."""
        return self.start + self.stack.overhang

    @property
    def per_half(self) -> int:
        return self.close + self.wide

    @property
    def screw_count(self) -> int:
        return 2 * self.per_half * self.stack.rows.number * len(self.courses)


def lay_out(stack: Stack) -> Geometry:
    top, main, bottom = stack.parts
    hosts = [_host(stack, top, "head", "1", top.depth), _host(stack, main, "point", "2", 0)]
    # In a beam the top part slides towards the supports and the bottom part away from them: each pulls its heads.
    joints, stagger = [_joint(stack, (0, 0), 360, hosts[0], hosts[1])], 0.0
    if bottom:
        hosts.append(_host(stack, bottom, "bottom", "3", -main.depth))
        lower = _joint(stack, (0, -main.depth), 180, hosts[2], hosts[1])
        if stack.may_stagger and stack.inclination == 90 and lower[0].tip[1] > joints[0][0].tip[1]:
            stagger = stack.a1 / 2
            lower = _joint(stack, (stagger, -main.depth), 180, hosts[2], hosts[1])
        joints.append(lower)
    courses = [course for joint in joints for course in joint]
    start = _first_screw(stack, courses) if stack.start is None else stack.start
    # The two halves mirror each other, and their screws keep a₁ apart where they meet.
    reach = max(point[0] for course in courses for point in (course.head, course.tip))
    room = stack.span / 2 - start - reach - stack.a1 / 2
    close, wide = max(0, math.floor(room / stack.a1) + 1), 0
    if stack.a1_middle:
        close = min(close, max(0, math.ceil((stack.span / 4 - start) / stack.a1)) + 1)
        wide = math.floor((room - (close - 1) * stack.a1) / stack.a1_middle) if close else 0
    return Geometry(stack, tuple(hosts), tuple(joints), start, stagger, close, wide)


def _host(stack: Stack, member: JointedPart, role: str, tag: str, top: float) -> Host:
    side = side_of(member.material, member.side)
    part = Part(role, tag, member.material, member.depth, member.width, member.species, side)
    return Host(part, Block(-math.inf, top - member.depth, math.inf, top), stack.inclination)


def _joint(stack: Stack, crossing: tuple[float, float], heading: float, outer: Host, main: Host) -> Joint:
    """`heading` is the way along the joint from which the first screw turns clockwise, into the main part."""
    alpha, screw = stack.inclination, stack.connection.screw
    directions = (heading - alpha, heading - 180 + alpha) if stack.rows.gap else (heading - alpha,)
    return tuple(lay(screw, crossing, each, outer.part.thickness / sin(alpha), outer, main) for each in directions)


def _first_screw(stack: Stack, courses: list[Course]) -> float:
    """Half a spacing from the support, or further if the member's end is too near. Rounded up to 5 mm."""
    d, needs = stack.connection.screw.d, []
    beside_head = max(d, head_diameter(stack.connection.screw) / (2 * sin(stack.inclination)))
    for course in courses:
        needs += [beside_head - course.entry[0], d - course.tip[0]]
        for run in course.runs:
            part = run.host.part
            table = nails(d, 1, 0, stack.connection.predrilled, dense=part.densest > LIGHT_TIMBER)
            end = table.a3_loaded if stack.inclination == 90 else max(table.a3, 10 * d)
            needs.append(along_grain(part, end) - run.centroid[0])
    return max(stack.a1 / 2, 5 * math.ceil((max(needs) - stack.overhang) / 5))
