"""The fields by which a member describes its CLT. Each has a meaning only beside a `material` of that kind."""

import math
from typing import Annotated, Literal

from pydantic import Field

from screwdesk.engine.inputs.fields import Choice, FieldError, Gap, Length, Stress, When
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import Material
from screwdesk.language import _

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


def require_layers(layers: tuple[float, ...], field: str, size: float) -> None:
    """`field` names the member's size that they must fill."""
    if layers and len(layers) not in range(3, 26, 2):
        raise FieldError("layers", _("needs an odd number from 3 to 25; neighbours that run the same way are one"))
    if layers and not math.isclose(sum(layers), size):
        cause = _("add up to {total:g} mm, but the {field} is {size:g} mm", total=sum(layers), field=field, size=size)
        raise FieldError("layers", cause)
