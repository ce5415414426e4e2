"""What the user gives for insulation on a roof or a facade."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import OneWay
from screwdesk.engine.actions.loading import Characteristic
from screwdesk.engine.inputs.fields import Choice, FieldError, Gap, Length, Model, Quantity, When
from screwdesk.engine.inputs.schema import Plain
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase
from screwdesk.engine.kits.layered import BoardGap, Layers, OuterLayers, RollingShear, require_layers
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import LVL, TIMBER, Material
from screwdesk.engine.parts.members import Species
from screwdesk.language import N_, _

AreaLoad = Annotated[float, Quantity("kN/m²", 0, 50)]
ScrewAngle = Annotated[float, Quantity("°", 15, 90)]
Spacing = Annotated[float, Quantity("mm", 10, 10_000)]
_INCLINED = ("parallel", "alternating")
_ALTERNATING = When("arrangement", ("alternating",), required=True)


class Rafter(Model):
    material: Annotated[Material, Named(TIMBER)]
    width: Length = Field(description="Of CLT, the strip under one batten")
    depth: Length
    spacing: Spacing = Field(description="Centre to centre; each rafter has one counter batten")
    length: Length = Field(description="Along the slope, for the quantities")
    count: Annotated[int, Quantity("", 1, 10_000, whole=True)] = Field(title="Count", description="For the quantities")
    species: Species = "spruce"
    side: Annotated[Annotated[Literal["face", "edge"], Choice()] | None, When("material", LVL, required=True)] = Field(
        None, description="The side that the screws enter"
    )

    @model_validator(mode="after")
    def _rafters_do_not_overlap(self) -> Self:
        if self.spacing < self.width:
            raise FieldError("spacing", _("is less than the width, {width:g} mm", width=self.width))
        return self


class Layer(Model):
    thickness: Length
    sigma_10: Annotated[float, Quantity("N/mm²", 0.001, 2)] | None = Field(
        None, title="Stress at 10 %", description="At 10 % compression; 100 kPa is 0.1. Not for alternating screws"
    )
    modulus: Annotated[float, Quantity("N/mm²", 0.01, 500)] | None = Field(
        None, description="Of elasticity in compression. Not for alternating screws"
    )


class Batten(Model):
    material: Annotated[Material, Named(("solid", "plywood", "osb", "particleboard", "solid-panel", "clt"))]
    thickness: Length
    width: Annotated[Length | None, When("material", ("solid",), required=True)] = None
    species: Species = "spruce"
    layers: Layers = Field((), description="Their thicknesses, from the top")
    outer_layers: OuterLayers = Field("along", description="Along the rafters, or across them")
    gap: BoardGap = None
    rolling_shear: RollingShear = None

    @model_validator(mode="after")
    def _layers_fill_the_panel(self) -> Self:
        require_layers(self.layers, "thickness", self.thickness)
        return self

    @property
    def is_panel(self) -> bool:
        return self.width is None


class AreaLoads(Model):
    """Characteristic values."""

    dead: Annotated[float, Quantity("kN/m²", 0.01, 50)] = Field(
        title="Dead load per m² of roof", description="Of all that the counter battens carry"
    )
    snow: AreaLoad = Field(title="Snow per m² of plan", description="On the roof, with its shape coefficient")
    pressure: AreaLoad = Field(title="Wind pressure per m² of roof")
    suction: AreaLoad = Field(title="Wind suction per m² of roof", description="As a positive number")
    snow_duration: Annotated[Literal["medium", "short"], Choice()] = Field(description="By the national annex")
    wind_duration: Annotated[Literal["short", "short-instantaneous", "instantaneous"], Choice()] = Field(
        description="By the national annex"
    )


class RoofLoad(LoadCase):
    dead: Annotated[AreaLoad, OneWay()] = Field(
        0, title="On roof", description="Vertical, per m² of roof, as weight is"
    )
    snow: Annotated[AreaLoad, OneWay()] = Field(0, title="On plan", description="Vertical, per m² of plan, as snow is")
    pressure: Annotated[AreaLoad, OneWay(True, "suction")] = Field(0, description="Square to the roof, per m² of it")
    suction: Annotated[AreaLoad, OneWay(True, "pressure")] = Field(0, description="The same, as a positive number")
    accidental: Accidental = False


_PARTS = {  # of `AreaLoads`: the action's name and kind
    "dead": (N_("Dead load"), "permanent"),
    "snow": (N_("Snow"), "snow"),
    "pressure": (N_("Wind pressure"), "wind"),
    "suction": (N_("Wind suction"), "wind"),
}


def as_actions(area_loads: Plain) -> list[Plain]:
    """In the order of its fields, with the annex's durations."""
    return [
        {"name": _(name), "kind": kind, key: area_loads.get(key, 0)} | ({"group": "wind"} if kind == "wind" else {})
        for key, (name, kind) in _PARTS.items()
    ]


class Pattern(Model):
    arrangement: Annotated[Literal["parallel", "alternating", "perpendicular"], Choice()] = Field(
        description="Inclined screws on insulation that bears, pairs in tension and compression, or screws in shear"
    )
    spacing: Spacing = Field(description="Along the batten; of alternating screws, from pair to pair")
    angle: Annotated[ScrewAngle | None, When("arrangement", _INCLINED, required=True)] = Field(
        None, description="Of the tension screws to the rafter's grain; they point up the slope"
    )
    compression_angle: Annotated[ScrewAngle | None, _ALTERNATING] = Field(
        None, description="Of the compression screws to the rafter's grain; they point down the slope"
    )
    offset: Annotated[Spacing | None, _ALTERNATING] = Field(
        None, description="From the head of a compression screw up the slope to that of its tension screw"
    )
    suction_spacing: Annotated[Spacing | None, When("arrangement", _INCLINED)] = Field(
        None, title="Spacing of suction screws", description="Further screws of the same size at 90°, if any"
    )

    @property
    def alternating(self) -> bool:
        return self.arrangement == "alternating"


class Insulation(Connection):
    pitch: Annotated[float, Quantity("°", 0, 90)] = Field(description="0° for a flat roof, 90° for a facade")
    sheathing: Gap = Field(description="Its thickness, between rafter and insulation; 0 for none")
    tiling_spacing: Spacing = Field(title="Spacing of the tiling battens", description="They load the counter battens")
    rafter: Rafter = Field(title="Rafter or stud")
    insulation: Layer
    batten: Batten = Field(title="Counter batten or panel")
    area_loads: Annotated[AreaLoads | None, Characteristic(RoofLoad, as_actions)] = Field(
        None, title="Four characteristic loads"
    )
    pattern: Pattern

    @model_validator(mode="after")
    def _bearing_insulation_has_its_values(self) -> Self:
        for name in ("sigma_10", "modulus"):
            if not self.pattern.alternating and getattr(self.insulation, name) is None:
                raise FieldError(f"insulation.{name}", _("is missing: only alternating screws do without it"))
        return self
