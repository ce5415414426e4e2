"""The project's details, factors and own materials."""

from PySide6.QtWidgets import QDialogButtonBox, QLabel, QListWidget, QTabWidget, QWidget

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.inputs.schema import Plain
from screwdesk.engine.parts.materials import UserMaterial
from screwdesk.files.problems import FieldPath, InputError, Problem
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.document import Document
from screwdesk.gui.editor.annex import AnnexChoice, annex_defaults, annex_table, remember_annex
from screwdesk.gui.editor.fields import ChoiceField, TextField
from screwdesk.gui.editor.form import Form
from screwdesk.gui.widgets import across, button, down, holding, plain_label, scrolling
from screwdesk.gui.wording import in_words
from screwdesk.language import _
from screwdesk.project.editing import unused_name, value_at, with_value
from screwdesk.project.header import Header
from screwdesk.project.model import Details, read_header


class ProjectSettings(Dialog):
    """Edits a copy of the header, which reaches the document only when it is valid."""

    def __init__(self, parent: QWidget, document: Document, page: int) -> None:
        super().__init__(parent, _("Project"), 800)
        self.resize(900, 560)
        self.document, self.header = document, document.draft.header
        self.details, self.material = Form(Details), Form(UserMaterial, title_digits=22)
        self.factors = Form(Factors, help_as_title=True, title_digits=40)
        for form in (self.details, self.factors, self.material):
            form.edited.connect(lambda draft, _typing, form=form: self._set(self._paths()[form], draft))
        self._defaults: dict[str, str] = {}
        self.names = QListWidget()
        self.names.setAccessibleName(_("Own materials"))
        self.names.setMaximumWidth(180)
        self.names.currentRowChanged.connect(self._show)
        self.add = button(_("&Add"), self.add_material)
        side = down(self.names, across(self.add, button(_("&Remove"), self._remove_material)))
        hint = _("Enter the values of a maker's declaration. A check that needs one you left out is outside scope.")
        self.annex, self.annex_values = AnnexChoice(), QLabel(wordWrap=True)
        self.annex.edited.connect(lambda header: self._set((), header))
        self.tabs = QTabWidget()
        self.tabs.addTab(_page(_("These stand on the report's first page."), self.details, self.annex), _("Details"))
        self.tabs.addTab(
            _page(
                _("An empty field keeps the annex's value, which it shows in grey. * marks a second-hand one."),
                self.factors,
            ),
            _("Factors"),
        )
        self.tabs.addTab(holding(down(across(side, _page(hint, self.material)), margin=6)), _("Own materials"))
        self.tabs.addTab(scrolling(down(self.annex_values, None, margin=6)), _("The annex's values"))
        self.tabs.setCurrentIndex(page)
        self.message = plain_label()
        self.fill(self.tabs, self.message, action=_("OK"))
        self._list_materials(0)
        form = (self.details, self.factors, self.material)[page]
        next(iter(form.fields_in_view.values()), self.add).setFocus()

    def _materials(self) -> list[Plain]:
        return list(self.header.get("materials") or [])

    def _paths(self) -> dict[Form, FieldPath]:
        paths: dict[Form, FieldPath] = {self.details: ("project",), self.factors: ("factors",)}
        if 0 <= self.names.currentRow() < len(self._materials()):
            paths[self.material] = ("materials", self.names.currentRow())
        return paths

    def _set(self, path: FieldPath, value: object) -> None:
        self.header = with_value(self.header, path, value)
        self._show()

    def add_material(self) -> None:
        materials = self._materials()
        name = unused_name(_("New material"), [each.get("name") for each in materials])
        self._set(("materials",), [*materials, {"name": name, "kind": "lvl"}])
        self._list_materials(len(materials))
        self.material.fields["name",].setFocus()

    def _remove_material(self) -> None:
        row = self.names.currentRow()
        self._set(("materials",), [each for place, each in enumerate(self._materials()) if place != row] or None)
        self._list_materials(max(row - 1, 0))

    def _list_materials(self, current: int) -> None:
        self.names.clear()
        self.names.addItems([str(each.get("name", "")) for each in self._materials()])
        self.names.setCurrentRow(current)
        self._show()

    def _show(self) -> None:
        problems: tuple[Problem, ...] = ()
        try:
            self._show_annex(read_header(self.header).factors)
        except InputError as error:
            problems = error.problems
        paths = self._paths()
        for form, path in paths.items():
            inside = [each._replace(path=each.path[len(path) :]) for each in problems if each.path[: len(path)] == path]
            form.load(value_at(self.header, path) or {}, self.document.library, inside)
        self._show_defaults()
        self.material.setVisible(self.material in paths)
        if self.material in paths:
            self.names.currentItem().setText(str(self.material.draft.get("name", "")))
        self.message.setText(f"✗ {in_words(problems[0], Header)}" if problems else "")
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(not problems)

    def _show_annex(self, factors: Factors) -> None:
        self.annex.load(self.header, factors)
        self.annex_values.setText(annex_table(factors))
        self._defaults = annex_defaults(factors)

    def _show_defaults(self) -> None:
        for name, text in self._defaults.items():
            if isinstance(field := self.factors.fields[name,], TextField):
                field.entry.setPlaceholderText(text)
        if isinstance(equation := self.factors.fields["combination",], ChoiceField):
            equation.box.setItemText(0, _("the annex's"))

    def accept(self) -> None:
        if self.header.get("annex") != self.document.draft.header.get("annex"):
            remember_annex(self.annex.annex.currentData())
        self.document.edit_header(_("Change project"), self.header)
        super().accept()


def _page(hint: str, *widgets: QWidget) -> QWidget:
    return scrolling(down(plain_label(hint), *widgets, None, margin=6))
