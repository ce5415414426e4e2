from itertools import pairwise

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox

from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.project.file import starter
from screwdesk.typeset.ink import Word
from tests.gui.driving import choose, field, in_dialog, pick, type_into

CONTROL = Qt.KeyboardModifier.ControlModifier


def listed(window, row=0):
    return window.connections.rows.index(row).data()


def sketch_words(window):
    window.sketch.canvas.repaint()
    return [mark.text for mark in window.sketch.canvas.sketch.picture.marks if isinstance(mark, Word)]


def turn_wheel(widget):
    centre = QPointF(widget.rect().center())
    modifiers, phase = Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
    event = QWheelEvent(centre, centre, QPoint(), QPoint(0, 120), Qt.MouseButton.NoButton, modifiers, phase, False)
    QApplication.sendEvent(widget, event)


def test_list_sketch_and_checks_follow_an_edit(window):
    assert listed(window) == "✓  0.66  Collar tie to rafter"
    type_into(field(window, "pattern.a1").entry, "80")
    assert listed(window).startswith("✗")
    assert "a₁ is 80 mm, needs 96 mm" in window.checks.verdict.text()  # (5 + 7) · 8
    assert "✗ 80/96" in sketch_words(window)


@pytest.mark.parametrize("text", ["112,5", "112.5"])
def test_both_decimal_marks_are_read(window, text):
    type_into(field(window, "pattern.a1").entry, text)
    assert window.document.outcome().connection.pattern.a1 == 112.5
    assert field(window, "pattern.a1").entry.text() == text


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("pattern.rows", "2.5", "a whole number from 1 to 100"),
        ("head_member.thickness", "0", "must be from 0.1"),
        ("head_member.thickness", "nan", "not a number"),
        ("head_member.thickness", "", "is missing"),
        ("angle", "10", "0, or from 15 to 165"),
        ("name", "OSB gusset", "another connection has this name"),
    ],
)
def test_a_bad_value_is_marked_where_it_stands_and_no_stale_result_stays(window, name, text, message):
    type_into(field(window, name).entry, text)
    assert message in field(window, name).message.text()
    assert field(window, name).entry.text() == text
    assert listed(window).startswith("?")
    assert not window.checks.table.cells.rows
    assert window.veil.isVisible()


def test_typing_a_value_is_one_step_to_undo_from_the_keyboard(window):
    entry = field(window, "pattern.a1").entry
    type_into(entry, "125")
    QTest.keyClick(entry, Qt.Key.Key_Z, CONTROL)
    assert (entry.text(), window.isWindowModified()) == ("100", False)
    QTest.keyClick(entry, Qt.Key.Key_Y, CONTROL)
    assert (entry.text(), window.isWindowModified()) == ("125", True)


def test_duplicate_move_and_delete_can_be_undone(window):
    def names():
        return [each["name"] for each in window.document.draft.connections[:3]]

    before = names()
    choose(window, "Duplicate")
    assert names() == [before[0], f"{before[0]} 2", before[1]]
    choose(window, "Move down")
    assert names() == [before[0], before[1], f"{before[0]} 2"]
    choose(window, "Delete")
    assert names() == before
    for _ in range(3):
        choose(window, "Undo")
    assert names() == before
    assert not window.document.modified


def test_a_change_of_material_swaps_the_fields_that_belong_to_it(window):
    pick(field(window, "head_member.species").box, "larch")
    pick(field(window, "head_member.material").box, "S235")
    shown = window.editor.form.fields_in_view
    assert ("head_member", "hole") in shown
    assert ("head_member", "species") not in shown
    assert window.document.outcome().connection.head_member.material.name == "S235"
    pick(field(window, "head_member.material").box, "CLT-C24")
    assert "is missing" in field(window, "head_member.layers").message.text()
    type_into(field(window, "head_member.layers").entry, "20 20 20")
    assert window.document.outcome().connection.head_member.layers == (20, 20, 20)


def test_the_length_is_chosen_among_the_listed_ones(window):
    pick(field(window, "screw.length").box, "160")
    assert window.document.outcome().connection.screw.length == 160


def test_the_wheel_leaves_a_field_without_focus_alone(window):
    field(window, "name").entry.setFocus()
    turn_wheel(field(window, "service_class").box)
    assert not window.document.modified


def test_a_field_lights_its_dimension_and_a_dimension_leads_to_its_field(window):
    field(window, "pattern.a2").entry.setFocus()
    canvas = window.sketch.canvas
    assert canvas.sketch.style.focus == "pattern.a2"
    QApplication.processEvents()
    canvas.repaint()
    x, y = next(spot.rect.centre for spot in canvas.sketch.picture.spots if spot.field == "head_member.end")
    QTest.mouseClick(
        canvas, Qt.MouseButton.LeftButton, pos=QPoint(round(x * 96 / 72), round(canvas.height() - y * 96 / 72))
    )
    assert field(window, "head_member.end").entry.hasFocus()


def test_the_sketch_zooms_and_pans(window):
    canvas = window.sketch.canvas
    turn_wheel(canvas)
    assert canvas.sketch.zoom == 1.25
    before = canvas.sketch.corner
    QTest.keyClick(canvas, Qt.Key.Key_Right)
    assert canvas.sketch.corner[0] > before[0]
    QTest.keyClick(canvas, Qt.Key.Key_0)
    assert (canvas.sketch.zoom, canvas.sketch.corner) == (1, (0, 0))


def test_a_load_is_edited_in_its_table(window):
    table = field(window, "loads")
    table.view.setFocus()
    table.view.setCurrentIndex(table.cells.index(0, 2))
    QTest.keyClick(table.view, Qt.Key.Key_1)
    QTest.keyClicks(QApplication.focusWidget(), "5")
    assert window.document.outcome().result.utilisation == pytest.approx(15 / 11.2981, rel=1e-4)
    QTest.keyClicks(QApplication.focusWidget(), "x")
    assert "Row 1, shear" in table.message.text()
    choose(window, "Undo")
    assert QApplication.focusWidget().text() == "7.5"
    table.add_row()
    assert [load.name for load in window.document.outcome().connection.loads] == ["Snow", "Dead load", "Case 3"]
    table.remove_rows()
    assert len(window.document.outcome().connection.loads) == 2


def test_the_working_is_typeset_for_the_present_input(window):
    choose(window, "Working")
    pick(field(window, "head_member.material").box, "C30")
    words = [mark.text for row in window.working.rows() for mark in row.ink() if isinstance(mark, Word)]
    assert "16.7 N/mm²" in words  # 0.082 · 380 · 8^−0.3
    assert not window.working.grab().isNull()


@pytest.mark.parametrize("name", ["Łódź <b>Süd</b> & Co", "$x^2$"])
def test_names_show_as_they_are_typed(window, name):
    def rename(dialog):
        type_into(dialog.details.fields["name",].entry, name)
        dialog.accept()

    in_dialog(lambda: choose(window, "Project details"), rename)
    type_into(field(window, "name").entry, name)
    table = field(window, "loads").cells
    table.setData(table.index(0, 0), name)
    assert window.windowTitle().startswith(name)
    assert listed(window).endswith(name)
    assert f"{name}: 7.5 kN" in sketch_words(window)


def test_a_factor_can_be_overridden(window):
    def override(dialog):
        ok = dialog.buttons.button(QDialogButtonBox.StandardButton.Ok)
        type_into(dialog.factors.fields["gamma_m_connection",].entry, "0.5")
        assert not ok.isEnabled()
        type_into(dialog.factors.fields["gamma_m_connection",].entry, "1,5")
        ok.click()

    in_dialog(lambda: choose(window, "Factors"), override)
    assert window.document.outcome().result.utilisation == pytest.approx(0.66383 * 1.5 / 1.3, rel=1e-4)


def test_a_material_of_ones_own_can_be_defined_and_used(window):
    def define(dialog):
        dialog.add_material()
        for key, text in (("name", "Declared LVL"), ("source", "Declaration 1"), ("rho_k", "480")):
            type_into(dialog.material.fields[key,].entry, text)
        dialog.buttons.button(QDialogButtonBox.StandardButton.Ok).click()

    in_dialog(lambda: choose(window, "Own materials"), define)
    pick(field(window, "point_member.material").box, "Declared LVL")
    assert window.document.outcome().connection.point_member.material.rho_k == 480


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_every_type_starts_from_its_picture_as_one_that_passes(open_window, name):
    window = open_window()
    tile = window.start_page.tiles[name]
    assert not tile.icon().isNull()
    tile.click()
    assert listed(window).startswith("✓")
    assert sketch_words(window)
    QApplication.processEvents()
    assert not window.editor.area.horizontalScrollBar().isVisible()


def test_the_window_fits_a_small_laptop(window):
    assert window.minimumSizeHint().width() <= 1280
    assert window.minimumSizeHint().height() <= 640


def test_tab_reaches_every_field_in_the_order_of_the_form(window):
    fields = list(window.editor.form.fields_in_view.values())
    fields[0].setFocus()
    for before, expected in pairwise(fields):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        while before.isAncestorOf(QApplication.focusWidget()):  # a table has buttons
            QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        assert expected.isAncestorOf(QApplication.focusWidget()), expected.spec.name


def test_a_load_that_becomes_permanent_loses_its_combination_factors(open_window):
    window = open_window()
    window.document.add("Add", starter("jointed-beam"))
    cells = field(window, "loads").cells
    row = next(place for place, load in enumerate(cells.rows) if "psi2" in load)
    cells.setData(cells.index(row, 1), "permanent")
    assert window.document.outcome().connection.loads[row].psi2 is None
