"""Light or dark, for desktops whose own choice Qt cannot read."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup, QColor, QPainter, QPalette
from PySide6.QtWidgets import QApplication, QMenu, QProxyStyle, QStyle, QStyleOption, QWidget

from screwdesk.gui import dialogs
from screwdesk.gui.widgets import add_action, colours
from screwdesk.language import N_, _
from screwdesk.typeset.ink import DARK, LIGHT, Palette

THEMES = {"desktop": N_("As the des&ktop"), "light": N_("&Light"), "dark": N_("&Dark")}
_Role = QPalette.ColorRole
_BOXES = (QStyle.PrimitiveElement.PE_IndicatorCheckBox, QStyle.PrimitiveElement.PE_IndicatorItemViewItemCheck)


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


class Style(QProxyStyle):
    """Fusion outlines boxes to tick with a shade of the window's colour, which cannot be seen where that is dark."""

    def __init__(self) -> None:
        super().__init__("Fusion")

    def drawPrimitive(
        self, element: QStyle.PrimitiveElement, option: QStyleOption, painter: QPainter, widget: QWidget | None = None
    ) -> None:
        super().drawPrimitive(element, option, painter, widget)
        round_one = element == QStyle.PrimitiveElement.PE_IndicatorRadioButton
        if (round_one or element in _BOXES) and colours() is DARK:
            painter.save()
            painter.setPen(option.palette.placeholderText().color())
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, round_one)
            (painter.drawEllipse if round_one else painter.drawRect)(option.rect.adjusted(0, 0, -1, -1))
            painter.restore()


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
        action = group.addAction(add_action(menu, _(title), partial(choose, name)))
        action.setCheckable(True)
        action.setChecked(name == chosen_theme())
