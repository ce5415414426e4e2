"""A screw's way through a member. x runs along the grain, and y up from the underside."""

from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.eta.axial import thread_in_head_member, thread_in_point_member, washer_thickness
from screwdesk.engine.eta.spacing import acute
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Point


class Stretch(NamedTuple):
    """A piece of thread. `start` is measured along the screw from where it enters the timber."""

    start: float
    length: float

    @property
    def middle(self) -> float:
        return self.start + self.length / 2

    @property
    def end(self) -> float:
        return self.start + self.length


class Path(NamedTuple):
    """A screw that enters a member of this `depth` at `entry`, and points in `direction`."""

    screw: Screw
    entry: Point
    direction: float
    depth: float

    @property
    def angle(self) -> float:
        """Between the axis and the grain."""
        return acute(self.direction)

    @property
    def washer(self) -> float:
        return washer_thickness(self.screw)

    @property
    def reach(self) -> float:
        return self.screw.length - self.washer

    @property
    def far_side(self) -> float:
        return self.to_level(self.depth if sin(self.direction) > 0 else 0)

    @property
    def tip_cover(self) -> float:
        """Along the axis; negative where the screw comes out."""
        return self.far_side - self.reach

    @property
    def tip(self) -> Point:
        return self.at(self.reach)

    @property
    def thread(self) -> Stretch:
        """The thread at the point, as far as it lies in the timber."""
        return self.point_thread(0)

    def at(self, distance: float) -> Point:
        return self.entry[0] + distance * cos(self.direction), self.entry[1] + distance * sin(self.direction)

    def to_level(self, y: float) -> float:
        return (y - self.entry[1]) / sin(self.direction)

    def head_thread(self, until: float) -> Stretch:
        length = thread_in_head_member(self.screw, self.washer, self.washer + until)
        return Stretch(max(self.screw.threads[0][0] - self.washer, 0), length)

    def point_thread(self, beyond: float) -> Stretch:
        length = thread_in_point_member(self.screw, self.washer + beyond, self.washer + self.far_side)
        return Stretch(min(self.reach, self.far_side) - length, length)

    def across(self, *levels: float) -> "Crossing":
        """The threads before the first and beyond the last of the cracks at these levels."""
        distances = [self.to_level(y) for y in levels]
        return Crossing(self, self.head_thread(min(distances)), self.point_thread(max(distances)))


class Crossing(NamedTuple):
    """A screw with the threads that hold it on each side of a crack."""

    path: Path
    head_side: Stretch
    point_side: Stretch

    @property
    def shorter(self) -> float:
        return min(self.head_side.length, self.point_side.length)
