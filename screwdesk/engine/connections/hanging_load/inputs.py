"""What the user gives for a hanging load."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Accompanying, OneWay
from screwdesk.engine.inputs.fields import Choice, FieldError, Force, Gap, Length, Model
from screwdesk.engine.kits.connection import Accidental, LoadCase, LoadCases
from screwdesk.engine.kits.reinforcing.inputs import Grid, Reinforcement
from screwdesk.engine.kits.screwed_beam import BeamMoment
from screwdesk.language import _

_EDGES = {"loaded-edge": "the loaded edge", "unloaded-edge": "the unloaded edge"}


class Attachment(Model):
    """The fasteners that bring the load."""

    height: Length = Field(description="From the loaded edge to the farthest fastener")
    length: Gap = Field(description="Along the grain, from the first fastener to the last")
    to_end: Length | None = Field(None, description="From its centre to the beam's end; empty if that is far away")


class HangingForce(LoadCase):
    force: Annotated[Force, OneWay()] = Field(description="Across the grain")
    accidental: Accidental = False
    member_shear: Annotated[Force | None, Accompanying("force")] = Field(
        None, description="The larger shear in the beam on either side of the load"
    )
    moment: BeamMoment = 0


class HangingLoad(Reinforcement):
    attachment: Attachment
    driven_from: Annotated[Literal["loaded-edge", "unloaded-edge"], Choice(_EDGES)] = "loaded-edge"
    pattern: Grid = Field(description="Centred on the attachment")
    loads: LoadCases[HangingForce]

    @model_validator(mode="after")
    def _attachment_is_on_the_beam(self) -> Self:
        attachment = self.attachment
        if attachment.height >= self.member.depth:
            raise FieldError(
                "attachment.height", _("must be less than the beam's depth, {size:g} mm", size=self.member.depth)
            )
        if attachment.to_end is not None and attachment.to_end <= attachment.length / 2:
            raise FieldError(
                "attachment.to_end", _("must be more than half its length, {size:g} mm", size=attachment.length / 2)
            )
        return self
