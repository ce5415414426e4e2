import subprocess
import sys

import pytest

from screwdesk.project.file import example_path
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


@pytest.fixture
def crashed_file(open_window, tmp_path):
    """A project whose window ended with a change unsaved."""
    path = tmp_path / "p.yaml"
    path.write_bytes(example_path("joint").read_bytes())
    window = open_window(path)
    type_into(field(window, "pattern.a1").entry, "110")
    window.recovery.keep()
    kept = window.recovery.path.read_bytes()
    window.document.history.setClean()
    window.close()
    window.recovery.path.write_bytes(kept)
    return path


def test_recovered_work_on_the_named_file_costs_one_question_up_to_saving(crashed_file, open_window, user):
    user.answers = ["Recover"]
    assert open_window(crashed_file).storage.save()
    assert len(user.messages) == 1
    assert "a1: 110" in crashed_file.read_text(encoding="utf-8")


def test_recovered_work_does_not_overwrite_a_file_that_changed_since(crashed_file, open_window, user):
    crashed_file.write_bytes(crashed_file.read_bytes() + b"# later\n")
    user.answers = ["Recover", "Cancel"]
    assert not open_window(crashed_file).storage.save()
    assert "changed on disk" in user.messages[1]


def test_another_named_file_gives_way_to_recovered_work(crashed_file, open_window, user):
    user.answers = ["Recover"]
    window = open_window(example_path("notch"))
    assert (window.document.path, len(user.messages)) == (crashed_file, 1)
    assert "notch.yaml was not opened" in window.statusBar().currentMessage()
