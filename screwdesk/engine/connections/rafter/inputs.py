"""What the user gives for a rafter, purlin or batten on its support."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.actions.forces import Accompanying, Reversible, Slope
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.inputs.fields import (
    Choice,
    Count,
    FieldError,
    Force,
    Gap,
    Length,
    Model,
    Quantity,
    SignedForce,
    When,
)
from screwdesk.engine.kits.connection import Accidental, Connection, LoadCase, LoadCases
from screwdesk.engine.kits.contact import BearingFactor
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.engine.kits.screwed_beam import BeamMoment
from screwdesk.engine.parts.library import Named
from screwdesk.engine.parts.materials import BEAMS, Material
from screwdesk.engine.parts.members import Side, Species
from screwdesk.language import _

STEEPEST_CUT = 60  # degrees; a seat, a bevel or a plumb screw on a steeper roof meets the grain too flatly
_RUNS = {"up-slope": "up the slope, as a rafter", "across-slope": "across the slope, as a purlin or batten"}
_UP_SLOPE = When("runs", ("up-slope",))


class Timber(Model):
    material: Annotated[Material, Named(BEAMS)]
    width: Length = Field(description="Of the side that the screws enter")
    depth: Length
    species: Species = "spruce"
    side: Side = Field("edge", description="The side of LVL that the screws enter")
    k_c90: BearingFactor = 1


class RafterTimber(Timber):
    overhang: Gap | None = Field(
        None, description="Along the grain, from the support's outer edge down to its lower end; empty if it runs on"
    )
    upper_end: Length | None = Field(
        None, description="Along the grain, from the support's outer edge up to its end, as at a ridge"
    )

    @model_validator(mode="after")
    def _has_one_end_at_most(self) -> Self:
        if self.overhang is not None and self.upper_end is not None:
            raise FieldError("upper_end", _("cannot stand with an overhang: give the nearer end only"))
        return self


class Support(Timber):
    """A plate or beam that crosses under the rafter."""

    end: Length | None = Field(None, description="From the rafter's centre line; empty if it runs on")


class RafterPattern(Model):
    per_row: Count = Field(title="Screws per row")
    rows: Count = Field(description="They run along the rafter")
    a1: Length | None = Field(None, title="Spacing a₁", description="Within a row, along the rafter's top")
    a2: RowSpacing = None
    position: Length | None = Field(
        None, description="On the contact, from the support's outer edge to the middle of a row; centred if empty"
    )

    @model_validator(mode="after")
    def _spacings_are_given(self) -> Self:
        require_spacing(self.per_row, self.a1, "a1")
        require_spacing(self.rows, self.a2, "a2")
        return self

    @property
    def count(self) -> int:
        return self.per_row * self.rows


class RafterLoad(LoadCase):
    """Uplift and thrust alternate together, by what they add up to along the contact."""

    uplift: Annotated[SignedForce, Reversible(alternates=False)] = Field(
        0, description="Vertical; a negative value presses the rafter down on its support"
    )
    thrust: Annotated[SignedForce, Reversible(alternates=False)] = Field(
        0, description="Horizontal, outwards to the eaves"
    )
    along: Annotated[SignedForce, Reversible()] = Field(
        0, title="Along the eaves", description="Towards the end of a plate, or away from the end of a purlin"
    )
    accidental: Accidental = False
    member_shear: Annotated[Force | None, Accompanying()] = Field(
        None, description="The rafter's larger shear on either side; without it, the whole force across its grain"
    )
    moment: BeamMoment = 0


class Rafter(Connection):
    runs: Annotated[Literal["up-slope", "across-slope"], Choice(_RUNS)] = Field(
        "up-slope", description="Up the slope as a rafter on a plate, or across it as a purlin or batten on a beam"
    )
    pitch: Annotated[float, Quantity("°", 0, 90)]
    seat: Annotated[Length | None, _UP_SLOPE] = Field(
        None,
        title="Seat length",
        description="Length of the level cut, from the support's outer edge; empty if there is none",
    )
    bevelled: Annotated[bool, _UP_SLOPE] = Field(
        False,
        title="Bevelled support",
        description="Without a seat: the support stands upright with a sloping top, and is not tilted",
    )
    direction: Annotated[Literal["square", "plumb"], Choice({"square": "square to the slope"}), _UP_SLOPE] = Field(
        "square", title="Screws stand", description="Square to the slope, or plumb"
    )
    blocked: bool = Field(False, title="Held by blocking", description="Blocking or cleats keep it from rolling over")
    on_beam: bool = Field(
        False,
        title="Also screwed to another support",
        description="With at least two screws in all, some assessments allow a single one on this support",
    )
    rope_effect: bool = True
    rafter: RafterTimber = Field(title="Rafter, purlin or batten")
    support: Support
    pattern: RafterPattern
    loads: LoadCases[RafterLoad]

    @property
    def slope(self) -> Slope:
        pitch = 0 if self.seat else self.pitch  # of the contact
        return Slope(pitch, "uplift", "thrust", "along", leaning=(self.direction == "plumb") != bool(self.seat))

    @property
    def is_purlin(self) -> bool:
        return self.runs == "across-slope"

    @model_validator(mode="after")
    def _can_be_cut(self) -> Self:
        if self.pitch > STEEPEST_CUT and (self.seat or self.bevelled or self.direction == "plumb"):
            reason = _("may be at most {most}° with a seat, a bevel or plumb screws", most=STEEPEST_CUT)
            raise FieldError("pitch", reason)
        if self.seat and self.bevelled:
            raise FieldError("bevelled", _("has no meaning under a seat, which needs a level top"))
        if self.seat and not self.pitch:
            raise FieldError("seat", _("has no meaning without a pitch"))
        if self.seat and self.seat > self.support.width:
            raise FieldError("seat", _("may be at most the support's width, {b:g} mm", b=self.support.width))
        if self.seat and (cut := self.seat * sin(self.pitch)) >= self.rafter.depth:
            raise FieldError("seat", _("is {cut:.0f} mm deep, and cuts through the rafter", cut=cut))
        if self.seat and self.rafter.upper_end and self.rafter.upper_end < (least := self.seat * cos(self.pitch)):
            raise FieldError("rafter.upper_end", _("must be at least {least:.4g} mm, to hold the seat", least=least))
        if self.support.end is not None and self.support.end < (half := self.rafter.width / 2):
            raise FieldError("support.end", _("must be at least half the rafter's width, {half:g} mm", half=half))
        return self
