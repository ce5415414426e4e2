"""What one screw of a product carries, by size and by the thickness of the head member."""

import math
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
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import Chart, Curve
from screwdesk.project.model import read_connection
from screwdesk.search.build_up import BuildUp
from screwdesk.search.designs import CONFIRM, threads_text
from screwdesk.search.stock import Item, sizes_of
from screwdesk.search.trials import Progress

Action = Literal["lateral", "axial"]
ACTIONS: dict[Action, str] = {"lateral": "Shear", "axial": "Tension"}
MOST_CURVES = 4
RANGE_STEP = 20  # mm between the lengths of a product that lists none
AMPLE = 2000  # mm; a member so wide and so thick that it limits nothing
ASSUMED = (
    "Design values of one screw at 90° to the joint face, in spruce. The point member is thick enough for the screw, "
    "all distances are kept, and holes in a plate are less than 1.1 d. A connection needs at least two screws, and a "
    "group carries less than their sum: splitting, block shear and a plate in bearing are not included. Check each "
    "connection itself."
)


class Cell(NamedTuple):
    """A resistance in kN with its governing mode, or else none with the reason."""

    resistance: float | None
    remark: str

    @property
    def figure(self) -> str:
        """Rounded down, so that no printed value is more than the screw carries."""
        return f"{math.floor((self.resistance or 0) * 100) / 100:.2f}"


class Row(NamedTuple):
    screw: Screw
    cells: dict[Action, list[Cell]]  # one for each thickness

    @property
    def size(self) -> str:
        return f"{self.screw.d:g} × {self.screw.length:g}/{threads_text(self.screw)}"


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
    def conditions(self) -> str:
        up, screw = self.build_up, self.rows[0].screw
        return (
            f"{up.head_material.name} on {up.point_material.name}; service class {up.service_class}, {up.duration} "
            f"load; shear at {up.direction:g}° to the grain; {'' if up.predrilled else 'not '}pre-drilled; "
            f"{'with' if up.rope_effect else 'without'} rope effect. {screw.variant.capitalize()}; "
            f"{screw.assessment.edition}."
        )

    @property
    def cautions(self) -> list[str]:
        said = {each: None for row in self.rows for each in row.screw.cautions if CONFIRM not in each}
        made_up = f"The assessment gives only ranges. Each length has its longest thread: {CONFIRM}."
        return [*said, *[made_up] * self.unlisted]

    def chart(self, action: Action, d: float) -> Chart:
        """Resistance over length for one diameter, with a curve for each of a few thicknesses."""
        curves = []
        for place, thickness in enumerate(self.thicknesses):
            cells = ((row.screw.length, row.cells[action][place]) for row in self.rows if row.screw.d == d)
            if points := tuple((length, cell.resistance) for length, cell in cells if cell.resistance is not None):
                curves.append(Curve(f"Head member {thickness:g} mm", points))
        if len(curves) > MOST_CURVES:
            curves = [curves[round(n * (len(curves) - 1) / (MOST_CURVES - 1))] for n in range(MOST_CURVES)]
        return Chart(f"{ACTIONS[action]}, d = {d:g} mm", "Length (mm)", "Design resistance (kN)", tuple(curves))

    def records(self) -> Iterator[Sequence[object]]:
        """For a workbook: a header, one row for each size and thickness, and then the conditions."""
        yield [
            *("Product", "d (mm)", "Length (mm)", "Thread (mm)", "Head member (mm)"),
            *(title for name in ACTIONS.values() for title in (f"{name} (kN)", f"{name}: governs")),
        ]
        for screw, cells in self.rows:
            for place, thickness in enumerate(self.thicknesses):
                values = (value for action in ACTIONS for value in cells[action][place])
                yield [self.title, screw.d, screw.length, screw.numbers["thread_length"], thickness, *values]
        yield []
        yield from ([None] * 8 + [line] for line in (self.conditions, ASSUMED, *self.cautions))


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
            action: [
                _cell(_result(screw, build_up, each, action, factors, library), screw, action) for each in thicknesses
            ]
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
        "head_member": _member(up.head_material, thickness),
        "point_member": _member(up.point_material, AMPLE),
        "pattern": {"per_row": 1, "rows": 1},
        "loads": [{"name": "Unit load", "duration": up.duration, **load}],
    }
    return calculate(read_connection(joint, library), factors)


def _member(material: Material, thickness: float) -> dict[str, object]:
    layers = [thickness / 3] * 3 if material.kind == "clt" else []  # only block shear asks for them
    return {"material": material.name, "thickness": thickness, "width": AMPLE, "layers": layers}


def _cell(result: Result, screw: Screw, action: Action) -> Cell:
    if reasons := [each.reason for each in result.exclusions if each.kind != TOO_FEW_SCREWS]:
        return Cell(None, reasons[0])
    if unmet := [each for each in result.detailing if not each.ok]:
        return Cell(None, shortfall(unmet[0]))
    check = next(each for each in result.checks if each.id == action)
    return Cell(float(check.resistance or 0) / KILO, check.remark)
