"""What the user gives for shear reinforcement."""

from typing import Annotated

from pydantic import Field

from screwdesk.engine.actions.forces import Accompanying, OneWay
from screwdesk.engine.inputs.fields import Force, Gap, Length, Model
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.reinforcing.inputs import Grid, Reinforcement
from screwdesk.engine.kits.screwed_beam import BeamMoment


class Zone(Model):
    """The stretch of the beam's axis that needs screws."""

    start: Gap = Field(description="From the beam's end")
    length: Length


class ShearPattern(Grid):
    a1: Length = Field(title="Spacing a₁", description="Within a row, along the grain")


class ShearLoad(LoadCase):
    shear: Annotated[Force, OneWay()] = Field(
        description="The largest in the zone, from a support on the side of the beam's end"
    )
    accidental: Accidental = False
    shear_outside: Annotated[Force | None, Accompanying()] = Field(
        None, description="The largest shear outside the zone, or reversed within it"
    )
    moment: BeamMoment = 0


class ShearReinforcement(Reinforcement):
    zone: Zone
    pattern: ShearPattern = Field(description="Centred on the zone, at the beam's axis")
    loads: LoadCases[ShearLoad]
