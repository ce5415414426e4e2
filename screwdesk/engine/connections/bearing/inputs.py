"""What the user gives for a reinforced bearing."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Accompanying, OneWay
from screwdesk.engine.calculation.trace import cos
from screwdesk.engine.inputs.fields import Choice, FieldError, Force, Gap, Length, Model, When
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.contact import BearingFactor
from screwdesk.engine.kits.reinforcing.inputs import Grid, Reinforcement, SteepAngle
from screwdesk.engine.kits.screwed_beam import BeamMoment
from screwdesk.language import _


class Support(Model):
    position: Annotated[Literal["end", "middle"], Choice()]
    length: Length = Field(description="Of the contact, which is as wide as the beam")
    overhang: Annotated[Gap, When("position", ("end",))] = Field(0, description="From the contact to the beam's end")
    k_c90: BearingFactor = 1


class BearingLoad(LoadCase):
    force: Annotated[Force, OneWay()] = Field(description="The support's force, square to the contact")
    accidental: Accidental = False
    member_shear: Annotated[Force | None, Accompanying("force")] = Field(
        None, description="The larger shear in the beam on either side of the support"
    )
    moment: BeamMoment = 0


class Bearing(Reinforcement):
    support: Support
    angle: SteepAngle = Field(
        90,
        title="Angle to the grain",
        description="Of force and screws. Below 90°, the beam rises towards its span from a seat cut into it",
    )
    pattern: Grid = Field(description="Centred on the support")
    loads: LoadCases[BearingLoad]

    @model_validator(mode="after")
    def _seat_leaves_timber(self) -> Self:
        if (cut := self.support.length * cos(self.angle)) >= self.member.depth:
            raise FieldError(
                "support.length", _("makes a seat {cut:.0f} mm deep, which cuts through the beam", cut=cut)
            )
        return self
