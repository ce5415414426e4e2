"""The ranking and the limits of a search."""

from collections.abc import Collection, Iterable
from typing import Generic, TypeVar, get_args

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QMenu, QPushButton, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.engine.parts.screws import HeadShape, Steel
from screwdesk.files.problems import InputError, validate
from screwdesk.gui.editor.fields import TextField
from screwdesk.gui.widgets import Choices, across, down
from screwdesk.language import _, decimal
from screwdesk.search.wishes import RANKS, ROOMS, Wishes

W = TypeVar("W", bound=Wishes)


class Several(QPushButton):
    """Any number of choices. None ticked stands for all."""

    changed = Signal()

    def __init__(self, name: str, none: str, many: str) -> None:
        """`none` is shown while none is ticked, and `many` for a {count} of them."""
        super().__init__()
        self.none, self.many, self.choices = none, many, QMenu(self)
        self.setMenu(self.choices)
        self.setAccessibleName(name)
        self.choices.triggered.connect(self._ticked)

    def offer(self, items: Iterable[tuple[str, object]]) -> None:
        ticked = self.values()
        self.choices.clear()
        for text, value in items:
            action = self.choices.addAction(text.replace("&", "&&"))
            action.setData(value)
            action.setCheckable(True)
            action.setChecked(value in ticked)
        self._show()

    def values(self) -> list[object]:
        return [action.data() for action in self.choices.actions() if action.isChecked()]

    def _ticked(self) -> None:
        self._show()
        self.changed.emit()

    def _show(self) -> None:
        texts = [action.text() for action in self.choices.actions() if action.isChecked()]
        self.setText(self.many.format(count=len(texts)) if len(texts) > 1 else texts[0][:14] if texts else self.none)


class Limits(QWidget, Generic[W]):
    changed = Signal()

    def __init__(self, model: type[W]) -> None:
        super().__init__()
        self.model = model
        self.rank = Choices([(_(title), name) for name, title in RANKS.items()], _("Rank by"))
        drillings = ((_("Any drilling"), None), (_("Not pre-drilled"), False), (_("Pre-drilled"), True))
        self.drilling = Choices(drillings, _("Pre-drilling"))
        self.several = {
            "makers": Several(_("Maker"), _("Any maker"), _("{count} makers")),
            "diameters": Several(_("Diameter"), _("Any diameter"), _("{count} diameters")),
            "heads": Several(_("Head"), _("Any head"), _("{count} heads")),
            "steels": Several(_("Steel"), _("Any steel"), _("{count} steels")),
        }
        self.switches = {"listed_only": QCheckBox(_("Listed sizes only")), "in_stock": QCheckBox(_("In stock"))}
        self.switches["listed_only"].setChecked(True)
        self.switches["listed_only"].setToolTip(_("Only sizes that an assessment or one of your size lists names"))
        self.switches["in_stock"].setToolTip(_("Only sizes that one of your size lists has in stock"))
        for switch in self.switches.values():
            switch.toggled.connect(self.changed)
        self.numbers = {spec.name: TextField(spec) for spec in describe(model) if spec.kind == "number"}
        for key, kind in (("heads", HeadShape), ("steels", Steel)):
            self.several[key].offer((_(word), word) for word in get_args(get_args(kind)[0]))
        for box in (self.rank, self.drilling):
            box.currentIndexChanged.connect(self.changed)
        for several in self.several.values():
            several.changed.connect(self.changed)
        for field in self.numbers.values():
            field.edited.connect(self.changed)
        choices, switches = across(self.rank, *self.several.values(), self.drilling), down(*self.switches.values())
        switches.setSpacing(0)
        self.setLayout(down(choices, across(*self.numbers.values(), switches, None)))

    def offer(self, library: Library, rooms: Collection[str]) -> None:
        """`rooms` are the limits on room that have a meaning for the connection."""
        catalogues = library.catalogues()
        self.several["makers"].offer((each.assessment.maker_name, each.assessment.maker) for each in catalogues)
        diameters = {d for each in catalogues for product in each.file.products for d in product.diameters}
        self.several["diameters"].offer((decimal(f"Ø {d:g}"), d) for d in sorted(diameters))
        for room in ROOMS:
            self.numbers[room].setEnabled(room in rooms)

    def wishes(self) -> W | None:
        """None while a number is wrong, which is then marked."""
        draft: Plain = {key: several.values() for key, several in self.several.items()}
        draft |= {"rank": self.rank.currentData(), "predrilled": self.drilling.currentData()}
        draft |= {key: switch.isChecked() for key, switch in self.switches.items()}
        for key, field in self.numbers.items():
            field.complain("")
            if field.isEnabled() and field.entry.text().strip():
                draft[key] = field.entry.text()
        try:
            return validate(self.model, draft)
        except InputError as error:
            for problem in error.problems:
                self.numbers[str(problem.path[0])].complain(problem.cause)
            return None
