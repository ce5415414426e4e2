"""Fields that the types with inclined screws have in common."""

from typing import Annotated

from pydantic import Field

from screwdesk.engine.inputs.fields import FieldError, Length, Quantity, When
from screwdesk.engine.kits.connection import Connection
from screwdesk.language import _

PairGap = Annotated[
    Length | None, Field(title="Gap in a pair", description="Between the axes of two crossed screws; without it, 1.5 d")
]


class InclinedScrews(Connection):
    inclination: Annotated[float, Quantity("°", 10, 80)] = Field(description="From the screw's axis to the joint face")
    crossed: bool = Field(False, title="Crossed pairs", description="The pattern then counts pairs")
    friction: Annotated[bool, When("crossed", (False,))] = Field(
        False, description="μ = 0.25; only where the members stay pressed together"
    )

    def refuse_idle_gap(self, gap: float | None) -> None:
        if gap is not None and not self.crossed:
            raise FieldError("pattern.gap", _("has no meaning unless the screws are crossed"))

    @property
    def setting(self) -> str:
        if self.crossed:
            return _("Crossed pairs, {angle:g}° to the joint face", angle=self.inclination)
        return _("Parallel, {angle:g}° to the joint face", angle=self.inclination)
