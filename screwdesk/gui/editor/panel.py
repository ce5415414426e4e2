"""The editor of the current connection."""

import html

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QLabel, QWidget

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.schema import Plain
from screwdesk.files.problems import FieldPath, Problem
from screwdesk.gui.document import Document
from screwdesk.gui.editor.fields import Field, TextField
from screwdesk.gui.editor.form import Form
from screwdesk.gui.editor.table import TableField
from screwdesk.gui.help.meaning import Key
from screwdesk.gui.importing.axes import Destination
from screwdesk.gui.widgets import Entry, across, colours, digits, down, scrolling
from screwdesk.gui.wording import in_connection
from screwdesk.language import _
from screwdesk.project.editing import with_value
from screwdesk.project.model import type_name


class Editor(QWidget):
    field_focused = Signal(str)
    screw_wanted = Signal(object)  # its path
    hinted = Signal(str)  # what the field with the focus means, as rich text

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.form: Form | None = None
        self._forms: dict[str, Form] = {}
        self._strays: list[Problem] = []
        self.heading, self.stray_list = QLabel(wordWrap=True), QLabel(wordWrap=True)
        self.heading.setContentsMargins(8, 0, 8, 0)
        self.stray_list.setContentsMargins(8, 0, 8, 0)
        self.stray_list.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.stray_list.linkActivated.connect(self._remove_stray)
        self._stack = down(self.heading, self.stray_list, None)
        self.area, self.commands = scrolling(self._stack), across()
        self.commands.setContentsMargins(8, 0, 8, 0)
        self.setLayout(down(self.area, self.commands))
        self.setMinimumWidth(digits(self, 44))
        document.changed.connect(self._refresh)
        document.typed_ahead.connect(self._refresh)
        application = QApplication.instance()
        if isinstance(application, QApplication):
            application.focusChanged.connect(self._follow_focus)

    def _refresh(self) -> None:
        draft = self.document.current_draft or {}
        name = type_name(draft)
        form = self._form(name) if name else None
        if form is not self.form:
            if self.form:
                self.form.hide()
            self.form = form
            self.heading.setText(f"<b>{_(connection_type(name).title)}</b>" if name else "")
            self.heading.setToolTip(_(connection_type(name).summary) if name else "")
        problems = () if self.document.behind else self.document.outcome().problems
        self._strays = form.load(draft, self.document.library, problems) if form else list(problems)
        if form:
            form.show()
        lines = (
            f"✗ {html.escape(in_connection(problem, draft))}"
            + (f' <a href="{place}">{_("Remove it")}</a>' if form and problem.path else "")
            for place, problem in enumerate(self._strays[:10])
        )
        self.stray_list.setText(f'<p style="color: {colours().failure}">{"<br>".join(lines)}</p>')
        self.stray_list.setVisible(bool(self._strays))

    def _form(self, name: str) -> Form:
        if name not in self._forms:
            self._forms[name] = form = Form(connection_type(name).model, skip=("type",))
            form.edited.connect(self._edit)
            form.pick_screw.connect(self.screw_wanted)
            for table in form.findChildren(TableField):
                table.destination = lambda: Destination(name, self.document.current_draft or {}, self.document.try_out)
            for entry in form.findChildren(Entry):
                entry.begun.connect(self.document.end_typing)
            self._stack.insertWidget(2, form)
        return self._forms[name]

    def _edit(self, draft: Plain, typing_in: FieldPath | None) -> None:
        self.document.edit_current(_("Edit"), draft, typing_in)

    def _remove_stray(self, place: str) -> None:
        self._edit(with_value(self.document.current_draft, self._strays[int(place)].path, None), None)

    def focus_field(self, dotted: str) -> None:
        field = self.form.fields_in_view.get(tuple(dotted.split("."))) if self.form else None
        if field:
            field.setFocus()
            self.area.ensureWidgetVisible(field)
            if isinstance(field, TextField):
                field.entry.selectAll()

    def _field_with(self, widget: QWidget | None) -> tuple[FieldPath, Field | None]:
        fields = self.form.fields_in_view.items() if self.form else ()
        return next((each for each in fields if widget and each[1].isAncestorOf(widget)), ((), None))

    def key_in_focus(self) -> Key | None:
        """In a table, that of the current column."""
        path, field = self._field_with(self.window().focusWidget())
        if not (field and (name := type_name(self.document.current_draft or {}))):
            return None
        spec = field.spec
        if isinstance(field, TableField) and (cell := field.view.currentIndex()).isValid():
            spec = field.cells.specs[cell.column()]
            path = (*path, spec.name)
        return Key(name, tuple(map(str, path)), spec)

    def _follow_focus(self, left: QWidget | None, entered: QWidget | None) -> None:
        path, field = self._field_with(entered)
        self.hinted.emit(field.toolTip() if field else "")
        self.field_focused.emit("screw" if path[:1] == ("screw",) else ".".join(map(str, path)))
