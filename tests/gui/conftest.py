import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from screwdesk.gui.window import Window


class User:
    """Answers the message boxes and file dialogs that the window really opens, and remembers what they said."""

    def __init__(self):
        self.answers, self.files, self.messages = [], [], []
        self._timer = QTimer(interval=5)
        self._timer.timeout.connect(self._answer)
        self._timer.start()

    def _answer(self):
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox):
            self.messages.append(box.text())
            buttons = {button.text(): button for button in box.buttons()}
            asked = len(buttons) > 1 and self.answers
            (buttons[self.answers.pop(0)] if asked else box.escapeButton() or box.buttons()[0]).click()

    def name_a_file(self, *args, **kwargs):
        return str(self.files.pop(0)), ""

    def stop(self):
        self._timer.stop()


@pytest.fixture
def user(qapp, monkeypatch):
    user = User()
    monkeypatch.setattr(QFileDialog, "getOpenFileName", user.name_a_file)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", user.name_a_file)
    yield user
    user.stop()


@pytest.fixture
def open_window(qtbot, user):
    windows = []

    def open_window(file=None, example=False):
        windows.append(window := Window())
        with qtbot.waitActive(window):
            window.show()
            window.resize(1366, 768)
            window.activateWindow()
        window.start(file, example)
        return window

    yield open_window
    for window in windows:
        window.document.history.setClean()
        window.close()
        window.deleteLater()


@pytest.fixture
def window(open_window):
    """With the example project."""
    return open_window(example=True)
