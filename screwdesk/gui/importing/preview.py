"""What both imports share: choose columns, units and signs, and see each row as it would be taken."""

from typing import get_args

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QLabel, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.files.importing import (
    Converted,
    Sign,
    Source,
    Table,
    convert,
    find_table,
    guess_sources,
    stated_unit,
    units_for,
)
from screwdesk.files.tables import Rows
from screwdesk.gui.editor.fields import shown
from screwdesk.gui.widgets import Choices, across, colours, down, plain_label

MOST_PREVIEWED = 300


class Mapper:
    """The choices for one field."""

    def __init__(self, spec: FieldSpec) -> None:
        self.spec = spec
        self.column, self.unit = Choices(name=f"Column for {spec.title}"), Choices(name=f"Unit of {spec.title}")
        self.sign = Choices(((sign, sign) for sign in get_args(Sign)), f"Sign of {spec.title}")

    def show_table(self, table: Table, guess: Source) -> None:
        constants = ((f"all: {choice}", str(choice)) for choice in self.spec.choices)
        self.column.offer([("–", None), *((title, place) for place, title in enumerate(table.titles)), *constants])
        self.column.setCurrentIndex(0 if guess.column is None else guess.column + 1)
        self.show_unit(table)

    def show_unit(self, table: Table) -> None:
        stated = stated_unit(table, self.source().column, self.spec)
        self.unit.offer((unit, unit) for unit in dict.fromkeys((stated, *units_for(self.spec))))

    def source(self) -> Source:
        chosen = self.column.currentData()
        if isinstance(chosen, str):
            return Source(constant=chosen)
        return Source(chosen, self.unit.currentData() or "", self.sign.currentData())


class ImportPreview(QDialog):
    """`taken` holds the sound rows. A subclass may `judge` rows further, and must end its set-up with `show_sheet`."""

    def __init__(self, parent: QWidget, title: str, sheets: dict[str, Rows], model: type[Model]) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.resize(980, 600)
        self.sheets, self.model = sheets, model
        self.taken: list[Plain] = []
        self.sheet = Choices(((name, name) for name in sheets), "Sheet")
        self.mark = Choices((("comma or point", ""), ("comma", ","), ("point", ".")), "Decimal mark")
        self.sheet.currentIndexChanged.connect(self.show_sheet)
        self.mark.activated.connect(self.refresh)
        self.options = across(QLabel("Sheet"), self.sheet, QLabel("Decimal mark"), self.mark)
        self.mappers = {spec.name: Mapper(spec) for spec in describe(model)}
        self.preview = QTableWidget(0, len(self.mappers) + 1)
        self.preview.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.preview.setTabKeyNavigation(False)
        self.preview.setAccessibleName("Preview")
        titles = [f"{each.spec.title}\n{each.spec.unit}".strip() for each in self.mappers.values()]
        self.preview.setHorizontalHeaderLabels(["Taken?", *titles])
        self.summary = plain_label()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        mapping = across(down(self._mapping_grid(), None), self.preview)
        mapping.setStretch(1, 1)
        self.setLayout(down(across(self.options, None), mapping, self.summary, self.buttons, margin=8))

    def _mapping_grid(self) -> QGridLayout:
        grid = QGridLayout()
        for column, title in enumerate(("Field", "Column", "Unit", "Sign")):
            grid.addWidget(QLabel(f"<b>{title}</b>"), 0, column)
        for row, mapper in enumerate(self.mappers.values(), 1):
            grid.addWidget(QLabel(mapper.spec.title), row, 0)
            mapper.column.activated.connect(lambda _, mapper=mapper: mapper.show_unit(self.table))
            boxes = (mapper.column, mapper.unit, mapper.sign)[: {"": 1, "mm": 2}.get(mapper.spec.unit, 3)]
            for column, box in enumerate(boxes, 1):
                box.setSizeAdjustPolicy(Choices.SizeAdjustPolicy.AdjustToContents)
                box.setMaximumWidth(170)
                box.activated.connect(self.refresh)
                grid.addWidget(box, row, column)
        return grid

    def show_sheet(self) -> None:
        self.table = find_table(self.sheets[self.sheet.currentData()])
        for name, guess in guess_sources(self.table, self.model).items():
            self.mappers[name].show_table(self.table, guess)
        self.refresh()

    def judge(self, rows: list[Converted]) -> list[Converted]:
        return rows

    def may_accept(self, refused: int) -> bool:
        return bool(self.taken)

    def refresh(self) -> None:
        sources = {name: mapper.source() for name, mapper in self.mappers.items()}
        rows = self.judge(convert(self.table, self.model, sources, self.mark.currentData()))
        self.taken = [row.values for row in rows if row.problem is None]
        refused = len(rows) - len(self.taken)
        used = {source.column for source in sources.values()}
        unused = ", ".join(title for place, title in enumerate(self.table.titles) if place not in used)
        self.summary.setText(
            f"Sound rows: {len(self.taken)}. Rows marked ✗: {refused}."
            + (f" Columns not used: {unused}." if unused else "")
        )
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(self.may_accept(refused))
        self._fill(sorted(rows, key=lambda row: row.problem is None)[:MOST_PREVIEWED])

    def _fill(self, rows: list[Converted]) -> None:
        self.preview.setRowCount(len(rows))
        self.preview.setVerticalHeaderLabels([str(row.line) for row in rows])
        for place, row in enumerate(rows):
            values = (
                row.values.get(name, None if row.problem else each.spec.default) for name, each in self.mappers.items()
            )
            texts = ("yes" if value is True else "" if value is False else shown(value) for value in values)
            for column, text in enumerate((f"✗ {row.problem}" if row.problem else "✓", *texts)):
                item = QTableWidgetItem(text)
                if row.problem:
                    item.setData(Qt.ItemDataRole.ForegroundRole, QColor(colours().failure))
                self.preview.setItem(place, column, item)
        self.preview.resizeColumnsToContents()
