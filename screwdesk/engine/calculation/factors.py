"""Partial factors and the tables of k_mod and k_def."""

from typing import Annotated, Any, Literal, Self, get_args

from pydantic import Field, PlainValidator, model_validator

from screwdesk.engine.calculation.national import RECOMMENDED_CODE, Annex, National
from screwdesk.engine.inputs.fields import Choice, FieldError, Model, Quantity
from screwdesk.engine.parts.materials import WOOD, KindName, KMod, Material, MaterialKind
from screwdesk.language import N_, _

MEAN_OF_TWO = "short-instantaneous"  # takes the mean of these two k_mod, as wind does in Germany
DurationName = Literal["permanent", "long", "medium", "short", "short-instantaneous", "instantaneous"]
Duration = Annotated[DurationName, Choice()]
DURATIONS: tuple[DurationName, ...] = get_args(DurationName)
ServiceClass = Annotated[Literal[1, 2, 3], Choice()]
Gamma = Annotated[float, Quantity("", 1, 3)]
Share = Annotated[float, Quantity("", 0, 1)]
CrackFactor = Annotated[float, Quantity("", 0.1, 1)]
Equations = Annotated[Literal["6.10", "6.10ab", "6.10ab-alone"], Choice()]  # alone: no variable action in (6.10a)
VariableKind = Literal[
    "imposed-A",
    "imposed-B",
    "imposed-C",
    "imposed-D",
    "imposed-E",
    "imposed-F",
    "imposed-G",
    "imposed-H",
    "snow",
    "snow-high",
    "wind",
]

_Table = dict[int, tuple[float, ...]]  # by service class, in the order of _TABLED
_TABLED = tuple(each for each in DURATIONS if each != MEAN_OF_TWO)
_SOLID: _Table = {1: (0.6, 0.7, 0.8, 0.9, 1.1), 2: (0.6, 0.7, 0.8, 0.9, 1.1), 3: (0.5, 0.55, 0.65, 0.7, 0.9)}
_OSB: _Table = {1: (0.4, 0.5, 0.7, 0.9, 1.1), 2: (0.3, 0.4, 0.55, 0.7, 0.9)}
_P5: _Table = {1: (0.3, 0.45, 0.65, 0.85, 1.1), 2: (0.2, 0.3, 0.45, 0.6, 0.8)}
_K_MOD: dict[str, _Table] = {
    **dict.fromkeys(("solid", "glulam", "hardwood", "lvl", "beech-lvl", "plywood"), _SOLID),
    "clt": {1: _SOLID[1], 2: _SOLID[2]},
    "osb": _OSB,
    "P7": _OSB,
    "P6": {1: _OSB[1]},
    "P5": _P5,
    "P4": {1: _P5[1]},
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
            raise FieldError("kind", _("{kind} has no k_mod", kind=_(self.kind)))
        if self.duration == MEAN_OF_TWO:
            raise FieldError("duration", _("follows from the values for short and instantaneous"))
        if self.service_class == 3 and 3 not in _K_MOD.get(self.kind, {}):
            raise FieldError("service_class", _("{kind} may not be used in service class 3", kind=_(self.kind)))
        return self

    @property
    def place(self) -> tuple[KindName, int, DurationName]:
        return self.kind, self.service_class, self.duration


class PsiOverride(Model):
    kind: Annotated[VariableKind, Choice()]
    psi0: Share | None = Field(None, title="ψ₀")
    psi1: Share | None = Field(None, title="ψ₁")
    psi2: Share | None = Field(None, title="ψ₂")


# The fingerprint leaves out a factor that has this value under the annex EN, so none of them may ever change.
RECOMMENDED = {
    "gamma_m_connection": 1.3,
    "gamma_m_solid": 1.3,
    "gamma_m_glulam": 1.25,
    "gamma_m_lvl": 1.2,
    "gamma_m_accidental": 1.0,
    "gamma_m0": 1.0,
    "gamma_m1": 1.0,
    "gamma_m2": 1.25,
    "k_cr": 0.67,
    "gamma_g": 1.35,
    "gamma_g_favourable": 1.0,
    "gamma_q": 1.5,
    "psi0_snow": 0.5,
    "psi0_wind": 0.6,
}
_WITHOUT_A_PROJECT = Annex(
    RECOMMENDED_CODE,
    N_("Recommended values"),
    {name: National(each, N_("recommended value")) for name, each in RECOMMENDED.items()},
    {"gamma_m_clt": "gamma_m_glulam"},
)
BY_THE_PROJECT = N_("set by the project")


def _not_from_a_file(value: object) -> Annex:
    raise ValueError(_("belongs at the top of the file, beside `factors`"))


def _factor(symbol: str, meaning: str) -> Any:
    return Field(None, title=symbol, description=meaning)


class Factors(Model):
    """What a project sets in place of its annex's values. A field's title is its symbol."""

    gamma_m_connection: Gamma | None = _factor("γ_M", N_("Partial factor, connections"))
    gamma_m_solid: Gamma | None = _factor("γ_M,solid", N_("Partial factor, solid timber and other boards"))
    gamma_m_glulam: Gamma | None = _factor("γ_M,glulam", N_("Partial factor, glulam"))
    gamma_m_clt: Gamma | None = _factor("γ_M,CLT", N_("Partial factor, CLT"))
    gamma_m_lvl: Gamma | None = _factor("γ_M,LVL", N_("Partial factor, LVL, plywood and OSB"))
    gamma_m_accidental: Gamma | None = _factor("γ_M,acc", N_("Partial factor, accidental situation"))
    gamma_m0: Gamma | None = _factor("γ_M0", N_("Partial factor, steel that yields"))
    gamma_m1: Gamma | None = _factor("γ_M1", N_("Partial factor, steel in buckling"))
    gamma_m2: Gamma | None = _factor("γ_M2", N_("Partial factor, steel in tension and bearing"))
    k_cr: CrackFactor | None = _factor("k_cr", N_("Crack factor"))
    gamma_g: Gamma | None = _factor("γ_G", N_("Partial factor, permanent action"))
    gamma_g_favourable: Share | None = _factor("γ_G,inf", N_("Partial factor, favourable permanent action"))
    gamma_g_own: Gamma | None = _factor("γ_G1", N_("Partial factor, the structure's self-weight"))
    gamma_g_own_favourable: Share | None = _factor("γ_G1,inf", N_("Partial factor, favourable self-weight"))
    gamma_q: Gamma | None = _factor("γ_Q", N_("Partial factor, variable action"))
    xi: Annotated[float, Quantity("", 0.7, 1)] | None = _factor("ξ", N_("Reduction of γ_G in (6.10b)"))
    k_fi: Annotated[float, Quantity("", 0.8, 1.5)] | None = _factor("K_FI", N_("Factor for the consequence class"))
    psi0_snow: Share | None = _factor("ψ_0,s", N_("Combination factor, snow"))
    psi0_wind: Share | None = _factor("ψ_0,w", N_("Combination factor, wind"))
    combination: Equations | None = _factor("EN 1990", N_("Equation for the combinations"))
    psi: tuple[PsiOverride, ...] = Field((), title="ψ", description="Entries that replace those of the annex")
    k_mod: tuple[KModOverride, ...] = Field((), title="k_mod", description="Entries that replace those of Table 3.1")
    annex: Annotated[Annex, PlainValidator(_not_from_a_file)] = Field(_WITHOUT_A_PROJECT, exclude=True, repr=False)

    @model_validator(mode="after")
    def _each_entry_once(self) -> Self:
        seen = set()
        for index, each in enumerate(self.k_mod):
            if each.place in seen:
                raise FieldError(
                    f"k_mod.{index}", _("repeats the kind, service class and duration of an earlier entry")
                )
            seen.add(each.place)
        for index, entry in enumerate(self.psi):
            repeats = any(earlier.kind == entry.kind for earlier in self.psi[:index])
            if repeats or (entry.psi0 is not None and getattr(self, f"psi0_{entry.kind}", None) is not None):
                raise FieldError(f"psi.{index}", _("sets a value for {kind} a second time", kind=_(entry.kind)))
        return self

    def value(self, name: str) -> National | None:
        """The project's, or else the annex's. `name` is a key of `Annex.values`."""
        own = vars(self).get(name)
        if own is None and "." in name:
            column, _dot, kind = name.partition(".")
            entries = (getattr(entry, column, None) for entry in self.psi if entry.kind == kind)
            own = next((each for each in entries if each is not None), vars(self).get(f"{column}_{kind}"))
        if own is not None:
            return National(own, BY_THE_PROJECT)
        if name in self.annex.same_as:
            return self.value(self.annex.same_as[name])
        return self.annex.values.get(name)

    def k_mod_override(self, material: Material, service_class: int, duration: DurationName) -> float | None:
        wanted = (material.kind, service_class, duration)
        return next((each.value for each in self.k_mod if each.place == wanted), None)


def tabled_k_mod(material: Material, service_class: int, duration: DurationName) -> float | None:
    """Table 3.1, or the material's declaration. None where the material may not be used in that service class."""
    table = _K_MOD.get(material.grade or material.kind) or {1: material.k_mod_1, 2: material.k_mod_2}
    # Beech LVL is assessed for service classes 1 and 2 (ETA-14/0354).
    sheltered = material.kind == "beech-lvl" or (material.kind == "plywood" and not material.exterior)
    row = None if sheltered and service_class == 3 else table.get(service_class)
    return row[_TABLED.index(duration)] if row else None


def member_factor_name(kind: KindName) -> str:
    """The field of `Factors` that holds γ_M for a member of this kind (Table 2.3)."""
    if kind in ("glulam", "clt"):
        return f"gamma_m_{kind}"
    return "gamma_m_lvl" if kind in ("lvl", "beech-lvl", "plywood", "osb") else "gamma_m_solid"
