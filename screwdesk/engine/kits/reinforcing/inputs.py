"""The member that is reinforced, and the patterns of its screws."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from screwdesk.engine.eta.lvl import side_of
from screwdesk.engine.inputs.fields import Count, Length, Model, Quantity
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import BEAMS, Material
from screwdesk.engine.parts.members import Part, Side, Species
from screwdesk.language import N_

ROLE = N_("timber")
SteepAngle = Annotated[float, Quantity("°", 45, 90)]


class Beam(Model):
    material: Annotated[Material, Named(BEAMS)]
    width: Length = Field(description="Of the side that the screws enter")
    depth: Length
    species: Species = "spruce"
    side: Side = Field("edge", description="The side of LVL that the screws enter")

    @property
    def part(self) -> Part:
        side = side_of(self.material, self.side)
        return Part(ROLE, "", self.material, self.depth, self.width, self.species, side)


class Reinforcement(Connection):
    member: Beam


class Rows(Model):
    """Screws side by side, centred on the member's width."""

    rows: Count = Field(description="Screws side by side across the width")
    a2: RowSpacing = None

    @model_validator(mode="after")
    def _rows_are_spaced(self) -> Self:
        require_spacing(self.rows, self.a2, "a2")
        return self

    @property
    def across(self) -> list[float]:
        """Where the rows lie, from the centre line."""
        return centred(self.rows, self.a2)


class Grid(Rows):
    per_row: Count = Field(title="Screws per row")
    a1: Length | None = Field(None, title="Spacing a₁", description="Within a row; not needed for one screw a row")

    @model_validator(mode="after")
    def _screws_are_spaced(self) -> Self:
        require_spacing(self.per_row, self.a1, "a1")
        return self

    @property
    def count(self) -> int:
        return self.per_row * self.rows

    @property
    def along(self) -> list[float]:
        """Where a row's screws lie, from its centre."""
        return centred(self.per_row, self.a1)

    @property
    def pitch(self) -> float | None:
        """a₁, where a screw has a neighbour in its row."""
        return self.a1 if self.per_row > 1 else None


def centred(count: int, spacing: float | None) -> list[float]:
    return [(index - (count - 1) / 2) * (spacing or 0) for index in range(count)]
