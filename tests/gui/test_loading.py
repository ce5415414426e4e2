import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.gui.document import MOST_CASES
from screwdesk.gui.editor.settings import ProjectSettings
from screwdesk.project.file import starter
from screwdesk.project.loading import new_connection
from screwdesk.report.document import make_report
from tests.gui.driving import choose, field, in_dialog, pick, type_into
from tests.support import pdf_text


@pytest.fixture
def new(open_window):
    """A new project with a new joint."""
    window = open_window()
    window.start_page.tiles["joint"].click()
    return window


def edit(table, row, name):
    """Opens the cell's editor."""
    index = table.cells.index(row, [spec.name for spec in table.cells.specs].index(name))
    if table.view.isColumnHidden(index.column()):  # with wide fonts, an empty column waits under Columns
        table.columns.actions[name].trigger()
    assert not table.view.isColumnHidden(index.column()), name
    table.view.setFocus()
    table.view.setCurrentIndex(index)
    table.view.edit(index)
    return QApplication.focusWidget()


def enter(table, row, **cells):
    for name, text in cells.items():
        editor = edit(table, row, name)
        pick(editor, text) if name == "kind" else type_into(editor, text)
        table.view.setFocus()


def in_details(window, work):
    dialog = ProjectSettings(window, window.document, 0)
    in_dialog(dialog.exec, lambda _: (work(dialog), dialog.accept()))


def test_dead_load_snow_and_two_winds_in_germany_reach_the_report(new):
    table = field(new, "actions")
    enter(table, 0, shear="2.1")
    enter(table, 1, shear="3")
    for row, (name, direction) in enumerate((("Wind left", "90"), ("Wind right", "270")), 2):
        table.add_row()
        enter(table, row, name=name, kind="wind", shear="0.8", direction=direction, tension="1.2", group="wind")
    in_details(new, lambda dialog: pick(dialog.annex.annex, "DE, Germany"))
    QApplication.processEvents()
    assert table.view.horizontalScrollBar().maximum() == 0
    new.tabs.setCurrentWidget(new.combinations)
    assert "16 combinations under the annex DE" in new.combinations.summary.text()
    _titles, governing, sum_of, *_ = new.combinations.table.cells.rows
    assert governing.cells[0] == "▶ C1"
    assert sum_of.prose == "1.35 Dead load + 1.5 Snow: Shear 7.335 kN"
    report = " ".join(pdf_text(make_report(new.document.project()).pdf).split())
    for words in (
        "DE, Germany",
        "To be confirmed",
        "1.35 · 2.1 = 2.835",
        "1.5 · 3 = 4.5",
        "C1: 7.335 kN",
        "Wind right",
    ):
        assert words in report


def test_the_annex_is_remembered_for_new_projects(new, user, open_window):
    in_details(
        new, lambda dialog: (pick(dialog.annex.annex, "NL, Netherlands"), pick(dialog.annex.consequence_class, "CC3"))
    )
    assert new.document.outcome().result.governing.load == "1.3 Dead load + 1.65 Snow"
    user.answers.append("Discard")
    new.storage.new()
    assert new.document.header.annex == open_window().document.header.annex == "NL"
    assert open_window(example=True).document.header.annex == "EN"


def test_the_details_name_what_an_annex_lacks_and_mark_what_is_second_hand(new):
    def work(dialog):
        pick(dialog.annex.annex, "FR, France")
        assert "CLT" in dialog.annex.remarks.text()
        shown = [dialog.factors.fields[name,].entry.placeholderText() for name in ("gamma_m_glulam", "gamma_m_clt")]
        assert shown == ["1.25 *", "missing"]

    in_details(new, work)


def test_switching_to_design_loads_keeps_the_result_and_switching_back_the_actions(new):
    before, utilisation = new.document.current_draft, new.document.outcome().result.utilisation
    switch = new.editor.form.load_switch
    switch.buttons["loads"].click()
    assert "actions" not in new.document.current_draft
    assert field(new, "loads").isVisible()
    assert new.document.outcome().result.utilisation == pytest.approx(utilisation)
    switch.buttons["actions"].click()
    assert new.document.current_draft == before


def test_every_type_starts_with_actions_and_switches(new):
    for name in TYPE_NAMES:
        new.start_page.tiles[name].click()
        before, buttons = new.document.current_draft, new.editor.form.load_switch.buttons
        assert field(new, "actions").isVisible(), name
        for button in reversed(buttons.values()):
            button.click()
        assert new.document.current_draft == before, name


def test_escape_takes_a_cells_edit_back(new):
    before, editor = new.document.current_draft, edit(field(new, "actions"), 0, "shear")
    type_into(editor, "99")
    assert new.document.outcome().result.verdict == "fail"
    QTest.keyClick(editor, Qt.Key.Key_Escape)
    assert float(new.document.current_draft["actions"][0]["shear"]) == before["actions"][0]["shear"]


def test_the_rows_menu_duplicates_moves_and_removes(new):
    table = field(new, "actions")
    table.view.setCurrentIndex(table.cells.index(0, 0))
    for text, names in (
        ("Duplicate", ["Dead load", "Dead load 2", "Snow"]),
        ("Move down", ["Dead load", "Snow", "Dead load 2"]),
        ("Remove", ["Dead load", "Snow"]),
    ):
        choose(table.row_menu(), text)
        assert [row["name"] for row in new.document.current_draft["actions"]] == names


def test_a_column_with_a_value_cannot_be_hidden(new):
    table = field(new, "actions")
    table.columns.actions["moment"].trigger()
    enter(table, 0, moment="0.1")
    assert not table.columns.actions["moment"].isEnabled()


def test_a_table_of_design_loads_can_take_the_place_of_actions(new):
    QApplication.clipboard().setText("Name\tDuration\tV_Ed\nULS 1\tshort\t7")

    def answer():
        dialog = QApplication.activeModalWidget()
        asked.append(dialog.questions.text())
        if len(asked) == 1:
            QTimer.singleShot(50, answer)
            dialog.other_basis.click()
        else:
            dialog.accept()

    asked = []
    QTimer.singleShot(50, answer)
    field(new, "actions").paste()
    assert "suggests design values" in asked[0]
    assert not asked[1]
    assert "actions" not in new.document.current_draft
    assert new.document.outcome().result.governing.load == "ULS 1"


def test_a_material_is_found_by_typing_and_a_layup_sets_the_thickness(new):
    material = field(new, "point_member.material")
    type_into(material.entry, "lvl 48")
    assert material.matches.stringList() == ["LVL 48 P"]
    material.completer.popup().hide()
    type_into(material.entry, "clt-c24")
    material.completer.popup().hide()
    QTest.keyClick(material.entry, Qt.Key.Key_Return)
    choose(field(new, "point_member.layers").layups.menu(), "140 mm")
    member = new.document.outcome().connection.point_member
    assert (member.material.name, member.thickness, member.layers) == ("CLT-C24", 140, (40, 20, 20, 20, 40))


@pytest.fixture
def many_cases(window):
    """The joint has too many load cases to calculate between two keystrokes."""
    loads = [{"name": f"Case {number}", "duration": "short", "shear": 5} for number in range(MOST_CASES + 1)]
    window.document.add("Add", starter("joint") | {"name": "Many", "loads": loads})
    assert "Pass" in window.checks.verdict.text()
    return window


def test_many_cases_are_calculated_once_the_typing_pauses_and_are_veiled_until_then(many_cases, qtbot, monkeypatch):
    window, calculated, try_out = many_cases, [], many_cases.document.try_out
    monkeypatch.setattr(window.document, "try_out", lambda draft: calculated.append(draft) or try_out(draft))
    type_into(field(window, "pattern.a1").entry, "10.5")
    type_into(field(window, "pattern.a2").entry, "71")
    assert window.waiting.isVisible()
    assert not calculated
    qtbot.waitUntil(window.waiting.isHidden)
    assert [(each["pattern"]["a1"], each["pattern"]["a2"]) for each in calculated] == [("10.5", "71")]
    assert "Fail" in window.checks.verdict.text()


def test_a_command_never_gets_the_results_from_before_the_last_keystroke(many_cases):
    window = many_cases
    type_into(field(window, "pattern.a1").entry, "10.5")
    assert window.document.outcome().result.verdict == "fail"
    choose(window, "Undo")
    assert window.waiting.isHidden()
    assert "Pass" in window.checks.verdict.text()


def test_the_table_changes_nothing_while_the_form_lays_it_out(open_window, qtbot):
    """A button that appears then starts the layout anew from within, which leaves the other fields without height."""
    window = open_window()
    window.document.add("Add", new_connection("ledger"))
    form = window.editor.form
    table = form.fields["actions",]
    for width in (900, 380, 900, 380):
        was_shown = table.columns.button.isVisible()
        form.resize(width, form.height())
        assert table.columns.button.isVisible() == was_shown
        qtbot.wait(10)
        assert all(each.height() > 10 for each in form.fields_in_view.values())
