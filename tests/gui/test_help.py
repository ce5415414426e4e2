import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtTest import QTest

from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.parts.screws import ScrewChoice
from screwdesk.gui.editor.table import TableField
from screwdesk.gui.help.meaning import Key, explanation
from screwdesk.gui.help.pages import search
from screwdesk.project.file import example_path
from tests.gui.driving import choose, field


def keys_of(name, model=None, group=()):
    for spec in describe(model or connection_type(name).model):
        if spec.kind != "group":
            yield Key(name, (*group, spec.name), spec)
        if spec.kind in ("group", "table", "screw"):
            yield from keys_of(name, ScrewChoice if spec.kind == "screw" else spec.model, (*group, spec.name))


def marked(manual):
    (selection,) = manual.page.extraSelections()
    start = QTextCursor(selection.cursor)
    start.setPosition(start.selectionStart())
    assert manual.page.viewport().rect().contains(manual.page.cursorRect(start).center())
    return selection.cursor.selection().toPlainText()


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_every_key_has_a_meaning_in_the_form_or_in_the_manual(qapp, name):
    def is_explained(key):
        passage = explanation(key)
        return key.spec.help or (passage and (passage.kind != "example" or "#" in passage.text))

    assert [".".join(key.path) for key in keys_of(name) if not is_explained(key)] == []


@pytest.mark.parametrize(
    ("name", "dotted", "words"),
    [
        ("joint", "pattern.a1", "Within a row"),
        ("joint", "actions.shear", "the same force reversed"),
        ("joint", "actions.kind", "imposed-A"),
        ("joint", "screw.washer", "countersunk"),
        ("hole", "member.depth", "A member's section"),
        ("dowel-splitting", "dowels.a2", "The dowels' pattern"),
        ("dowel-splitting", "pattern.a2", "between rows"),
    ],
)
def test_a_key_leads_to_its_own_passage_and_not_to_a_namesake(qapp, name, dotted, words):
    (key,) = (each for each in keys_of(name) if ".".join(each.path) == dotted)
    assert words in explanation(key).text


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_f1_explains_every_field_and_column_in_view(open_window, name):
    window = open_window(example_path(name))
    keys = []
    for path, each in window.editor.form.fields_in_view.items():
        each.setFocus()
        for column, spec in enumerate(each.cells.specs if isinstance(each, TableField) else [None]):
            if spec:
                each.view.setCurrentIndex(each.cells.index(0, column))
            keys.append(window.editor.key_in_focus())
            assert keys[-1].path == ((*path, spec.name) if spec else path)
    choose(window, "Manual")
    manual = window.menus.manual
    for key in sorted(keys, key=lambda key: (passage := explanation(key)) is None or "types" in passage.page):
        manual.explain(key)
        assert manual.meaning.isVisible() and ".".join(key.path) in manual.meaning.text()
        assert key.path[-1] in marked(manual) or not explanation(key) or key.path[-1] in explanation(key).titles[0]
    manual.close()


def test_the_f1_key_leads_from_a_field_to_its_meaning_and_elsewhere_to_the_window(open_window):
    window = open_window(example_path("joint"))
    (entry := field(window, "head_member.end").entry).setFocus()
    QTest.keyClick(entry, Qt.Key.Key_F1)
    manual = window.menus.manual
    assert "Along the grain from the nearest screw" in marked(manual)
    assert "From 0.1 to 100000 mm" in manual.meaning.text()
    entry.clearFocus()
    choose(window, "Manual")
    assert manual.contents.currentItem().text() == "Using the window" and not manual.meaning.isVisible()
    manual.close()


def test_help_opens_the_page_of_the_current_type_and_draws_its_figure(window):
    choose(window, "This type of connection")
    page = window.menus.manual.page
    assert "type: joint" in page.toPlainText()
    figure = page.loadResource(2, "figures/joint.svg")
    assert len({figure.pixel(x, figure.height() // 2) for x in range(figure.width())}) > 10
    window.menus.manual.close()


def test_the_search_finds_passages_on_any_page_and_enter_goes_through_them(window):
    choose(window, "This type of connection")
    manual = window.menus.manual
    QTest.keyClicks(manual.wanted, "CORNERS crack")
    assert manual.hits.item(0).text() == "Hole in a beam ▸ Which corners crack" and not manual.contents.isVisible()
    QTest.keyClick(manual.wanted, Qt.Key.Key_Return)
    assert manual.isVisible() and marked(manual) == "Which corners crack"
    assert manual.contents.currentItem().text() == "Hole in a beam"
    QTest.keyClick(manual.wanted, Qt.Key.Key_Return)
    assert manual.hits.currentRow() == 1 and "Which corners crack" not in marked(manual)
    manual.wanted.clear()
    assert manual.contents.isVisible()
    assert search("no (such [words") == []
    manual.close()
