"""Which columns of a form's table are in view, and how wide they are."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QTableView, QToolButton

from screwdesk.engine.inputs.schema import FieldSpec
from screwdesk.gui.editor.cells import Cells
from screwdesk.gui.widgets import Role, digits
from screwdesk.language import _

MEASURED_ROWS = 30
_LEAST = {"text": 6, "choice": 8, "number": 5}  # digits
_LONGEST_TEXT = 9  # digits; beyond that, it has only what room is spare
_FIRST_EMPTY = ("group", "direction")  # these come into view before other empty ones


class Columns:
    """A column that is required, filled or faulty is always in view. Empty ones follow while there is room."""

    def __init__(self, view: QTableView, cells: Cells) -> None:
        self.view, self.cells = view, cells
        self.chosen: dict[str, bool] = {}  # by the user
        self._room = 0
        self.button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.button.setText(_("Columns"))
        self.button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.button.setMenu(menu := QMenu(self.button))
        menu.setToolTipsVisible(True)
        self.actions = {spec.name: menu.addAction(_(spec.title)) for spec in cells.specs}
        for spec in cells.specs:
            action = self.actions[spec.name]
            action.setCheckable(True)
            action.setToolTip(_(spec.help))
            action.triggered.connect(lambda shown, name=spec.name: self._choose(name, shown))
        view.horizontalHeader().setMinimumSectionSize(digits(view, 3))

    def in_view(self, first: int = 0) -> list[FieldSpec]:
        return [each for at, each in enumerate(self.cells.specs) if at >= first and not self.view.isColumnHidden(at)]

    def _choose(self, name: str, shown: bool) -> None:
        self.chosen[name] = shown
        self.fit(self._room)

    def _width(self, column: int, spec: FieldSpec) -> int:
        view, cells, rows = self.view, self.cells, range(min(len(self.cells.rows), MEASURED_ROWS))
        advance = view.fontMetrics().horizontalAdvance
        texts = max((advance(cells.data(cells.index(row, column), Role.DisplayRole)) for row in rows), default=0)
        texts = min(texts, digits(view, _LONGEST_TEXT)) if spec.kind == "text" else texts
        title = max(map(advance, cells.heading(spec).splitlines()))
        return max(
            max(texts, title) + digits(view, 4 if spec.kind == "flag" else 1.2), digits(view, _LEAST.get(spec.kind, 0))
        )

    def fit(self, room: int) -> bool:
        """Whether they all fit. The first one, which is the name, takes the spare room."""
        self._room, view, specs = room, self.view, self.cells.specs
        widths = {spec.name: self._width(column, spec) for column, spec in enumerate(specs)}
        needed = {spec.name for spec in specs if spec.required}.union(*self.cells.rows)
        needed |= {str(path[1]) for path in self.cells.causes if len(path) > 1}
        shown = {name for name in widths if name in needed or self.chosen.get(name)}
        if view.currentIndex().isValid() and self.chosen.get(current := specs[view.currentIndex().column()].name, True):
            shown.add(current)  # it must not vanish as its last cell is cleared
        spare = room - sum(widths[name] for name in shown)
        for name in sorted(widths, key=lambda name: name not in _FIRST_EMPTY):
            if name not in shown and name not in self.chosen:
                if widths[name] > spare:
                    break
                shown.add(name)
                spare -= widths[name]
        for column, spec in enumerate(specs):
            view.setColumnHidden(column, spec.name not in shown)
            view.setColumnWidth(column, widths[spec.name] + (0 if column else max(spare, 0)))
            self.actions[spec.name].setChecked(spec.name in shown)
            self.actions[spec.name].setEnabled(spec.name not in needed)
        self.button.setVisible(len(shown) < len(specs) or bool(self.chosen))
        return spare >= 0
