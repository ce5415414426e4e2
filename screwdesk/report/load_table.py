"""A load table on paper: a page for each diameter, with its plots and its values."""

from collections.abc import Iterator

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from screwdesk import __version__
from screwdesk.report.document import Margins, write_pages
from screwdesk.report.elements import WIDTH, Bookmark, heading, table, text
from screwdesk.report.ink import SketchFlowable
from screwdesk.search.load_table import ACTIONS, ASSUMED, Action, Cell, LoadTable

PLOT_HEIGHT = 62 * mm
_LETTERS = {"withdrawal": "W", "head pull-through": "H", "thread on the head side": "T", "steel tension": "S"}


def load_table_pdf(loads: LoadTable) -> bytes:
    margins = Margins(f"Load table · {loads.title}", loads.rows[0].screw.assessment.number, f"ScrewDesk {__version__}")
    return write_pages(margins, (_diameter(loads, d) for d in sorted({row.screw.d for row in loads.rows})))


def _diameter(loads: LoadTable, d: float) -> Iterator[Flowable]:
    title = f"{loads.title}, d = {d:g} mm"
    yield Bookmark(f"d-{d:g}", title)
    yield text(title, "title")
    yield text(loads.conditions)
    yield text(ASSUMED)
    yield from (text(caution, lead="Caution:") for caution in loads.cautions)
    if charts := tuple(chart for action in ACTIONS if (chart := loads.chart(action, d)).curves):
        plots = [SketchFlowable((chart,), WIDTH / len(charts) - 6, PLOT_HEIGHT) for chart in charts]
        yield table([plots], [1] * len(plots), header=False)
    for action in ACTIONS:
        yield from _values(loads, action, d)


def _values(loads: LoadTable, action: Action, d: float) -> Iterator[Flowable]:
    rows = [row for row in loads.rows if row.screw.d == d]
    holding = [row for row in rows if any(cell.resistance is not None for cell in row.cells[action])]
    yield from heading(f"{ACTIONS[action]} in kN, by the thickness of the head member")
    if not holding:
        yield text(f"No size holds here. {rows[-1].cells[action][0].remark}.")
        return
    header = ["d × l/thread", *(f"{each:g} mm" for each in loads.thicknesses)]
    body = [[row.size, *map(_cell, row.cells[action])] for row in holding]
    yield table([header, *body], [1.6] + [1] * len(loads.thicknesses))
    modes = "; ".join(f"{letter} {mode}" for mode, letter in _LETTERS.items())
    legend = "In brackets, the mode of EN 1995-1-1 8.2 that governs" if action == "lateral" else modes
    yield text(f"{legend}. A dash: too little thread or thickness, or outside the assessment's scope.", "aside")


def _cell(cell: Cell) -> str:
    if cell.resistance is None:
        return "–"
    return f"{cell.figure} " + _LETTERS.get(cell.remark, cell.remark.removeprefix("mode ").replace(") to (", "–"))
