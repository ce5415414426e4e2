"""A member as a screw meets it."""

from itertools import accumulate
from typing import Annotated, Literal, NamedTuple

from screwdesk.engine.inputs.fields import Choice, When
from screwdesk.engine.parts.materials import SOFTWOOD, Material

SpeciesName = Literal["spruce", "pine", "fir", "douglas-fir", "douglas", "larch", "other"]
Species = Annotated[
    SpeciesName, Choice({"douglas-fir": "Douglas fir"}, synonyms=("douglas",)), When("material", SOFTWOOD)
]
SideName = Literal["face", "edge", "end"]
Side = Annotated[Literal["face", "edge"], Choice(), When("material", ("clt", "lvl", "beech-lvl"))]


class Layer(NamedTuple):
    """Of CLT. It lies from `start` to `end`, measured from the first layer's outer face."""

    start: float
    end: float
    material: Material
    along: bool  # its grain runs along the member

    def overlap(self, start: float, end: float) -> float:
        return max(0.0, min(self.end, end) - max(self.start, start))


class Part(NamedTuple):
    """`thickness` runs into the member from the side that the screws enter, and `width` across its grain there.

    The layers of CLT count from the face that the screws enter, or in its edge from the right.
    """

    role: str  # names the member in results, such as "head" or "point"
    tag: str  # marks its symbols in the working, such as "1" or "2"
    material: Material  # of CLT, that of its outer layers
    thickness: float
    width: float
    species: SpeciesName = "spruce"
    side: SideName = "face"
    layers: tuple[float, ...] = ()
    cross_material: Material | None = None  # of the second layer, the fourth and so on, if it differs
    inner_material: Material | None = None  # of the other inner layers, if it differs
    gap: float | None = None  # the widest between the boards of a layer
    outer_across: bool = False  # the outer layers run across the member's axis, as in the top edge of most walls

    @property
    def clt_edge(self) -> bool:
        return self.side == "edge" and self.material.kind == "clt"

    @property
    def lvl_edge(self) -> bool:
        return self.side == "edge" and self.material.kind != "clt"

    @property
    def end_grain(self) -> bool:
        return self.side == "end"

    @property
    def materials(self) -> list[Material]:
        return [each for each in (self.material, self.cross_material, self.inner_material) if each]

    @property
    def lightest(self) -> Material:
        return min(self.materials, key=lambda material: material.rho_k or 0)

    @property
    def densest(self) -> float:
        """The ρ_k that decides spacing and pre-drilling."""
        return max(each.rho_k or 0 for each in self.materials)

    @property
    def layup(self) -> list[Layer]:
        ends, outer = list(accumulate(self.layers)), (0, len(self.layers) - 1)
        layup = []
        for index, (start, end) in enumerate(zip([0.0, *ends], ends, strict=False)):
            own = None if index in outer else self.cross_material if index % 2 else self.inner_material
            layup.append(Layer(start, end, own or self.material, bool(index % 2) == self.outer_across))
        return layup
