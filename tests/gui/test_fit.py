"""Every window fits a small laptop, with a font a good fifth wider and with words as long as German ones."""

import re
from gettext import NullTranslations
from pathlib import Path

import pytest
from matplotlib import get_data_path
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication, QCheckBox, QDialog, QLabel, QMessageBox, QProgressDialog, QScrollArea

from screwdesk.gui.widgets import longest_word
from screwdesk.language import Language, speaking

FONT = Path(get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"
ROOM = (1346, 700)  # of 1366 × 768, less the frame and a task bar


class LongWinded(NullTranslations):
    def gettext(self, message):
        def longer(match):
            word = match[0]
            return word if word[0] in "{*" else word + "e" * round(0.35 * len(word))

        return re.sub(r"\{[^}]*\}|\*\.\w+|[A-Za-z]{4,}", longer, message)


@pytest.fixture
def wide(qapp, open_window):
    """Windows has Segoe UI at 12 px. This font is wider at the same size, and is the same on every machine."""
    font, added = QApplication.font(), QFontDatabase.addApplicationFont(str(FONT))
    wider = QFont(QFontDatabase.applicationFontFamilies(added)[0])
    wider.setPixelSize(15)
    QApplication.setFont(wider)
    with speaking(Language("xx", LongWinded(), ".")):
        yield open_window(example=True)
    QApplication.setFont(font)
    QFontDatabase.removeApplicationFont(added)


def misfits(window):
    least = window.minimumSizeHint().expandedTo(window.minimumSize())
    if least.width() > ROOM[0] or least.height() > ROOM[1]:
        yield window.windowTitle(), least.toTuple()
    for label in window.findChildren(QLabel):
        if label.isVisible() and label.buddy() and longest_word(label) > label.width() + 8:
            yield window.windowTitle(), label.text()
    for box in window.findChildren(QCheckBox):
        if box.isVisible() and box.width() < box.minimumSizeHint().width():
            yield window.windowTitle(), box.text()
    for area in window.findChildren(QScrollArea):
        if area.horizontalScrollBar().isVisible():
            yield window.windowTitle(), "scrolls sideways", area.widget().minimumSizeHint().width()


def assert_fits(window):
    for _pass in range(3):  # each level of layouts settles in a pass of its own
        QApplication.processEvents()
    assert not list(misfits(window))


def test_the_form_of_every_type_fits(wide):
    for index in range(len(wide.document.draft.connections)):
        wide.document.select(index)
        assert_fits(wide)


def test_the_pictures_fit(wide):
    wide.show_start_page()
    assert_fits(wide)


def test_every_dialog_of_the_menus_fits(wide, user):
    seen = set()

    def look():
        for dialog in wide.findChildren(QDialog):
            if dialog.isVisible() and not isinstance(dialog, QMessageBox | QProgressDialog):
                seen.add(dialog.windowTitle())
                faults.extend(misfits(dialog))
                dialog.reject()

    faults, timer = [], QTimer(interval=20)
    timer.timeout.connect(look)
    timer.start()
    user.files += [""] * 20
    for menu in wide.menuBar().actions():
        for action in menu.menu().actions():
            if action.text().endswith("…") and action.shortcut().toString() != "Ctrl+T":
                action.trigger()
                look()
    timer.stop()
    assert not faults
    assert len(seen) >= 12, seen
