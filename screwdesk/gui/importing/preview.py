"""What both imports share: say what each column is, and see each row as it would be taken."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QLabel, QScrollArea, QSpinBox, QTableWidget, QTableWidgetItem, QWidget

from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.files.cells import LAST_ROW
from screwdesk.files.importing.header import Table, find_table
from screwdesk.files.importing.placing import Placement, by_titles
from screwdesk.files.importing.reading import Converted, Reading, read_table
from screwdesk.files.tables import Rows
from screwdesk.gui import dialogs
from screwdesk.gui.base_dialog import Button, Dialog
from screwdesk.gui.importing.columns import ColumnsForm
from screwdesk.gui.widgets import Choices, Role, across, colours, down, make_compact, plain_label
from screwdesk.gui.wording import in_words, shown_in
from screwdesk.language import _

MOST_PREVIEWED = 300


def table_to_open(parent: QWidget, title: str) -> Path | None:
    return dialogs.file_to_open(parent, title, f"{_('Tables')} (*.csv *.xlsx *.txt *.tsv);;{_('All files')} (*)")


class ImportPreview(Dialog):
    """`taken` holds the sound rows. A subclass may `judge` rows further, and must end its set-up with `show_sheet`."""

    def __init__(self, parent: QWidget, title: str, sheets: dict[str, Rows], model: type[Model]) -> None:
        super().__init__(parent, title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)  # the caller reads the choices afterwards
        self.sheets, self.model = sheets, model
        self.taken: list[Plain] = []
        self.sheet = Choices(((name, name) for name in sheets), _("Sheet"))
        self.sheet.setEnabled(len(sheets) > 1)
        self.header = QSpinBox(maximum=LAST_ROW)
        self.header.setSpecialValueText(_("none"))
        self.header.setKeyboardTracking(False)
        self.header.setAccessibleName(_("Header row"))
        self.mark = Choices(((_("comma or point"), ""), (_("comma"), ","), (_("point"), ".")), _("Decimal mark"))
        self.sheet.currentIndexChanged.connect(lambda: self.show_sheet())
        self.header.valueChanged.connect(self.show_sheet)
        self.mark.activated.connect(self.refresh)
        controls = (self.sheet, self.header, self.mark)
        options = across(*(each for box in controls for each in (QLabel(box.accessibleName()), box)), None)
        self.area = QScrollArea(widgetResizable=True)
        self.area.setFrameShape(QScrollArea.Shape.NoFrame)
        self.preview = QTableWidget(0, len(describe(model)) + 1)
        make_compact(self.preview, _("Preview"))
        self.preview.verticalHeader().show()
        self.preview.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.preview.horizontalHeader().setStretchLastSection(True)
        titles = [f"{_(spec.title)}\n{spec.unit}".strip() for spec in describe(model)]
        self.preview.setHorizontalHeaderLabels([*titles, _("Taken?")])
        self.questions, self.notes = plain_label(bold=True), plain_label()
        self.questions.setStyleSheet(f"color: {colours().failure}")
        self.top, self.middle, self.foot = down(options), across(self.area), down()
        whole = down(self.top, self.middle, self.preview, self.questions, self.notes, self.foot)
        self.middle.setStretch(0, 3)
        for place in (1, 2):
            whole.setStretch(place, 1)
        self.fill(whole, action=_("Import"))

    def show_sheet(self, header: int | None = None) -> None:
        self.table = find_table(self.sheets[self.sheet.currentData()], header)
        self.header.blockSignals(True)
        self.header.setValue(self.table.header if header is None else header)
        self.header.blockSignals(False)
        self.columns = ColumnsForm(self.table, self.model, self.first_placement())
        self.columns.changed.connect(self.refresh)
        self.area.setWidget(self.columns)
        self.refresh()

    def first_placement(self) -> Placement:
        return by_titles(self.table, self.model)

    def in_view(self) -> Table:
        """The rows that the user wants."""
        return self.table

    def judge(self, reading: Reading) -> Reading:
        return reading

    def refresh(self) -> None:
        self.placement = self.columns.placement()._replace(mark=self.mark.currentData())
        rows, questions, notes = self.judge(read_table(self.in_view(), self.model, self.placement))
        self.taken = [row.values for row in rows if row.problem is None]
        self.questions.setText("\n".join(f"✗ {each.text}" for each in questions[:4]))
        self.questions.setVisible(bool(questions))
        counts = _("Sound rows: {sound}. Rows marked ✗: {bad}.", sound=len(self.taken), bad=len(rows) - len(self.taken))
        self.notes.setText(" ".join((counts, *notes)))
        self.buttons.button(Button.Ok).setEnabled(bool(self.taken) and not questions)
        self._fill(sorted(rows, key=lambda row: row.problem is None)[:MOST_PREVIEWED], ready=not questions)

    def _fill(self, rows: list[Converted], ready: bool) -> None:
        self.preview.setRowCount(len(rows))
        self.preview.setVerticalHeaderLabels([str(row.line) for row in rows])
        for place, row in enumerate(rows):
            sure = ready and not row.problem
            values = (
                (spec, row.values.get(spec.name, spec.default if sure else None)) for spec in describe(self.model)
            )
            texts = (_("yes") * value if isinstance(value, bool) else shown_in(spec, value) for spec, value in values)
            verdict = f"✗ {in_words(row.problem, self.model)}" if row.problem else "✓" * ready
            for column, text in enumerate((*texts, verdict)):
                item = QTableWidgetItem(text)
                if row.problem:
                    item.setData(Role.ForegroundRole, QColor(colours().failure))
                self.preview.setItem(place, column, item)
        self.preview.resizeColumnsToContents()
