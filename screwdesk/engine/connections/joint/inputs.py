"""What the user gives for a joint."""

import math
from typing import Annotated, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Accompanying, OneWay, Reversible
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.inputs.fields import (
    Count,
    Direction,
    FieldError,
    Force,
    Gap,
    Length,
    Model,
    Offset,
    Quantity,
    SignedForce,
    When,
)
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import GRAINED, KINDS, Material
from screwdesk.engine.parts.members import Part, Side, Species


class Member(Model):
    material: Annotated[Material, Named(KINDS)]
    thickness: Length = Field(description="Along the screws")
    width: Length = Field(description="Across the grain, in the joint face")
    end: Length | None = Field(None, description="Along the grain from the nearest screw; empty if it runs through")
    offset: Offset = Field(0, description="Of the pattern from the centre line, to the left of the member's axis")
    species: Species = "spruce"
    side: Side = Field("face", description="The side that the screws enter")
    layers: Annotated[tuple[Length, ...], When("material", ("clt",), required=True)] = Field(
        (), description="Their thicknesses, from the face that the screws enter; the first runs along the member"
    )
    hole: Annotated[Length | None, When("material", ("steel",))] = Field(
        None, title="Hole diameter", description="Without it, the holes must be less than 1.1 d"
    )

    @model_validator(mode="after")
    def _layers_fill_the_panel(self) -> Self:
        name, size = ("thickness", self.thickness) if self.side == "face" else ("width", self.width)
        if self.layers and len(self.layers) not in range(3, 26, 2):
            raise FieldError("layers", "needs an odd number from 3 to 25; neighbours that run the same way are one")
        if self.layers and not math.isclose(sum(self.layers), size):
            raise FieldError("layers", f"add up to {sum(self.layers):g} mm, but the {name} is {size:g} mm")
        return self

    def part(self, role: str, tag: str) -> Part:
        return Part(role, tag, self.material, self.thickness, self.width, self.species, self.side)


class Pattern(Model):
    per_row: Count = Field(title="Screws per row")
    rows: Count
    a1: Length | None = Field(None, title="Spacing a₁", description="Within a row; not needed for one screw a row")
    a2: Length | None = Field(None, title="Spacing a₂", description="Between rows; not needed for one row")
    stagger: Gap = Field(
        0, description="Every second screw of a row stands this far aside; from 1 d the whole row acts"
    )

    @model_validator(mode="after")
    def _spacings_are_given(self) -> Self:
        if self.per_row > 1 and self.a1 is None:
            raise FieldError("a1", "is missing")
        if self.rows > 1 and self.a2 is None:
            raise FieldError("a2", "is missing")
        if self.stagger and self.per_row == 1:
            raise FieldError("stagger", "needs more than one screw in a row")
        # Further aside, the screws would line up with those of the next row.
        if self.rows > 1 and self.a2 and self.stagger > self.a2 / 2:
            raise FieldError("stagger", f"may be at most half of a2, {self.a2 / 2:g} mm")
        return self

    @property
    def count(self) -> int:
        return self.per_row * self.rows


class JointLoad(LoadCase):
    shear: Annotated[SignedForce, Reversible("direction", axes=("angle",))] = Field(
        0, description="A negative value is the same force reversed"
    )
    direction: Direction = Field(0, description="Of the force on the head member, anticlockwise from its grain")
    tension: Annotated[Force, OneWay(harmless=True)] = 0
    accidental: Accidental = False
    head_shear: Annotated[Force | None, Accompanying("shear")] = Field(
        None, description="For splitting: the larger shear in the head member on either side of the joint"
    )
    point_shear: Annotated[Force | None, Accompanying("shear")] = Field(
        None, description="For splitting: the same in the point member"
    )

    @property
    def heading(self) -> float:
        """The direction in which the shear really acts."""
        return (self.direction + (180 if self.shear < 0 else 0)) % 360


class Joint(Connection):
    rope_effect: bool = True
    angle: Annotated[float, Quantity("°", 0, 165)] = Field(
        0, title="Angle between members", description="From the head member to the point member: 0, or 15 to 165"
    )
    head_member: Member
    point_member: Member
    pattern: Pattern
    loads: LoadCases[JointLoad]

    @property
    def slant(self) -> float:
        """How far a screw moves along x for each mm across, since it stays in line with the point member's grain."""
        return cos(self.angle) / sin(self.angle) if self.angle else 0.0

    @property
    def closest_in_row(self) -> float | None:
        """The least distance along x between neighbours in a row. Stagger makes it alternate."""
        pattern = self.pattern
        if pattern.per_row == 1 or pattern.a1 is None:
            return None
        shift = pattern.stagger * self.slant
        return pattern.a1 + shift if pattern.per_row == 2 else pattern.a1 - abs(shift)

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if 0 < self.angle < 15:
            raise FieldError("angle", f"is {self.angle:g}, but must be 0, or from 15 to 165°")
        if self.head_member.hole is not None and self.head_member.hole < self.screw.d:
            raise FieldError("head_member.hole", f"is smaller than the screw, {self.screw.d:g} mm")
        if self.head_member.material.kind == "aluminium":
            raise FieldError("head_member.material", "aluminium can only be the point member")
        if self.closest_in_row is not None and self.closest_in_row <= 0:
            raise FieldError("pattern.stagger", "moves a screw past its neighbour, at this angle between the members")
        return self

    @model_validator(mode="after")
    def _member_shears_can_split(self) -> Self:
        for name, member in (("head_shear", self.head_member), ("point_shear", self.point_member)):
            for index, load in enumerate(self.loads if member.material.kind not in GRAINED else ()):
                if getattr(load, name) is not None:
                    raise FieldError(f"loads.{index}.{name}", f"has no meaning: {member.material.name} does not split")
        return self
