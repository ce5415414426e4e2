"""Up to four screws side by side, with their withdrawal plotted."""

from PySide6.QtWidgets import QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.parts.materials import TIMBER
from screwdesk.engine.parts.screws import Screw
from screwdesk.gui.browser.details import ValueTable
from screwdesk.gui.sketch_view import SketchView
from screwdesk.gui.widgets import Choices, across, button, down
from screwdesk.language import _
from screwdesk.sketch.products import withdrawal_chart

MOST_COMPARED = 4


class Comparison(QWidget):
    def __init__(self, library: Library) -> None:
        super().__init__()
        self.library = library
        self.screws: list[Screw] = []
        self.values, self.plot = ValueTable(), SketchView()
        self.against = Choices(
            ((_("Withdrawal against angle"), "angle"), (_("Withdrawal against penetration"), "penetration")),
            _("Plot against"),
        )
        timbers = [material.name for material in library.materials.values() if material.kind in TIMBER]
        self.material = Choices(((name, name) for name in timbers), _("Material"))
        self.material.setCurrentText("C24")
        for box in (self.against, self.material):
            box.currentIndexChanged.connect(self._refresh)
        options = across(self.against, self.material, None)
        options.addWidget(button(_("Start again"), self.clear))
        body = across(self.values, down(options, self.plot))
        body.setStretch(0, 3)
        body.setStretch(1, 2)
        self.setLayout(down(body, margin=6))
        self._refresh()

    def add(self, screw: Screw) -> None:
        """A fifth screw takes the place of the first."""
        self.screws = [*(each for each in self.screws if each != screw), screw][-MOST_COMPARED:]
        self._refresh()

    def clear(self) -> None:
        self.screws = []
        self._refresh()

    def _refresh(self) -> None:
        if not self.screws:
            self.values.clear()
            self.plot.show_message(_("Select a screw in the catalogue, and press “Add to comparison”."))
            return
        self.values.show_screws(self.screws)
        material = self.library.material(self.material.currentData())
        self.plot.show_drawing(withdrawal_chart(self.screws, material, self.against.currentData()))
