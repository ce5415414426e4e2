"""The project's details, factors and own materials."""

from PySide6.QtWidgets import QDialogButtonBox, QListWidget, QTabWidget, QWidget

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.inputs.schema import Plain
from screwdesk.engine.parts.materials import UserMaterial
from screwdesk.files.problems import FieldPath, InputError, Problem
from screwdesk.gui.base_dialog import Dialog
from screwdesk.gui.document import Document
from screwdesk.gui.editor.form import Form
from screwdesk.gui.widgets import across, button, down, holding, plain_label, scrolling
from screwdesk.gui.wording import in_words
from screwdesk.project.editing import unused_name, value_at, with_value
from screwdesk.project.header import Header
from screwdesk.project.model import Details, read_header


class ProjectSettings(Dialog):
    """Edits a copy of the header, which reaches the document only when it is valid."""

    def __init__(self, parent: QWidget, document: Document, page: int) -> None:
        super().__init__(parent, "Project", 800)
        self.resize(900, 560)
        self.document, self.header = document, document.draft.header
        self.details, self.material = Form(Details), Form(UserMaterial, title_digits=22)
        self.factors = Form(Factors, help_as_title=True, title_digits=40)
        for form in (self.details, self.factors, self.material):
            form.edited.connect(lambda draft, _, form=form: self._set(self._paths()[form], draft))
        self.names = QListWidget()
        self.names.setAccessibleName("Own materials")
        self.names.setMaximumWidth(180)
        self.names.currentRowChanged.connect(self._show)
        self.add = button("&Add", self.add_material)
        side = down(self.names, across(self.add, button("&Remove", self._remove_material)))
        hint = "Enter the values of a maker's declaration. A check that needs one you left out is outside scope."
        self.tabs = QTabWidget()
        self.tabs.addTab(_page(self.details, "These stand on the report's first page."), "Details")
        self.tabs.addTab(_page(self.factors, "An empty field keeps the recommended value."), "Factors")
        self.tabs.addTab(holding(down(across(side, _page(self.material, hint)), margin=6)), "Own materials")
        self.tabs.setCurrentIndex(page)
        self.message = plain_label()
        self.fill(self.tabs, self.message, action="OK")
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
        name = unused_name("New material", [each.get("name") for each in materials])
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
            read_header(self.header)
        except InputError as error:
            problems = error.problems
        paths = self._paths()
        for form, path in paths.items():
            inside = [each._replace(path=each.path[len(path) :]) for each in problems if each.path[: len(path)] == path]
            form.load(value_at(self.header, path) or {}, self.document.library, inside)
        self.material.setVisible(self.material in paths)
        if self.material in paths:
            self.names.currentItem().setText(str(self.material.draft.get("name", "")))
        self.message.setText(f"✗ {in_words(problems[0], Header)}" if problems else "")
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(not problems)

    def accept(self) -> None:
        self.document.edit_header("Change project", self.header)
        super().accept()


def _page(form: Form, hint: str) -> QWidget:
    return scrolling(down(plain_label(hint), form, None, margin=6))
