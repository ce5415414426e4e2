"""The ranking and the limits of a search."""

from collections.abc import Collection, Iterable
from typing import get_args

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.engine.parts.screws import HeadShape, Steel
from screwdesk.files.problems import InputError, validate
from screwdesk.gui.editor.fields import TextField
from screwdesk.gui.widgets import Choices, across, down
from screwdesk.search.wishes import RANKS, ROOMS, Wishes


class Several(QPushButton):
    """Any number of choices. None ticked stands for all."""

    changed = Signal()

    def __init__(self, noun: str) -> None:
        super().__init__()
        self.noun, self.choices = noun, QMenu(self)
        self.setMenu(self.choices)
        self.setAccessibleName(noun.capitalize())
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
        self.setText(f"{len(texts)} {self.noun}s" if len(texts) > 1 else texts[0][:14] if texts else f"Any {self.noun}")


class Limits(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.rank = Choices([(title.capitalize(), name) for name, title in RANKS.items()], "Rank by")
        drillings = (("Any drilling", None), ("Not pre-drilled", False), ("Pre-drilled", True))
        self.drilling = Choices(drillings, "Pre-drilling")
        self.several = {f"{noun}s": Several(noun) for noun in ("maker", "diameter", "head", "steel")}
        self.numbers = {spec.name: TextField(spec) for spec in describe(Wishes) if spec.kind == "number"}
        for key, kind in (("heads", HeadShape), ("steels", Steel)):
            self.several[key].offer((word, word) for word in get_args(get_args(kind)[0]))
        for box in (self.rank, self.drilling):
            box.currentIndexChanged.connect(self.changed)
        for several in self.several.values():
            several.changed.connect(self.changed)
        for field in self.numbers.values():
            field.edited.connect(self.changed)
        self.setLayout(
            down(across(self.rank, *self.several.values(), self.drilling), across(*self.numbers.values(), None))
        )

    def offer(self, library: Library, rooms: Collection[str]) -> None:
        """`rooms` are the limits on room that have a meaning for the connection."""
        catalogues = library.catalogues()
        self.several["makers"].offer((each.assessment.maker_name, each.assessment.maker) for each in catalogues)
        diameters = {d for each in catalogues for product in each.file.products for d in product.diameters}
        self.several["diameters"].offer((f"Ø {d:g}", d) for d in sorted(diameters))
        for room in ROOMS:
            self.numbers[room].setEnabled(room in rooms)

    def wishes(self) -> Wishes | None:
        """None while a number is wrong, which is then marked."""
        draft: Plain = {key: several.values() for key, several in self.several.items()}
        draft |= {"rank": self.rank.currentData(), "predrilled": self.drilling.currentData()}
        for key, field in self.numbers.items():
            field.complain("")
            if field.isEnabled() and field.entry.text().strip():
                draft[key] = field.entry.text()
        try:
            return validate(Wishes, draft)
        except InputError as error:
            for problem in error.problems:
                self.numbers[str(problem.path[0])].complain(problem.cause)
            return None
