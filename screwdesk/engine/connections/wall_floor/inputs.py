"""What the user gives for a floor on a wall, or for two walls that meet."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Reversible
from screwdesk.engine.inputs.fields import Choice, FieldError, Length, Offset, Quantity, When
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.kits.layered import IN_CLT
from screwdesk.engine.kits.lines import LinePattern, SignedLineForce
from screwdesk.engine.kits.panels.inputs import Layup, Panel
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import KindName, Material
from screwdesk.language import _

FRAMING: tuple[KindName, ...] = ("solid", "glulam", "hardwood")
FLOORS, WALLS = ("floor-on-wall", "floor-over-wall"), ("corner", "tee")

_FORMS = {
    "floor-on-wall": "a floor that ends on a wall",
    "floor-over-wall": "a floor that runs over a wall",
    "corner": "two walls at a corner",
    "tee": "two walls at a tee",
}
_LEANINGS = {"along": "leaning along the wall", "across": "leaning across the wall"}


class WallPanel(Layup):
    outer_layers: Annotated[Literal["vertical", "horizontal"], Choice(), IN_CLT] = "vertical"


class Wall(WallPanel):
    material: Annotated[Material, Named(("clt", *FRAMING))] = Field(
        description="CLT, or the top plate or end stud of a framed wall"
    )
    depth: Annotated[Length | None, When("material", FRAMING, required=True)] = Field(
        None, description="Of the plate or stud, from the joint"
    )


class WallPattern(LinePattern):
    spacing: Length = Field(description="Along the joint; of leaning screws, to the next that leans the other way")
    position: Length | None = Field(
        None, description="In the joint, from the wall's outer face to the middle of the screws; centred if empty"
    )
    gap: Length | None = Field(
        None, title="Gap between the two ways", description="For screws that lean along the wall; without it, 1.5 d"
    )


class WallLoad(LoadCase):
    shear: Annotated[SignedLineForce, Reversible()] = Field(0, description="Along the joint")
    uplift: Annotated[SignedLineForce, Reversible(alternates=False)] = Field(
        0, description="It opens the joint, also between two walls; a negative value presses it together"
    )
    out_of_plane: Annotated[SignedLineForce, Reversible()] = Field(
        0, description="It pushes the wall that holds the points outwards, as suction does"
    )
    accidental: Accidental = False


class WallFloor(Connection):
    form: Annotated[Literal["floor-on-wall", "floor-over-wall", "corner", "tee"], Choice(_FORMS)] = Field(
        description="A floor ends on a wall, or runs on over it"
    )
    length: Length = Field(title="Joint length", description="Of one unbroken joint")
    overhang: Annotated[Offset, When("form", ("floor-on-wall", "corner"))] = Field(
        0, description="Beyond the wall's outer face; negative where it stops short of that"
    )
    leaning: Annotated[Literal["straight", "along", "across"], Choice(_LEANINGS)] = Field(
        "straight",
        title="Screws",
        description="Straight, or leaning along the wall or across it, one way and the other in turn",
    )
    inclination: Annotated[float, Quantity("°", 45, 80), When("leaning", ("along", "across"))] = Field(
        45, description="From the screws to the joint face"
    )
    rope_effect: bool = True
    floor: Annotated[Panel | None, When("form", FLOORS, required=True)] = None
    through_wall: Annotated[WallPanel | None, When("form", WALLS, required=True)] = Field(
        None, title="Wall that the screws pass through"
    )
    wall: Wall = Field(title="Wall that holds the points")
    pattern: WallPattern
    loads: LoadCases[WallLoad]

    @property
    def ways(self) -> int:
        return 1 if self.leaning == "straight" else 2

    @property
    def angle(self) -> float:
        """From the screws to the joint face."""
        return 90 if self.leaning == "straight" else self.inclination

    @property
    def cover(self) -> Panel | WallPanel:
        """The panel under the heads."""
        panel = self.floor or self.through_wall
        assert panel
        return panel

    def runs_across(self, panel: Panel | WallPanel) -> bool:
        """Whether it is of CLT whose outer layers cross the joint."""
        crossing = "across", "vertical" if self.floor else "horizontal"
        return bool(panel.layers) and panel.outer_layers in crossing

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        self.pattern.require_room(self.length)
        if self.overhang <= -self.wall.thickness:
            raise FieldError("overhang", _("leaves nothing on the wall"))
        if self.ways > 1 and self.pattern.rows > 1:
            raise FieldError("pattern.rows", _("must be 1 where the screws lean"))
        if self.pattern.gap and self.leaning != "along":
            raise FieldError("pattern.gap", _("has no meaning unless the screws lean along the wall"))
        return self
