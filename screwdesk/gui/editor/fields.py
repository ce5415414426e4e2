"""One input with its title, its unit and its message."""

import re
from textwrap import fill
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QLabel, QWidget

from screwdesk.catalogue.library import Library
from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.inputs.schema import FieldSpec
from screwdesk.gui.widgets import RIGHT, Choices, Entry, across, colours, digits, down, plain_label, with_subscripts
from screwdesk.gui.wording import is_true, shown, shown_in
from screwdesk.language import _, capitalised


class Field(QWidget):
    """`edited` gives the new plain value, or None for "leave it out"."""

    edited = Signal(object)
    wide = False  # whether it takes a whole line of the form

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__()
        self.spec = spec
        self.label: QLabel | None = None
        self.message = plain_label()
        self._complaint = ("", "")  # the message, and its colour
        self.message.hide()
        allowed = capitalised(spec.quantity.allowed) if spec.quantity else ""
        if help_text := ". ".join(filter(None, (_(spec.help), allowed))):
            self.setToolTip(with_subscripts(help_text))

    def lay_out(self, control: QWidget, title: str = "") -> None:
        self.control = control
        control.setAccessibleName(_(self.spec.title))
        self.setFocusProxy(control)
        self.label = QLabel(with_subscripts(title or _(self.spec.title)), wordWrap=True)
        self.label.setBuddy(control)
        line = across(self.label, control)
        line.setSpacing(4)
        if self.spec.kind in ("number", "numbers"):
            line.addWidget(QLabel(self.spec.unit))
        if self.spec.kind == "number":
            control.setFixedWidth(digits(self, 8))
            line.addStretch()
        else:
            line.setStretch(1, 1)
        self.setLayout(down(line, self.message))

    def load(self, value: Any, library: Library) -> None:
        raise NotImplementedError

    def complain(self, cause: str) -> None:
        """Mark the value as bad, or as good again if there is no cause."""
        colour = colours().failure
        if (cause, colour) != self._complaint and (cause or self._complaint[0]):
            self._complaint = (cause, colour)
            self.message.setText(f"✗ {cause}" if cause else "")
            self.message.setVisible(bool(cause))
            self.message.setStyleSheet(f"color: {colour}")
            self.control.setStyleSheet(f"QLineEdit {{ border: 2px solid {colour} }}" if cause else "")


class TextField(Field):
    """For text, a number, or numbers with spaces between them."""

    def __init__(self, spec: FieldSpec, title: str = "") -> None:
        super().__init__(spec)
        self.wide = spec.kind != "number"
        self.entry = Entry()
        if spec.kind == "number":
            self.entry.setAlignment(RIGHT)
        self.entry.setPlaceholderText(self._placeholder(""))
        self.entry.textEdited.connect(lambda: self.edited.emit(self._value()))
        self.lay_out(self.entry, title)

    def _placeholder(self, cause: str) -> str:
        spec = self.spec
        if spec.kind != "number":
            return _(spec.help)
        needed = spec.required or cause or (spec.when and spec.when.required)
        return "" if needed else shown_in(spec, spec.default) or _("optional")

    def complain(self, cause: str) -> None:
        super().complain(cause)
        self.entry.setPlaceholderText(self._placeholder(cause))

    def _value(self) -> Any:
        text = self.entry.text().strip()
        return (re.split(r"\s*[;/]\s*|,?\s+", text) if self.spec.kind == "numbers" else text) if text else None

    def load(self, value: Any, library: Library) -> None:
        if value != self._value():
            self.entry.setText(shown_in(self.spec, value))
            self.entry.setCursorPosition(0)


class ChoiceField(Field):
    """For one of a few values."""

    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        self.box = Choices()
        self.box.allow_narrow()
        self.box.activated.connect(lambda: self.edited.emit(self.box.currentData()))
        self.wide = any(len(_(spec.worded(choice))) > 13 for choice in spec.choices) and spec.kind == "choice"
        self._offered: list[Any] = []
        self.lay_out(self.box)

    def choices(self, library: Library) -> list[Any]:
        return list(self.spec.choices)

    def load(self, value: Any, library: Library) -> None:
        value = self.spec.default if value is None else value
        choices = [None] * (not self.spec.required and self.spec.default is None) + self.choices(library)
        folded = [fold(choice) for choice in choices]
        if fold(value) not in folded:
            choices.append(value)
            folded.append(fold(value))
        if choices != self._offered:
            self._offered = choices
            nothing = _("choose…") if self.spec.required else _("none")
            self.box.offer((_(self.spec.worded(shown(choice))) or nothing, choice) for choice in choices)
        self.box.setCurrentIndex(folded.index(fold(value)))


class FlagField(Field):
    def __init__(self, spec: FieldSpec) -> None:
        super().__init__(spec)
        self.control = self.box = QCheckBox(fill(_(spec.title), 46))  # a check box does not wrap by itself
        self.box.clicked.connect(lambda checked: self.edited.emit(checked))
        self.wide = len(_(spec.title)) > 22
        self.setFocusProxy(self.box)
        self.setLayout(down(self.box, self.message))
        self.box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def load(self, value: Any, library: Library) -> None:
        self.box.setChecked(is_true(self.spec.default if value is None else value))
