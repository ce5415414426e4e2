"""The main window: the workspace with its commands, from start to close."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSize, Qt
from PySide6.QtGui import QCloseEvent

from screwdesk.gui import dialogs
from screwdesk.gui.menus import Menus
from screwdesk.gui.recovery import Recovery
from screwdesk.gui.shortcuts import CommandKeys
from screwdesk.gui.workspace import Workspace
from screwdesk.language import _

SIZE, FRAME = QSize(1366, 768), QSize(20, 50)


class Window(Workspace):
    def __init__(self) -> None:
        super().__init__()
        self.recovery = Recovery(self, self.storage)
        self.recovery.failed.connect(self.statusBar().showMessage)
        self.menus = Menus(self)
        CommandKeys(self)
        self.resize(SIZE)

    def show_in_place(self) -> None:
        """Where it was last. At first, maximised on a screen that has no room for its frame."""
        geometry, room = dialogs.settings().value("geometry"), self.screen().availableSize() - FRAME
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)) and SIZE.boundedTo(room) != SIZE:
            self.resize(SIZE.boundedTo(room))
            self.setWindowState(Qt.WindowState.WindowMaximized)
        self.show()

    def start(self, file: Path | None = None, example: bool = False) -> None:
        """What may take time or ask questions, once the window is up. Recovered work comes before all else."""
        if self.recovery.offer():
            if file and file.absolute() != self.document.path:
                dialogs.announce(self, _("This is the recovered work. {file} was not opened.", file=file.name))
        elif file:
            self.storage.open(file)
        elif example:
            self.storage.open_example()
        if not self.document.draft.connections:
            self._refresh()
        self.menus.report_library_problems()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.storage.may_discard():
            event.ignore()
            return
        dialogs.settings().setValue("geometry", self.saveGeometry())
        self.storage.release()
        self.recovery.close()
        self.document.history.blockSignals(True)  # it signals once more while it is destroyed
