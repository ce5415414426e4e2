"""A load table on paper: a page for each diameter, with its plots and its values."""

import re
from collections.abc import Iterator

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from screwdesk import __version__
from screwdesk.engine.eta.axial import HEAD_THREAD, PULL_THROUGH, STEEL, WITHDRAWAL
from screwdesk.language import _
from screwdesk.report.document import Margins, write_pages
from screwdesk.report.elements import WIDTH, Bookmark, heading, table, text
from screwdesk.report.ink import SketchFlowable
from screwdesk.search.load_table import ACTIONS, ASSUMED, Action, Cell, LoadTable

PLOT_HEIGHT = 62 * mm
_LETTERS = {WITHDRAWAL: "W", PULL_THROUGH: "H", HEAD_THREAD: "T", STEEL: "S"}


def load_table_pdf(loads: LoadTable) -> bytes:
    title = _("Load table · {product}", product=loads.title)
    margins = Margins(title, loads.rows[0].screw.assessment.number, f"ScrewDesk {__version__}")
    return write_pages(margins, (_diameter(loads, d) for d in sorted({row.screw.d for row in loads.rows})))


def _diameter(loads: LoadTable, d: float) -> Iterator[Flowable]:
    title = _("{subject}, d = {d:g} mm", subject=loads.title, d=d)
    yield Bookmark(f"d-{d:g}", title)
    yield text(title, "title")
    yield text(loads.basis)
    yield text(_(ASSUMED))
    yield from (text(condition, lead=_("Condition:")) for condition in loads.conditions(d).lines)
    yield from (text(caution, lead=_("Caution:")) for caution in loads.cautions)
    if charts := tuple(chart for action in ACTIONS if (chart := loads.chart(action, d)).curves):
        plots = [SketchFlowable((chart,), WIDTH / len(charts) - 6, PLOT_HEIGHT) for chart in charts]
        yield table([plots], [1] * len(plots), header=False)
    for action in ACTIONS:
        yield from _values(loads, action, d)


def _values(loads: LoadTable, action: Action, d: float) -> Iterator[Flowable]:
    rows = [row for row in loads.rows if row.screw.d == d]
    holding = [row for row in rows if any(cell.resistance is not None for cell in row.cells[action])]
    yield from heading(_("{force} in kN, by the thickness of the head member", force=_(ACTIONS[action])))
    if not holding:
        yield text(_("No size holds here. {why}.", why=rows[-1].cells[action][0].remark))
        return
    header = [_("d × l/thread"), *(_("{size:g} mm", size=each) for each in loads.thicknesses)]
    marks = loads.conditions(d).marks
    body = [[row.size, *(_cell(each) + marks(each) for each in row.cells[action])] for row in holding]
    yield table([header, *body], [1.6] + [1] * len(loads.thicknesses))
    modes = "; ".join(f"{letter} {_(mode)}" for mode, letter in _LETTERS.items())
    legend = _("In brackets, the mode of EN 1995-1-1 8.2 that governs") if action == "lateral" else modes
    yield text(legend + ". " + _("A dash: too little thread or thickness, or outside the assessment's scope."), "aside")


def _cell(cell: Cell) -> str:
    if cell.resistance is None:
        return "–"
    letter = next((letter for mode, letter in _LETTERS.items() if _(mode) == cell.remark), None)
    modes = "–".join(re.findall(r"\((\w)\)", cell.remark))
    return f"{cell.figure} {letter or f'({modes})'}"
