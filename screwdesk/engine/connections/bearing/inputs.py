"""What the user gives for a reinforced bearing."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import OneWay
from screwdesk.engine.calculation.trace import cos
from screwdesk.engine.inputs.fields import Choice, FieldError, Force, Gap, Length, Model, Quantity, When
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.reinforcing.inputs import Grid, Reinforcement, SteepAngle


class Support(Model):
    position: Annotated[Literal["end", "middle"], Choice()]
    length: Length = Field(description="Of the contact, which is as wide as the beam")
    overhang: Annotated[Gap, When("position", ("end",))] = Field(0, description="From the contact to the beam's end")
    k_c90: Annotated[float, Quantity("", 1, 1.75)] = Field(
        1, title="Factor k_c,90", description="With loads at least 2 h away: 1.5 for solid softwood, 1.75 for glulam"
    )


class BearingLoad(LoadCase):
    force: Annotated[Force, OneWay()] = Field(description="The support's force, square to the contact")
    accidental: Accidental = False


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
            raise FieldError("support.length", f"makes a seat {cut:.0f} mm deep, which cuts through the beam")
        return self
