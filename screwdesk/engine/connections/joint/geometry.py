"""Where the screws of a joint stand, for the checks and the sketch alike.

The joint face is seen from the heads. x runs along the head member's grain, and the first screw is the origin.
"""

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.joint.inputs import Joint
from screwdesk.engine.connections.joint.members import Member
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.lateral.group import Group, Seat, group_of
from screwdesk.engine.parts.members import Part
from screwdesk.engine.views.drawing import Point


def geometry(joint: Joint) -> Group:
    head, middle, point = joint.head_member, joint.middle_member, joint.point_member
    first = _along_x(joint, head, head.part("head", "1"), 180)
    if middle is None:
        group = group_of(joint.screw, first, _turned(joint, point, point.part("point", "2")), joint.pattern.count)
    else:
        last = _along_x(joint, point, point.part("point", "3"), 180)
        group = group_of(
            joint.screw, first, last, joint.pattern.count, _turned(joint, middle, middle.part("middle", "2"))
        )
    return group._replace(rope_effect=joint.rope_effect, on_beam=joint.on_beam, hole=head.hole)


def _along_x(joint: Joint, member: Member, part: Part, to_end: float) -> Seat:
    pattern = joint.pattern
    a2 = pattern.a2 if pattern.rows > 1 else None
    spread = (pattern.rows - 1) * (a2 or 0) + pattern.stagger
    edges = _edges(member, spread, -member.offset if to_end else member.offset)
    layout, skew = Layout(joint.closest_in_row, a2, member.end, edges), spread * abs(joint.slant)
    return Seat(part, to_end, layout, pattern.rows, pattern.per_row, pattern.stagger, _axis_angle(part), skew=skew)


def _turned(joint: Joint, member: Member, part: Part) -> Seat:
    """The member that holds the others back. At an angle, its rows are the pattern's columns."""
    if not joint.angle:
        return _along_x(joint, member, part, 0)
    pattern, sine = joint.pattern, sin(joint.angle)
    a1 = pattern.a2 / sine if pattern.rows > 1 and pattern.a2 else None
    a2 = pattern.a1 * sine if pattern.per_row > 1 and pattern.a1 else None
    layout = Layout(a1, a2, member.end, _edges(member, (pattern.per_row - 1) * (a2 or 0), member.offset))
    skew = (pattern.per_row - 1) * (pattern.a1 or 0) * abs(cos(joint.angle)) + pattern.stagger / sine
    return Seat(part, joint.angle, layout, pattern.per_row, pattern.rows, 0, _axis_angle(part), skew=skew)


def _axis_angle(part: Part) -> float:
    return 0 if part.end_grain else 90


def _edges(member: Member, spread: float, to_left: float) -> tuple[float, float]:
    centred = (member.width - spread) / 2
    return centred + to_left, centred - to_left


def positions(joint: Joint) -> list[list[Point]]:
    """The screws, row by row. Rows shift along the turned member's grain, and so does a staggered screw."""
    pattern, slant = joint.pattern, joint.slant
    rows = []
    for row in range(pattern.rows):
        across = [row * (pattern.a2 or 0) + place % 2 * pattern.stagger for place in range(pattern.per_row)]
        rows.append([(place * (pattern.a1 or 0) + y * slant, y) for place, y in enumerate(across)])
    return rows


def places(joint: Joint) -> list[Point]:
    return [screw for row in positions(joint) for screw in row]
