"""The choice between characteristic actions and the type's other way to give its loads."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout, QRadioButton, QSizePolicy, QWidget

from screwdesk.engine.actions.loading import ACTIONS, Loading
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.inputs.schema import Plain
from screwdesk.gui.widgets import across, tooltip
from screwdesk.language import _
from screwdesk.project.loading import as_actions, as_loads, with_loads


class LoadSwitch(QWidget):
    """It stands as the heading of the table."""

    chosen = Signal(str)  # the key of the table

    def __init__(self, parent: QWidget, loading: Loading) -> None:
        super().__init__(parent)
        self.loading = loading
        self.buttons = {ACTIONS: QRadioButton(_("Characteristic actions")), loading.key: QRadioButton(_(loading.title))}
        self._last: tuple[object, object] = (None, None)  # what the last switch made, and from what
        hints = (
            _("Each action as it is, without factors. ScrewDesk forms the combinations of EN 1990."),
            _("Characteristic too, with durations that you give in place of the annex.")
            if loading.characteristic
            else _("Forces that you have combined and factored already. ScrewDesk adds no factor."),
        )
        for (key, each), hint in zip(self.buttons.items(), hints, strict=True):
            each.setToolTip(tooltip(hint))
            each.clicked.connect(lambda _checked, key=key: self.chosen.emit(key))
        self._row = across(*self.buttons.values(), None)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setContentsMargins(0, 7, 0, 0)
        self.hide()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """One above the other, where they have no room side by side."""
        fits = sum(each.sizeHint().width() + self._row.spacing() for each in self.buttons.values()) <= self.width()
        self._row.setDirection(QBoxLayout.Direction.LeftToRight if fits else QBoxLayout.Direction.TopToBottom)

    def key_of(self, draft: Plain) -> str:
        return ACTIONS if ACTIONS in draft else self.loading.key

    def hides(self, key: str, draft: Plain) -> bool:
        return key in self.buttons and key != self.key_of(draft)

    def load(self, draft: Plain) -> None:
        for key, each in self.buttons.items():
            font = each.font()
            font.setBold(key == self.key_of(draft))
            each.setFont(font)
        self.buttons[self.key_of(draft)].setChecked(True)

    def switched(self, draft: Plain, key: str, result: Result | None) -> Plain:
        """Switching straight back restores the table as it was."""
        if key == self.key_of(draft):
            return draft
        present, (made, source) = draft.get(self.key_of(draft)), self._last
        if source is None or present is not made:
            source = as_actions(draft) if key == ACTIONS else as_loads(draft, result)
        self._last = (source, present)
        return with_loads(draft, key, source)
