"""The list of connections, and the commands that work on it."""

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from screwdesk.engine.connections import TYPE_NAMES, types_by_job
from screwdesk.gui.start import packed
from tests.gui.driving import choose, field, in_dialog, press, type_into

CONTROL = Qt.KeyboardModifier.ControlModifier


def names(window):
    return [each["name"] for each in window.document.draft.connections]


def test_the_toolbar_has_icons_and_does_what_the_menus_do(window):
    toolbar, count = window.toolbar, len(names(window))
    assert all(not each.icon().isNull() for each in toolbar.actions() if not each.isSeparator())
    for command, expected in (("duplicate", count + 1), ("undo", count)):
        QTest.mouseClick(toolbar.widgetForAction(toolbar.commands[command]), Qt.MouseButton.LeftButton)
        assert len(names(window)) == expected


def test_the_list_and_the_sketch_have_context_menus(window):
    for widget, entry in ((window.connections, "D&uplicate"), (window.sketch, "Zoom &in")):
        widget.customContextMenuRequested.emit(QPoint(20, 20))
        menu = QApplication.activePopupWidget()
        assert entry in [each.text() for each in menu.actions()]
        menu.close()


def test_a_connection_is_dropped_into_its_new_place(window):
    first, second, third, *rest = names(window)
    view, data = window.connections, QMimeData()
    at = QPointF(view.visualRect(view.rows.index(2)).bottomLeft() + QPoint(20, -1))
    view.dropEvent(QDropEvent(at, Qt.DropAction.MoveAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier(0)))
    assert names(window) == [second, third, first, *rest]
    assert window.document.current == 2


def test_connections_are_pasted_into_another_project_with_their_own_materials(window, open_window):
    document = window.document
    document.edit_header(
        "", document.draft.header | {"materials": [{"name": "Mine", "kind": "lvl", "rho_k": 480, "source": "DoP 1"}]}
    )
    member = document.current_draft["head_member"] | {"material": "Mine"}
    document.edit_current("", document.current_draft | {"head_member": member})
    window.connections.setFocus()
    QTest.keyClick(window.connections, Qt.Key.Key_C, CONTROL)
    other = open_window()
    for _twice in range(2):
        choose(other.menus.connection.menu, "Paste")
    assert names(other) == ["Collar tie to rafter", "Collar tie to rafter 2"]
    assert [each.name for each in other.document.header.materials] == ["Mine"]
    assert other.document.outcome().connection.head_member.material.rho_k == 480


def test_what_is_no_connection_is_not_pasted(window):
    for text in ("", "a: [", "Snow\t3", "screwdesk: 1"):
        QApplication.clipboard().setText(text)
        choose(window.menus.connection.menu, "Paste")
        assert not window.document.modified


def test_the_filter_leaves_the_connections_that_match(window):
    view = window.connections
    type_into(view.filter, "osb")
    assert [name for row, name in enumerate(names(window)) if not view.isRowHidden(row)] == ["OSB gusset"]
    assert field(window, "name").entry.text() == "OSB gusset"
    press("Escape")
    assert not any(map(view.isRowHidden, range(view.rows.count)))


def test_a_template_starts_a_connection_in_another_project(window, open_window):
    def name_it(dialog):
        dialog.setTextValue("Office tie")
        dialog.accept()

    type_into(field(window, "pattern.a1").entry, "110")
    in_dialog(lambda: choose(window, "Save as a template"), name_it)
    other = open_window()
    other.start_page.templates["Office tie"].click()
    assert names(other) == ["Office tie"]
    assert other.document.outcome().connection.pattern.a1 == 110


def test_each_value_typed_over_another_is_its_own_step_to_undo(window):
    entry = field(window, "pattern.a1").entry
    for text in ("110", "120"):
        type_into(entry, text)
    choose(window, "Undo")
    assert entry.text() == "110"


def test_a_stale_sketch_stays_but_never_for_another_connection(window):
    type_into(field(window, "pattern.a1").entry, "")
    assert window.veil.isVisible()
    assert window.sketch.currentWidget() is window.sketch.canvas
    window.document.select(1)
    assert not window.veil.isVisible()
    window.document.select(0)
    assert window.sketch.currentWidget() is window.sketch.message


def test_every_type_stands_under_its_job_without_scrolling(open_window):
    page = open_window().start_page
    QApplication.processEvents()
    assert sorted(page.tiles) == sorted(TYPE_NAMES)
    assert not page.verticalScrollBar().isVisible()
    for job in types_by_job().values():
        assert len({page.tiles[name].y() for name in job}) == 1


def test_groups_share_a_line_where_they_fit():
    assert packed([2, 4, 2, 6, 2], 6) == [(0, 0), (0, 2), (1, 0), (2, 0), (1, 2)]
    assert packed([5, 2], 3) == [(0, 0), (2, 0)]


def test_the_list_repaints_the_rows_that_an_edit_changes_and_no_others(window, monkeypatch):
    view, painted = window.connections, set()
    QApplication.processEvents()
    monkeypatch.setattr("screwdesk.gui.connection_list.is_simple", lambda line: painted.add(line) or True)
    first, second, *_ = window.document.draft.connections
    window.document.edit_current("Edit", first | {"name": "Renamed"})
    QApplication.processEvents()
    assert painted == {view.rows.index(0).data()}
    window.document.edit_current("Edit", first | {"name": second["name"]})
    assert view.rows.painted[1].result
    QApplication.processEvents()
    assert not view.rows.painted[1].result  # its name is no longer its own
