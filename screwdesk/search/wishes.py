"""What the user asks of a search."""

from typing import Annotated, Literal

from pydantic import Field

from screwdesk.catalogue.products import Series
from screwdesk.engine.inputs.fields import Choice, Gap, Length, Model, Quantity, Text, fold
from screwdesk.engine.kits.search.space import Bounds
from screwdesk.engine.parts.screws import HeadShape, Steel
from screwdesk.language import N_
from screwdesk.search.stock import Item

RankName = Literal["screws", "steel", "cost"]
ROOMS = ("room_along", "room_across")
RANKS: dict[RankName, str] = {"screws": N_("Fewest screws"), "steel": N_("Least steel"), "cost": N_("Lowest cost")}


class Wishes(Model):
    """What is left empty admits all."""

    rank: Annotated[RankName, Choice()] = "screws"
    makers: tuple[Text, ...] = ()
    diameters: tuple[Length, ...] = ()
    heads: tuple[HeadShape, ...] = ()
    steels: tuple[Steel, ...] = ()
    predrilled: bool | None = Field(default=None, title="Pre-drilling")
    room_along: Gap | None = Field(
        default=None, title="Room along", description="From the first screw of a row to the last"
    )
    room_across: Gap | None = Field(default=None, title="Room across", description="From the first row to the last")
    utilisation: Annotated[float, Quantity("", 0.05, 1)] = Field(default=1, title="Highest utilisation")
    listed_only: bool = False  # only sizes that an assessment or a size list names
    in_stock: bool = False  # only sizes of which a size list has some in stock

    def can_have(self, item: Item) -> bool:
        return (item.price is not None or self.rank != "cost") and bool(item.stock or not self.in_stock)

    def admit(self, series: Series) -> bool:
        pairs = (
            (fold(series.assessment.maker), [fold(maker) for maker in self.makers]),
            (series.d, self.diameters),
            (series.head, self.heads),
            (series.steel, self.steels),
        )
        return all(not wanted or value in wanted for value, wanted in pairs)

    @property
    def bounds(self) -> Bounds:
        return Bounds(self.room_along, self.room_across, self.utilisation)

    @property
    def drillings(self) -> tuple[bool, ...]:
        """Pre-drilled comes first, since its failures hold without it too."""
        return (True, False) if self.predrilled is None else (self.predrilled,)
