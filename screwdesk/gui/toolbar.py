"""The daily commands, in one line below the menus."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QToolBar, QToolButton

from screwdesk.gui.icons import GRID, icon
from screwdesk.language import _

_GROUPS = (
    ("new", "open", "save"),
    ("undo", "redo"),
    ("add", "duplicate", "delete"),
    ("screw", "find", "substitutes"),
    ("project", "report", "print"),
)
_WITH_TEXT = ("add", "screw", "find", "substitutes", "project", "report")


class Toolbar(QToolBar):
    def __init__(self) -> None:
        super().__init__(_("Toolbar"), movable=False)
        self.setIconSize(QSize(GRID, GRID))
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.toggleViewAction().setVisible(False)
        self.commands: Mapping[str, QAction] = {}

    def offer(self, commands: Mapping[str, QAction]) -> None:
        """The menus' own actions, by the names of their icons."""
        self.commands = commands
        for group in _GROUPS:
            if self.actions():
                self.addSeparator()
            for name in group:
                self.addAction(action := commands[name])
                keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
                action.setToolTip(f"{action.toolTip()} ({keys})" if keys else action.toolTip())
                if name in _WITH_TEXT and isinstance(widget := self.widgetForAction(action), QToolButton):
                    widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self._draw_icons()

    def _draw_icons(self) -> None:
        for name, action in self.commands.items():
            action.setIcon(icon(name))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._draw_icons()
        super().changeEvent(event)
