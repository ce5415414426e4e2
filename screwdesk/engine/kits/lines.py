"""A line of screws under forces per metre. A force in kN/m is the same number in N/mm."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from screwdesk.engine.calculation.results import ROUNDING, Check, Interpretation, Limit
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import maximum, minimum, step
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.inputs.fields import Count, FieldError, Length, Model, Quantity
from screwdesk.engine.kits.inclined_screws.rows import SCREWS
from screwdesk.engine.kits.patterns import RowSpacing, require_spacing
from screwdesk.language import N_, _

METRE = 1000
LONGEST_END = 500  # mm; half of the metre that counts as one joint
BAYS_SHOWN = 3  # in a picture of a line
PER_METRE = "kN/m"
SignedLineForce = Annotated[float, Quantity(PER_METRE, -10_000, 10_000)]

WIDEST = Limit(
    "largest-spacing", "s", "Spacing that leaves enough screws", upper=True, cure=N_("Space the screws closer.")
)
FARTHEST = Limit(
    "largest-end", "a_3", "End without screws", upper=True, cure=N_("Start the screws nearer to the ends.")
)
A_JOINT_PER_METRE = Interpretation(
    "A line of screws",
    "The screws of each metre are one joint, with the forces on that metre; their number need not be whole. Only whole "
    "spacings count, and the metre at an end also carries what lies beyond its screws. In CLT, and along the grain, "
    "the row rule counts all screws of the line's length.",
)


class LinePattern(Model):
    spacing: Length = Field(description="Along the line")
    end: Length = Field(title="End distance", description="From each end of the line to the nearest screws")
    rows: Count = 1
    a2: RowSpacing = None

    @model_validator(mode="after")
    def _rows_are_spaced(self) -> Self:
        require_spacing(self.rows, self.a2, "a2")
        return self

    @property
    def between(self) -> float | None:
        """The spacing of the rows, if there are several."""
        return self.a2 if self.rows > 1 else None

    @property
    def spread(self) -> float:
        return (self.rows - 1) * (self.a2 or 0)

    @property
    def per_metre(self) -> float:
        return self.rows * METRE / self.spacing

    def places(self, length: float, ways: int = 1) -> int:
        """How many a line has for certain. Screws that lean in two `ways` count in pairs."""
        whole = int((length - 2 * self.end) / self.spacing + ROUNDING) + 1
        return max(whole - whole % ways, ways)

    def one_line(self, length: float, ways: int = 1, sides: int = 1) -> tuple[float, int]:
        """Its metres and its screws."""
        return length / METRE, self.places(length, ways) * self.rows * sides

    def require_room(self, length: float) -> None:
        if 2 * self.end >= length:
            raise FieldError("pattern.end", _("must be less than half the length, {half:g} mm", half=length / 2))


def kilonewtons_per_metre(load: str, force: float) -> str:
    return _("{load}: {force:.4g} kN/m", load=load, force=abs(force))


class Line:
    """Its group is the screws of one metre: no more than the line has, and no fewer than those of one place.

    With two `ways`, the screws lean one way and the other in turn, and a tension is that on those of one way.
    """

    def __init__(self, sheet: Sheet, pattern: LinePattern, length: float, ways: int = 1) -> None:
        self.sheet, self.pattern, self.ways, self.count = sheet, pattern, ways, pattern.places(length, ways)
        sheet.interpret(A_JOINT_PER_METRE)
        sheet.condition(_("The outermost screws cross the joint {end:g} mm from its ends.", end=pattern.end))
        if ways > 1:
            sheet.condition(_("As many screws lean one way as the other."))
        sheet.limit(WIDEST, SCREWS, (length - 2 * pattern.end) / (2 * ways - 1), pattern.spacing, "geometry")
        sheet.limit(FARTHEST, SCREWS, LONGEST_END, pattern.end, OWN_LIMIT)
        self.spacing = sheet.given(pattern.spacing, "s", "mm", "Spacing along the line")
        self.end = sheet.given(pattern.end, "a_end", "mm", "End of the line to the screws")
        length = sheet.given(length, "L", "mm", "Length of the line")
        lengths = [self.spacing, length / sheet.given(self.count, "n_L", "", "Places along the line")]
        if self.end > self.spacing / 2:
            sharing = step(maximum(minimum(length / 2, METRE) / self.spacing, 1), "n_end", "", "Places near one end")
            lengths.append(self.spacing + (self.end - self.spacing / 2) / sharing)
        self.bay = step(maximum(*lengths), "s_ef", "mm", "Length that one place carries")
        fewest = self.bay if ways == 1 else ways * self.bay
        self.stretch = step(maximum(minimum(length, METRE), fewest), "L_g", "mm", "Length of one group")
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

    def report_count(self, per_metre: float) -> None:
        self.sheet.figure("screws-per-metre", _("Screws per metre"), per_metre, "")
