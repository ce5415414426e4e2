"""What the user gives for a hole in a beam."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import OneWay, Reversible
from screwdesk.engine.inputs.fields import (
    Choice,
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
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.reinforcing.inputs import Reinforcement, Rows, SteepAngle
from screwdesk.language import _

_ROUND, _RECTANGULAR = When("shape", ("round",), required=True), When("shape", ("rectangular",), required=True)


class Hole(Model):
    shape: Annotated[Literal["round", "rectangular"], Choice()]
    diameter: Annotated[Length | None, _ROUND] = None
    length: Annotated[Length | None, _RECTANGULAR] = None
    depth: Annotated[Length | None, _RECTANGULAR] = None
    offset: Offset = Field(0, description="Of the hole's centre, up from the beam's axis")
    to_support: Gap = Field(description="From the hole's edge to the nearest support")
    to_end: Gap = Field(description="From the hole's edge to the beam's nearest end")
    to_next_hole: Gap | None = Field(None, description="Edge to edge; that hole is taken to have the same screws")

    @property
    def size(self) -> tuple[float, float]:
        """Along the grain and across it."""
        return self.diameter or self.length or 0, self.diameter or self.depth or 0


class HolePattern(Rows):
    end: Length = Field(title="End distance a₃", description="From the hole's edge to the screws, level with the crack")


class HoleLoad(LoadCase):
    shear: Annotated[SignedForce, Reversible()] = Field(
        description="The larger at the hole's two edges; negative where it is reversed"
    )
    moment: Annotated[float, Quantity("kNm", -100_000, 100_000), Reversible()] = Field(
        description="The larger at the two edges"
    )
    accidental: Accidental = False
    tension: Annotated[Force, OneWay(harmless=True)] = Field(0, description="Along the beam")


class BeamWithHole(Reinforcement):
    hole: Hole
    angle: SteepAngle = Field(90, title="Angle to the grain", description="Inclined screws rise towards the support")
    pattern: HolePattern = Field(description="On each side of the hole")
    loads: LoadCases[HoleLoad]

    @model_validator(mode="after")
    def _hole_is_in_the_beam(self) -> Self:
        hole, h = self.hole, self.member.depth
        if hole.size[1] >= h:
            raise FieldError(
                f"hole.{'diameter' if hole.diameter else 'depth'}",
                _("must be less than the beam's {size:g} mm", size=h),
            )
        if abs(hole.offset) >= (room := (h - hole.size[1]) / 2):
            raise FieldError(
                "hole.offset",
                _("must be less than {size:g} mm either way, or the hole cuts the beam's edge", size=room),
            )
        return self
