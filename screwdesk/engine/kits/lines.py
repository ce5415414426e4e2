"""A line of screws under forces per metre. A force in kN/m is the same number in N/mm."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from screwdesk.engine.calculation.results import ROUNDING, Check, Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cite, maximum, minimum, step
from screwdesk.engine.ec5 import slip
from screwdesk.engine.inputs.fields import Count, Length, Model, Quantity
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.language import _

METRE = 1000
BAYS_SHOWN = 3  # in a picture of a line
PER_METRE = "kN/m"
LineForce = Annotated[float, Quantity(PER_METRE, 0, 10_000)]
SignedLineForce = Annotated[float, Quantity(PER_METRE, -10_000, 10_000)]
LineLength = Annotated[Length, Field(description="Of one unbroken line; the row rule counts all its screws")]

A_JOINT_PER_METRE = Interpretation(
    "A line of screws",
    "The screws of each metre are one joint, with the forces on that metre; their number need not be whole. Along the "
    "grain, the row rule counts all screws of the line's length.",
)


class LinePattern(Model):
    spacing: Length = Field(description="Along the line")
    rows: Count = 1
    a2: RowSpacing = None

    @model_validator(mode="after")
    def _rows_are_spaced(self) -> Self:
        require_spacing(self.rows, self.a2, "a2")
        return self


def per_metre(screws: int, spacing: float) -> float:
    """With so many at each place along the line."""
    return screws * METRE / spacing


def whole_places(length: float, spacing: float) -> int:
    """How many of them a line has for certain."""
    return max(1, int(length / spacing + ROUNDING))


def kilonewtons_per_metre(load: str, force: float) -> str:
    return _("{load}: {force:.4g} kN/m", load=load, force=abs(force))


class Line:
    """Its group is the screws of one metre: no more than the line has, and no fewer than those of one place."""

    def __init__(self, sheet: Sheet, spacing: float, length: float, places: int | None = None) -> None:
        """A type that knows its `places` gives them: long ends may leave fewer than the spacing promises."""
        sheet.interpret(A_JOINT_PER_METRE)
        self.sheet = sheet
        self.spacing = sheet.given(spacing, "s", "mm", "Spacing along the line")
        length = sheet.given(length, "L", "mm", "Length of the line")
        if places is None:
            self.places = step(maximum(length / self.spacing, 1), "n_L", "", "Places along the line")
            self.bay = self.spacing
        else:
            self.places = sheet.given(places, "n_L", "", "Places along the line")
            self.bay = step(maximum(self.spacing, length / self.places), "s_ef", "mm", "Length that one place carries")
        self.stretch = step(maximum(minimum(length, METRE), self.bay), "L_g", "mm", "Length of one group")
        self.together = step(self.stretch / self.bay, "n_g", "", "Places in one group")

    def force(self, size: float, symbol: str, title: str) -> float:
        """A load case's force per metre, as a given."""
        return self.sheet.given(size if size >= 0 else -size, symbol, PER_METRE, title)

    def on_group(self, force: float, symbol: str, title: str) -> float:
        """In N, from a force per metre."""
        return step(force * self.stretch, symbol, "N", title)

    def spread(self, check: Check) -> Check:
        """A check of the group in N, stated per metre."""
        if check.unit != "N" or check.action is None or check.resistance is None:
            return check
        action = step(check.action / self.stretch, "q_Ed", PER_METRE, "Action per metre")
        resistance = step(check.resistance / self.stretch, "q_Rd", PER_METRE, "Resistance per metre")
        return check._replace(action=action, resistance=resistance, unit=PER_METRE)

    def report_count(self, screws: int) -> None:
        """With so many at each place."""
        self.sheet.figure("screws-per-metre", _("Screws per metre"), per_metre(screws, float(self.spacing)), "")

    def report_slip(self, name: str, way: str, one_place: float, source: str) -> None:
        """`one_place` is K_ser of the screws at one place. `name` ends the ids, and `way` is its direction in words."""
        k_ser = step(one_place * METRE / self.bay, f"K_ser,{name}", "N/mm", "Screws of one metre", source)
        self.sheet.figure(f"k-ser-{name}", _("Slip modulus K_ser per metre, {way}", way=way), k_ser, "N/mm", source)
        title, k_u = _("Slip modulus K_u per metre, {way}", way=way), cite(slip.ultimate(k_ser), index=name)
        self.sheet.figure(f"k-u-{name}", title, k_u, "N/mm", "EN 1995-1-1 (2.1)")
