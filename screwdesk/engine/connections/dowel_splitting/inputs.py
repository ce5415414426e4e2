"""What the user gives for dowels or bolts that are reinforced against splitting."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import OneWay
from screwdesk.engine.inputs.fields import Choice, Count, FieldError, Force, Gap, Length, Model, When
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.patterns import RowSpacing
from screwdesk.engine.kits.reinforcing.inputs import Reinforcement, Rows
from screwdesk.language import _


class Dowels(Model):
    """They run through the member's width, and their rows are centred on its depth."""

    diameter: Length
    shear_planes: Annotated[Literal[1, 2], Choice()] = Field(description="1 in an outer member, 2 in an inner one")
    per_row: Count = Field(title="Dowels per row")
    rows: Count
    a1: Length | None = Field(None, title="Spacing a₁", description="Within a row; not needed for one dowel a row")
    a2: RowSpacing = None
    end: Length = Field(title="End distance", description="From the loaded end to the first dowel")
    reinforced: Count | None = Field(None, description="How many of a row have screws, from the end; all if not given")
    gap: Gap = Field(description="Clear, from a dowel to its screws' thread; the less the better")
    bolts: bool = Field(False, description="Bolts in holes 1 mm wider, in place of dowels")
    steel_plates: bool = Field(False, description="The dowels join the member to steel, so block shear is checked")
    slot: Annotated[Length | None, When("steel_plates", (True,))] = Field(
        None, description="Width of the slot for one plate in the middle of the member"
    )

    @model_validator(mode="after")
    def _dowels_stand_apart(self) -> Self:
        for name, count, spacing in (("a1", self.per_row, self.a1), ("a2", self.rows, self.a2)):
            if count > 1 and (spacing or 0) <= self.diameter:
                too_close = _("must be more than the diameter, {size:g} mm", size=self.diameter)
                raise FieldError(name, too_close if spacing else _("is missing"))
        if self.end <= self.diameter / 2:
            raise FieldError("end", _("must be more than half the diameter, {size:g} mm", size=self.diameter / 2))
        if self.with_screws > self.per_row:
            raise FieldError("reinforced", _("is more than the {count} dowels of a row", count=self.per_row))
        return self

    @property
    def with_screws(self) -> int:
        return self.reinforced or self.per_row


class DowelLoad(LoadCase):
    force: Annotated[Force, OneWay()] = Field(
        description="Along the grain towards the end, on one dowel in one shear plane"
    )
    accidental: Accidental = False


class DowelSplitting(Reinforcement):
    dowels: Dowels
    pattern: Rows = Field(description="At each dowel of a row; one screw passes all rows")
    loads: LoadCases[DowelLoad]

    @model_validator(mode="after")
    def _dowels_are_in_the_member(self) -> Self:
        dowels = self.dowels
        if (span := (dowels.rows - 1) * (dowels.a2 or 0) + dowels.diameter) >= self.member.depth:
            raise FieldError("member.depth", _("must be more than the {size:g} mm that the dowels take", size=span))
        if dowels.slot and dowels.slot >= self.member.width:
            raise FieldError("dowels.slot", _("must be less than the member's width, {b:g} mm", b=self.member.width))
        if dowels.slot and dowels.shear_planes != 2:
            raise FieldError("dowels.shear_planes", _("must be 2 beside a slotted-in plate"))
        return self
