import pytest
from openpyxl import load_workbook
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QProgressDialog

from screwdesk.engine.views.drawing import ScrewEnd
from tests.gui.driving import choose, field, in_dialog, pick, type_into
from tests.support import changed, pdf_text


@pytest.fixture(autouse=True)
def no_progress_dialog(monkeypatch):
    """On a slow machine it would be the first dialog to open."""
    wait = QProgressDialog.setMinimumDuration
    monkeypatch.setattr(QProgressDialog, "setMinimumDuration", lambda dialog, _: wait(dialog, 10**8))


def open_finder(window, qtbot):
    """Limited to one maker, to be quick."""
    choose(window, "Find screws")
    finder = window.menus.search.finder
    finder.limits.offer(window.document.library, ())
    finder.limits.switches["listed_only"].setChecked(False)
    with qtbot.waitSignal(finder.settled, timeout=30_000):
        next(each for each in finder.limits.several["makers"].choices.actions() if each.text() == "TENZ").trigger()
    return finder


def screws_in_sketch(window):
    return [item.screw.name for item in window.sketch.canvas.sketch.drawing[0].items if isinstance(item, ScrewEnd)]


def test_a_design_is_previewed_used_and_undone(window, qtbot):
    before, drawn = window.document.draft, screws_in_sketch(window)
    finder = open_finder(window, qtbot)
    finder.table.selectRow(1)
    design = finder.table.design
    assert screws_in_sketch(window) == [design.connection.screw.name] * design.count
    assert window.document.draft is before and "confirm this size" in finder.status.text()

    window.tabs.setCurrentIndex(0)
    assert screws_in_sketch(window) == drawn
    choose(window, "Find screws")
    finder.table.selectRow(1)
    QTest.keyClick(finder.table, Qt.Key.Key_Return)
    assert window.document.current_draft == design.draft and window.document.outcome().result.verdict == "pass"
    choose(window, "Undo")
    assert window.document.draft is before and not window.document.history.canUndo()


def test_results_go_with_an_edit_and_the_search_follows(window, qtbot):
    finder = open_finder(window, qtbot)
    with qtbot.waitSignal(finder.settled, timeout=30_000):
        type_into(field(window, "head_member.width").entry, "30")
        assert not finder.table.designs and not finder.use.isEnabled()
    assert "The head member is 6 mm too narrow for one row of any screw." in finder.message.text()


def test_a_wrong_limit_is_marked(window, qtbot):
    finder = open_finder(window, qtbot)
    highest = finder.limits.numbers["utilisation"]
    with qtbot.waitSignal(finder.settled, timeout=30_000):
        type_into(highest.entry, "2")
    assert "from 0.05 to 1" in highest.message.text() and not finder.table.designs


def test_a_search_shows_progress_and_can_be_cancelled(window, qtbot):
    choose(window, "Find screws")
    finder = window.menus.search.finder
    finder.bar.valueChanged.connect(lambda value: value == 5 and QTimer.singleShot(0, finder.cancel.click))
    with qtbot.waitSignal(finder.settled, timeout=30_000):
        assert finder.bar.isVisible()
    assert "cancelled" in finder.message.text() and finder.again.isVisible() and not finder.table.designs


def test_an_edit_during_a_search_leaves_no_stale_result(window, qtbot):
    finder, document = open_finder(window, qtbot), window.document
    edits = [changed(document.current_draft, {"loads.0.shear": 14})]
    finder.bar.valueChanged.connect(lambda value: value == 5 and edits and document.edit_current("Edit", edits.pop()))
    finder.search_soon()
    qtbot.waitUntil(lambda: bool(finder.table.designs), timeout=30_000)
    assert {design.connection.loads[0].shear for design in finder.table.designs} == {14}


def test_substitutes_are_listed_named_printed_and_used(window, user, tmp_path, qtbot):
    def name(picker):
        type_into(picker.filters.text, "ttufs 5x100")
        qtbot.waitUntil(lambda: picker.screw is not None and picker.screw.d == 5)
        picker.use.click()

    def work(dialog):
        type_into(dialog.filter, "swc 10x140")
        assert len(dialog.table.designs) == 1 and "Pre-drill" in dialog.changes.text()
        user.files += [tmp_path / "list.pdf", tmp_path / "one.pdf"]
        dialog.save_list.click()
        in_dialog(dialog.name.click, name)
        assert "in place of 4" in dialog.changes.text()
        dialog.save.click()
        dialog.use.click()

    in_dialog(lambda: choose(window, "Substitutes"), work)
    assert "SWC" in pdf_text(tmp_path / "list.pdf") and "TTUFS 5 × 100" in pdf_text(tmp_path / "one.pdf")
    connection, result, _ = window.document.outcome()
    assert (connection.screw.product, result.verdict, window.document.history.count()) == ("TTUFS", "pass", 1)


def test_a_load_table_follows_its_build_up_and_is_saved(window, user, tmp_path, qtbot):
    def work(dialog):
        assert dialog.product.currentText() == "Simpson Strong-Tie SWW" and dialog.diameter.currentData() == 8
        thicknesses = dialog.form.fields[("thicknesses",)]
        type_into(thicknesses.entry, "x")
        assert thicknesses.message.text() and not dialog.save_pdf.isEnabled() and not dialog.table.rowCount()
        type_into(thicknesses.entry, "50 70")
        pick(dialog.action, "Tension")
        qtbot.waitUntil(dialog.save_pdf.isEnabled, timeout=30_000)
        assert dialog.table.columnCount() == 3 and "head pull-through" in dialog.table.item(5, 1).text()
        assert dialog.plot.canvas.sketch.drawing[0].title == "Tension, d = 8 mm"
        user.files += [tmp_path / "table.pdf", tmp_path / "table.xlsx"]
        dialog.save_pdf.click()
        dialog.save_workbook.click()
        dialog.reject()

    in_dialog(lambda: choose(window, "Load tables"), work)
    assert "70 mm" in pdf_text(tmp_path / "table.pdf")
    rows = list(load_workbook(tmp_path / "table.xlsx").active.values)
    row = next(row for row in rows if row[1:5] == (8, 160, 80, 50))
    assert row[5] > 1 and row[6].startswith("mode") and row[8] == "head pull-through"


def test_a_long_row_is_pointed_out_until_the_room_is_limited(window, qtbot, monkeypatch):
    monkeypatch.setattr("screwdesk.gui.search.finder.LONG_ROW", 10)
    finder = open_finder(window, qtbot)
    longest = max(
        (each.connection.pattern.per_row - 1) * (each.connection.pattern.a1 or 0) for each in finder.table.designs
    )
    finder.table.clearSelection()
    assert f"A row is {longest:.0f} mm long" in finder.status.text()
    with qtbot.waitSignal(finder.settled, timeout=30_000):
        type_into(finder.limits.numbers["room_along"].entry, "400")
    assert finder.table.designs and "A row is" not in finder.status.text()


def test_listed_sizes_are_the_start_and_those_left_out_are_named(window, qtbot):
    choose(window, "Find screws")
    finder = window.menus.search.finder
    qtbot.waitUntil(lambda: bool(finder.table.designs), timeout=30_000)
    assert not any(each.connection.screw.size_is_entered for each in finder.table.designs)
    assert finder.notes.isVisible() and "TENZ" in finder.notes.text() and "Import a size list" in finder.notes.text()


def with_three_joints(window):
    document, first = window.document, window.document.current_draft
    others = {"name": "Second", "screw.length": 160, "quantity": 5}, {"name": "Narrow", "head_member.width": 20}
    document.load(document.draft._replace(connections=(first, *(changed(first, each) for each in others))), None)
    return document


def test_the_whole_project_is_searched_used_and_undone(window):
    document = with_three_joints(window)
    before = document.draft

    def work(dialog):
        assert dialog.before.total.text() == "2 different screws, 28 in all" and not dialog.use.isEnabled()
        next(each for each in dialog.limits.several["diameters"].choices.actions() if each.data() == 8).trigger()
        dialog.search.click()
        assert dialog.use.isEnabled() and "Nothing passes for “Narrow”" in dialog.remarks.toPlainText()
        dialog.connections.item(0, 0).setCheckState(Qt.CheckState.Checked)
        assert not dialog.use.isEnabled() and not dialog.after.table.rowCount()
        dialog.search.click()
        assert dialog.after.total.text().startswith("1 kind of screw")
        dialog.use.click()

    in_dialog(lambda: choose(window, "Screws for the whole project"), work)
    assert [each["screw"]["length"] for each in document.draft.connections] == [140] * 3
    assert document.outcome(1).result.verdict == "pass" and document.history.count() == 1
    choose(window, "Undo")
    assert document.draft is before


def test_a_search_of_the_whole_project_can_be_cancelled(window, monkeypatch):
    monkeypatch.setattr(QProgressDialog, "wasCanceled", lambda dialog: dialog.value() > 100)
    document = with_three_joints(window)

    def work(dialog):
        type_into(dialog.limits.numbers["allowance"].entry, "-5")
        assert not dialog.search.isEnabled()
        type_into(dialog.limits.numbers["allowance"].entry, "20")
        dialog.search.click()
        assert "cancelled" in dialog.remarks.toPlainText() and not dialog.use.isEnabled()
        dialog.reject()

    in_dialog(lambda: choose(window, "Screws for the whole project"), work)
    assert not document.history.count()
