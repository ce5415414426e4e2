"""Starts the program."""

import builtins
import gc
import logging
import sys
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from screwdesk import __version__
from screwdesk.files.places import shipped, user_folder
from screwdesk.language import _

if TYPE_CHECKING:
    from screwdesk.gui.window import Window

log = logging.getLogger("screwdesk")


def run(file: Path | None, example: bool) -> int:
    """The garbage collector rests until the first sketch is up."""
    gc.disable()
    _import_without_pyside()
    from screwdesk.gui.languages import spoken_by
    from screwdesk.gui.theme import Style, apply_theme, chosen_theme
    from screwdesk.gui.window import Window

    application = QApplication(sys.argv[:1])
    application.setApplicationName("ScrewDesk")
    application.setDesktopFileName("screwdesk")
    application.setStyle(Style())
    application.setWindowIcon(QIcon(str(shipped("resources") / "icons" / "screwdesk.png")))
    apply_theme(chosen_theme())
    with spoken_by(application):
        return _run_window(application, Window(), file, example)


def _import_without_pyside() -> None:
    """For `__feature__`, which nothing here uses, PySide reads the source of each module that is imported after it."""
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)


def _run_window(application: QApplication, window: "Window", file: Path | None, example: bool) -> int:
    sys.excepthook = ErrorReporter(window)
    window.show_in_place()

    def start() -> None:
        try:
            window.start(file, example)
        finally:
            gc.freeze()  # what is loaded by now stays, and walking it would stall an edit for 0.1 s
            gc.enable()

    QTimer.singleShot(0, start)
    return application.exec()


class ErrorReporter:
    """For what nobody foresaw: keep the work, write the log, tell the user, and go on."""

    def __init__(self, window: "Window") -> None:
        self.window = window
        self.path = user_folder() / "screwdesk.log"
        self._telling = False

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        from screwdesk.gui import dialogs

        self._write_log(error)
        if self._telling:  # an error in painting would come again with each message
            return
        self._telling = True
        try:
            self.window.recovery.keep()
            message = _("ScrewDesk met an error of its own: {error}", error=f"{kind.__name__}: {error}")
            dialogs.warn(self.window, message, _("Your work is kept. The details are in {path}", path=self.path))
        finally:
            self._telling = False

    def _write_log(self, error: BaseException) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            handler: logging.Handler = RotatingFileHandler(
                self.path, maxBytes=1_000_000, backupCount=1, encoding="utf-8"
            )
        except OSError:
            handler = logging.StreamHandler()
        handler.setFormatter(logging.Formatter("%(asctime)s %(message)s"))
        log.addHandler(handler)
        log.error("ScrewDesk %s", __version__, exc_info=error)
        log.removeHandler(handler)
        handler.close()
