"""What members are made of."""

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from screwdesk.engine.inputs.fields import Choice, Density, FieldError, Model, Quantity, Stress, Text, When
from screwdesk.language import N_, _, source_text

KindName = Literal[
    "solid",
    "glulam",
    "hardwood",
    "clt",
    "lvl",
    "beech-lvl",
    "plywood",
    "osb",
    "particleboard",
    "fibreboard",
    "cement-board",
    "solid-panel",
    "steel",
    "aluminium",
]
MaterialKind = Annotated[KindName, Choice()]
KINDS: tuple[KindName, ...] = get_args(KindName)

SOFTWOOD: tuple[KindName, ...] = ("solid", "glulam", "clt", "lvl")
HARDWOOD: tuple[KindName, ...] = ("hardwood", "beech-lvl")
LVL: tuple[KindName, ...] = ("lvl", "beech-lvl")
TIMBER: tuple[KindName, ...] = (*SOFTWOOD, *HARDWOOD)
BEAMS: tuple[KindName, ...] = ("solid", "glulam", "hardwood", "lvl", "beech-lvl")
BOARDS: tuple[KindName, ...] = ("plywood", "osb", "particleboard", "fibreboard", "cement-board")
PANELS: tuple[KindName, ...] = (*BOARDS, "solid-panel")
GRAINED: tuple[KindName, ...] = (*TIMBER, "solid-panel")
WOOD: tuple[KindName, ...] = (*TIMBER, *PANELS)

KMod = Annotated[float, Quantity("", 0.05, 1.1)]
_DECLARED_K_MOD = When("kind", ("fibreboard", "cement-board", "solid-panel"))
_STRENGTH = When("kind", WOOD)
_DURATIONS = N_("from permanent to instantaneous, five values")


class Material(Model):
    """Characteristic values. One that is missing stays missing: a check that needs it is outside scope."""

    name: Text
    kind: MaterialKind
    source: Text = Field(description="The standard or declaration that gives the values")
    rho_k: Annotated[Density | None, When("kind", WOOD, required=True)] = Field(None, title="Density ρ_k")
    rho_mean: Annotated[Density | None, _STRENGTH] = Field(None, title="Mean density ρ_mean")
    f_m: Annotated[Stress | None, _STRENGTH] = Field(None, title="Bending strength f_m,k")
    f_t0: Annotated[Stress | None, _STRENGTH] = Field(None, title="Tension along the grain f_t,0,k")
    f_c0: Annotated[Stress | None, _STRENGTH] = Field(None, title="Compression along the grain f_c,0,k")
    f_c90: Annotated[Stress | None, _STRENGTH] = Field(None, title="Compression across the grain f_c,90,k")
    f_v: Annotated[Stress | None, _STRENGTH] = Field(None, title="Shear strength f_v,k")
    e_mean: Annotated[Stress | None, _STRENGTH] = Field(None, title="Modulus of elasticity E_0,mean")
    e_05: Annotated[Stress | None, When("kind", (*HARDWOOD, "lvl"))] = Field(
        None, title="Fifth percentile modulus E_0,05", description="Needed in buckling"
    )
    f_t90: Annotated[Stress | None, When("kind", LVL)] = Field(
        None, title="Tension across the grain f_t,90,k", description="For splines, and German transverse connections"
    )
    f_v_edge: Annotated[Stress | None, When("kind", LVL)] = Field(
        None, title="Edgewise shear strength f_v,edge,k", description="Where it is above f_v,k"
    )
    f_c90_edge: Annotated[Stress | None, When("kind", LVL)] = Field(
        None, title="Edgewise compression f_c,90,edge,k", description="At a beam's support, where it is above f_c,90,k"
    )
    f_c0_dry: Annotated[Stress | None, When("kind", LVL)] = Field(None, title="In service class 1 f_c,0,1,k")
    f_c90_dry: Annotated[Stress | None, When("kind", LVL)] = Field(None, title="In service class 1 f_c,90,1,k")
    size_exponent: Annotated[Annotated[float, Quantity("", 0, 0.5)] | None, When("kind", LVL)] = Field(
        None, title="Size exponent s", description="Needed in bending above 300 mm, and in tension above 3000 mm"
    )
    f_h: Annotated[Stress | None, When("kind", BOARDS)] = Field(
        None, title="Declared embedment strength f_h,k", description="Used where it is below the Eurocode's rule"
    )
    f_u: Annotated[Stress | None, When("kind", ("steel",), required=True)] = Field(None, title="Tensile strength f_u")
    f_y: Annotated[Stress | None, When("kind", ("steel",))] = Field(None, title="Yield strength f_y")
    exterior: Annotated[bool, When("kind", ("plywood",))] = Field(
        False, title="Declared to EN 636-3", description="Only such plywood may be used in service class 3"
    )
    named_product: Annotated[Text | None, When("kind", ("osb",))] = Field(
        None, description="The board's trade name, where an assessment names it, such as EGGER Eurostrand OSB 4 TOP"
    )
    grade: Annotated[
        Annotated[Literal["P4", "P5", "P6", "P7"], Choice()] | None, When("kind", ("particleboard",), True)
    ] = None
    k_mod_1: Annotated[tuple[KMod, ...], _DECLARED_K_MOD] = Field(
        (), title="k_mod in service class 1", description=_DURATIONS
    )
    k_mod_2: Annotated[tuple[KMod, ...], _DECLARED_K_MOD] = Field(
        (), title="k_mod in service class 2", description=_DURATIONS
    )

    @model_validator(mode="after")
    def _five_durations(self) -> Self:
        for name in ("k_mod_1", "k_mod_2"):
            if len(getattr(self, name)) not in (0, 5):
                raise FieldError(name, _("must run from permanent to instantaneous, five values"))
        return self

    @model_validator(mode="after")
    def _densities_are_not_swapped(self) -> Self:
        if self.rho_k and self.rho_mean and self.rho_mean < self.rho_k:
            raise FieldError(
                "rho_mean", _("is less than the characteristic density, {rho_k:g} kg/m³", rho_k=self.rho_k)
            )
        return self


class UserMaterial(Material):
    """A material that the user entered from a declaration."""


def origin(material: Material) -> str:
    """Where a material's values come from, as the report cites it."""
    if isinstance(material, UserMaterial):
        return _("user's value, {source}", source=material.source)
    return source_text(material.source)
