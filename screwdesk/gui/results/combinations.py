"""The design cases of the current connection, with the governing one marked."""

import html
from collections.abc import Iterator

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from screwdesk.engine.calculation.cases import name_of
from screwdesk.engine.calculation.display import utilisation_text, with_unit
from screwdesk.engine.calculation.results import Result
from screwdesk.gui.document import Document
from screwdesk.gui.results.table import ResultTable, Row
from screwdesk.gui.widgets import down, plain_label
from screwdesk.language import _
from screwdesk.project.cases import count_text, force_specs, force_text, gain_texts, ranked_roles

MOST_ROWS = 200


def rows_of(result: Result) -> Iterator[Row]:
    if not result.cases:
        return
    specs = force_specs(result.cases)
    first = _("Combination") if result.cases[0].terms else _("Design load case")
    yield Row((first, _("Duration"), "", "", _("Utilisation"), _("Governs")), heading=True)
    ranked = ranked_roles(result)
    for label, case, utilisation, governing, governs in ranked[:MOST_ROWS]:
        name = "▶ " * governing + (label or case.load.name)
        shown = "" if utilisation is None else utilisation_text(utilisation)
        cells = (name, _(case.load.duration), case.equation and f"({case.equation})", "", shown, ", ".join(governs))
        yield Row(cells, failing=(utilisation or 0) > 1, heading=governing, utilisation=utilisation)
        acting = (spec for spec in specs if getattr(case.load, spec.name))
        forces = ", ".join(f"{_(spec.title)} {with_unit(force_text(case, spec), spec.unit)}" for spec in acting)
        yield Row(prose=html.escape(": ".join(filter(None, (name_of(case.terms), forces)))) or "–")
        yield from (Row(prose=html.escape(each)) for each in gain_texts(case))
    if len(ranked) > MOST_ROWS:
        yield Row(prose=_("And {count} lighter ones.", count=len(ranked) - MOST_ROWS))


class CombinationsView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.summary, self.table = document, plain_label(), ResultTable()
        self.table.horizontalHeader().setMinimumSectionSize(1)
        self.table.setAccessibleName(_("Combinations"))
        self.setLayout(down(self.summary, self.table, margin=5))
        self.setFocusProxy(self.table)
        document.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        result = self.document.outcome().result
        self.table.show_rows(list(rows_of(result)) if result else [])
        if result is None:
            self.summary.setText(_("The combinations return when the marked input is mended."))
        elif result.possible_cases:
            self.summary.setText(
                " ".join([count_text(result), _("▶ marks the governing one. Forces are design values.")])
            )
        elif result.cases and result.cases[0].terms:
            self.summary.setText(_("▶ marks the governing one."))
        elif result.cases:
            self.summary.setText(_("These are design values, and are checked as you gave them."))
        else:
            self.summary.setText(" ".join(f"{each.reason}." for each in result.exclusions))
