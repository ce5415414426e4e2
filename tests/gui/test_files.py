import csv
import sys

import pytest
from PySide6.QtWidgets import QApplication

from screwdesk.files.names import file_stem
from screwdesk.gui.app import ErrorReporter
from screwdesk.project.file import example_path, read_project
from tests.gui.driving import choose, field, type_into
from tests.support import LIBRARY, pdf_text


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "barn.yaml"
    path.write_bytes(example_path("joint").read_bytes())
    return path


def test_from_a_new_project_to_an_exported_report(open_window, user, tmp_path):
    window = open_window()
    window.start_page.tiles["joint"].click()
    type_into(field(window, "name").entry, "Łódź <b>Süd</b> & Co")
    window.editor.form.load_switch.buttons["loads"].click()
    loads = field(window, "loads").cells
    loads.setData(loads.index(0, 1), "short")
    loads.setData(loads.index(0, 2), "9,5")
    user.files = [tmp_path / "first", tmp_path / "first.pdf"]
    choose(window, "Save")
    choose(window, "Export PDF")

    assert not user.messages
    assert read_project(tmp_path / "first.yaml", LIBRARY).connections[0].loads[0].shear == 9.5
    text = pdf_text(tmp_path / "first.pdf")
    for expected in ("Łódź <b>Süd</b> & Co", "PASS", "0.84", "11298 N", "ETA-21/0670", "Approved"):  # 9.5 / 11.298
        assert expected in text


@pytest.mark.parametrize(
    ("answer", "closed", "a1"), [("Cancel", False, 100), ("Discard", True, 100), ("Save", True, 110)]
)
def test_closing_asks_about_unsaved_changes(open_window, user, file, answer, closed, a1):
    window = open_window(file)
    type_into(field(window, "pattern.a1").entry, "110")
    user.answers = [answer]
    assert window.close() == closed
    assert read_project(file, LIBRARY).connections[0].pattern.a1 == a1


def test_a_recent_file_opens_from_the_menu(open_window, file):
    window = open_window(file)
    choose(window, "New")
    assert window.pages.currentWidget() is window.start_page
    window.menus.recent.parent().aboutToShow.emit()
    window.menus.recent.actions()[0].trigger()
    assert window.document.path == file


def test_a_file_that_cannot_be_opened_leaves_the_work_alone(window, user, file):
    file.write_text("screwdesk: 2\nconnections: []\n")
    type_into(field(window, "pattern.a1").entry, "110")
    user.files = [file]
    choose(window, "Open")
    assert "barn.yaml, line 1: screwdesk: format version 2 is newer" in user.messages[0]
    assert field(window, "pattern.a1").entry.text() == "110"


def test_a_broken_connection_opens_with_the_others_and_survives_saving(open_window, user, file):
    file.write_text(file.read_text().replace("angle: 45", "angel: 45"))
    window = open_window(file)
    assert "line 8: connections[1].angel: unknown key “angel”; the nearest is “angle”" in user.messages[0]
    assert [window.document.outcome(index).result is None for index in range(3)] == [True, False, False]
    choose(window, "Save")
    assert "angel" in file.read_text()
    window.editor.stray_list.linkActivated.emit("0")
    assert window.document.outcome().connection.angle == 0


@pytest.mark.parametrize(("answer", "overwritten"), [("Cancel", False), ("Overwrite", True)])
def test_a_file_changed_on_disk_is_not_overwritten_unasked(open_window, user, file, answer, overwritten):
    window = open_window(file)
    file.write_text(file.read_text() + "# a colleague's remark\n")
    user.answers = [answer]
    choose(window, "Save")
    assert "has changed on disk" in user.messages[0]
    assert ("remark" not in file.read_text()) == overwritten


def test_a_file_open_in_a_second_window_is_not_overwritten_unasked(open_window, user, file):
    before = file.read_bytes()
    open_window(file)
    second = open_window(file)
    choose(second, "Save")
    assert ["another window" in message for message in user.messages] == [True, True]
    assert file.read_bytes() == before


def test_a_failed_save_is_told_and_leaves_the_project_unsaved(window, user, tmp_path):
    type_into(field(window, "pattern.a1").entry, "110")
    user.files = [tmp_path / "no such folder" / "barn.yaml"]
    choose(window, "Save")
    assert "was not saved" in user.messages[0]
    assert window.document.modified


def test_results_export_with_names_as_text(window, user, tmp_path):
    type_into(field(window, "name").entry, "=1+1")
    user.files = [tmp_path / "results.csv"]
    choose(window, "Export results")
    first = next(csv.DictReader((tmp_path / "results.csv").read_text("utf-8-sig").splitlines()))
    assert first["Connection"] == "'=1+1"
    assert float(first["Resistance or provided"]) == pytest.approx(11.2981, rel=1e-4)


def test_an_unexpected_error_is_shown_and_logged_and_the_work_is_kept(window, user, user_folder):
    type_into(field(window, "pattern.a1").entry, "1x")
    try:
        raise ZeroDivisionError("made for this test")
    except ZeroDivisionError:
        ErrorReporter(window)(*sys.exc_info())
    assert "made for this test" in user.messages[0]
    assert "Traceback" in (user_folder / "screwdesk.log").read_text()
    assert '"1x"' in window.recovery.path.read_text()


def test_the_preview_shows_the_report_and_never_a_stale_one(window, qtbot):
    choose(window, "Report preview")
    qtbot.waitUntil(lambda: window.preview.currentWidget() is window.preview.view, timeout=20_000)
    assert "0.66" in window.preview.view.document().getAllText(0).text()
    type_into(field(window, "pattern.rows").entry, "1")
    QApplication.processEvents()
    assert window.preview.currentWidget() is window.preview.message


@pytest.mark.parametrize(
    ("text", "stem"),
    [("Łódź <b>Süd</b> & Co", "Łódź b Süd b & Co"), ("../..", "Untitled"), ("NUL", "_NUL"), ("a:b.", "a b")],
)
def test_file_names_made_from_text_suit_every_system(text, stem):
    assert file_stem(text) == stem
