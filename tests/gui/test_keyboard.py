from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.gui.driving import choose, field, in_dialog, press

CONTROL = Qt.KeyboardModifier.ControlModifier


def test_a_type_is_chosen_from_the_first_start_with_arrows_and_enter(open_window):
    window = open_window()
    tiles = window.start_page.tiles
    QApplication.processEvents()
    second_line = sorted({tile.y() for tile in tiles.values()})[1]
    expected = sorted((tile.x(), name) for name, tile in tiles.items() if tile.y() == second_line)[1][1]
    press("Down", "Right", "Return")
    assert window.document.current_draft["type"] == expected
    assert field(window, "name").entry.hasFocus()


def test_commands_that_linux_gives_to_a_line_of_text_stay_with_the_window(window):
    entry, count = field(window, "name").entry, len(window.document.draft.connections)
    entry.setFocus()
    for key in (Qt.Key.Key_D, Qt.Key.Key_E, Qt.Key.Key_K):
        QApplication.sendEvent(entry, event := QKeyEvent(QEvent.Type.ShortcutOverride, key, CONTROL))
        assert not event.isAccepted()
    QTest.keyClick(entry, Qt.Key.Key_D, CONTROL)
    assert len(window.document.draft.connections) == count + 1


def test_the_view_menu_opens_each_tab_by_its_name(window):
    for title in ("Combinations", "Working", "Report preview", "Checks"):
        choose(window, title)
        assert window.tabs.tabText(window.tabs.currentIndex()) == title


def test_escape_and_the_view_menu_lead_back_from_the_pictures(window):
    for way_back in (lambda: press("Escape"), lambda: choose(window, "Editor"), lambda: choose(window, "Checks")):
        choose(window, "Add")
        assert not window.editor.isVisible()
        way_back()
        assert window.editor.isVisible()


def test_the_foot_of_the_window_explains_the_field_with_the_focus(window):
    field(window, "point_member.end").setFocus()
    assert "runs through" in window.hint.text()
    window.connections.setFocus()
    assert not window.hint.text()


def test_paste_reaches_the_load_cases_only_from_their_table(window):
    QApplication.clipboard().setText("Wind")
    window.connections.setFocus()
    QTest.keyClick(window.connections, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert not window.document.modified
    table = field(window, "loads")
    table.setFocus()
    QTest.keyClick(table.view, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert window.document.current_draft["loads"][0]["name"] == "Wind"


def test_the_picker_is_searched_walked_and_sorted(window, qtbot):
    def work(picker):
        qtbot.waitUntil(picker.filters.text.hasFocus)
        QTest.keyClicks(picker.filters.text, "sww 8")
        press("Down", "Down", "Down")
        assert picker.table.currentIndex().row() == 2
        picker.table.setCurrentIndex(picker.model.index(0, 4))
        QTest.keyClick(picker.table, Qt.Key.Key_Down, Qt.KeyboardModifier.ControlModifier)
        assert picker.table.offer.size.length == max(offer.size.length for offer in picker.model.offers)
        qtbot.waitUntil(lambda: "beyond the tip" in picker.verdict.text())
        picker.reject()

    in_dialog(lambda: choose(window, "Choose screw"), work)


def test_project_details_open_ready_for_typing(window):
    def work(dialog):
        assert dialog.focusWidget() is dialog.details.fields["name",].entry
        dialog.reject()

    in_dialog(lambda: choose(window, "Project details"), work)
