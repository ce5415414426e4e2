"""The screws as each member sees them, and the forces on them.

Directions lie in the joint face, anticlockwise as seen from the heads. Forces are in N, and moments in Nmm.
"""

from collections.abc import Callable, Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple

from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.eta.axial import Anchorage, thread_in_head_member, thread_in_point_member, washer_thickness
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.lines import Line
from screwdesk.engine.kits.plate.holes import Plate
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Point


@lru_cache(maxsize=64, typed=True)  # every check asks for the same few, and rounding to decimals is slow
def _rounded(angle: float) -> float:
    """So that the last bits of a difference do not decide which end or edge is loaded."""
    return round(angle, 9)


class Seat(NamedTuple):
    """The pattern in one member."""

    part: Part
    to_end: float  # the direction of its grain, from the screws towards its end
    layout: Layout
    rows: float  # along its grain
    per_row: float  # for a line, one of the two counts all its places
    stagger: float = 0  # across its grain
    axis_angle: float = 90  # from the screws' axes to its grain
    path: float | None = None  # its size along the screws, where that is not its thickness
    held: Callable[[Sheet], Anchorage] | None = None  # the thread of a screw that leans, as its course has it
    skew: float = 0  # how far its last row lies along its grain from its first
    # `group_of` fills in the rest.
    loaded: bool = False  # the load acts on it, and the screws hold it back
    share: float = 1  # of the forces in the joint face
    reach: float = 0  # the screw's length in it
    thread: float = 0  # the part of that which holds
    depth: float = 0  # where that thread starts in it

    def force_angle(self, heading: float) -> float:
        """The screws' push on this member, from the way to its end."""
        return _rounded(heading + (180 if self.loaded else 0) - self.to_end)

    @property
    def length(self) -> float:
        """Of the pattern, along the grain."""
        return (self.per_row - 1) * (self.layout.a1 or 0) + self.skew

    @property
    def lines(self) -> list[float]:
        """How far each row stands from the right edge."""
        return [self.layout.edges[0] + row * (self.layout.a2 or 0) for row in range(round(self.rows))]


class Group(NamedTuple):
    head: Seat
    point: Seat
    middle: Seat | None
    screws: int  # that share the forces
    rope_effect: bool = True
    line: Line | None = None  # `screws` are then those at one place, and the forces are in N/mm
    with_members: bool = True  # else, and for a line, splitting, the sections and a plate are the type's to check
    on_beam: bool = False  # the user states what `scope.check_count` asks of a single screw
    inclination: float = 90  # of screws that carry a force along the joint by their axes
    hole: float | None = None  # in a steel plate
    places: tuple[Point, ...] = ()  # of the screws; only a moment needs them

    @property
    def seats(self) -> tuple[Seat, ...]:
        return (self.head, self.middle, self.point) if self.middle else (self.head, self.point)

    @property
    def plate(self) -> Plate | None:
        head = self.head
        if head.part.material.kind != "steel":
            return None
        return Plate(head.part, head.layout, round(head.rows), round(head.per_row), self.hole, head.stagger)


class Load(NamedTuple):
    """It acts on the head member, or with a middle member on both outer ones together."""

    name: str
    situation: Situation
    shear: float = 0  # not negative
    heading: float = 0
    tension: float = 0
    compression: float = 0  # what the screws carry of it; a force that passes by contact is not theirs
    moment: float = 0  # about the centroid of the screws
    member_shears: Mapping[str, float] = MappingProxyType({})  # by role: the larger on either side of the group
    member_tensions: Mapping[str, float] = MappingProxyType({})  # the same, along a member that runs through

    @property
    def lateral(self) -> bool:
        return bool(self.shear or self.moment)


def group_of(screw: Screw, head: Seat, point: Seat, count: int, middle: Seat | None = None) -> Group:
    """Run the screw through members that lie against each other. Set the group's options with `_replace`."""
    start, seats = washer_thickness(screw), list[Seat]()
    for seat in (head, middle, point):
        if seat is None:
            continue
        end = start + (seat.part.thickness if seat.path is None else seat.path)
        lost = screw.assessment.rules.clt.edge_lost_thread * screw.d if seat.part.clt_edge else 0
        if not seats:
            thread, first = thread_in_head_member(screw, start, end - lost), screw.threads[0][0]
        else:
            thread, first = thread_in_point_member(screw, start + lost, end), screw.threads[-1][0]
        outer = middle is not None and len(seats) != 1
        seats.append(
            seat._replace(
                loaded=outer or not seats,
                share=0.5 if outer else 1,
                reach=max(0.0, min(end, screw.length) - start),
                thread=thread,
                depth=max(0.0, first - start),
            )
        )
        start = end
    return Group(seats[0], seats[-1], seats[1] if middle else None, count)
