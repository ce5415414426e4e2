"""What a load table is made for: a variant of a product, and the members around it."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from screwdesk.catalogue.choosing import find_series
from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series
from screwdesk.engine.calculation.factors import DURATIONS, Duration, ServiceClass
from screwdesk.engine.connections import general_type
from screwdesk.engine.inputs.fields import Choice, FieldError, Length, Model, Quantity, When
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import LVL, SOFTWOOD, TIMBER, WOOD, Material
from screwdesk.engine.parts.members import SideName, SpeciesName
from screwdesk.language import _, decimal

MOST_THICKNESSES = 10
AMPLE = 2000  # mm; a member so wide and so thick that it limits nothing
_SIDED = ("clt", *LVL)


class BuildUp(Model):
    head_material: Annotated[Material, Named((*WOOD, "steel"))] = Field(title="Head member")
    head_species: Annotated[SpeciesName, Choice(), When("head_material", SOFTWOOD)] = Field("spruce", title="Species")
    head_side: Annotated[Literal["face", "edge"], Choice(), When("head_material", _SIDED)] = Field("face", title="Side")
    head_layers: Annotated[tuple[Length, ...], When("head_side", ("edge",))] = Field(
        (), title="Layers", description="Of CLT: their thicknesses"
    )
    hole: Annotated[Length | None, When("head_material", ("steel",))] = Field(
        None, title="Hole diameter", description="Without it, the holes must be less than 1.1 d"
    )
    thicknesses: tuple[Length, ...] = Field(description="Of the head member")
    point_material: Annotated[Material, Named(TIMBER)] = Field(title="Point member")
    point_species: Annotated[SpeciesName, Choice(), When("point_material", SOFTWOOD)] = Field("spruce", title="Species")
    point_side: Annotated[SideName, Choice({"end": "end grain"})] = Field(
        "face", title="Side", description="That the screws enter"
    )
    point_layers: Annotated[tuple[Length, ...], When("point_material", ("clt",), required=True)] = Field(
        (), title="Layers", description="Their thicknesses"
    )
    outer_layers: Annotated[Literal["along", "across"], Choice(), When("point_side", ("edge",))] = Field(
        "along", description="Along the edge, or across it, as in the top edge of most walls"
    )
    service_class: ServiceClass
    duration: Duration = Field(title="Load duration")
    direction: Annotated[float, Quantity("°", 0, 90)] = Field(0, title="Shear to grain", description="In both members")
    predrilled: bool = Field(False, title="Pre-drilled")
    rope_effect: bool = True

    @model_validator(mode="after")
    def _can_be_tabled(self) -> Self:
        if not 1 <= len(self.thicknesses) <= MOST_THICKNESSES:
            raise FieldError("thicknesses", _("needs from 1 to {most} values", most=MOST_THICKNESSES))
        kind = self.point_material.kind
        if (self.point_side == "edge" and kind not in _SIDED) or (self.point_side, kind) == ("end", "clt"):
            raise FieldError("point_side", _("{material} has no such side", material=self.point_material.name))
        if self.head_side == "edge" and (self.head_material.kind == "clt") != bool(self.head_layers):
            raise FieldError("head_layers", _("are needed for CLT, and for no other material"))
        for name in ("head_layers", "point_layers"):
            if (layers := getattr(self, name)) and len(layers) not in range(3, 26, 2):
                raise FieldError(name, _("needs an odd number from 3 to 25"))
        return self

    def head_member(self, thickness: float) -> Plain:
        member = _member(self.head_material, self.head_species, self.head_side, self.head_layers, thickness)
        if self.head_material.kind == "clt" and not self.head_layers:
            member["layers"] = [thickness / 3] * 3  # in its face, only block shear asks for them
        return member | {"hole": self.hole}

    def point_member(self) -> Plain:
        member = _member(self.point_material, self.point_species, self.point_side, self.point_layers, AMPLE)
        return member | {"outer_layers": self.outer_layers}

    @property
    def members_text(self) -> str:
        head = _member_text(self.head_material, self.head_species, self.head_side, self.head_layers)
        point = _member_text(self.point_material, self.point_species, self.point_side, self.point_layers)
        head += [] if self.hole is None else [_("holes of {hole:g} mm", hole=self.hole)]
        point += [_("outer layers across the edge")] if self.outer_layers == "across" else []
        return _("Head member: {head}. Point member: {point}.", head=", ".join(head), point=", ".join(point))


def _member(material: Material, species: str, side: str, layers: tuple[float, ...], thickness: float) -> Plain:
    size = {"thickness": thickness, "width": AMPLE}
    if layers:
        size["thickness" if side == "face" else "width"] = sum(layers)
    return {"material": material.name, "species": species, "side": side, "layers": list(layers), **size}


def _member_text(material: Material, species: str, side: str, layers: tuple[float, ...]) -> list[str]:
    parts = [material.name, *([_(species)] if material.kind in SOFTWOOD else ())]
    if layers:
        parts.append(_("layers of {layers} mm", layers=decimal("/".join(f"{each:g}" for each in layers))))
    if side == "edge":
        parts.append(_("screwed into the middle of its edge"))
    elif side == "end":
        parts.append(_("screwed into its end grain"))
    elif material.kind in _SIDED:
        parts.append(_("screwed into its face"))
    return parts


def variants(library: Library) -> dict[str, list[Series]]:
    """Each variant of each product with its diameters, by a name that tells it from the others."""
    found: dict[str, list[Series]] = {}
    for catalogue in library.catalogues():
        for series in (series for of_product in catalogue.series.values() for series in of_product):
            product, tip = series.product, series.tips[0]
            words = (
                f"{series.assessment.maker_name} {product.name}",
                series.head != product.heads[0] and _("{shape} head", shape=_(series.head)),
                series.steel != product.steels[0] and _(series.steel),
                tip != product.tips[0] and _("{shape} tip", shape=_(tip)),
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
    series, _tip = find_series(library.product(choice.product), choice)
    draft: Plain = {key: given[key] for key in ("service_class", "predrilled", "rope_effect") if key in given}
    if connection.type == general_type():  # which is what a table calculates
        draft |= _of_a_joint(connection)
    return draft, next(name for name, variant in offered.items() if series in variant)


def _of_a_joint(joint: Any) -> Plain:
    head, point, loads = joint.head_member, joint.point_member, joint.loads or joint.actions
    shares = (0.75, 1, 1.5, 2) if head.material.kind in TIMBER else (1,)
    angles = [(load.direction - turn) % 180 for load in loads if load.shear for turn in (0, joint.angle)]
    draft = {
        "thicknesses": [share * head.thickness for share in shares],
        "duration": min((load.duration for load in loads if load.duration), key=DURATIONS.index, default="medium"),
        "direction": max((min(angle, 180 - angle) for angle in angles), default=0),
    }
    for role, member in (("head", head), ("point", point)):
        given = to_plain(member)
        classes = filter(None, (member.material, member.cross_material, member.inner_material))
        draft[f"{role}_material"] = min(classes, key=lambda each: each.rho_k or 0).name
        draft |= {f"{role}_{key}": given[key] for key in ("species", "side", "layers") if key in given}
        draft |= {key: given[key] for key in (("hole",) if role == "head" else ("outer_layers",)) if key in given}
    if head.side == "face":
        draft.pop("head_layers", None)
    return draft
