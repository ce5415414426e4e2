import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from tests.gui.driving import choose, field, type_into


def advised(window, qtbot):
    verdict = window.checks.verdict
    qtbot.waitUntil(lambda: not verdict.seeking, timeout=60_000)
    return verdict


def click_first_link(label, qtbot):
    qtbot.waitUntil(lambda: label.height() >= label.heightForWidth(label.width()))  # it grows after its text is set
    followed = []
    label.linkActivated.connect(followed.append)
    for y in range(0, label.height(), 3):
        QTest.mouseClick(label, Qt.MouseButton.LeftButton, pos=QPoint(60, y))
        if followed:
            return
    pytest.fail("no link was found")


def test_one_click_applies_the_advice_and_one_undo_takes_it_back(window, qtbot):
    entry = field(window, "pattern.a1").entry
    type_into(entry, "80")
    window.connections.setFocus()
    assert "Set “Pattern, spacing a₁” to 100 mm" in advised(window, qtbot).text()
    click_first_link(window.checks.verdict, qtbot)
    qtbot.waitUntil(lambda: entry.text() == "100")
    assert entry.hasFocus()
    assert window.document.outcome().result.verdict == "pass"
    choose(window, "Undo")
    assert entry.text() == "80"


def test_the_keyboard_applies_it_without_waiting(window):
    type_into(field(window, "pattern.a1").entry, "80")
    choose(window, "Apply the first advice")
    assert field(window, "pattern.a1").entry.text() == "100"
    choose(window, "Apply the first advice")
    assert window.document.history.count() == 2


def test_advice_does_not_outlive_the_input_that_it_was_for(window, qtbot):
    type_into(field(window, "pattern.a1").entry, "80")
    verdict = advised(window, qtbot)
    type_into(field(window, "head_member.width").entry, "")
    assert "href" not in verdict.text()
    choose(window, "Apply the first advice")
    assert field(window, "pattern.a1").entry.text() == "80"


def test_where_no_one_input_helps_the_search_is_offered(window, qtbot):
    cells = field(window, "loads").cells
    cells.setData(cells.index(1, 2), "5000")
    assert "Search for other screws" in advised(window, qtbot).text()
