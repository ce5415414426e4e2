"""A joint in space. The joint face is z = 0, and x and y are those of its plan."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.joint.inputs import Joint
from screwdesk.engine.connections.joint.members import Member
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.solids import members
from screwdesk.engine.solids.members import ON, Span, about, box
from screwdesk.engine.solids.model import Force, Screws, Solids, kilonewtons
from screwdesk.engine.solids.space import DOWN, WORLD, Step, Vector, X, Y, Z, corners, every, extent, level, turned
from screwdesk.language import _


def solids(joint: Joint) -> Solids:
    arrays, top, through = _arrays(joint), joint.head_member.thickness, list[members.Member]()
    outermost = [corner for start, steps in arrays for corner in corners(start, steps)]
    for role, member in joint.members.items():
        holds_back = len(through) == 1
        z = (top - member.thickness, top)
        through.append(_member(role, member, outermost, joint.angle if holds_back else None, z))
        top = z[0]
    screws = tuple(Screws(start, DOWN, tuple(through), steps) for start, steps in arrays)
    return Solids(joint.screw, tuple(through), screws)


def _arrays(joint: Joint) -> list[tuple[Vector, tuple[Step, ...]]]:
    """Staggered screws are an array of their own."""
    pattern, z = joint.pattern, joint.head_member.thickness
    rows, a1, aside = every(pattern.rows, pattern.a2, (joint.slant, 1, 0)), pattern.a1 or 0, pattern.stagger
    if not aside:
        return [((0, 0, z), (every(pattern.per_row, a1, X), rows))]
    return [
        ((0, 0, z), (every((pattern.per_row + 1) // 2, 2 * a1, X), rows)),
        ((a1 + aside * joint.slant, aside, z), (every(pattern.per_row // 2, 2 * a1, X), rows)),
    ]


def _member(role: str, member: Member, outermost: list[Vector], angle: float | None, z: Span) -> members.Member:
    """Without an `angle`, it lies along x with its end on the negative side."""
    frame, end = turned(angle) if angle else WORLD, member.end or ON
    (first, last), (right, left) = extent(outermost, frame.x), extent(outermost, frame.y)
    x = (first - end if angle is None or member.end_grain else -ON, ON if angle is None else last + end)
    solid = box(role, member.material, x, about((right + left) / 2 - member.offset, member.width), z, frame)
    if member.end_grain:
        return solid._replace(along=Z)
    right_side = Y if angle is None else (0, -1, 0)  # looking towards its end
    return solid.glued(member.layers, Z if member.side == "face" else right_side)._replace(bore=member.hole)


def forces(joint: Joint, result: Result) -> Iterator[Force]:
    load, starts = governing_load(joint.loads, result), [each for array in _arrays(joint) for each in corners(*array)]
    middle = sum(extent(starts, X)) / 2, sum(extent(starts, Y)) / 2, joint.head_member.thickness / 2
    if load.shear:
        yield Force("head", middle, level(load.heading), kilonewtons(load.name, load.shear))
    if load.pull:
        yield Force(
            "head", middle, Z if load.pull > 0 else DOWN, kilonewtons(load.name, load.pull), pushes=load.pull < 0
        )
    if load.moment:
        text = _("{load}: {moment:.4g} kNm", load=load.name, moment=abs(load.moment))
        yield Force("head", middle, Z if load.moment > 0 else DOWN, text, turns=True)
