"""Drives the window as a user does."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMessageBox


def choose(window, text):
    """Trigger the menu entry whose text starts so."""
    actions = [each for each in window.findChildren(QAction) if each.text().replace("&", "").startswith(text)]
    actions = [each for each in actions if each.text().replace("&", "").rstrip("…") == text] or actions
    assert len(actions) == 1, [each.text() for each in actions]
    assert actions[0].isEnabled()
    actions[0].trigger()


def field(window, dotted):
    return window.editor.form.fields_in_view[tuple(dotted.split("."))]


def type_into(entry, text):
    entry.setFocus()
    entry.selectAll()
    QTest.keyClick(entry, Qt.Key.Key_Delete)
    if text.isascii():
        QTest.keyClicks(entry, text)
    else:
        QApplication.clipboard().setText(text)
        entry.paste()


def press(*keys):
    for key in keys:
        QTest.keyClick(QApplication.focusWidget(), Qt.Key[f"Key_{key}"])


def pick(box, text):
    index = box.findText(text)
    assert index >= 0, text
    box.setCurrentIndex(index)
    box.activated.emit(index)


def in_dialog(opens, work):
    """Call `opens`, which blocks in a modal dialog, and do `work` on that dialog. It must close it."""
    failures = []

    def run():
        dialog = QApplication.activeModalWidget()
        if dialog is None or isinstance(dialog, QMessageBox):
            return
        timer.stop()
        try:
            work(dialog)
        except BaseException as error:
            failures.append(error)
            dialog.reject()

    timer = QTimer(interval=5)
    timer.timeout.connect(run)
    timer.start()
    opens()
    opened = not timer.isActive()
    timer.stop()
    assert opened, "no dialog opened"
    if failures:
        raise failures[0]
