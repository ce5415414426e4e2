"""Where the screws of a jointed beam stand, for the checks and the sketch alike.

The left end is seen from the side. The first screw passes the upper joint at the origin.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.jointed_beam.inputs import BeamPart, JointedBeam
from screwdesk.engine.ec5.spacing import LIGHT_TIMBER, nails
from screwdesk.engine.eta.lvl import side_of
from screwdesk.engine.kits.inclined_screws.course import Block, Course, Host, lay
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_

PART_NAMES = {"head": N_("top part"), "point": N_("main part"), "bottom": N_("bottom part")}


class Geometry(NamedTuple):
    hosts: tuple[Host, ...]  # from the top down
    courses: tuple[Course, ...]  # the first screw of each joint
    rows: Rows
    start: float  # from the support to the first screw
    end: float  # from the beam's end to the first screw
    close: int  # the screws of a row that follow each other at a₁, up to midspan
    wide: int  # those that follow at the wider spacing

    @property
    def per_half(self) -> int:
        return self.close + self.wide


def geometry(beam: JointedBeam) -> Geometry:
    pattern, alpha, main = beam.pattern, beam.inclination, beam.point_member
    hosts = [
        _host(beam.head_member, "head", "1", beam.head_member.depth, alpha),
        _host(main, "point", "2", 0, alpha),
    ]
    # The top part slides towards the supports and the bottom part away from them, and each pulls its screws' heads.
    courses = [lay(beam.screw, (0, 0), 360 - alpha, beam.head_member.depth / sin(alpha), hosts[0], hosts[1])]
    if bottom := beam.bottom_member:
        hosts.append(_host(bottom, "bottom", "3", -main.depth, alpha))
        courses.append(lay(beam.screw, (0, -main.depth), 180 - alpha, bottom.depth / sin(alpha), hosts[2], hosts[1]))
    start = _first_screw(beam, courses) if pattern.start is None else pattern.start
    # The two halves mirror each other, and their screws keep a₁ apart where they meet.
    reach = max(x for course in courses for x, _ in (course.head, course.tip))
    room = beam.span / 2 - start - reach - pattern.a1 / 2
    close, wide = max(0, math.floor(room / pattern.a1) + 1), 0
    if pattern.a1_middle:
        close = min(close, max(0, math.ceil((beam.span / 4 - start) / pattern.a1)) + 1)
        wide = math.floor((room - (close - 1) * pattern.a1) / pattern.a1_middle) if close else 0
    rows = Rows(pattern.rows, pattern.a2 if pattern.rows > 1 else None)
    return Geometry(tuple(hosts), tuple(courses), rows, start, start + beam.overhang, close, wide)


def _host(member: BeamPart, role: str, tag: str, top: float, alpha: float) -> Host:
    side = side_of(member.material, member.side)
    part = Part(role, tag, member.material, member.depth, member.width, member.species, side)
    return Host(part, Block(-math.inf, top - member.depth, math.inf, top), alpha)


def _first_screw(beam: JointedBeam, courses: list[Course]) -> float:
    """Half a spacing from the support, or further if the beam's end is too near. Rounded up to 5 mm."""
    d, needs = beam.screw.d, []
    for course in courses:
        needs += [d - course.entry[0], d - course.tip[0]]
        for run in course.runs:
            part = run.host.part
            table = nails(d, 1, 0, beam.predrilled, dense=(part.material.rho_k or 0) > LIGHT_TIMBER)
            end = table.a3_loaded if beam.inclination == 90 else max(table.a3, 10 * d)
            needs.append(end * (1.5 if part.species.startswith("douglas") else 1) - run.centroid[0])
    return max(beam.pattern.a1 / 2, 5 * math.ceil((max(needs) - beam.overhang) / 5))


def screw_count(beam: JointedBeam) -> int:
    shape = geometry(beam)
    return 2 * shape.per_half * shape.rows.number * len(shape.courses)


def setting_out(beam: JointedBeam) -> str:
    if beam.inclination == 90:
        return "90° to the joint"
    from_below = ", and from below towards the nearer support" if beam.bottom_member else ""
    return f"45° to the joint, pointing from above towards midspan{from_below}"
