"""What one screw of a product carries, by size and by the thickness of the head member."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series
from screwdesk.engine.calculation.display import shortfall
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import TOO_FEW_SCREWS, Result
from screwdesk.engine.connections import calculate, general_type
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.search import steps
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Chart, Curve
from screwdesk.language import N_, _, decimal
from screwdesk.project.model import read_connection
from screwdesk.search.build_up import BuildUp
from screwdesk.search.designs import CONFIRM, cautions_of, threads_text
from screwdesk.search.stock import Item, sizes_of
from screwdesk.search.trials import Progress

Action = Literal["lateral", "axial"]
ACTIONS: dict[Action, str] = {"lateral": N_("Shear"), "axial": N_("Tension")}
MOST_CURVES = 4
RANGE_STEP = 20  # mm between the lengths of a product that lists none
ASSUMED = N_(
    "Design values of one screw in one shear plane, at 90° to the joint face. The point member is thick enough for the "
    "screw, and all distances are kept. A connection needs at least two screws, and a group carries less than their "
    "sum. Splitting, block shear, the members' sections and a plate's strength are not included. Check each "
    "connection itself."
)


class Cell(NamedTuple):
    """A resistance in kN with its governing mode, or else none with the reason."""

    resistance: float | None
    remark: str
    conditions: tuple[str, ...] = ()  # that the resistance rests on

    @property
    def figure(self) -> str:
        """Rounded down, so that no printed value is more than the screw carries."""
        return decimal(f"{math.floor((self.resistance or 0) * 100) / 100:.2f}")


class Row(NamedTuple):
    screw: Screw
    cells: dict[Action, list[Cell]]  # one for each thickness

    @property
    def size(self) -> str:
        return decimal(f"{self.screw.d:g} × {self.screw.length:g}/{threads_text(self.screw)}")


class Conditions(NamedTuple):
    """What the values of one diameter rest on."""

    of_all: list[str]
    of_some: list[str]  # numbered from 1

    def marks(self, cell: Cell) -> str:
        return "".join(f" [{number}]" for number, each in enumerate(self.of_some, 1) if each in cell.conditions)

    @property
    def lines(self) -> list[str]:
        return [*self.of_all, *(f"[{number}] {each}" for number, each in enumerate(self.of_some, 1))]


class LoadTable(NamedTuple):
    build_up: BuildUp
    thicknesses: list[float]
    rows: list[Row]
    unlisted: bool  # whether some sizes are made up within the assessment's ranges

    @property
    def title(self) -> str:
        screw = self.rows[0].screw
        return f"{screw.assessment.maker_name} {screw.product}"

    @property
    def basis(self) -> str:
        up, screw = self.build_up, self.rows[0].screw
        return _(
            "{members} Service class {service_class}, {duration} load; shear at {direction:g}° to the grain; "
            "{drilling}; {rope}. {variant}; {edition}.",
            members=up.members_text,
            service_class=up.service_class,
            duration=_(up.duration),
            direction=float(up.direction),
            drilling=_("pre-drilled") if up.predrilled else _("not pre-drilled"),
            rope=_("with rope effect") if up.rope_effect else _("without rope effect"),
            variant=screw.variant[:1].upper() + screw.variant[1:],
            edition=screw.assessment.edition,
        )

    def conditions(self, d: float) -> Conditions:
        rows = (row for row in self.rows if row.screw.d == d)
        cells = [cell for row in rows for each in row.cells.values() for cell in each if cell.resistance is not None]
        counts = Counter(condition for cell in cells for condition in cell.conditions)
        of_all = [each for each, count in counts.items() if count == len(cells)]
        return Conditions(of_all, [each for each in counts if each not in of_all])

    @property
    def cautions(self) -> list[str]:
        made_up = _("The assessment gives only ranges. Each length has its longest thread: {do}.", do=_(CONFIRM))
        return [*cautions_of(row.screw for row in self.rows), *[made_up] * self.unlisted]

    def chart(self, action: Action, d: float) -> Chart:
        """Resistance over length for one diameter, with a curve for each of a few thicknesses."""
        curves = []
        for place, thickness in enumerate(self.thicknesses):
            cells = ((row.screw.length, row.cells[action][place]) for row in self.rows if row.screw.d == d)
            if points := tuple((length, cell.resistance) for length, cell in cells if cell.resistance is not None):
                curves.append(Curve(_("Head member {thickness:g} mm", thickness=thickness), points))
        if len(curves) > MOST_CURVES:
            curves = [curves[round(n * (len(curves) - 1) / (MOST_CURVES - 1))] for n in range(MOST_CURVES)]
        title = _("{subject}, d = {d:g} mm", subject=_(ACTIONS[action]), d=d)
        return Chart(title, _("Length (mm)"), _("Design resistance (kN)"), tuple(curves))

    def records(self) -> Iterator[Sequence[object]]:
        """For a workbook: a header, one row for each size and thickness, and then what holds for all."""
        yield [
            *(_("Product"), _("d (mm)"), _("Length (mm)"), _("Thread (mm)"), _("Head member (mm)")),
            *(_("Shear (kN)"), _("Shear: governs"), _("Tension (kN)"), _("Tension: governs"), _("Conditions")),
        ]
        for screw, cells in self.rows:
            for place, thickness in enumerate(self.thicknesses):
                both = [cells[action][place] for action in ACTIONS]
                values = (value for cell in both for value in (cell.resistance, cell.remark))
                conditions = " ".join({each: None for cell in both for each in cell.conditions})
                yield [
                    self.title,
                    screw.d,
                    screw.length,
                    screw.numbers["thread_length"],
                    thickness,
                    *values,
                    conditions,
                ]
        yield []
        yield from ([None] * 9 + [line] for line in (self.basis, _(ASSUMED), *self.cautions))


def load_table(
    variant: list[Series],
    build_up: BuildUp,
    factors: Factors,
    library: Library,
    progress: Progress = lambda done, total: None,
) -> LoadTable:
    """Each value is that of the ordinary check of a joint."""
    items = [item for offer in library.offers() if offer.series in variant for item in sizes_of(offer) if _shown(item)]
    thicknesses, rows = sorted(set(build_up.thicknesses)), []
    for done, item in enumerate(items):
        progress(done, len(items))
        screw = item.screw(library)
        cells = {
            action: [_cell(screw, build_up, each, action, factors, library) for each in thicknesses]
            for action in ACTIONS
        }
        rows.append(Row(screw, cells))
    return LoadTable(build_up, thicknesses, rows, any(item.unlisted for item in items))


def _shown(item: Item) -> bool:
    lengths = item.offer.series.lengths
    return item.offer.size is not None or item.length % RANGE_STEP == 0 or item.length == steps.down(lengths.most)


def _result(screw: Screw, up: BuildUp, thickness: float, action: Action, factors: Factors, library: Library) -> Result:
    load = {"shear": 1, "direction": up.direction} if action == "lateral" else {"tension": 1}
    joint = {
        "name": "Load table",
        "type": general_type(),
        "service_class": up.service_class,
        "screw": to_plain(screw.choice),
        "predrilled": up.predrilled,
        "rope_effect": up.rope_effect,
        "head_member": up.head_member(thickness),
        "point_member": up.point_member(),
        "pattern": {"per_row": 1, "rows": 1},
        "loads": [{"name": "Unit load", "duration": up.duration, **load}],
    }
    return calculate(read_connection(joint, library), factors)


def _cell(screw: Screw, up: BuildUp, thickness: float, action: Action, factors: Factors, library: Library) -> Cell:
    if up.hole is not None and up.hole < screw.d:
        return Cell(None, _("The screw is thicker than the holes"))
    result = _result(screw, up, thickness, action, factors, library)
    if reasons := [each.reason for each in result.exclusions if each.kind != TOO_FEW_SCREWS]:
        return Cell(None, reasons[0])
    if unmet := [each for each in result.detailing if not each.ok]:
        return Cell(None, shortfall(unmet[0]))
    check = next(each for each in result.checks if each.id == action)
    return Cell(float(check.resistance or 0) / KILO, check.remark, result.conditions)
