"""A supplier's size list for one product."""

from PySide6.QtWidgets import QLabel, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.size_lists import SizeList, SizeRow, add_sizes
from screwdesk.engine.inputs.fields import FieldError
from screwdesk.files.importing import Converted
from screwdesk.files.problems import Problem, validate
from screwdesk.files.tables import Rows, read_sheets
from screwdesk.gui import dialogs
from screwdesk.gui.importing.preview import ImportPreview
from screwdesk.gui.widgets import Choices


def import_sizes(parent: QWidget, library: Library) -> bool:
    """True if sizes were added."""
    path = dialogs.file_to_open(parent, "Import a size list", "Tables (*.csv *.xlsx *.txt *.tsv);;All files (*)")
    with dialogs.input_errors_shown(parent, "No sizes were added."):
        if path and (dialog := SizesImport(parent, read_sheets(path), library)).exec():
            add_sizes(library.folder, dialog.variant(), [validate(SizeRow, row) for row in dialog.taken])
            return True
    return False


class SizesImport(ImportPreview):
    def __init__(self, parent: QWidget, sheets: dict[str, Rows], library: Library) -> None:
        super().__init__(parent, "Import a size list", sheets, SizeRow)
        self.library = library
        names = [each[0].name for catalogue in library.catalogues() for each in catalogue.series.values()]
        self.product = Choices([("choose…", None), *((name, name) for name in names)], "Product")
        self.variants = {key: Choices(name=key.capitalize()) for key in ("head", "steel", "tip")}
        self.product.currentIndexChanged.connect(self._show_variants)
        for place, widget in enumerate((QLabel("Product"), self.product, *self.variants.values())):
            self.options.insertWidget(place, widget)
        for box in self.variants.values():
            box.setSizeAdjustPolicy(Choices.SizeAdjustPolicy.AdjustToContents)
            box.activated.connect(self.refresh)
            box.hide()
        self.show_sheet()

    def _show_variants(self) -> None:
        name = self.product.currentData()
        for key, box in self.variants.items():
            offered = getattr(self.library.product(name)[0].product, f"{key}s") if name else ()
            box.offer((f"{each} {key}", each if place else None) for place, each in enumerate(offered))
            box.setVisible(len(offered) > 1)
        self.refresh()

    def variant(self) -> SizeList:
        chosen = {key: box.currentData() for key, box in self.variants.items()}
        return validate(SizeList, {"screwdesk_sizes": 1, "product": self.product.currentData(), "sizes": [], **chosen})

    def judge(self, rows: list[Converted]) -> list[Converted]:
        if self.product.currentData() is None:
            return [row._replace(problem=row.problem or Problem("choose the product")) for row in rows]
        variant = self.variant()
        return [row if row.problem else self._placed(variant, row) for row in rows]

    def _placed(self, variant: SizeList, row: Converted) -> Converted:
        try:
            variant.place(self.library.product(variant.product), validate(SizeRow, row.values))
        except FieldError as error:
            return row._replace(problem=Problem(str(error), (error.field,)))
        return row
