"""A supplier's size list for one product."""

from PySide6.QtWidgets import QLabel, QLineEdit, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.products import Series, Size
from screwdesk.catalogue.size_lists import SizeList, SizeRow, add_sizes
from screwdesk.engine.inputs.fields import FieldError
from screwdesk.files.importing.header import Table
from screwdesk.files.importing.reading import Question, Reading
from screwdesk.files.problems import Problem, validate
from screwdesk.files.tables import Rows, read_sheets
from screwdesk.gui import dialogs
from screwdesk.gui.importing.preview import ImportPreview, table_to_open
from screwdesk.gui.widgets import Choices, across, plain_label
from screwdesk.gui.wording import matches
from screwdesk.language import _, ngettext

MOST_NAMED = 40


def import_sizes(parent: QWidget, library: Library) -> bool:
    """True if sizes were added."""
    path = table_to_open(parent, _("Import a size list"))
    with dialogs.input_errors_shown(parent, _("No sizes were added.")):
        if path and (dialog := SizesImport(parent, read_sheets(path), library)).exec():
            add_sizes(library.folder, dialog.variant(), [validate(SizeRow, row) for row in dialog.taken])
            return True
    return False


class SizesImport(ImportPreview):
    def __init__(self, parent: QWidget, sheets: dict[str, Rows], library: Library) -> None:
        super().__init__(parent, _("Import a size list"), sheets, SizeRow)
        self.library = library
        names = [each[0].name for catalogue in library.catalogues() for each in catalogue.series.values()]
        self.product = Choices([(_("choose…"), None), *((name, name) for name in names)], _("Product"))
        self.variants = {key: Choices(name=_(key.capitalize())) for key in ("head", "steel", "tip")}
        self.product.currentIndexChanged.connect(self._show_variants)
        self.filter = QLineEdit(placeholderText=_("words that a row must hold; -word for one that it must not"))
        self.filter.setAccessibleName(_("Filter"))
        self.filter.textChanged.connect(self.refresh)
        choices = (QLabel(_("Product")), self.product, *self.variants.values(), QLabel(_("Filter")), self.filter)
        self.top.insertLayout(0, across(*choices))
        for box in self.variants.values():
            box.setSizeAdjustPolicy(Choices.SizeAdjustPolicy.AdjustToContents)
            box.activated.connect(self.refresh)
            box.hide()
        self.replaced = plain_label(bold=True)
        self.foot.addWidget(self.replaced)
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

    def in_view(self) -> Table:
        """A supplier's list mostly holds many products."""
        wanted = self.filter.text()
        return self.table._replace(rows=[row for row in self.table.rows if matches(" ".join(row.cells), wanted)])

    def judge(self, reading: Reading) -> Reading:
        if self.product.currentData() is None:
            return reading._replace(questions=[Question("product", _("Choose the product.")), *reading.questions])
        variant, rows, replaced = self.variant(), [], []
        of_product = self.library.product(variant.product)
        known = {_key(each.series, each.size): each.size for each in self.library.offers() if each.size}
        lines: dict[object, int] = {}
        for row in reading.rows:
            try:
                placed = None if row.problem else variant.place(of_product, validate(SizeRow, row.values))
                if placed and (first := lines.setdefault(_key(*placed), row.line)) != row.line:
                    raise FieldError("length", _("row {row} gives this size too; narrow the filter", row=first))
            except FieldError as error:
                rows.append(row._replace(problem=Problem(str(error), (error.field,))))
                continue
            rows.append(row)
            if placed and (old := known.get(_key(*placed))) and (old.article or old.price is not None):
                replaced.append(f"{placed[0].d:g} × {old.length:g}" + (f" ({old.article})" if old.article else ""))
        self.replaced.setText(_replacing(replaced) if replaced else "")
        return reading._replace(rows=rows)


def _key(series: Series, size: Size) -> object:
    return series, size.length, size.threads[:1]


def _replacing(sizes: list[str]) -> str:
    return ngettext(
        "This replaces the article number and price of {count} size: {sizes}",
        "This replaces the article numbers and prices of {count} sizes: {sizes}",
        len(sizes),
        sizes=", ".join(sizes[:MOST_NAMED]) + ", …" * (len(sizes) > MOST_NAMED),
    )
