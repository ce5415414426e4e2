"""The browser's window."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from screwdesk.catalogue.finder import matching, typed_length
from screwdesk.catalogue.library import Offer
from screwdesk.engine.calculation import display
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.inputs.fields import FieldError
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.files.problems import FieldPath, InputError, validate
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.browser.comparison import Comparison
from screwdesk.gui.browser.details import ValueTable
from screwdesk.gui.browser.filters import Filters
from screwdesk.gui.browser.offers import OfferModel
from screwdesk.gui.browser.table import OfferTable
from screwdesk.gui.document import Document
from screwdesk.gui.editor.fields import TextField
from screwdesk.gui.editor.screw_field import SPECS, series_of
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.widgets import across, button, digits, down, holding, on_key, plain_label
from screwdesk.gui.wording import shown
from screwdesk.language import N_, _, decimal
from screwdesk.project.editing import value_at, with_value
from screwdesk.project.model import type_name
from screwdesk.sketch.products import screw_drawing

_THREADS = N_("The assessment lists no sizes. It covers threads of {threads}: enter yours.")
_RANGES = N_("The assessment lists no sizes. It covers lengths of {lengths} and threads of {threads}: enter yours.")


class Browser(Dialog):
    """With the `path` of a screw in the current connection, it picks one for that place."""

    chosen = Signal(object)  # the connection's draft with that screw

    def __init__(self, parent: QWidget, document: Document, path: FieldPath | None = None) -> None:
        super().__init__(parent, _("Choose a screw") if path else _("Products"))
        self.document, self.path = document, path
        self.library = document.installed.with_materials(document.header.materials)
        self.draft = document.current_draft if path else None
        self.all_offers = sorted(self.library.offers(), key=lambda offer: bool(offer.series.assessment.expired))
        self.screw: Screw | None = None
        self._entered: Plain = {}

        self.filters, self.model = Filters(self.all_offers), OfferModel(self._try_out if path else None)
        self.table, self.count = OfferTable(self.model), plain_label()
        self.verdict = plain_label(bold=True)
        self.drawing, self.values, self.comparison = SketchView(), ValueTable(), Comparison(self.library)
        self.sizes = {key: TextField(replace(SPECS[key], required=True)) for key in ("length", "thread_length")}
        self.compare = button(_("Add to &comparison"), self._compare)
        self.use = button(_("&Use this screw"), self._use)
        self.tabs = QTabWidget()
        self._lay_out()

        self._soon = QTimer(self, singleShot=True, interval=0)  # the list answers a keystroke before the details do
        self._soon.timeout.connect(self._show_offer)
        self.table.selectionModel().currentRowChanged.connect(lambda: self._soon.start())
        self.table.doubleClicked.connect(self._use)
        on_key(self.filters.text, "Down", self.table.setFocus)
        self.model.modelReset.connect(self._select_first)
        for key, field in self.sizes.items():
            field.edited.connect(lambda value, key=key: self._enter(key, value))
        if self.draft:
            self.filters.choose("use", type_name(self.draft))
        self.filters.changed.connect(self._filter)
        self._filter()
        self._select_present()
        self.filters.text.setFocus()

    def _lay_out(self) -> None:
        self.drawing.setFixedHeight(135)
        side = holding(down(self.drawing, across(*self.sizes.values()), self.verdict, self.values))
        side.setFixedWidth(digits(self, 54))
        self.tabs.addTab(holding(down(self.filters, across(self.table, side), margin=6)), _("Catalogue"))
        self.tabs.addTab(self.comparison, _("Comparison"))
        foot = across(self.count, self.compare, self.use, button(_("Close"), self.reject))
        foot.setStretch(0, 1)
        self.setLayout(down(self.tabs, foot, margin=8))
        self.use.setVisible(bool(self.path))
        self.use.setDefault(bool(self.path))

    def _filter(self) -> None:
        query = self.filters.query()
        self.model.entered_length = length = typed_length(query.text)
        if length:
            self._entered = self._entered | {"length": decimal(shown(length))}
            self.model.forget_results()
        self.model.show(matching(self.all_offers, query))
        legend = _(
            "{count} of {total}. Sizes in mm, f ax and f head in N/mm², f tens in kN.",
            count=len(self.model.offers),
            total=len(self.all_offers),
        )
        self.count.setText(legend)

    def _select_first(self) -> None:
        self.table.selectRow(0)
        self._soon.start()

    def _select_present(self) -> None:
        present = value_at(self.draft, self.path or ())
        series = series_of(present, self.library)
        if series is None:
            return
        self._entered = {key: present[key] for key in self.sizes if key in present}
        self.table.select(series, str(present.get("length")))

    def _choice(self, offer: Offer) -> Plain:
        """What the catalogue leaves open comes from the two size fields."""
        listed = to_plain(offer.choice(length=offer.size.length if offer.size else None))
        return {**self._entered, **listed}

    def _with(self, choice: Plain) -> Any:
        return with_value(self.draft, self.path or (), choice)

    def _try_out(self, offer: Offer) -> Result | None:
        return self.document.try_out(self._with(self._choice(offer))).result

    def _enter(self, key: str, value: str | None) -> None:
        self._entered = with_value(self._entered, (key,), value)
        if key == "length":
            self.model.entered_length = 0
        self.model.forget_results()
        self.table.viewport().update()
        self._show_offer()

    def _show_offer(self) -> None:
        offer, causes = self.table.offer, {}
        self.screw = None
        if offer:
            try:
                self.screw = self.library.screw(validate(ScrewChoice, self._choice(offer)))
            except InputError as error:
                causes = {str(problem.path[0]): problem.cause for problem in error.problems}
            except FieldError as error:
                causes = {error.field: str(error)}
        for key, field in self.sizes.items():
            field.setVisible(offer is not None and not (offer.size and (key == "length" or offer.size.threads)))
            field.load(self._entered.get(key), self.library)
            field.complain(causes.get(key, "") if key in self._entered else "")
        self.compare.setEnabled(self.screw is not None)
        self.use.setEnabled(offer is not None)
        self._explain(self._try_out(offer) if offer and self.path else None)
        if self.screw:
            self.drawing.show_drawing(screw_drawing(self.screw))
            self.values.show_screws([self.screw])
        else:
            self._show_without_size(offer)

    def _explain(self, result: Result | None) -> None:
        """Why the screw does not pass in the connection."""
        reasons = display.causes(result)[:2] if result else []
        self.verdict.setText("\n".join(f"✗ {each}" for each in reasons))
        self.verdict.setVisible(bool(reasons))

    def _show_without_size(self, offer: Offer | None) -> None:
        if offer is None:
            self.drawing.show_message(_("No screw matches."))
            self.values.clear()
            return
        series = offer.series
        message = _(_THREADS if offer.size else _RANGES, lengths=series.lengths, threads=series.thread_lengths)
        self.drawing.show_message(message)
        length = offer.size.length if offer.size else series.lengths.most
        self.values.show_screws(
            [self.library.screw(offer.choice(length=length, thread_length=series.thread_lengths.least))], sized=False
        )

    def _compare(self) -> None:
        self._show_offer()
        if self.screw:
            self.comparison.add(self.screw)
            self.tabs.setTabText(1, _("Comparison ({count})", count=len(self.comparison.screws)))

    def _ask_for_size(self) -> None:
        open_sizes = [(key, field) for key, field in self.sizes.items() if field.isVisible()]
        wanting = [field for key, field in open_sizes if key not in self._entered or field.message.isVisible()]
        if wanting:
            wanting[0].setFocus()

    def _use(self) -> None:
        self._show_offer()
        if self.screw is None:
            self._ask_for_size()
        elif self.path:
            self.chosen.emit(self._with(to_plain(self.screw.choice)))
            self.accept()
