"""Partial factors and the tables of k_mod and k_def."""

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from screwdesk.engine.inputs.fields import Choice, FieldError, Model, Quantity
from screwdesk.engine.parts.materials import WOOD, KindName, KMod, Material, MaterialKind

DurationName = Literal["permanent", "long", "medium", "short", "instantaneous"]
Duration = Annotated[DurationName, Choice()]
DURATIONS: tuple[DurationName, ...] = get_args(DurationName)
ServiceClass = Annotated[Literal[1, 2, 3], Choice()]
Gamma = Annotated[float, Quantity("", 1, 3)]
Share = Annotated[float, Quantity("", 0, 1)]

_Table = dict[int, tuple[float, ...]]  # by service class, in the order of DURATIONS
_SOLID: _Table = {1: (0.6, 0.7, 0.8, 0.9, 1.1), 2: (0.6, 0.7, 0.8, 0.9, 1.1), 3: (0.5, 0.55, 0.65, 0.7, 0.9)}
_OSB: _Table = {1: (0.4, 0.5, 0.7, 0.9, 1.1), 2: (0.3, 0.4, 0.55, 0.7, 0.9)}
_K_MOD: dict[str, _Table] = {
    **dict.fromkeys(("solid", "glulam", "hardwood", "lvl", "beech-lvl", "plywood"), _SOLID),
    "clt": {1: _SOLID[1], 2: _SOLID[2]},
    "osb": _OSB,
    "P7": _OSB,
    "P5": {1: (0.3, 0.45, 0.65, 0.85, 1.1), 2: (0.2, 0.3, 0.45, 0.6, 0.8)},
}
K_DEF = {1: 0.6, 2: 0.8, 3: 2.0}  # Table 3.2: solid timber, glulam and LVL


class KModOverride(Model):
    kind: MaterialKind
    service_class: ServiceClass
    duration: Duration
    value: KMod

    @model_validator(mode="after")
    def _replaces_something(self) -> Self:
        if self.kind not in WOOD:
            raise FieldError("kind", f"{self.kind} has no k_mod")
        if self.service_class == 3 and 3 not in _K_MOD.get(self.kind, {}):
            raise FieldError("service_class", f"{self.kind} may not be used in service class 3")
        return self

    @property
    def place(self) -> tuple[KindName, int, DurationName]:
        return self.kind, self.service_class, self.duration


class Factors(Model):
    """The recommended values, which a project may override. A field's title is its symbol."""

    gamma_m_connection: Gamma = Field(1.3, title="γ_M", description="Partial factor, connections")
    gamma_m_solid: Gamma = Field(1.3, title="γ_M,solid", description="Partial factor, solid timber and other boards")
    gamma_m_glulam: Gamma = Field(1.25, title="γ_M,glulam", description="Partial factor, glulam and CLT")
    gamma_m_lvl: Gamma = Field(1.2, title="γ_M,LVL", description="Partial factor, LVL, plywood and OSB")
    gamma_m_accidental: Gamma = Field(1.0, title="γ_M,acc", description="Partial factor, accidental situation")
    gamma_m0: Gamma = Field(1.0, title="γ_M0", description="Partial factor, steel that yields")
    gamma_m1: Gamma = Field(1.0, title="γ_M1", description="Partial factor, steel in buckling")
    gamma_m2: Gamma = Field(1.25, title="γ_M2", description="Partial factor, steel in tension and bearing")
    k_cr: Annotated[float, Quantity("", 0.1, 1)] = Field(0.67, title="k_cr", description="Crack factor")
    gamma_g: Gamma = Field(1.35, title="γ_G", description="Partial factor, permanent action")
    gamma_g_favourable: Share = Field(1.0, title="γ_G,inf", description="Partial factor, favourable permanent action")
    gamma_q: Gamma = Field(1.5, title="γ_Q", description="Partial factor, variable action")
    psi0_snow: Share = Field(0.5, title="ψ_0,s", description="Combination factor, snow")
    psi0_wind: Share = Field(0.6, title="ψ_0,w", description="Combination factor, wind")
    k_mod: tuple[KModOverride, ...] = Field((), title="k_mod", description="Entries that replace those of Table 3.1")

    @model_validator(mode="after")
    def _each_entry_once(self) -> Self:
        seen = set()
        for index, each in enumerate(self.k_mod):
            if each.place in seen:
                raise FieldError(f"k_mod.{index}", "repeats the kind, service class and duration of an earlier entry")
            seen.add(each.place)
        return self

    def k_mod_override(self, material: Material, service_class: int, duration: DurationName) -> float | None:
        wanted = (material.kind, service_class, duration)
        return next((each.value for each in self.k_mod if each.place == wanted), None)


def tabled_k_mod(material: Material, service_class: int, duration: DurationName) -> float | None:
    """Table 3.1, or the material's declaration. None where the material may not be used in that service class."""
    table = _K_MOD.get(material.grade or material.kind) or {1: material.k_mod_1, 2: material.k_mod_2}
    sheltered = material.kind == "plywood" and not material.exterior
    row = None if sheltered and service_class == 3 else table.get(service_class)
    return row[DURATIONS.index(duration)] if row else None


def member_factor_name(kind: KindName) -> str:
    """The field of `Factors` that holds γ_M for a member of this kind (Table 2.3)."""
    if kind in ("glulam", "clt"):
        return "gamma_m_glulam"
    return "gamma_m_lvl" if kind in ("lvl", "beech-lvl", "plywood", "osb") else "gamma_m_solid"
