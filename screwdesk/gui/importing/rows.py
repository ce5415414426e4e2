"""Load cases from a table."""

from PySide6.QtWidgets import QCheckBox, QWidget

from screwdesk.engine.inputs.fields import Model
from screwdesk.files.tables import Rows
from screwdesk.gui.importing.preview import ImportPreview


class RowsImport(ImportPreview):
    def __init__(self, parent: QWidget, title: str, sheets: dict[str, Rows], model: type[Model]) -> None:
        super().__init__(parent, f"Import {title.lower()}", sheets, model)
        self.replace = QCheckBox("Replace the present rows")
        self.replace.setChecked(True)
        self.leave_out = QCheckBox("Leave out the rows marked ✗")
        self.leave_out.toggled.connect(self.refresh)
        self.options.addWidget(self.replace)
        self.options.addWidget(self.leave_out)
        self.show_sheet()

    def may_accept(self, refused: int) -> bool:
        """A load case that is dropped could be the governing one, so the user must say so."""
        any_number = any(
            each.spec.kind == "number" and each.source().column is not None for each in self.mappers.values()
        )
        return bool(self.taken) and any_number and (not refused or self.leave_out.isChecked())
