"""Messages, questions, file names and progress. Text is shown as it stands, never as markup."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QMainWindow, QMessageBox, QProgressDialog, QWidget

from screwdesk.files.names import file_stem, reachable
from screwdesk.files.places import user_folder
from screwdesk.files.problems import InputError
from screwdesk.files.sparing import sparing
from screwdesk.files.text import write_atomically
from screwdesk.language import N_, _, current, speaking

CANCEL = N_("Cancel")
PDF, TABLES = {".pdf": "PDF"}, {".xlsx": N_("Workbook"), ".csv": N_("Comma-separated text")}


def settings() -> QSettings:
    return QSettings(str(user_folder() / "window.ini"), QSettings.Format.IniFormat)


def _box(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "ScrewDesk", "", parent=parent)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def warn(parent: QWidget, *paragraphs: str) -> None:
    _box(parent, QMessageBox.Icon.Warning, "\n\n".join(paragraphs)).exec()


def inform(parent: QWidget, *paragraphs: str) -> None:
    _box(parent, QMessageBox.Icon.Information, "\n\n".join(paragraphs)).exec()


def announce(window: QMainWindow, news: str) -> None:
    window.statusBar().showMessage(news, 15_000)


def ask(parent: QWidget, question: str, *answers: str) -> str:
    """The first answer is the default. The last is also what Escape gives."""
    box, given = _box(parent, QMessageBox.Icon.Question, question), [answers[-1]]
    roles = [QMessageBox.ButtonRole.AcceptRole] * (len(answers) - 1) + [QMessageBox.ButtonRole.RejectRole]
    buttons = [box.addButton(answer, role) for answer, role in zip(answers, roles, strict=True)]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.buttonClicked.connect(lambda button: given.append(answers[buttons.index(button)]))
    box.exec()
    return given[-1]


@contextmanager
def input_errors_shown(parent: QWidget, lead: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        warn(parent, lead, str(error))


def _folder() -> Path:
    return Path(str(settings().value("folder", str(Path.home()))))


def file_to_open(parent: QWidget, title: str, kinds: str) -> Path | None:
    name, _kind = QFileDialog.getOpenFileName(parent, title, str(_folder()), kinds)
    if name:
        settings().setValue("folder", str(Path(name).parent))
    return Path(name) if name else None


def file_to_save(parent: QWidget, title: str, stem: str, kinds: dict[str, str]) -> Path | None:
    """`kinds` gives a description for each suffix. `stem` may be any text of the user's."""
    filters = {f"{_(description)} (*{suffix})": suffix for suffix, description in kinds.items()}
    first = next(iter(kinds))
    name, chosen = QFileDialog.getSaveFileName(
        parent, title, str(_folder() / (file_stem(stem) + first)), ";;".join(filters)
    )
    if not name:
        return None
    path = Path(name)
    settings().setValue("folder", str(path.parent))
    if path.suffix.lower().replace(".yml", ".yaml") in kinds:
        return path
    path = path.with_name(path.name + filters.get(chosen, first))
    question = _("{file} exists. Replace it?", file=path.name)
    if reachable(path).exists() and ask(parent, question, _("Replace"), _(CANCEL)) == _(CANCEL):
        return None
    return path


def writing(parent: QWidget, path: Path, updating: Path | None = None) -> AbstractContextManager[None]:
    """PDFs and projects are written inside this, so that a signed PDF or another project of that name is kept."""
    return sparing(path, lambda words: inform(parent, words), updating)


def write(parent: QWidget, path: Path, data: bytes) -> None:
    with writing(parent, path):
        write_atomically(path, data)


class Cancelled(Exception):
    """The user stopped a long piece of work."""


@contextmanager
def progress(parent: QWidget, text: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to call with what is done of how much. If the user cancels, the block is left quietly."""
    dialog = QProgressDialog(text, _(CANCEL), 0, 1, parent)
    dialog.setWindowTitle("ScrewDesk")
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.setMinimumDuration(400)

    window_language = current()  # the work may be done in another

    def report(done: int, total: int) -> None:
        dialog.setMaximum(total + 1)
        with speaking(window_language):
            dialog.setValue(done)
            if dialog.isVisible():
                QApplication.processEvents()
        if dialog.wasCanceled():
            raise Cancelled

    try:
        yield report
    except Cancelled:
        pass
    finally:
        dialog.reset()
        dialog.deleteLater()
