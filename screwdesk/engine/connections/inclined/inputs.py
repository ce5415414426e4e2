"""What the user gives for inclined screws."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Accompanying, Reversible
from screwdesk.engine.inputs.fields import (
    Choice,
    Count,
    FieldError,
    Force,
    Gap,
    Length,
    Model,
    Offset,
    SignedForce,
    When,
)
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.inclined_screws.inputs import InclinedScrews, PairGap
from screwdesk.engine.kits.layered import BoardGap, CrossMaterial, InnerMaterial, Layers, OuterLayers, require_layers
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import TIMBER, Material
from screwdesk.engine.parts.members import Part, Side, Species
from screwdesk.language import _


class Member(Model):
    material: Annotated[Material, Named(TIMBER)]
    thickness: Length = Field(description="Square to the joint face")
    width: Length = Field(description="Across the grain, in the joint face")
    grain: Annotated[Literal["along", "across"], Choice(), When("material", TIMBER)] = Field(
        "along",
        description="Along the force, or across it. Of CLT, the outer layers in its face, or the run of its edge",
    )
    end: Length | None = Field(
        None, description="Along the grain from where the nearest screw passes the joint; empty if it runs through"
    )
    offset: Offset = Field(
        0,
        description="Of the pattern from the centre line: to the left of the force, or with it if the grain is across",
    )
    species: Species = "spruce"
    side: Side = Field("face", description="The side that the screws enter")
    layers: Layers = Field((), description="Their thicknesses, from the face that the screws enter, or from the right")
    outer_layers: Annotated[OuterLayers, When("side", ("edge",))] = Field(
        "along", description="Along the edge that the screws enter, or across it"
    )
    cross_material: CrossMaterial = None
    inner_material: InnerMaterial = None
    gap: BoardGap = None

    @model_validator(mode="after")
    def _layers_fill_the_panel(self) -> Self:
        field = "thickness" if self.side == "face" else "width"
        require_layers(self.layers, field, getattr(self, field), self.inner_material)
        return self

    def part(self, role: str, tag: str) -> Part:
        sizes = self.material, self.thickness, self.width, self.species, self.side
        layup = self.layers, self.cross_material, self.inner_material, self.gap, self.outer_layers == "across"
        return Part(role, tag, *sizes, *layup)


class HeadMember(Member):
    material: Annotated[Material, Named((*TIMBER, "steel"))]
    standoff: Annotated[Gap, When("material", ("steel",))] = Field(
        0, description="The screw's length above the plate, as in an angled washer"
    )
    hole: Annotated[Length | None, When("material", ("steel",))] = Field(
        None, title="Hole diameter", description="Square to the screw; without it, the holes must be less than 1.1 d"
    )


class Pattern(Model):
    per_row: Count = Field(title="Screws or pairs per row")
    rows: Count = Field(description="They run along the force")
    a1: Length | None = Field(None, title="Spacing a₁", description="Within a row, measured along the joint")
    a2: RowSpacing = None
    gap: PairGap = None

    @model_validator(mode="after")
    def _spacings_are_given(self) -> Self:
        require_spacing(self.per_row, self.a1, "a1")
        require_spacing(self.rows, self.a2, "a2")
        return self


class InclinedLoad(LoadCase):
    shear: Annotated[SignedForce, Reversible()] = Field(
        description="A positive force pulls parallel screws; a negative one is reversed"
    )
    accidental: Accidental = False
    head_shear: Annotated[Force | None, Accompanying("shear")] = Field(
        None, description="Where its grain is across: the head member's larger shear beside the joint"
    )
    point_shear: Annotated[Force | None, Accompanying("shear")] = Field(
        None, description="The same in the point member"
    )
    head_tension: Annotated[Force | None, Accompanying("shear", relieves=True)] = Field(
        None, description="Where it runs through along the force: the head member's larger tension beside the joint"
    )
    point_tension: Annotated[Force | None, Accompanying("shear", relieves=True)] = Field(
        None, description="The same in the point member"
    )


class Inclined(InclinedScrews):
    head_member: HeadMember
    point_member: Member
    pattern: Pattern
    loads: LoadCases[InclinedLoad]

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        self.refuse_idle_gap(self.pattern.gap)
        if self.crossed and self.under_steel:
            raise FieldError("crossed", _("needs a timber head member: a plate cannot push a screw"))
        for index, load in enumerate(self.loads):
            for role, member, shear, tension in (
                ("head", self.head_member, load.head_shear, load.head_tension),
                ("point", self.point_member, load.point_shear, load.point_tension),
            ):
                if shear is not None and member.grain == "along":
                    cause = _("has no meaning unless that member's grain is across")
                    raise FieldError(f"loads.{index}.{role}_shear", cause)
                if tension is not None and (member.grain == "across" or member.end):
                    cause = _("has no meaning unless that member runs through, along the force")
                    raise FieldError(f"loads.{index}.{role}_tension", cause)
        return self

    @property
    def under_steel(self) -> bool:
        return self.head_member.material.kind == "steel"

    @property
    def screw_count(self) -> int:
        return self.pattern.per_row * self.pattern.rows * (2 if self.crossed else 1)
