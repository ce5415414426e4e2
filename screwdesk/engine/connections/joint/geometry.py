"""Where the screws of a joint stand, for the checks and the sketch alike.

The joint face is seen from the heads. x runs along the head member's grain, and the first screw is the origin.
"""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.joint.inputs import Joint, Member
from screwdesk.engine.eta.axial import thread_in_head_member, thread_in_point_member
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.parts.members import Part
from screwdesk.engine.views.drawing import Point


class Seat(NamedTuple):
    """The pattern as one member sees it."""

    part: Part
    to_end: float  # the direction from the screws to the member's end
    rows: int  # along this member's grain
    per_row: int
    stagger: float  # across this member's grain
    layout: Layout
    reach: float  # the screw's length in this member
    thread: float  # the part of it that holds

    def force_angle(self, heading: float) -> float:
        """The screws' push on this member, from the way to its end.

        It is the same for the head member as if its end lay at +x, because both the end and the push are reversed.
        """
        # Rounded, so that the last bits of a difference do not decide which end or edge is loaded.
        return round(heading if self.part.role == "head" else heading - self.to_end, 9)


class Geometry(NamedTuple):
    head: Seat
    point: Seat
    washer: float  # its thickness, by which the screw stands proud
    tip_cover: float


def geometry(joint: Joint) -> Geometry:
    screw, pattern, head, point = joint.screw, joint.pattern, joint.head_member, joint.point_member
    washer = screw.numbers.get("t_w", 0.0)
    face = washer + head.thickness
    penetration = screw.length - face
    a1 = pattern.a1 if pattern.per_row > 1 else None
    a2 = pattern.a2 if pattern.rows > 1 else None
    head_spread = (pattern.rows - 1) * (a2 or 0) + pattern.stagger

    if joint.angle:
        sine = sin(joint.angle)
        point_a1, point_a2 = a2 and a2 / sine, a1 and a1 * sine
        point_grid, point_stagger = (pattern.per_row, pattern.rows), 0.0
        point_spread = (pattern.per_row - 1) * (point_a2 or 0)
    else:
        point_a1, point_a2 = a1, a2
        point_grid, point_stagger = (pattern.rows, pattern.per_row), pattern.stagger
        point_spread = head_spread

    head_part, point_part = head.part("head", "1"), point.part("point", "2")
    lost = screw.assessment.rules.clt.edge_lost_thread * screw.d
    return Geometry(
        head=Seat(
            part=head_part,
            to_end=180,
            rows=pattern.rows,
            per_row=pattern.per_row,
            stagger=pattern.stagger,
            layout=Layout(joint.closest_in_row, a2, head.end, _edges(head, head_spread, -head.offset)),
            reach=max(0.0, min(head.thickness, screw.length - washer)),
            thread=thread_in_head_member(screw, washer, face - (lost if head_part.clt_edge else 0)),
        ),
        point=Seat(
            part=point_part,
            to_end=joint.angle,
            rows=point_grid[0],
            per_row=point_grid[1],
            stagger=point_stagger,
            layout=Layout(point_a1, point_a2, point.end, _edges(point, point_spread, point.offset)),
            reach=max(0.0, min(penetration, point.thickness)),
            thread=thread_in_point_member(screw, face + (lost if point_part.clt_edge else 0), face + point.thickness),
        ),
        washer=washer,
        tip_cover=point.thickness - penetration,
    )


def _edges(member: Member, spread: float, to_left: float) -> tuple[float, float]:
    centred = (member.width - spread) / 2
    return centred + to_left, centred - to_left


def positions(joint: Joint) -> list[list[Point]]:
    """The screws, row by row. Rows shift along the point member's grain, and so does a staggered screw."""
    pattern, slant = joint.pattern, joint.slant
    rows = []
    for row in range(pattern.rows):
        across = [row * (pattern.a2 or 0) + place % 2 * pattern.stagger for place in range(pattern.per_row)]
        rows.append([(place * (pattern.a1 or 0) + y * slant, y) for place, y in enumerate(across)])
    return rows
