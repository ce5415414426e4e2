"""One screw's way through two members, seen in the plane in which it leans."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, indexed, sin
from screwdesk.engine.eta.axial import Anchorage, thread_in_head_member, thread_in_point_member, washer_thickness
from screwdesk.engine.eta.leaning import Lean, Share, by_layers, shares
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Point
from screwdesk.language import _

RIGHT, UP, LEFT, DOWN = 0, 90, 180, 270


def moved(point: Point, direction: float, distance: float) -> Point:
    return point[0] + distance * cos(direction), point[1] + distance * sin(direction)


class Distance(NamedTuple):
    """From a point to a member's face. It is negative where the point lies outside."""

    size: float
    start: Point
    direction: float

    @property
    def end(self) -> Point:
        return moved(self.start, self.direction, self.size)


class Block(NamedTuple):
    """A member's outline. It reaches to infinity where the member runs on."""

    left: float
    bottom: float
    right: float
    top: float

    def room(self, point: Point, face: int) -> float:
        x, y = point
        return (self.right - x, self.top - y, x - self.left, y - self.bottom)[face // 90]

    def nearest(self, points: Iterable[Point], *faces: int) -> Distance:
        return min(Distance(self.room(point, face), point, face) for point in points for face in faces)

    def way_out(self, point: Point, direction: float) -> float:
        """How far a line runs from `point` before it leaves the member."""
        rooms = [(self.room(point, face), cos(direction - face)) for face in (RIGHT, UP, LEFT, DOWN)]
        if any(room < 0 for room, _approach in rooms):
            return 0.0
        return min(room / approach for room, approach in rooms if approach > 0)


class Host(NamedTuple):
    """A member, with the angle between the screw's axis and its grain.

    In CLT that is the grain of the layers along the member, and `part.side` is the side by which this screw enters.
    """

    part: Part
    block: Block
    angle: float
    cross_angle: float = 90  # to the grain of the other layers of CLT
    places: tuple[float, ...] = ()  # in the edge of CLT: the rows' distances from the first layer's outer face

    @property
    def lean(self) -> Lean:
        return Lean(self.angle, self.cross_angle)


class Run(NamedTuple):
    """The screw within one member. `held` spans its thread there, or all of it where it has none."""

    host: Host
    length: float
    thread: float  # what counts of it
    held: tuple[Point, Point]
    shares: tuple[Share, ...] = ()  # in the face of CLT
    gain: float | None = None  # in the edge of CLT

    @property
    def centroid(self) -> Point:
        (x1, y1), (x2, y2) = self.held
        return (x1 + x2) / 2, (y1 + y2) / 2

    @property
    def angle(self) -> float:
        """The least to a grain."""
        host = self.host
        return min(host.lean) if host.part.layers else host.angle

    def anchorage(self, sheet: Sheet, index: str = "") -> Anchorage:
        part, thread, angle = self.host.part, self.thread, self.angle
        layers = by_layers(sheet, self.shares, index) if self.shares else ()
        if sheet.traced:
            symbol = indexed(indexed("l_ef", part.tag), index)
            thread = sheet.given(thread, symbol, "mm", _("Thread in the {role} member", role=_(part.role)))
            angle = sheet.given(
                angle, indexed("ε", part.tag), "°", _("Screw axis to grain, {role} member", role=_(part.role))
            )
        return Anchorage(part, thread, angle, None, layers, self.gain)


class Course(NamedTuple):
    direction: float
    head: Point
    entry: Point
    crossing: Point  # where it passes the joint
    tip: Point
    in_head: Run
    in_point: Run

    @property
    def runs(self) -> tuple[Run, Run]:
        return self.in_head, self.in_point


def lay(
    screw: Screw, crossing: Point, direction: float, lead: float, head: Host, point: Host, standoff: float = 0
) -> Course:
    """`lead` is the screw's way through the head member. It stands proud of that by `standoff` and its washer."""
    proud = standoff + washer_thickness(screw)
    joint = proud + lead
    far = joint + point.block.way_out(crossing, direction)
    dx, dy = cos(direction), sin(direction)

    def at(distance: float) -> Point:
        return crossing[0] + (distance - joint) * dx, crossing[1] + (distance - joint) * dy

    def run(host: Host, start: float, end: float, thread: float, thread_start: float) -> Run:
        length = max(0.0, min(end, screw.length) - start)
        first = max(start, thread_start) if thread else start
        found = Run(host, length, thread, (at(first), at(first + (thread or length))))
        return _in_clt(screw, found, first - start) if host.part.layers else found

    under_head = 0.0 if head.part.material.kind == "steel" else thread_in_head_member(screw, proud, joint)
    threads = screw.threads
    in_head = run(head, proud, joint, under_head, threads[0][0])
    in_point = run(point, joint, far, thread_in_point_member(screw, joint, far), threads[-1][0])
    return Course(direction, at(0), at(proud), crossing, at(screw.length), in_head, in_point)


def _in_clt(screw: Screw, run: Run, lead_in: float) -> Run:
    part, lean = run.host.part, run.host.lean
    if part.clt_edge:
        reach = run.length - screw.assessment.rules.clt.edge_lost_thread * screw.d
        return run._replace(thread=max(0.0, min(run.thread, reach)), gain=lean.gain(screw))
    counted = shares(screw, part, lean, lead_in, run.thread)
    return run._replace(thread=sum(each.thread for each in counted), shares=counted)


def finite(distance: Distance) -> Distance | None:
    """None where the member has no such face."""
    return distance if math.isfinite(distance.size) else None
