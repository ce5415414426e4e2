"""One line for each column of a table, in which the user says what it is."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QSizePolicy, QWidget

from screwdesk.engine.inputs.fields import Model
from screwdesk.files.importing.header import Table
from screwdesk.files.importing.placing import LEFT_OUT, OPEN, Place, Placement, Sign, may_hold_forces, stated_units
from screwdesk.files.importing.targets import Target, targets_of
from screwdesk.files.units import units_for
from screwdesk.gui.widgets import Choices, digits, plain_label
from screwdesk.language import N_, _

SIGNS = {
    "as-given": N_("as given"),
    "reversed": N_("reversed"),
    "magnitude": N_("size only"),
    "positive": N_("only where positive"),
    "negative": N_("size where negative"),
}


class Line:
    def __init__(self, table: Table, column: int, targets: dict[str, Target], place: Place) -> None:
        self.table, self.column, self.targets = table, column, targets
        name = table.columns[column].name
        must = any(each.is_force for each in targets.values()) and may_hold_forces(table, column)
        idle = [(_("choose…"), OPEN), (_("leave out"), LEFT_OUT)] if must else [(_("not used"), OPEN)]
        offered = [*idle, *((each.title, key) for key, each in targets.items())]
        self.target = Choices(offered, _("Meaning of {name}", name=name))
        self.unit = Choices(name=_("Unit of {name}", name=name))
        self.sign = Choices(((_(text), sign) for sign, text in SIGNS.items()), _("Sign of {name}", name=name))
        self.target.setCurrentIndex(max(self.target.findData(place.target), 0))
        self.sign.setCurrentIndex(self.sign.findData(place.sign))
        self.target.activated.connect(lambda: self.offer_units(""))
        self._unit = place.unit

    def offer_units(self, chosen: str | None = None) -> None:
        """The first is what the table states, and stands for no choice of the user's."""
        target = self.targets.get(self.target.currentData())
        own = target.spec.unit if target else ""
        self.unit.setVisible(bool(own))
        self.sign.setVisible(bool(own) and own != "mm")
        stated = stated_units(self.table, self.column, target.spec) if target else []
        first = " / ".join(stated) or own
        self.unit.offer([(first, ""), *((unit, unit) for unit in units_for(own) if unit != first)])
        self.unit.setCurrentIndex(max(self.unit.findData(self._unit if chosen is None else chosen), 0))

    def place(self) -> Place:
        sign: Sign = "as-given" if self.sign.isHidden() else self.sign.currentData()
        return Place(self.target.currentData(), self.unit.currentData() or "", sign)


class ColumnsForm(QWidget):
    changed = Signal()

    def __init__(self, table: Table, model: type[Model], placement: Placement) -> None:
        super().__init__()
        targets, self.width_of_table = targets_of(model), len(table.columns)
        self.lines: dict[str, Line] = {}
        self.constants: dict[str, tuple[QLabel, Choices | QLineEdit]] = {}
        self.grid = grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 6, 0)
        for at, title in enumerate((_("Column"), _("First values"), _("Meaning"), _("Unit"), _("Sign"))):
            grid.addWidget(plain_label(title, wrap=False, bold=True), 0, at)
            grid.setColumnStretch(at, (0, 4, 5, 0, 4)[at])
        for column, place in enumerate(placement.places):
            if table.cells(column) or table.columns[column].title:
                self._add_line(Line(table, column, targets, place))
        for key, target in targets.items():
            if target.spec.required and not target.axis and key != "name":
                self._add_constant(target)
        grid.setRowStretch(grid.rowCount(), 1)

    def _add_line(self, line: Line) -> None:
        name, row = line.table.columns[line.column].name, self.grid.rowCount()
        self.lines[name] = line
        title, sample = plain_label(name, wrap=False), plain_label("; ".join(line.table.cells(line.column)[:3]), False)
        title.setMaximumWidth(digits(self, 22))
        sample.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        sample.setEnabled(False)
        for at, widget in enumerate((title, sample, line.target, line.unit, line.sign)):
            self.grid.addWidget(widget, row, at)
        for box in (line.target, line.unit, line.sign):
            box.allow_narrow()
            box.activated.connect(self.changed)
        line.offer_units()

    def _add_constant(self, target: Target) -> None:
        label, control = plain_label(_("{field} of all rows", field=target.title)), _control(target)
        (control.activated if isinstance(control, Choices) else control.textEdited).connect(self.changed)
        control.setAccessibleName(label.text())
        row = self.grid.rowCount()
        self.grid.addWidget(label, row, 0, 1, 2)
        self.grid.addWidget(control, row, 2)
        self.constants[target.key] = (label, control)

    def placement(self) -> Placement:
        """Also hides the value for all rows of a field that has a column."""
        by_column = {line.column: line.place() for line in self.lines.values()}
        places = tuple(by_column.get(column, Place()) for column in range(self.width_of_table))
        constants = {}
        for key, (label, control) in self.constants.items():
            is_open = not any(place.target in (key, f"{key}_x", f"{key}_y") for place in places)
            label.setVisible(is_open)
            control.setVisible(is_open)
            if is_open and (value := control.currentData() if isinstance(control, Choices) else control.text().strip()):
                constants[key] = value
        return Placement(places, constants)


def _control(target: Target) -> Choices | QLineEdit:
    if target.spec.kind == "choice":
        return Choices([(_("choose…"), ""), *((_(str(each)), str(each)) for each in target.spec.choices)])
    return QLineEdit(placeholderText=target.spec.unit)
