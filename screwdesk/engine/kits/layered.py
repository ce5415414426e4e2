"""The fields by which a member describes its CLT. Each has a meaning only beside a `material` of that kind."""

import math
from typing import Annotated, Literal

from pydantic import Field

from screwdesk.engine.inputs.fields import Choice, FieldError, Gap, Length, Stress, When
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import Material
from screwdesk.language import N_, _

IN_CLT = When("material", ("clt",))
Layers = Annotated[tuple[Length, ...], When("material", ("clt",), required=True)]
OuterLayers = Annotated[Literal["along", "across"], Choice(), IN_CLT]
CrossMaterial = Annotated[
    Annotated[Material, Named(("clt",))] | None,
    IN_CLT,
    Field(description="Of the second layer, the fourth and so on, if it differs"),
]
InnerMaterial = Annotated[
    Annotated[Material, Named(("clt",))] | None, IN_CLT, Field(description="Of the other inner layers, if it differs")
]
BoardGap = Annotated[Gap | None, IN_CLT, Field(title="Widest gap", description="Between the boards of a layer")]
RollingShear = Annotated[
    Stress | None,
    IN_CLT,
    Field(title="Rolling shear strength f_r,k", description="From the panel's declaration; for shear across its plane"),
]


_UNFILLED = {
    "thickness": N_("add up to {layers:g} mm, but the thickness is {size:g} mm"),
    "width": N_("add up to {layers:g} mm, but the width is {size:g} mm"),
    "depth": N_("add up to {layers:g} mm, but the depth is {size:g} mm"),
}


def require_layers(layers: tuple[float, ...], field: str, size: float, inner: Material | None = None) -> None:
    """`field` names the member's size that they must fill, and `inner` is its `inner_material`."""
    if inner and len(layers) < 5:
        raise FieldError("inner_material", _("has no meaning with fewer than five layers"))
    if layers and len(layers) not in range(3, 26, 2):
        raise FieldError("layers", _("needs an odd number from 3 to 25; neighbours that run the same way are one"))
    if layers and not math.isclose(sum(layers), size):
        raise FieldError("layers", _(_UNFILLED[field], layers=sum(layers), size=size))
