"""What the user gives for a jointed beam."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import OneWay
from screwdesk.engine.actions.loading import Characteristic
from screwdesk.engine.calculation.factors import DURATIONS, Share
from screwdesk.engine.inputs.fields import Choice, Count, FieldError, Gap, Length, Model, Quantity, When
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.kits.jointed.inputs import JointedPart
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.language import _

SpanShare = Annotated[float, Quantity("", 50, 5000)]


class Pattern(Model):
    rows: Count = Field(description="Side by side, centred on the beam")
    a1: Length = Field(title="Spacing a₁", description="Within a row, measured along the beam")
    a1_middle: Length | None = Field(
        None, title="Spacing a₁ in the middle", description="In the middle half of the span, if wider than a₁"
    )
    a2: RowSpacing = None
    start: Gap | None = Field(
        None,
        description="From the support to where the first screw passes the joint; without it, a₁/2 or as much as the "
        "end distance needs",
    )

    @model_validator(mode="after")
    def _spacings_fit(self) -> Self:
        require_spacing(self.rows, self.a2, "a2")
        if self.a1_middle is not None and self.a1_middle < self.a1:
            raise FieldError("a1_middle", _("is less than a1, {a1:g} mm", a1=self.a1))
        return self


class DeflectionLimits(Model):
    instant: SpanShare = Field(title="At first: span over")
    final: SpanShare = Field(title="After creep: span over")


class BeamLoad(LoadCase):
    line_load: Annotated[float, Quantity("kN/m", 0, 10_000), OneWay()] = Field(
        description="Downwards, on the whole span; the beam's own weight is not added"
    )
    accidental: Accidental = False


class LineLoad(LoadCase):
    """A characteristic action. Its duration says whether it is permanent or variable."""

    line_load: Annotated[float, Quantity("kN/m", 0, 10_000)] = Field(
        description="Characteristic, downwards, on the whole span; the beam's own weight is not added"
    )
    psi0: Annotated[Share, When("duration", DURATIONS[1:])] = Field(
        1, title="ψ₀", description="Its share while another load leads; without it, all of it acts"
    )
    psi2: Annotated[Share | None, When("duration", DURATIONS[1:], required=True)] = Field(
        None, title="ψ₂", description="Its quasi-permanent share, which creeps"
    )


class JointedBeam(Connection):
    span: Length
    overhang: Gap = Field(0, description="From the centre of each support to the beam's end")
    bearing: Length | None = Field(
        None, title="Bearing length", description="Of each support; without it, the bearings are not checked"
    )
    restraint_spacing: Length | None = Field(
        None,
        title="Top held sideways every",
        description="For lateral buckling; without it, the top must be held all along",
    )
    inclination: Annotated[Literal[90, 45], Choice({"90": "90°", "45": "45°"})] = Field(description="To the joint")
    rope_effect: Annotated[bool, When("inclination", (90,))] = True
    parts: Annotated[Literal[2, 3], Choice()] = 2
    head_member: JointedPart = Field(title="Top part", description="Screwed on from above")
    point_member: JointedPart = Field(title="Main part")
    bottom_member: Annotated[JointedPart | None, When("parts", (3,), required=True)] = Field(
        None, title="Bottom part", description="Screwed on from below"
    )
    pattern: Pattern
    deflection: DeflectionLimits = Field(title="Deflection limits")
    loads: Annotated[LoadCases[LineLoad], Characteristic(BeamLoad)] = Field(title="Characteristic, with own ψ")
