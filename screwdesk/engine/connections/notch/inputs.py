"""What the user gives for a notched support."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import OneWay
from screwdesk.engine.inputs.fields import FieldError, Force, Length, Model
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.contact import BearingFactor
from screwdesk.engine.kits.reinforcing.geometry import Crossing, Path
from screwdesk.engine.kits.reinforcing.inputs import Reinforcement, Rows
from screwdesk.language import _


class Notch(Model):
    remaining_depth: Length = Field(description="Of the beam over the support")
    distance: Length = Field(description="From the support force to the notch's corner")
    support_length: Length | None = Field(None, description="Of the contact, centred on the support force")
    k_c90: BearingFactor = 1

    @model_validator(mode="after")
    def _support_fits(self) -> Self:
        if self.support_length is None and self.k_c90 != 1:
            raise FieldError("k_c90", _("has no meaning without support_length"))
        if self.support_length and self.support_length > 2 * self.distance:
            reason = _("reaches past the corner, and may be at most {most:g} mm", most=2 * self.distance)
            raise FieldError("support_length", reason)
        return self


class NotchPattern(Rows):
    end: Length = Field(title="End distance a₃", description="From the notch's corner to the screws")


class NotchLoad(LoadCase):
    shear: Annotated[Force, OneWay()] = Field(description="In the beam at the notch")
    accidental: Accidental = False


class NotchedBeam(Reinforcement):
    notch: Notch
    pattern: NotchPattern
    loads: LoadCases[NotchLoad]

    @model_validator(mode="after")
    def _notch_is_in_the_beam(self) -> Self:
        if self.notch.remaining_depth >= self.member.depth:
            raise FieldError(
                "notch.remaining_depth", _("must be less than the beam's depth, {h:g} mm", h=self.member.depth)
            )
        return self

    @property
    def crack(self) -> float:
        """Its level above the underside."""
        return self.member.depth - self.notch.remaining_depth

    @property
    def crossing(self) -> Crossing:
        """The notch's corner is at x = 0."""
        return Path(self.screw, (self.pattern.end, 0), 90, self.member.depth).across(self.crack)
