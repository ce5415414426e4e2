"""The search box and the filters."""

from collections.abc import Sequence
from typing import get_args

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLabel, QLineEdit, QWidget

from screwdesk.catalogue.finder import Query
from screwdesk.catalogue.library import Offer
from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.inputs.fields import read_number
from screwdesk.engine.parts.screws import HeadShape, Steel, Thread
from screwdesk.gui.widgets import Choices, across, digits, down
from screwdesk.language import N_, _, decimal

_TITLES = {
    "maker": (N_("Maker"), N_("Any maker")),
    "d": (N_("Diameter"), N_("Any diameter")),
    "thread": (N_("Thread"), N_("Any thread")),
    "head": (N_("Head"), N_("Any head")),
    "steel": (N_("Steel"), N_("Any steel")),
    "service_class": (N_("Service class"), N_("Any service class")),
    "use": (N_("Use"), N_("Any use")),
}


class Filters(QWidget):
    changed = Signal()

    def __init__(self, offers: Sequence[Offer]) -> None:
        super().__init__()
        self.text = QLineEdit(placeholderText=_("Search, such as 8x200 or konstrux 10"), clearButtonEnabled=True)
        self.shortest, self.longest = QLineEdit(placeholderText=_("from")), QLineEdit(placeholderText=_("to"))
        for entry, name in (
            (self.text, _("Search")),
            (self.shortest, _("Shortest length")),
            (self.longest, _("Longest length")),
        ):
            entry.setAccessibleName(name)
            entry.textChanged.connect(self.changed)
        for entry in (self.shortest, self.longest):
            entry.setMaximumWidth(digits(self, 8))
        makers = {offer.series.assessment.maker_name: offer.series.assessment.maker for offer in offers}
        words = {
            key: [(_(word), word) for word in get_args(get_args(kind)[0])]
            for key, kind in (("thread", Thread), ("head", HeadShape), ("steel", Steel))
        }
        choices: dict[str, Sequence[tuple[str, object]]] = {
            "maker": list(makers.items()),
            "d": [(decimal(f"Ø {d:g}"), d) for d in sorted({offer.series.d for offer in offers})],
            **words,
            "service_class": [(_("class {number}", number=number), number) for number in (1, 2, 3)],
            "use": [(_(connection_type(name).title), name) for name in TYPE_NAMES],
        }
        self.boxes: dict[str, Choices] = {}
        for key, items in choices.items():
            title, unfiltered = map(_, _TITLES[key])
            self.boxes[key] = box = Choices([(unfiltered, None), *items], title)
            box.allow_narrow()
            box.currentIndexChanged.connect(self.changed)
        length = (QLabel(_("Length")), self.shortest, self.longest, QLabel("mm"))
        self.setLayout(down(across(self.text, *length), across(*self.boxes.values())))

    def choose(self, key: str, value: object) -> None:
        self.boxes[key].setCurrentIndex(max(self.boxes[key].findData(value), 0))

    def query(self) -> Query:
        chosen = {key: value for key, box in self.boxes.items() if (value := box.currentData()) is not None}
        if "use" in chosen:
            chosen["use"] = connection_type(chosen["use"]).use
        return Query(self.text.text(), shortest=_number(self.shortest), longest=_number(self.longest), **chosen)


def _number(entry: QLineEdit) -> float:
    try:
        return read_number(entry.text())
    except ValueError:
        return 0
