"""Plan and section of a joint."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, permutations

from screwdesk.engine.calculation.results import Check, Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.joint.frame import Frame
from screwdesk.engine.connections.joint.geometry import geometry, positions
from screwdesk.engine.connections.joint.inputs import Joint, JointLoad
from screwdesk.engine.connections.joint.members import Member
from screwdesk.engine.eta.axial import washer_thickness
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.lateral.group import Group
from screwdesk.engine.kits.lateral.moment import screw_forces
from screwdesk.engine.parts.materials import GRAINED
from screwdesk.engine.solids.model import kilonewtons
from screwdesk.engine.views.drawing import (
    TOUCHING,
    Arrow,
    Body,
    Caption,
    Dimension,
    Drawing,
    Item,
    Line,
    Point,
    ScrewEnd,
    ScrewSide,
    Turn,
    View,
    fill_of,
    rectangle,
)
from screwdesk.language import _

LONGEST_SCREW_FORCE = 0.6  # of an arrow
RING = 2.5  # in d: the radius of the mark on the worst screw


def draw(joint: Joint, result: Result) -> Drawing:
    group, grid = geometry(joint), positions(joint)
    frames = [Frame(member, seat, grid) for member, seat in zip(joint.members.values(), group.seats, strict=True)]
    for frame, other in permutations(frames, 2):
        frame.cover(other)
    loads = [case.load for case in result.cases]
    plan, section = _plan(joint, result, loads, frames), _section(joint, result, loads, group, frames)
    return View(_("Plan"), tuple(plan)), View(_("Section"), tuple(section))


def _plan(joint: Joint, result: Result, loads: Sequence[JointLoad], frames: list[Frame]) -> Iterator[Item]:
    head, turned, *outer = frames
    for frame in reversed(frames):
        yield from frame.body(on_top=frame is not frames[-1])
    screws = [head.plan(*screw) for screw in head.screws]
    yield from (ScrewEnd(at, joint.screw) for at in screws)
    fields = ("pattern.a1", "pattern.a2")
    of_head = list(head.dimensions(result, loads, fields))
    yield from of_head
    yield from turned.dimensions(result, loads, fields[::-1] if joint.angle else fields)
    said = [_says(each) for each in of_head]
    for frame in outer:  # it shares its side with the head member, and mostly its distances
        yield from (
            each._replace(tier=1) for each in frame.dimensions(result, loads, fields) if _says(each) not in said
        )
    if in_plan := {load.name: load for load in loads if load.shear or load.moment}:
        worst = max((each for each in result.checks if each.load in in_plan), key=_utilisation, default=None)
        yield from _forces(
            result, in_plan[worst.load] if worst else next(iter(in_plan.values())), screws, RING * joint.screw.d
        )


def _utilisation(check: Check) -> float:
    return check.utilisation


def _says(dimension: Dimension) -> object:
    rule = dimension.requirement
    return dimension.symbol, rule and (rule.required, rule.provided)


def _forces(result: Result, load: JointLoad, screws: list[Point], ring: float) -> Iterator[Item]:
    centre = (sum(x for x, _y in screws) / len(screws), sum(y for _x, y in screws) / len(screws))
    if load.shear:
        yield Arrow(centre, load.heading, kilonewtons(load.name, load.shear))
    if not load.moment:
        return
    yield Turn(centre, load.moment > 0, _("{load}: {moment:.4g} kNm", load=load.name, moment=abs(load.moment)))
    worst = next((check.also for check in result.checks if (check.id, check.load) == ("lateral", load.name)), ())
    if not worst:
        return
    forces = screw_forces(screws, abs(load.shear), load.heading, load.moment * KILO)
    largest = max(force.size for force in forces)
    for at, force in zip(screws, forces, strict=True):
        text = ""
        if math.dist(force.arm, worst) < TOUCHING:
            text = _("Worst screw, ringed: {force:.3g} kN", force=force.size)
            yield Line(tuple((at[0] + ring * cos(turn), at[1] + ring * sin(turn)) for turn in range(0, 361, 10)))
        if force.size > TOUCHING:
            yield Arrow(at, force.heading, text, size=LONGEST_SCREW_FORCE * force.size / largest)


def _section(
    joint: Joint, result: Result, loads: Sequence[JointLoad], group: Group, frames: list[Frame]
) -> Iterator[Item]:
    """Square to the head member's grain, with that member's underside at y = 0."""
    screw, head = joint.screw, frames[0]
    places = sorted({round(-v, 6) for _u, v in head.screws})
    spans = [_span(joint, frame, head, places) for frame in frames]
    outside_left, outside_right = min(left for left, _right in spans), max(right for _left, right in spans)
    level = joint.head_member.thickness
    for frame, (left, right) in zip(frames, spans, strict=True):
        member, role, crosses = frame.member, frame.seat.part.role, _crosses(joint, frame)
        top, level = level, level - member.thickness
        grain = 90 if member.end_grain else 0 if crosses and member.material.kind in GRAINED else None
        cut = (*((1, 3) if crosses else ()), *((0,) if member.end_grain else ()))
        yield Body(rectangle(left, level, right, top), fill_of(member.material, not frame.seat.loaded), grain, cut)
        yield from _layers(member, left, right, level, end_on=not crosses)
        offset, required = left - outside_left + TOUCHING, result.requirement("thickness", role)
        required = None if member.end_grain else required
        yield Dimension((left, level), (left, top), 90, "t", offset, 0, f"{role}_member.thickness", required)
        height = 0.2 if frame is frames[-1] else 0.5
        yield Caption(((left + places[0]) / 2, level + height * member.thickness), member.material.name)

    head_level = joint.head_member.thickness + washer_thickness(screw)
    tip = head_level - screw.length
    cover, penetration = result.requirement("tip-cover", "point"), result.requirement("penetration", "point")
    faulty = any(each is not None and not each.ok for each in (cover, penetration))
    yield from (ScrewSide((x, head_level), -90, screw, faulty) for x in places)
    x, inside = places[-1], max(tip, level)
    if group.point.reach:
        beside = min(x - outside_right, -TOUCHING)
        yield Dimension((x, inside), (x, inside + group.point.thread), 90, "l_ef", beside, 0, "screw", penetration)
    else:
        yield Caption((x, tip), _("The screw misses the point member"), warning=True)
    if cover is not None and not cover.ok:
        yield Caption((x, tip), _("Comes out by {length:g} mm", length=level - tip), warning=True)
    if loads:
        load, at = max(loads, key=lambda each: abs(each.pull)), (sum(spans[0]) / 2, head_level)
        if load.pull:
            yield Arrow(at, math.copysign(90, load.pull), kilonewtons(load.name, load.pull), pushes=load.pull < 0)


def _crosses(joint: Joint, frame: Frame) -> bool:
    return bool(joint.angle) and not frame.seat.loaded


def _span(joint: Joint, frame: Frame, head: Frame, places: list[float]) -> tuple[float, float]:
    if _crosses(joint, frame):
        return -head.left - 0.12 * head.member.width, -head.right + 0.12 * head.member.width
    before, after = frame.seat.layout.edges[:: -1 if frame.seat.loaded else 1]
    return places[0] - before, places[-1] + after


def _layers(member: Member, left: float, right: float, bottom: float, end_on: bool) -> Iterator[Item]:
    """The glue lines of CLT, and some that stand for the veneers of LVL."""
    across = member.side == "edge"
    size = member.width if across else member.thickness
    layers = (size / 6,) * 6 if member.material.kind.endswith("lvl") else member.layers
    for depth in accumulate(() if member.end_grain else layers[:-1]):
        if not across:
            yield Line(((left, bottom + size - depth), (right, bottom + size - depth)))
        elif end_on:
            yield Line(((left + depth, bottom), (left + depth, bottom + member.thickness)))
