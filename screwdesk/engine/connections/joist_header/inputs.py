"""What the user gives for a joist on a header."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Accompanying, Reversible
from screwdesk.engine.inputs.fields import Choice, Count, FieldError, Force, Length, Model, Offset, SignedForce, When
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.inclined_screws.inputs import InclinedScrews, PairGap
from screwdesk.engine.kits.layered import (
    BoardGap,
    CrossMaterial,
    InnerMaterial,
    Layers,
    OuterLayers,
    RollingShear,
    require_layers,
)
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import TIMBER, Material
from screwdesk.engine.parts.members import Species
from screwdesk.language import _

_STARTS = {"header": "the header's top", "joist": "the joist's underside"}


class Beam(Model):
    material: Annotated[Material, Named(TIMBER)]
    width: Length
    depth: Length
    species: Species = "spruce"
    layers: Layers = Field((), description="Their thicknesses, from the top; in a wall, from the joist")
    cross_material: CrossMaterial = None
    inner_material: InnerMaterial = None
    gap: BoardGap = None
    rolling_shear: RollingShear = None

    @model_validator(mode="after")
    def _layers_fill_the_panel(self) -> Self:
        field = "depth" if self.flat else "width"
        require_layers(self.layers, field, getattr(self, field), self.inner_material)
        if self.rolling_shear and not self.flat:
            raise FieldError("rolling_shear", _("has no meaning in a wall"))
        return self

    @property
    def flat(self) -> bool:
        """Whether it is CLT with level layers."""
        return bool(self.layers)

    @property
    def outer_across(self) -> bool:
        return False


class Header(Beam):
    end: Length | None = Field(None, description="Along the grain from the nearest screw; empty if it runs through")
    panel: Annotated[Annotated[Literal["wall", "floor"], Choice()] | None, When("material", ("clt",), True)] = Field(
        None, description="The joist meets the face of a wall, or the edge of a floor"
    )
    outer_layers: OuterLayers = Field("along", description="Along the header, or across it")

    @property
    def flat(self) -> bool:
        return self.panel == "floor"

    @property
    def outer_across(self) -> bool:
        return self.outer_layers == "across"


class Joist(Beam):
    """Of CLT, it is a strip of a floor, with its outer layers along it."""

    drop: Offset = Field(0, description="Of its top below the header's top")


class Pattern(Model):
    rows: Count = Field(title="Screws or pairs", description="Side by side, centred on the joist")
    a2: RowSpacing = None
    gap: PairGap = None
    start: Length | None = Field(
        None,
        description="From the joint to where a screw is started; for a pair, the one in the header. "
        "Without it, the thread is centred on the joint",
    )

    @model_validator(mode="after")
    def _spacing_is_given(self) -> Self:
        require_spacing(self.rows, self.a2, "a2")
        return self


class JoistLoad(LoadCase):
    shear: Annotated[SignedForce, Reversible()] = Field(description="The joist's reaction; negative for uplift")
    accidental: Accidental = False
    header_shear: Annotated[Force | None, Accompanying("shear")] = Field(
        None, description="The larger shear in the header on either side of the joist"
    )


class JoistOnHeader(InclinedScrews):
    driven_from: Annotated[Literal["header", "joist"], Choice(_STARTS), When("crossed", (False,))] = Field(
        "header", description="The header's top, or the joist's underside"
    )
    header: Header
    joist: Joist
    pattern: Pattern
    loads: LoadCases[JoistLoad]

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        self.refuse_idle_gap(self.pattern.gap)
        if not -self.joist.depth < self.joist.drop < self.header.depth:
            raise FieldError("joist.drop", _("leaves the joist no contact with the header"))
        return self

    @property
    def screw_count(self) -> int:
        return self.pattern.rows * (2 if self.crossed else 1)
