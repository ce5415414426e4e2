"""What the user gives for a ledger."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Reversible
from screwdesk.engine.inputs.fields import Choice, FieldError, Gap, Length, Model, Quantity, When
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.kits.layered import IN_CLT, BoardGap, CrossMaterial, InnerMaterial, Layers, require_layers
from screwdesk.engine.kits.lines import LinePattern, SignedLineForce
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import BEAMS, TIMBER, Material
from screwdesk.engine.parts.members import Side, Species
from screwdesk.language import _


class Board(Model):
    material: Annotated[Material, Named(BEAMS)]
    thickness: Length = Field(description="Out from the support")
    depth: Length
    species: Species = "spruce"
    side: Side = Field("face", description="The side of LVL that the screws enter")


class Support(Model):
    form: Annotated[Literal["beam", "studs", "wall"], Choice()] = Field(description="A wall is of CLT")
    material: Annotated[Material, Named(TIMBER)]
    thickness: Length = Field(description="Away from the ledger")
    height: Length = Field(description="The depth of a beam, or the height of the studs or the wall")
    width: Annotated[Length | None, When("form", ("studs",), required=True)] = Field(None, description="Of one stud")
    drop: Gap = Field(0, description="From its top down to the ledger's top")
    species: Species = "spruce"
    side: Side = Field("face", description="The side of LVL that the screws enter")
    layers: Layers = Field((), description="Their thicknesses, from the face that the screws enter")
    outer_layers: Annotated[Literal["vertical", "horizontal"], Choice(), IN_CLT] = "vertical"
    cross_material: CrossMaterial = None
    inner_material: InnerMaterial = None
    gap: BoardGap = None

    @property
    def upright(self) -> bool:
        """Whether the grain at its face is vertical."""
        return self.form != "beam" and self.outer_layers == "vertical"

    @model_validator(mode="after")
    def _is_of_its_form(self) -> Self:
        if (self.form == "wall") != (self.material.kind == "clt"):
            raise FieldError("material", _("must be CLT for a wall, and cannot be for a beam or studs"))
        if self.form == "wall" and self.side != "face":
            raise FieldError("side", _("must be the face of a wall"))
        if self.drop >= self.height:
            raise FieldError("drop", _("must be less than the height, {height:g} mm", height=self.height))
        require_layers(self.layers, "thickness", self.thickness, self.inner_material)
        return self


class LedgerPattern(LinePattern):
    spacing: Length = Field(description="Along the ledger; on studs, that of the studs")
    top: Length | None = Field(
        None, description="From the ledger's top to the heads of the upper row; centred if empty"
    )


class LedgerLoad(LoadCase):
    down: Annotated[SignedLineForce, Reversible()] = Field(0, description="At the eccentricity; negative is uplift")
    along: Annotated[SignedLineForce, Reversible()] = Field(0, title="Along the ledger")
    away: Annotated[SignedLineForce, Reversible(alternates=False)] = Field(
        0, title="Away from the wall", description="A negative value presses the ledger on"
    )
    accidental: Accidental = False


class Ledger(Connection):
    length: Length = Field(title="Ledger length", description="Of one unbroken ledger")
    eccentricity: Gap = Field(description="From the support's face to where the load comes down")
    inclination: Annotated[float, Quantity("°", 45, 90)] = Field(
        90, description="From the screws to the support's face. Below 90° they rise, so that the load pulls them"
    )
    rope_effect: bool = True
    ledger: Board
    support: Support
    pattern: LedgerPattern
    loads: LoadCases[LedgerLoad]

    @model_validator(mode="after")
    def _screws_are_on_the_ledger(self) -> Self:
        self.pattern.require_room(self.length)
        if self.support.width and self.support.width > self.pattern.spacing:
            raise FieldError("pattern.spacing", _("is less than a stud's width, {b:g} mm", b=self.support.width))
        return self
