"""What a load table is made for: a variant of a product, and the members around it."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from screwdesk.catalogue.choosing import find_series
from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series
from screwdesk.engine.calculation.factors import DURATIONS, Duration, ServiceClass
from screwdesk.engine.connections import general_type
from screwdesk.engine.inputs.fields import FieldError, Length, Model, Quantity
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import TIMBER, WOOD, Material

MOST_THICKNESSES = 10


class BuildUp(Model):
    head_material: Annotated[Material, Named((*WOOD, "steel"))] = Field(title="Head member")
    point_material: Annotated[Material, Named(TIMBER)] = Field(title="Point member")
    thicknesses: tuple[Length, ...] = Field(description="Of the head member")
    service_class: ServiceClass
    duration: Duration = Field(title="Load duration")
    direction: Annotated[float, Quantity("°", 0, 90)] = Field(0, title="Shear to grain", description="In both members")
    predrilled: bool = Field(False, title="Pre-drilled")
    rope_effect: bool = True

    @model_validator(mode="after")
    def _fits_a_page(self) -> Self:
        if not 1 <= len(self.thicknesses) <= MOST_THICKNESSES:
            raise FieldError("thicknesses", f"needs from 1 to {MOST_THICKNESSES} values")
        return self


def variants(library: Library) -> dict[str, list[Series]]:
    """Each variant of each product with its diameters, by a name that tells it from the others."""
    found: dict[str, list[Series]] = {}
    for catalogue in library.catalogues():
        for series in (series for of_product in catalogue.series.values() for series in of_product):
            product, tip = series.product, series.tips[0]
            words = (
                f"{series.assessment.maker_name} {product.name}",
                series.head != product.heads[0] and f"{series.head} head",
                series.steel != product.steels[0] and series.steel,
                tip != product.tips[0] and f"{tip} tip",
            )
            found.setdefault(", ".join(word for word in words if word), []).append(series)
    return found


def starting_point(
    connection: Connection | None, offered: dict[str, list[Series]], library: Library
) -> tuple[Plain, str]:
    """As much of a build-up as a connection gives, and the name of its screw's variant."""
    if connection is None:
        return {}, next(iter(offered))
    choice, given = connection.screw.choice, to_plain(connection)
    series, _ = find_series(library.product(choice.product), choice)
    draft: Plain = {key: given[key] for key in ("service_class", "predrilled", "rope_effect") if key in given}
    if connection.type == general_type():  # which is what a table calculates
        head, point, loads = (getattr(connection, key) for key in ("head_member", "point_member", "loads"))
        shares = (0.75, 1, 1.5, 2) if head.material.kind in TIMBER else (1,)
        draft |= {
            "head_material": head.material.name,
            "point_material": point.material.name,
            "thicknesses": [share * head.thickness for share in shares],
            "duration": min((load.duration for load in loads), key=DURATIONS.index, default="medium"),
        }
    return draft, next(name for name, variant in offered.items() if series in variant)
