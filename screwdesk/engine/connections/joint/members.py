"""What the user gives for the members of a joint, and for its pattern."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from screwdesk.engine.inputs.fields import (
    Choice,
    Count,
    FieldError,
    Gap,
    Length,
    Model,
    Offset,
    When,
)
from screwdesk.engine.kits.layered import BoardGap, CrossMaterial, InnerMaterial, Layers, OuterLayers, require_layers
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import KINDS, LVL, TIMBER, Material
from screwdesk.engine.parts.members import Part, Side, SideName, Species
from screwdesk.language import _


class Member(Model):
    material: Annotated[Material, Named(KINDS)]
    thickness: Length = Field(description="Along the screws")
    width: Length = Field(description="Across the grain, in the joint face")
    end: Length | None = Field(
        None, title="End distance a₃", description="Along the grain from the nearest screw; empty if it runs through"
    )
    offset: Offset = Field(0, description="Of the pattern from the centre line, to the left of the member's axis")
    species: Species = "spruce"
    side: Side = Field("face", description="The side that the screws enter")
    layers: Layers = Field((), description="Their thicknesses: from the face that the screws enter, or from the right")
    outer_layers: Annotated[OuterLayers, When("side", ("edge",))] = Field(
        "along", description="Along the edge, or across it, as in the top edge of most walls"
    )
    cross_material: CrossMaterial = Field(None, title="Class of the cross layers")
    inner_material: InnerMaterial = Field(None, title="Class of the inner layers")
    gap: BoardGap = None
    hole: Annotated[Length | None, When("material", ("steel",))] = Field(
        None, title="Hole diameter", description="Without it, the holes must be less than 1.1 d"
    )

    @model_validator(mode="after")
    def _layers_fill_the_panel(self) -> Self:
        if self.layers and self.end_grain:
            raise FieldError("side", _("CLT has no end: every narrow side is its edge"))
        filled = "thickness" if self.side == "face" else "width"
        require_layers(self.layers, filled, getattr(self, filled), self.inner_material)
        return self

    @property
    def end_grain(self) -> bool:
        return self.side not in ("face", "edge")

    def part(self, role: str, tag: str) -> Part:
        clt = (self.layers, self.cross_material, self.inner_material, self.gap, self.outer_layers == "across")
        return Part(role, tag, self.material, self.thickness, self.width, self.species, self.side, *clt)


class MiddleMember(Member):
    material: Annotated[Material, Named(TIMBER)]


class PointMember(Member):
    end: Length | None = Field(
        None,
        title="End distance a₃",
        description="Along the grain from the nearest screw; empty if it runs through. In end grain: to the nearer of "
        "the two faces that the width does not measure",
    )
    side: Annotated[SideName, Choice({"end": "end grain"}), When("material", TIMBER)] = Field(  # type: ignore[assignment]
        "face", description="The side that the screws enter"
    )

    @model_validator(mode="after")
    def _has_that_side(self) -> Self:
        if self.side == "edge" and self.material.kind not in ("clt", *LVL):
            raise FieldError(
                "side", _("{material} has no edge that differs from its face", material=self.material.name)
            )
        return self


class Pattern(Model):
    per_row: Count = Field(title="Screws per row")
    rows: Count
    a1: Length | None = Field(None, title="Spacing a₁", description="Within a row; not needed for one screw a row")
    a2: RowSpacing = None
    stagger: Gap = Field(
        0, description="Every second screw of a row stands this far aside; from 1 d the whole row acts"
    )

    @model_validator(mode="after")
    def _spacings_are_given(self) -> Self:
        require_spacing(self.per_row, self.a1, "a1")
        require_spacing(self.rows, self.a2, "a2")
        if self.stagger and self.per_row == 1:
            raise FieldError("stagger", _("needs more than one screw in a row"))
        # Further aside, the screws would line up with those of the next row.
        if self.rows > 1 and self.a2 and self.stagger > self.a2 / 2:
            raise FieldError("stagger", _("may be at most half of a2, {most:g} mm", most=self.a2 / 2))
        return self

    @property
    def count(self) -> int:
        return self.per_row * self.rows
