"""A member as a screw meets it."""

from typing import Annotated, Literal, NamedTuple

from screwdesk.engine.inputs.fields import Choice, When
from screwdesk.engine.parts.materials import SOFTWOOD, Material

SpeciesName = Literal["spruce", "pine", "fir", "douglas-fir", "douglas", "larch", "other"]
Species = Annotated[SpeciesName, Choice(), When("material", SOFTWOOD)]
SideName = Literal["face", "edge"]
Side = Annotated[SideName, Choice(), When("material", ("clt", "lvl", "beech-lvl"))]


class Part(NamedTuple):
    """`thickness` runs into the member from the side that the screws enter, and `width` across its grain there."""

    role: str  # names the member in results, such as "head" or "point"
    tag: str  # marks its symbols in the working, such as "1" or "2"
    material: Material
    thickness: float
    width: float
    species: SpeciesName = "spruce"
    side: SideName = "face"

    @property
    def clt_edge(self) -> bool:
        return self.side == "edge" and self.material.kind == "clt"

    @property
    def lvl_edge(self) -> bool:
        return self.side == "edge" and self.material.kind != "clt"
