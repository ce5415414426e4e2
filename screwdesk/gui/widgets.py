"""Small widgets and habits that the whole window shares."""

import html
import re
from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import QEvent, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QFocusEvent, QKeyEvent, QKeySequence, QShortcut, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractScrollArea,
    QApplication,
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from screwdesk.engine.calculation.display import SUBSCRIPT, SYMBOL_SUBSCRIPT
from screwdesk.typeset.ink import DARK, LIGHT, Palette

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
Role = Qt.ItemDataRole
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def colours() -> Palette:
    return DARK if QApplication.palette().base().color().lightness() < 128 else LIGHT


def digits(widget: QWidget, count: float) -> int:
    """The width of so many digits, which follows the font and the screen."""
    return round(count * widget.fontMetrics().horizontalAdvance("0"))


def longest_word(label: QLabel) -> int:
    """The width below which a label that wraps is cut off."""
    words = re.sub("<[^>]*>|&", "", label.text()).split()
    return max(map(label.fontMetrics().horizontalAdvance, words), default=0) + 2


def plain_label(text: str = "", wrap: bool = True, bold: bool = False) -> QLabel:
    """For anything that may hold a user's text."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


def with_subscripts(text: str) -> str:
    """The program's own words as rich text, with what follows an underscore lowered."""
    return "<span>" + SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(text)) + "</span>"


def with_symbols(text: str) -> str:
    """The same for a sentence that may hold the user's names."""
    return SYMBOL_SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(text))


def tooltip(text: str) -> str:
    return f"<span>{html.escape(text)}</span>" if text else ""


def button(text: str, on_click: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: on_click())
    return widget


def add_action(menu: QMenu, text: str, on_trigger: Callable[[], object], *keys: str) -> QAction:
    action = menu.addAction(text)
    action.setShortcuts([QKeySequence(each) for each in keys])
    action.triggered.connect(lambda: on_trigger())
    return action


def on_key(widget: QWidget, key: str, do: Callable[[], object]) -> None:
    """While the focus is in `widget`."""
    shortcut = QShortcut(QKeySequence(key), widget, do)
    shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)  # the constructor ignores it as a keyword


def show_on_request(widget: QWidget, menu: QMenu) -> None:
    """As its context menu, for the right button and the menu key."""
    origin = widget.viewport() if isinstance(widget, QAbstractScrollArea) else widget
    widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
    widget.customContextMenuRequested.connect(lambda at: menu.popup(origin.mapToGlobal(at)))


def _filled(layout: QBoxLayout, items: Iterable[QWidget | QLayout | None]) -> None:
    layout.setContentsMargins(0, 0, 0, 0)
    for item in items:
        if item is None:
            layout.addStretch()
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)


def across(*items: QWidget | QLayout | None) -> QHBoxLayout:
    """None takes up the spare room."""
    _filled(layout := QHBoxLayout(), items)
    return layout


def down(*items: QWidget | QLayout | None, margin: int = 0) -> QVBoxLayout:
    _filled(layout := QVBoxLayout(), items)
    layout.setContentsMargins(margin, margin, margin, margin)
    return layout


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def scrolling(layout: QLayout) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(holding(layout))
    return area


def compact_table(name: str) -> QTableView:
    make_compact(view := QTableView(), name)
    return view


def make_compact(view: QTableView, name: str) -> None:
    view.setAccessibleName(name)
    view.horizontalHeader().setHighlightSections(False)
    view.verticalHeader().hide()
    view.verticalHeader().setMinimumSectionSize(1)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 7)
    view.setTabKeyNavigation(False)
    view.setWordWrap(False)
    view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)


class Choices(QComboBox):
    """The wheel changes it only while it has the focus."""

    def __init__(self, items: Iterable[tuple[str, Any]] = (), name: str = "") -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(name)
        self.setMaxVisibleItems(20)
        self.offer(items)

    def offer(self, items: Iterable[tuple[str, Any]]) -> None:
        self.clear()
        for text, value in items:
            self.addItem(text, value)

    def allow_narrow(self) -> None:
        """Its longest choice no longer sets its least width, but still shows whole in the open list."""
        self.setMinimumContentsLength(6)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class Entry(QLineEdit):
    """Leaves undo and redo to the window, whose history reaches everything."""

    begun = Signal()  # what is typed next is an edit of its own

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.begun.emit()
        super().focusInEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        types = event.text().isprintable() and event.text()
        typed_over = self.hasSelectedText() and (types or event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace))
        if typed_over or event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.begun.emit()
        super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        overriding = event.type() == QEvent.Type.ShortcutOverride
        if overriding and isinstance(event, QKeyEvent) and any(map(event.matches, _HISTORY_KEYS)):
            event.ignore()
            return True
        return super().event(event)


_HISTORY_KEYS = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
