import pytest
from pypdf import PdfReader
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QMenu,
    QWidget,
)

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.engine.inputs.fields import read_number
from screwdesk.engine.inputs.schema import describe
from screwdesk.gui import dialogs, languages
from screwdesk.gui.reporting.paper import PaperDialog
from screwdesk.gui.wording import shown_in
from screwdesk.language import ENGLISH, current
from screwdesk.project.loading import new_connection
from screwdesk.report.office import Office
from tests.german import GERMAN, leaks


@pytest.fixture
def german(qapp):
    dialogs.settings().setValue("language", "de")
    with languages.spoken_by(qapp):
        yield


def texts_of(window):
    for widget in (each for each in window.findChildren(QWidget) if each.isVisible()):
        yield from (widget.toolTip(), widget.accessibleName())
        if isinstance(widget, QLabel | QAbstractButton | QLineEdit):
            yield widget.text()
        if isinstance(widget, QComboBox):
            yield widget.currentText()
        if isinstance(widget, QAbstractItemView) and (model := widget.model()):
            cells = (model.index(row, column) for row in range(model.rowCount()) for column in range(9))
            yield from (str(cell.data() or "") for cell in cells)


def menu_of(window, *titles):
    menu = window.menuBar()
    for title in titles:
        menu = next(action for action in menu.actions() if action.text() == title).menu()
        menu.aboutToShow.emit()
    return menu


def choose(menu, title):
    next(action for action in menu.actions() if action.text() == title).trigger()


@pytest.mark.parametrize(("system", "code"), [("de_AT", "de"), ("en_GB", "en"), ("ja_JP", "en")])
def test_the_window_follows_the_system(qapp, monkeypatch, system, code):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    assert languages.window_language().code == code


def test_the_choice_is_remembered_and_told_in_its_language(open_window, user):
    choose(menu_of(open_window(), "&View", "&Language"), "Deutsch")
    assert user.messages == ["Das Fenster wechselt die Sprache beim nächsten Start von ScrewDesk."]
    assert (current(), languages.window_language()) == (ENGLISH, GERMAN)


def test_the_buttons_of_qt_follow(german):
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert box.buttons()[0].text().replace("&", "") == "Abbrechen"


def test_a_report_has_its_own_language(window, user, tmp_path):
    window.document.load(window.document.draft._replace(connections=window.document.draft.connections[:1]), None)
    choose(menu_of(window, "&Report", "Lan&guage"), "Deutsch")
    user.files = [tmp_path / "report.pdf"]
    window.menus.report.export()
    assert "Die Verbindung ist nachgewiesen" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()
    assert window.statusBar().currentMessage().startswith("Wrote")


def test_the_preview_offers_the_language(window, qtbot):
    dialog = PaperDialog(window, window.document.project(), Office(), "site", only=0)
    qtbot.keyClick(dialog.language, Qt.Key.Key_Down)
    qtbot.waitUntil(lambda: bool(dialog.pdf), timeout=30_000)
    assert b"/Lang (de)" in dialog.pdf
    dialog.reject()


def test_no_english_is_left_in_the_window(german, open_window):
    window, found = open_window(), {}
    found |= leaks(*texts_of(window))
    for name in TYPE_NAMES:
        window.document.load(window.document.draft._replace(connections=(new_connection(name),)), None)
        window.show_desk()
        for tab in (0, 1):
            window.tabs.setCurrentIndex(tab)
            found |= leaks(*texts_of(window))
    assert found == {}


@pytest.mark.parametrize(
    "command",
    [
        "Projektangaben",
        "Durchsuchen",
        "Schrauben für das ganze Projekt",
        "Schraubenliste",
        "Freigabe",
        "Digital",
        "Büro",
    ],
)
def test_no_english_is_left_in_a_dialog(german, open_window, monkeypatch, command):
    window = open_window()
    window.document.load(window.document.draft._replace(connections=(new_connection("notch"),)), None)
    monkeypatch.setattr(QDialog, "exec", QDialog.show)
    actions = (action for menu in window.findChildren(QMenu) for action in menu.actions())
    next(each for each in actions if each.text().replace("&", "").startswith(command)).trigger()
    (dialog,) = (each for each in window.findChildren(QDialog) if each.isVisible())
    texts = list(texts_of(dialog))
    dialog.reject()
    assert len(texts) > 20 and leaks(*texts) == {}


def test_numbers_are_shown_with_a_comma_and_read_back(german):
    spec = next(each for each in describe(Factors) if each.kind == "number")
    shown = [shown_in(spec, value) for value in ("1.35", 0.125, 1.125, "1125")]
    assert shown == ["1,35", "0,125", "1,1250", "1125"]
    assert list(map(read_number, shown)) == [1.35, 0.125, 1.125, 1125]


def test_no_menu_has_a_mnemonic_twice(german, window):
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        keys = [each.text().partition("&")[2][:1].lower() for each in menu.actions() if "&" in each.text()]
        assert len(keys) == len(set(keys)), [each.text() for each in menu.actions()]
