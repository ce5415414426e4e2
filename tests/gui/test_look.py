import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication, QCheckBox

from screwdesk.gui.theme import Style, apply_theme, chosen_theme
from screwdesk.gui.widgets import colours, digits
from screwdesk.gui.window import Window
from screwdesk.typeset.ink import DARK, LIGHT
from tests.gui.driving import choose, field, type_into
from tests.support import ROOT


def place(field):
    return field.control.mapTo(field.window(), QPoint())


def test_the_inputs_of_every_type_stand_in_two_lines(window):
    for index in range(len(window.document.draft.connections)):
        window.document.select(index)
        QApplication.processEvents()
        assert len({place(each).x() for each in window.editor.form.fields_in_view.values() if each.label}) <= 2


def test_a_message_leaves_the_neighbouring_field_in_line(window):
    window.editor.setMinimumWidth(digits(window.editor, 80))  # room for two columns, whatever the font
    QApplication.processEvents()
    type_into(field(window, "pattern.a1").entry, "x")
    QApplication.processEvents()
    assert field(window, "pattern.a1").message.isVisible()
    assert place(field(window, "pattern.a1")).y() == pytest.approx(place(field(window, "pattern.a2")).y(), abs=2)


def test_problems_are_named_as_the_form_names_them(window, user):
    type_into(field(window, "head_member.width").entry, "")
    cells = field(window, "loads").cells
    cells.setData(cells.index(1, 2), "x")
    assert "Head member, width: is missing<br>Design load cases, row 2, shear: “x”" in window.checks.verdict.text()
    choose(window, "Export PDF")
    assert "“Collar tie to rafter” – Head member, width: is missing" in user.messages[-1]


def test_a_long_name_of_a_load_case_takes_two_lines_in_the_checks(window):
    table, cells = window.checks.table, field(window, "loads").cells
    height = table.rowHeight(1)
    cells.setData(cells.index(0, 0), "Snow with wind from the north-west, and a full store")
    assert table.rowHeight(1) >= height
    assert table.rowHeight(1) > table.verticalHeader().defaultSectionSize()


def test_a_theme_reaches_sketch_and_messages_and_is_remembered(window, request, qtbot):
    request.addfinalizer(lambda: apply_theme("desktop"))
    type_into(field(window, "pattern.a1").entry, "80")
    for entry, palette in (("Dark", DARK), ("Light", LIGHT), ("Dark", DARK)):
        choose(window, entry)
        QApplication.processEvents()
        assert palette.failure in window.checks.verdict.text()
        qtbot.waitUntil(lambda palette=palette: window.sketch.canvas.sketch.style.palette is palette)
        assert window.sketch.canvas.grab().toImage().pixelColor(0, 0).name() == palette.paper
    assert chosen_theme() == "dark"
    choose(window, "As the desktop")
    assert colours() is LIGHT


def test_the_first_start_on_a_small_screen_is_maximised(qtbot):
    qtbot.addWidget(window := Window())
    window.show_in_place()
    assert window.isMaximized() == (window.screen().availableSize().height() < 818)


def test_a_check_box_is_seen_in_the_dark(qtbot, request):
    request.addfinalizer(lambda: apply_theme("desktop"))
    apply_theme("dark")
    qtbot.addWidget(box := QCheckBox())
    box.setStyle(style := Style())
    style.setParent(box)
    picture = box.grab().toImage()
    lightness = [picture.pixelColor(x, picture.height() // 2).lightness() for x in range(picture.width())]
    assert max(lightness) - min(lightness) > 100


def test_the_manual_lists_every_menu_entry_once_with_its_keys(window):
    listed = []
    for line in (ROOT / "docs" / "window.md").read_text(encoding="utf-8").splitlines():
        if line.startswith("| ") and " ▸ " in line:
            path, keys = (cell.strip() for cell in line.split("|")[1:3])
            menu, entries = path.split(" ▸ ")
            names = entries.split(", ")
            pairs = zip(names, keys.split(", ") if keys else [""] * len(names), strict=True)
            listed += [(menu, *pair) for pair in pairs]
    present = [
        (menu.text().replace("&", ""), each.text().replace("&", "").rstrip("…"), each.shortcut().toString())
        for menu in window.menuBar().actions()
        for each in menu.menu().actions()
        if not each.isSeparator()
    ]
    assert sorted(listed) == sorted(present)
