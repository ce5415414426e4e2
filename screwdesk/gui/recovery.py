"""Keeps unsaved work on disk as the user goes, and offers it after a crash."""

import json
import uuid
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from screwdesk.files.places import user_folder
from screwdesk.files.problems import InputError
from screwdesk.files.text import write_atomically
from screwdesk.gui import dialogs
from screwdesk.gui.storage import Storage, lock_file
from screwdesk.language import _
from screwdesk.project.model import Draft, read_header

DELAY = 1000  # ms from an edit to its copy on disk


class Recovery(QObject):
    """The copy is JSON, which is written fast enough not to be felt in a large project."""

    failed = Signal(str)

    def __init__(self, parent: QWidget, storage: Storage) -> None:
        super().__init__(parent)
        self.window, self.storage, document = parent, storage, storage.document
        self.path = user_folder() / "recovery" / f"{uuid.uuid4().hex}.json"
        self._lock = lock_file("recovery", self.path.stem)
        self._lock.tryLock(0)
        self._timer = QTimer(self, singleShot=True, interval=DELAY)
        self._timer.timeout.connect(self.keep)
        document.history.indexChanged.connect(self._keep_soon)
        document.history.cleanChanged.connect(self._keep_soon)

    def _keep_soon(self) -> None:
        if not self._timer.isActive():  # steady typing must not put it off for ever
            self._timer.start()

    def keep(self) -> bool:
        document = self.storage.document
        if not document.modified:
            self._remove(self.path)
            return True
        origin = {"name": document.name, "path": document.path, "seen": self.storage.last_seen}
        kept = {"screwdesk_recovery": 1, **origin, **document.draft._asdict()}
        try:
            write_atomically(self.path, json.dumps(kept, default=str).encode(), make_folder=True)
        except InputError as error:
            self.failed.emit(_("Unsaved work cannot be kept against a crash: {error}", error=error))
            return False
        return True

    def close(self) -> None:
        self._timer.stop()
        self._remove(self.path)
        self._lock.unlock()

    def offer(self) -> bool:
        """Offer what crashed windows left. True if the user took something back."""
        for path in sorted(self.path.parent.glob("*.json")):
            lock = lock_file("recovery", path.stem)
            if path == self.path or not lock.tryLock(0):
                continue
            try:
                if self._offer(path):
                    return True
            finally:
                lock.unlock()
        return False

    def _offer(self, path: Path) -> bool:
        try:
            kept = json.loads(path.read_bytes())
            draft = Draft(kept["header"], tuple(map(dict, kept["connections"])))
            read_header(draft.header)
            name, origin = kept["name"], Path(kept["path"]) if kept["path"] else None
        except (OSError, ValueError, KeyError, TypeError, InputError):
            self.failed.emit(_("Unsaved work from an earlier run cannot be read: {path}", path=path))
            return False
        question = _("ScrewDesk ended with unsaved work on “{name}”. Take it back?", name=name)
        answer = dialogs.ask(self.window, question, _("Recover"), _("Discard"), _("Not now"))
        if answer == _("Recover"):
            self.storage.resume(draft, origin, kept.get("seen"))
        if answer == _("Discard") or (answer == _("Recover") and self.keep()):
            self._remove(path)
        return answer == _("Recover")

    @staticmethod
    def _remove(path: Path) -> None:
        with suppress(OSError):
            path.unlink()
