"""What the user gives for a jointed column."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import OneWay
from screwdesk.engine.calculation.factors import Share
from screwdesk.engine.inputs.fields import Choice, Count, FieldError, Force, Gap, Length, Model, When
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.kits.inclined_screws.inputs import PairGap
from screwdesk.engine.kits.jointed.inputs import JointedPart
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.language import _


class Pattern(Model):
    rows: Count = Field(description="Of screws or pairs; side by side, centred on the column")
    a1: Length = Field(title="Spacing a₁", description="Within a row, measured along the column")
    a2: RowSpacing = None
    gap: PairGap = None
    start: Gap | None = Field(
        None,
        description="From each end to where the first screw passes the joint; without it, a₁/2 or as much as the end "
        "distance needs",
    )

    @model_validator(mode="after")
    def _spacing_is_given(self) -> Self:
        require_spacing(self.rows, self.a2, "a2")
        return self


class ColumnLoad(LoadCase):
    compression: Annotated[Force, OneWay()] = Field(description="Along the column's axis")
    accidental: Accidental = False


class JointedColumn(Connection):
    length: Length = Field(title="Buckling length", description="The column's length between its pinned ends")
    length_sideways: Length | None = Field(
        None,
        title="Buckling length sideways",
        description="In the plane of the joints, if it differs, as where a wall holds the column",
    )
    inclination: Annotated[Literal[90, 45], Choice({"90": "90°", "45": "45°"})] = Field(
        description="To the joint. At 45° the screws stand in crossed pairs"
    )
    rope_effect: Annotated[bool, When("inclination", (90,))] = True
    psi2: Share = Field(
        1, title="ψ₂ for creep", description="Of the largest action in the cases that are not permanent; 1 is safe"
    )
    parts: Annotated[Literal[2, 3], Choice()] = 2
    head_member: JointedPart = Field(title="First side part", description="The screws enter it")
    point_member: JointedPart = Field(title="Main part")
    bottom_member: Annotated[JointedPart | None, When("parts", (3,), required=True)] = Field(
        None, title="Second side part", description="Screwed on from the other side"
    )
    pattern: Pattern
    loads: LoadCases[ColumnLoad]

    @model_validator(mode="after")
    def _only_pairs_have_a_gap(self) -> Self:
        if self.pattern.gap is not None and self.inclination == 90:
            raise FieldError("pattern.gap", _("has no meaning unless the screws are crossed"))
        return self
