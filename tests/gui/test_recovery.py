import subprocess
import sys

import pytest

from tests.gui.driving import field, type_into
from tests.support import ROOT

HALF_TYPED_THEN_WAITING = """
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from screwdesk.gui.window import Window
application = QApplication([])
window = Window()
window.start(example=True)
QTest.keyClicks(window.editor.form.fields["pattern", "a1"].entry, "7e")
while not window.recovery.path.exists():
    QTest.qWait(20)
print("kept", flush=True)
application.exec()
"""


@pytest.fixture
def crash():
    with subprocess.Popen([sys.executable, "-c", HALF_TYPED_THEN_WAITING], cwd=ROOT, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().strip() == b"kept"
        process.kill()


def test_half_typed_work_is_offered_after_a_crash(crash, open_window, user):
    user.answers = ["Not now", "Recover"]
    assert not open_window().document.draft.connections
    window = open_window()
    assert "Barn roof" in user.messages[1]
    assert "7e" in field(window, "pattern.a1").entry.text()
    assert window.document.modified


def test_the_work_of_a_living_window_is_not_offered(window, open_window, user):
    type_into(field(window, "pattern.a1").entry, "110")
    window.recovery.keep()
    open_window()
    assert window.recovery.path.exists()
    assert not user.messages


def test_closing_properly_leaves_nothing_to_recover(window, user):
    type_into(field(window, "pattern.a1").entry, "110")
    window.recovery.keep()
    user.answers = ["Discard"]
    window.close()
    assert not window.recovery.path.exists()
