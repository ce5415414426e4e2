"""A form for any input model. It edits plain data, and shows the problems that others find in it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QSizePolicy, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.actions.loading import ACTIONS, loading_of
from screwdesk.engine.inputs.fields import Model, fold
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.files.problems import FieldPath, Problem
from screwdesk.gui.editor.fields import ChoiceField, Field, FlagField, TextField
from screwdesk.gui.editor.loading import LoadSwitch
from screwdesk.gui.editor.materials import LayersField, MaterialField, with_layup
from screwdesk.gui.editor.screw_field import ScrewButton, keys_in_view, screw_fields
from screwdesk.gui.editor.table import TableField
from screwdesk.gui.widgets import digits, longest_word, with_subscripts
from screwdesk.gui.wording import has_field, is_true
from screwdesk.language import _
from screwdesk.project.editing import value_at, with_value
from screwdesk.project.loading import with_loads

NUMBER_WITH_UNIT = 12.5  # digits
_ORDER = {"group": 1, "table": 2}


def applies(spec: FieldSpec, model: type[Model], group: Any, library: Library) -> bool:
    """Whether a conditional field has a meaning, going by its sibling's plain value."""
    if spec.when is None:
        return True
    sibling = next(each for each in describe(model) if each.name == spec.when.sibling)
    value = value_at(group, (sibling.name,))
    value = sibling.default if value is None else value
    if sibling.kind == "material":
        with suppress(ValueError):
            return spec.when.holds(library.material(str(value)))
        return False
    return fold(is_true(value) if sibling.kind == "flag" else value) in map(fold, spec.when.values)


def without_idle_fields(draft: Any, model: type[Model], library: Library) -> Any:
    """Drops what a change of material or kind has left without meaning."""
    for spec in describe(model):
        if value_at(draft, (spec.name,)) is None:
            continue
        if not applies(spec, model, draft, library):
            draft = with_value(draft, (spec.name,), None)
        elif spec.kind == "group" and spec.model:
            draft = with_value(draft, (spec.name,), without_idle_fields(draft[spec.name], spec.model, library))
        elif spec.kind == "table" and spec.model and isinstance(rows := draft[spec.name], list):
            draft = with_value(draft, (spec.name,), [without_idle_fields(row, spec.model, library) for row in rows])
    return draft


class Form(QWidget):
    edited = Signal(object, object)  # the whole new draft, and the path being typed in, if any
    pick_screw = Signal(object)  # its path

    def __init__(
        self, model: type[Model], skip: Sequence[str] = (), help_as_title: bool = False, title_digits: float = 14
    ) -> None:
        """All titles are `title_digits` wide, or as wide as their longest word, so that the inputs line up."""
        super().__init__()
        self.model, self._skip, self._help_as_title = model, skip, help_as_title
        self._title_width = digits(self, title_digits)
        self.draft: Plain = {}
        self.library: Library | None = None
        self.fields: dict[FieldPath, Field] = {}
        self.fields_in_view: dict[FieldPath, Field] = {}
        self._headings: dict[FieldPath, QWidget] = {}
        self._screw_parts: dict[FieldPath, dict[str, Field]] = {}
        self._switches: set[FieldPath] = set()
        self._in_view: list[QWidget] = []
        self._columns, self._column_width = 2, 0
        self._grid = QGridLayout(self)
        self._grid.setHorizontalSpacing(14)
        self._grid.setVerticalSpacing(3)
        self._grid.setContentsMargins(8, 4, 8, 4)
        self._grid.setColumnStretch(0, 1)
        self.load_switch = LoadSwitch(self, loading) if (loading := loading_of(model)) else None
        self._load_keys = tuple(self.load_switch.buttons) if self.load_switch else ()
        self._build(model, ())
        if self.load_switch:
            self.load_switch.chosen.connect(self._switch_loads)
            if loading and not loading.characteristic:
                one, other = (self._table(key) for key in self._load_keys)
                one.counterpart, other.counterpart = other, one

    def _table(self, key: str) -> TableField:
        table = self.fields[key,]
        assert isinstance(table, TableField)
        return table

    def _switch_loads(self, key: str) -> None:
        to = self._table(ACTIONS).destination()
        if self.load_switch and to:
            self.edited.emit(self.load_switch.switched(self.draft, key, to.try_out(self.draft).result), None)

    def _specs(self, model: type[Model], path: FieldPath) -> list[FieldSpec]:
        """Single values first, then groups, then tables and loads."""
        specs = [spec for spec in describe(model) if path or spec.name not in self._skip]
        return sorted(specs, key=lambda spec: 3 if spec.name in self._load_keys else _ORDER.get(spec.kind, 0))

    def _build(self, model: type[Model], group: FieldPath, optional: bool = False) -> None:
        """An `optional` group stands or falls with its first field, which may therefore be empty."""
        for index, spec in enumerate(self._specs(model, group)):
            path = (*group, spec.name)
            if optional and index == 0:
                spec = replace(spec, required=False)
                self._switches.add(path)
            holds_loads = not group and spec.name in self._load_keys
            if holds_loads and self.load_switch:
                self._headings[path] = self.load_switch
            elif spec.kind in ("group", "table"):
                self._headings[path] = heading = QLabel(f"<b>{with_subscripts(_(spec.title))}</b>", self)
                heading.setContentsMargins(0, 7, 0, 0)
                heading.setToolTip(with_subscripts(_(spec.help)) if spec.help else "")
                heading.hide()
            if spec.kind == "group" and spec.model:
                self._build(spec.model, path, optional=not (spec.required or holds_loads) and spec.default is None)
                continue
            self.fields[path] = field = self._connected(self._field(spec), path)
            if isinstance(field, LayersField):
                field.layup_chosen.connect(
                    lambda layers: self.edited.emit(with_layup(self.draft, group, model, layers), None)
                )
            if isinstance(field, ScrewButton):
                field.pick.connect(lambda path=path: self.pick_screw.emit(path))
                parts = screw_fields().items()
                self._screw_parts[path] = {key: self._connected(each, (*path, each.spec.name)) for key, each in parts}

    def _field(self, spec: FieldSpec) -> Field:
        if spec.kind == "numbers" and spec.name == "layers":
            return LayersField(spec)
        if spec.kind in ("text", "number", "numbers"):
            return TextField(spec, f"{_(spec.help)}: {_(spec.title)}" if self._help_as_title else "")
        kinds = {"choice": ChoiceField, "material": MaterialField, "flag": FlagField, "screw": ScrewButton}
        field: Field = kinds.get(spec.kind, TableField)(spec)
        return field

    def _connected(self, field: Field, path: FieldPath) -> Field:
        field.setParent(self)
        field.hide()
        field.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)  # the columns stay equal
        if not isinstance(field, TableField):
            field.message.setParent(self)
        field.edited.connect(lambda value: self._set(path, value, field))
        return field

    def _set(self, path: FieldPath, value: Any, field: Field) -> None:
        draft = with_value(self.draft, path[:-1] if value is None and path in self._switches else path, value)
        if path[0] in self._load_keys:  # an import may bring the other kind
            draft = with_loads(draft, str(path[0]), value_at(draft, path[:1]))
        cell = field.typing_in if isinstance(field, TableField) else () if isinstance(field, TextField) else None
        if cell is None and self.library:
            draft = without_idle_fields(draft, self.model, self.library)
        self.edited.emit(draft, None if cell is None else (*path, *cell))

    def load(self, draft: Plain, library: Library, problems: Sequence[Problem] = ()) -> list[Problem]:
        """Returns the problems that belong to no field."""
        self.draft, self.library = draft, library
        shown = dict(self._shown(self.model, (), library))
        self._arrange(list(shown))
        if self.load_switch:
            self.load_switch.load(draft)
        self.fields_in_view = {path: field for field, path in shown.items() if isinstance(field, Field)}
        mine: dict[FieldPath, list[Problem]] = {path: [] for path in self.fields_in_view}
        strays: list[Problem] = []
        for problem in problems:
            owners = [path for path in mine if problem.path[: len(path)] == path]
            if not owners and value_at(draft, problem.path) is None:  # a whole group is missing
                owners = [path for path in mine if path[:-1] == problem.path][:1]
            stray = not owners or not has_field(problem.path, self.model)
            (strays if stray else mine[max(owners, key=len)]).append(problem)
        for path, field in self.fields_in_view.items():
            field.load(value_at(draft, path), library)
            if isinstance(field, TableField):
                field.show_problems([each._replace(path=each.path[len(path) :]) for each in mine[path]])
            else:
                field.complain("; ".join(each.cause for each in mine[path]))
        return strays

    def _shown(self, model: type[Model], group: FieldPath, library: Library) -> Iterator[tuple[QWidget, FieldPath]]:
        values = value_at(self.draft, group)
        for spec in self._specs(model, group):
            path, value = (*group, spec.name), value_at(values, (spec.name,))
            if value is None and not applies(spec, model, values, library):
                continue
            if not group and self.load_switch and self.load_switch.hides(spec.name, self.draft):
                continue
            if path in self._headings:
                yield self._headings[path], path
            if spec.kind == "group" and spec.model:
                yield from self._shown(spec.model, path, library)
                continue
            yield self.fields[path], path
            if values is None and path in self._switches:
                return
            if parts := self._screw_parts.get(path):
                yield from ((parts[key], (*path, parts[key].spec.name)) for key in keys_in_view(value, library, parts))

    def _arrange(self, widgets: list[QWidget]) -> None:
        """What stays is never hidden, and keeps the focus."""
        if widgets == self._in_view:
            return
        for widget in set(self._in_view).difference(widgets):
            widget.hide()
            if isinstance(widget, Field):
                widget.complain("")
        self._in_view = widgets
        labels = [each.label for each in widgets if isinstance(each, Field) and each.label]
        title_width = max([self._title_width, *map(longest_word, labels)])
        for label in labels:
            label.setFixedWidth(title_width)
        self._column_width = title_width + digits(self, NUMBER_WITH_UNIT)
        self._place()

    def _columns_that_fit(self) -> int:
        return 1 if self.isVisible() and self.width() < 2 * self._column_width + 30 else 2

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._columns != self._columns_that_fit():
            self._place()

    def showEvent(self, event: QShowEvent) -> None:
        if self._columns != self._columns_that_fit():
            self._place()

    def _place(self) -> None:
        """In one or two columns, with a line for messages below each."""
        for child in self.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly):
            self._grid.removeWidget(child)
        self._columns = columns = self._columns_that_fit()
        self._grid.setColumnStretch(1, columns - 1)
        place = 0
        for widget in self._in_view:
            span = 1 if isinstance(widget, Field) and not widget.wide else columns
            place += place % span
            line, column = divmod(place, columns)
            self._grid.addWidget(widget, 2 * line, column, 1, span)
            if isinstance(widget, Field) and widget.message.parent() is self:
                self._grid.addWidget(widget.message, 2 * line + 1, column, 1, span)
            place += span
            widget.show()
