"""Light or dark, for desktops whose own choice Qt cannot read."""

from functools import partial

from PySide6.QtGui import QActionGroup, QColor, QPalette
from PySide6.QtWidgets import QApplication, QMenu

from screwdesk.gui import dialogs
from screwdesk.gui.widgets import add_action
from screwdesk.typeset.ink import DARK, LIGHT, Palette

THEMES = {"desktop": "As the des&ktop", "light": "&Light", "dark": "&Dark"}
_Role = QPalette.ColorRole


def _palette(ink: Palette, window: str, buttons: str, edges: str) -> QPalette:
    palette = QPalette(QColor(buttons), QColor(window))
    texts = (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText)
    colours = {
        **dict.fromkeys(texts, ink.ink),
        **dict.fromkeys((_Role.Base, _Role.ToolTipBase), ink.paper),
        _Role.PlaceholderText: ink.faint,
        _Role.Link: ink.focus,
        _Role.Highlight: "#2a6fb0",
        _Role.HighlightedText: "#ffffff",
        _Role.Midlight: edges,
    }
    for role, colour in colours.items():
        palette.setColor(role, QColor(colour))
    for role in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#8a8d91"))
    return palette


def chosen_theme() -> str:
    name = str(dialogs.settings().value("theme"))
    return name if name in THEMES else "desktop"


def apply_theme(name: str) -> None:
    shades = {"light": (LIGHT, "#efefef", "#efefef", "#cacaca"), "dark": (DARK, "#2b2d31", "#35373b", "#4a4d53")}
    QApplication.setPalette(_palette(*shades[name]) if name in shades else QPalette())


def add_themes(menu: QMenu) -> None:
    def choose(name: str) -> None:
        dialogs.settings().setValue("theme", name)
        apply_theme(name)

    group = QActionGroup(menu)
    for name, title in THEMES.items():
        action = group.addAction(add_action(menu, title, partial(choose, name)))
        action.setCheckable(True)
        action.setChecked(name == chosen_theme())
