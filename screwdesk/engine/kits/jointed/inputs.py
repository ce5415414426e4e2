"""The parts of a jointed member, and what a type says of their screws."""

from collections.abc import Mapping
from typing import Annotated, NamedTuple

from pydantic import Field

from screwdesk.engine.inputs.fields import Length, Model
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import BEAMS, Material
from screwdesk.engine.parts.members import Side, Species


class JointedPart(Model):
    material: Annotated[Material, Named(BEAMS)]
    width: Length = Field(description="In the joint face")
    depth: Length = Field(description="Square to the joint face")
    species: Species = "spruce"
    side: Side = Field("edge", description="The side of LVL that the screws enter")


class Stack(NamedTuple):
    """The screws enter the outer parts, and end in the second."""

    connection: Connection
    parts: tuple[JointedPart, JointedPart, JointedPart | None]
    names: Mapping[str, str]  # of the parts, by role
    span: float
    inclination: float
    rope_effect: bool
    rows: Rows  # with a gap, they hold crossed pairs
    a1: float
    a1_middle: float | None = None
    start: float | None = None
    overhang: float = 0
    may_stagger: bool = False  # screws at 90° that reach past each other then stand half a spacing apart
