"""What a type gives: its members, its screws in regular arrays, and its forces."""

import math
from typing import NamedTuple

from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.solids.members import Member
from screwdesk.engine.solids.space import Step, Vector, places
from screwdesk.language import _


class Screws(NamedTuple):
    """Parallel screws. The first one's axis meets the face that it is driven into at `start`."""

    start: Vector
    axis: Vector  # of length 1, towards the point
    through: tuple[Member, ...]  # the members that it must stay within, from the head on
    steps: tuple[Step, ...] = ()  # they lie in that face
    standoff: float = 0  # its length above the face, besides a washer
    point_role: str = ""  # names its hold in results, where the last member's role does not say enough

    @property
    def number(self) -> int:
        return math.prod(step.number for step in self.steps)

    @property
    def starts(self) -> list[Vector]:
        return places(self.start, self.steps)

    def proud(self, screw: Screw) -> float:
        """From where the screw's length begins to `start`."""
        return self.standoff + screw.numbers.get("t_w", 0.0)

    def reach(self, screw: Screw) -> float:
        """From `start` to the tip."""
        return screw.length - self.proud(screw)


class Solids(NamedTuple):
    screw: Screw
    members: tuple[Member, ...]
    screws: tuple[Screws, ...]
    stretch: bool = False  # these are a few bays of a line that goes on alike, and not all screws
    shown_to: float = math.inf  # views leave out the screws that start beyond this, along the first member


class Force(NamedTuple):
    """Its arrow starts where the line through `at` leaves the member, or ends where it enters if it `pushes`."""

    on: str  # the member's role
    at: Vector
    direction: Vector
    text: str
    pushes: bool = False
    turns: bool = False  # a moment, right-handed about the direction


def head_diameter(screw: Screw) -> float:
    """Of the washer, or else of the head. Where the assessment gives neither, only the thread's is known."""
    return screw.numbers.get("d_w") or screw.numbers.get("d_h") or screw.d


def kilonewtons(load: str, force: float) -> str:
    return _("{load}: {force:.4g} kN", load=load, force=abs(force))
