"""What the user gives for a joint between two panels."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Reversible
from screwdesk.engine.inputs.fields import Choice, FieldError, Length, Model, Quantity, Stress, When
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.kits.lines import LinePattern, SignedLineForce
from screwdesk.engine.kits.panels.inputs import Panel
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import BOARDS, LVL, Material
from screwdesk.language import _


class Spline(Model):
    material: Annotated[Material, Named(("plywood", "osb", *LVL))] = Field(
        description="Enter plywood or LVL under Materials first, from its declaration"
    )
    thickness: Length
    width: Length = Field(description="Over both panels")
    recessed: bool = Field(True, description="It is let in flush; else it lies on the panels")
    f_t: Annotated[Stress | None, When("material", BOARDS)] = Field(
        None,
        title="Tensile strength across the joint",
        description="Characteristic, from the board's declaration",
    )


class PanelPattern(LinePattern):
    spacing: Length = Field(description="Along the joint; in a butt joint, to the next screw from the other panel")
    edge: Length | None = Field(
        None,
        title="Edge distance",
        description="From the edge of the panel under the lap or spline to the nearest row; centred if empty",
    )


class PanelLoad(LoadCase):
    along: Annotated[SignedLineForce, Reversible()] = Field(0, title="Along the joint")
    across: Annotated[SignedLineForce, Reversible(alternates=False)] = Field(
        0, title="Across the joint", description="It pulls the panels apart; a negative value presses them together"
    )
    accidental: Accidental = False


class PanelJoint(Connection):
    form: Annotated[Literal["half-lap", "spline", "butt"], Choice()]
    length: Length = Field(title="Joint length", description="Of one unbroken joint, or of one piece of spline")
    lap: Annotated[Length | None, When("form", ("half-lap",), required=True)] = Field(None, title="Width of the lap")
    inclination: Annotated[float, Quantity("°", 30, 60), When("form", ("butt",))] = Field(
        45, description="From the screws to the joint face"
    )
    rope_effect: bool = True
    panel: Panel = Field(title="Both panels")
    spline: Annotated[Spline | None, When("form", ("spline",), required=True)] = None
    pattern: PanelPattern
    loads: LoadCases[PanelLoad]

    @property
    def ways(self) -> int:
        return 2 if self.form == "butt" else 1

    @property
    def per_metre(self) -> float:
        return self.pattern.per_metre * (2 if self.spline else 1)

    @model_validator(mode="after")
    def _can_be_cut(self) -> Self:
        self.pattern.require_room(self.length)
        if self.spline and self.spline.recessed and self.spline.thickness >= self.panel.thickness:
            raise FieldError("spline.thickness", _("leaves nothing of the panels under its recess"))
        if self.form == "butt" and self.pattern.rows > 1:
            raise FieldError("pattern.rows", _("must be 1 in a butt joint"))
        if self.form == "butt" and self.pattern.edge:
            raise FieldError("pattern.edge", _("has no meaning in a butt joint"))
        return self
