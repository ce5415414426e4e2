"""The window's language, and the one that reports, sheets and exports are written in. Both are remembered."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial

from PySide6.QtCore import QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication, QMenu

from screwdesk.files.languages import codes, language, name_of
from screwdesk.gui import dialogs
from screwdesk.gui.widgets import Choices, add_action
from screwdesk.language import ENGLISH, Language, _, current, speaking

_WINDOW, _REPORT = "language", "report-language"  # keys of the settings


def _chosen(key: str) -> str:
    """Empty where the user has made no choice."""
    code = str(dialogs.settings().value(key))
    return code if code in codes() else ""


def window_language() -> Language:
    preferred = (name.partition("-")[0] for name in QLocale.system().uiLanguages())
    return language(_chosen(_WINDOW) or next((code for code in preferred if code in codes()), ENGLISH.code))


def report_language() -> Language:
    return language(code) if (code := _chosen(_REPORT)) else current()


def on_paper() -> AbstractContextManager[None]:
    """Whatever is handed on is calculated and written inside this."""
    return speaking(report_language())


@contextmanager
def spoken_by(application: QApplication) -> Iterator[None]:
    """The window's language, for Qt's own buttons and dialogs too."""
    spoken, qt_words = window_language(), QTranslator()
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if spoken is not ENGLISH and qt_words.load(f"qtbase_{spoken.code}", folder):
        application.installTranslator(qt_words)
    try:
        with speaking(spoken):
            yield
    finally:
        application.removeTranslator(qt_words)


def add_window_languages(menu: QMenu) -> None:
    def tell() -> None:
        if window_language() is not current():
            with speaking(window_language()):
                news = _("The window changes its language when you next start ScrewDesk.")
            dialogs.inform(menu.window(), news)

    _add_languages(menu, _WINDOW, _("As the s&ystem"), tell)


def add_report_languages(menu: QMenu, changed: Callable[[], object]) -> None:
    _add_languages(menu, _REPORT, _("As the &window"), changed)


def _add_languages(menu: QMenu, key: str, unchosen: str, changed: Callable[[], object]) -> None:
    """Filled when it opens, so that the start reads no catalogue for its name."""
    group = QActionGroup(menu)

    def choose(code: str) -> None:
        dialogs.settings().setValue(key, code)
        changed()

    def fill() -> None:
        menu.clear()
        for code, title in {"": unchosen, **{code: name_of(code) for code in codes()}}.items():
            action = group.addAction(add_action(menu, title, partial(choose, code)))
            action.setCheckable(True)
            action.setChecked(code == _chosen(key))

    menu.aboutToShow.connect(fill)


class ReportLanguages(Choices):
    """The same choice, in a dialog. It is remembered before `activated` reaches anyone else."""

    def __init__(self) -> None:
        super().__init__(((name_of(code), code) for code in codes()), _("Language"))
        self.setCurrentIndex(self.findData(report_language().code))
        self.activated.connect(lambda: dialogs.settings().setValue(_REPORT, self.currentData()))
