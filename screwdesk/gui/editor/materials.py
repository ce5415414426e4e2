"""The list of materials, in groups and with a search, and the common layups of CLT."""

from typing import Any

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QComboBox, QCompleter, QHBoxLayout, QMenu, QToolButton

from screwdesk.catalogue.library import Library
from screwdesk.catalogue.materials import LAYUPS, in_groups
from screwdesk.engine.inputs.fields import Model, fold
from screwdesk.engine.inputs.schema import FieldSpec, Plain
from screwdesk.files.problems import FieldPath
from screwdesk.gui.editor.fields import ChoiceField, TextField
from screwdesk.gui.widgets import Entry, tooltip
from screwdesk.gui.wording import shown
from screwdesk.language import _
from screwdesk.project.editing import value_at, with_value


class MaterialField(ChoiceField):
    """Typing narrows the list, by any part of a name or of a group's title."""

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        self._groups: dict[str, list[str]] = {}
        self._current = 0
        self.entry, self.matches = Entry(), QStringListModel(self)
        self.entry.setPlaceholderText(_("choose…") if spec.required else _("none"))
        self.box.setLineEdit(self.entry)
        self.box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.box.setCompleter(None)  # type: ignore[arg-type]
        self.completer = QCompleter(self.matches, self)
        self.completer.setWidget(self.box)
        self.completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.completer.setMaxVisibleItems(15)
        self.completer.activated[str].connect(self._take)  # type: ignore[index]
        self.entry.textEdited.connect(self._search)
        self.entry.editingFinished.connect(self._finish)

    def _found(self, text: str) -> list[str]:
        words = [fold(word) for word in text.split()]
        found = [
            name
            for title, names in self._groups.items()
            for name in names
            if all(word in fold(name) or word in fold(title) for word in words)
        ]
        return sorted(found, key=lambda name: fold(name) != fold(text))

    def _search(self, text: str) -> None:
        self.matches.setStringList(self._found(text))
        self.completer.complete()

    def _finish(self) -> None:
        """A whole name or a single match is taken. Any other text gives way to the material that holds."""
        text = self.entry.text()
        if text == self.box.itemText(self._current):
            return
        found = self._found(text) if text else []
        if len(found) == 1 or (found and fold(found[0]) == fold(text)):
            self._take(found[0])
        elif not text and not self.spec.required:
            self.edited.emit(None)
        else:
            self._show_current()

    def _take(self, name: str) -> None:
        self._current = self.box.findData(name)
        self._show_current()
        self.edited.emit(name)

    def _show_current(self) -> None:
        self.box.setCurrentIndex(self._current)
        self.entry.setText(self.box.itemText(self._current))
        self.entry.setCursorPosition(0)

    def load(self, value: Any, library: Library) -> None:
        offered = [each for each in library.materials.values() if each.kind in self.spec.choices]
        names: list[Any] = [each.name for each in offered]
        names += [] if fold(value) in map(fold, names) and self.spec.required else [value, None]
        if names != self._offered:
            self._offered = names
            self._groups = {title: [each.name for each in group] for title, group in in_groups(offered).items()}
            self._fill(value, library)
        self._current = next(place for place in range(self.box.count()) if self._holds(place, value))
        self._show_current()

    def _holds(self, place: int, value: Any) -> bool:
        enabled = self.box.model().flags(self.box.model().index(place, 0)) & Qt.ItemFlag.ItemIsEnabled
        return bool(enabled) and fold(self.box.itemData(place)) == fold(value)

    def _fill(self, value: Any, library: Library) -> None:
        listed = {fold(name) for names in self._groups.values() for name in names}
        strays = [None] * (not self.spec.required or value is None) + [value] * (
            value is not None and fold(value) not in listed
        )
        self.box.offer((shown(each), each) for each in strays)
        model = self.box.model()
        assert isinstance(model, QStandardItemModel)
        for title, names in self._groups.items():
            self.box.addItem(title)
            heading = model.item(model.rowCount() - 1)
            font = heading.font()
            font.setBold(True)
            heading.setFont(font)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            for name in names:
                self.box.addItem(name, name)
                model.item(model.rowCount() - 1).setToolTip(tooltip(library.materials[fold(name)].source))


class LayersField(TextField):
    layup_chosen = Signal(object)  # the thicknesses of its layers

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        self.layups = QToolButton(self, popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.layups.setText(_("Layups"))
        self.layups.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.layups.setMenu(menu := QMenu(self.layups))
        for layers in LAYUPS:
            title = _("{thickness} mm: {layers}", thickness=sum(layers), layers=" / ".join(map(str, layers)))
            menu.addAction(title).triggered.connect(lambda _checked, each=layers: self.layup_chosen.emit(list(each)))
        line = self.findChild(QHBoxLayout)
        assert line is not None
        line.addWidget(self.layups)


def with_layup(draft: Plain, member: FieldPath, model: type[Model], layers: list[int]) -> Plain:
    """The size that the layers fill follows them."""
    size = (
        "width" if fold(value_at(draft, (*member, "side"))) == "edge" and "width" in model.model_fields else "thickness"
    )
    if size in model.model_fields:
        draft = with_value(draft, (*member, size), sum(layers))
    changed: Plain = with_value(draft, (*member, "layers"), layers)
    return changed
