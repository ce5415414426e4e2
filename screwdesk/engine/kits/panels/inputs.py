"""A panel of CLT beside a joint."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.inputs.fields import Choice, Length, Model
from screwdesk.engine.kits.layered import BoardGap, CrossMaterial, InnerMaterial, Layers, require_layers
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.members import Part, Species


class Layup(Model):
    material: Annotated[Material, Named(("clt",))]
    thickness: Length
    layers: Layers = Field((), description="Their thicknesses, from the top or the outer face")
    cross_material: CrossMaterial = None
    inner_material: InnerMaterial = None
    gap: BoardGap = None
    species: Species = "spruce"

    @model_validator(mode="after")
    def _layers_fill_it(self) -> Self:
        require_layers(self.layers, "thickness", self.thickness, self.inner_material)
        return self

    def face(self, role: str, tag: str, length: float) -> Part:
        """As screws meet it that enter its face. Its axis is the grain of its outer layers."""
        classes = self.cross_material, self.inner_material
        return Part(
            role, tag, self.material, self.thickness, length, self.species, "face", self.layers, *classes, self.gap
        )

    def edge(self, role: str, tag: str, outer_across: bool) -> Part:
        """As screws meet it that enter its edge. Its axis is the joint, and it counts as deep as it is thick."""
        return self.face(role, tag, self.thickness)._replace(side="edge", outer_across=outer_across)


class Panel(Layup):
    outer_layers: Annotated[Literal["along", "across"], Choice()] = Field(
        description="Whether their grain runs along the joint or across it"
    )
