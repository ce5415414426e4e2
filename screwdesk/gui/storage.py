"""New, open and save. Nothing is overwritten or thrown away unasked."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile
from PySide6.QtWidgets import QWidget

from screwdesk.engine.connections import general_type, types_by_job
from screwdesk.files.places import user_folder
from screwdesk.files.problems import InputError
from screwdesk.files.text import decode, read_bytes
from screwdesk.files.yaml_file import YamlFile
from screwdesk.gui import dialogs
from screwdesk.gui.dialogs import CANCEL
from screwdesk.gui.document import Document
from screwdesk.gui.editor.annex import new_project
from screwdesk.language import N_, _
from screwdesk.project.earlier import as_signed
from screwdesk.project.file import example_path, in_language, is_pdf, starter, to_draft, write_project
from screwdesk.project.model import Draft

MOST_RECENT = 8
_KINDS = N_("Projects and reports (*.yaml *.yml *.pdf);;All files (*)")
_CHANGED, _ELSEWHERE = (
    N_("{file} has changed on disk since this window read it."),
    N_("{file} is open in another window."),
)


def lock_file(folder: str, name: str) -> QLockFile:
    """A lock in the user's folder that lasts as long as the process that holds it."""
    with suppress(OSError):
        (user_folder() / folder).mkdir(parents=True, exist_ok=True)
    lock = QLockFile(str(user_folder() / folder / f"{name}.lock"))
    lock.setStaleLockTime(0)
    return lock


def recent_files() -> list[Path]:
    return [Path(line) for line in str(dialogs.settings().value("recent", "")).splitlines()]


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _on_disk(path: Path) -> str | None:
    try:
        return _digest(read_bytes(path))
    except InputError:
        return None


def _read(path: Path) -> tuple[YamlFile, bytes | None]:
    """A project with its file's bytes, or the project that a report holds."""
    if is_pdf(path):
        from screwdesk.signing.reading import ReportFile

        return ReportFile.read(path).project_source(), None
    data = read_bytes(path)
    return YamlFile(decode(data, str(path)), str(path)), data


class Storage:
    def __init__(self, parent: QWidget, document: Document) -> None:
        self.parent, self.document = parent, document
        self.last_seen: str | None = None  # the file's digest, when this window last read or wrote it
        self._lock: QLockFile | None = None

    def may_discard(self) -> bool:
        if not self.document.modified:
            return True
        answer = dialogs.ask(
            self.parent, _("Save the changes to “{name}”?", name=self.document.name), _("Save"), _("Discard"), _(CANCEL)
        )
        return self.save() if answer == _("Save") else answer == _("Discard")

    def new(self) -> None:
        if self.may_discard():
            self.release()
            self.document.load(new_project(), None)

    def open_example(self) -> None:
        """The example joints, and one connection of every other type."""
        if self.may_discard():
            general = general_type()
            joints = to_draft(YamlFile.read(example_path(general)))
            others = (starter(name) for names in types_by_job().values() for name in names if name != general)
            self.release()
            header = joints.header | {"project": in_language(joints.header["project"])}
            connections = tuple(map(in_language, (*joints.connections, *others)))
            self.document.load(joints._replace(header=header, connections=connections), None)

    def open(self, path: Path | None = None) -> None:
        path = path or dialogs.file_to_open(self.parent, _("Open"), _(_KINDS))
        if path:
            with dialogs.input_errors_shown(self.parent, _("The file cannot be opened.")):
                self._open(path.absolute())

    def _open(self, path: Path) -> None:
        document = self.document
        if document.modified:
            to_draft(_read(path)[0])  # a file that cannot be opened must not cost the user a question
            if not self.may_discard():
                return
        source, data = _read(path)  # only now, since the answer may have saved over this very file
        draft = as_signed(to_draft(source), document.installed)
        if data is None:  # saving must never write over the report
            self.release()
            document.load(draft, None)
        else:
            document.load(draft, path)
            if not self._adopt(path, _digest(data)):
                dialogs.inform(self.parent, _("{file} is open in another window too.", file=path.name))
        lead = _("Some connections cannot be used as they stand. They are marked, and saving keeps them.")
        with dialogs.input_errors_shown(self.parent, lead), source.blamed():
            document.draft.to_project(document.installed)

    def resume(self, draft: Draft, path: Path | None, last_seen: str | None) -> None:
        """Go on where a window that crashed left off."""
        if path:
            self._adopt(path, last_seen)
        self.document.load(draft, path, modified=True)

    def save(self) -> bool:
        path = self.document.path
        if path is None:
            return self.save_as()
        if _on_disk(path) not in (None, self.last_seen):
            conflict = _CHANGED
        elif self._open_elsewhere(path):
            conflict = _ELSEWHERE
        else:
            return self._write(path)
        return self._settle(path, conflict)

    def save_as(self) -> bool:
        path = dialogs.file_to_save(self.parent, _("Save as"), self.document.name, {".yaml": _("Project")})
        if path is None:
            return False
        return self._settle(path, _ELSEWHERE) if self._open_elsewhere(path) else self._write(path)

    def _settle(self, path: Path, conflict: str) -> bool:
        answer = dialogs.ask(self.parent, _(conflict, file=path.name), _("Save as…"), _("Overwrite"), _(CANCEL))
        return self.save_as() if answer == _("Save as…") else answer == _("Overwrite") and self._write(path)

    def _write(self, path: Path) -> bool:
        with dialogs.input_errors_shown(self.parent, _("The project was not saved. The file on disk is as it was.")):
            with dialogs.writing(self.parent, path, updating=self.document.path):
                write_project(path, self.document.tidy_draft())
            self.document.path = path
            self._adopt(path, _on_disk(path))
            self.document.history.setClean()
            self.document.changed.emit()
            return True
        return False

    def _adopt(self, path: Path, digest: str | None) -> bool:
        """Make `path` this window's file. False if another window has it too."""
        self.release()
        self.last_seen, self._lock = digest, self._lock_for(path)
        recent = [path, *(each for each in recent_files() if each != path)][:MOST_RECENT]
        dialogs.settings().setValue("recent", "\n".join(map(str, recent)))
        return self._lock.tryLock(0) or self._lock.error() != QLockFile.LockError.LockFailedError

    def _open_elsewhere(self, path: Path) -> bool:
        lock = self._lock_for(path)
        if self._lock and self._lock.isLocked() and self._lock.fileName() == lock.fileName():
            return False
        if lock.tryLock(0):
            lock.unlock()
            return False
        return lock.error() == QLockFile.LockError.LockFailedError

    @staticmethod
    def _lock_for(path: Path) -> QLockFile:
        return lock_file("open", _digest(os.fsencode(os.path.normcase(path.resolve())))[:24])

    def release(self) -> None:
        if self._lock:
            self._lock.unlock()
        self.last_seen, self._lock = None, None
