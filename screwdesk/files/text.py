"""Bytes on disk to text, and back without ever leaving half a file."""

import codecs
import os
import re
import shutil
import sys
import time
import uuid
from contextlib import suppress
from pathlib import Path

from screwdesk.files.names import likely_holder, reachable, windows_refuses
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import _

LARGEST_FILE = 10_000_000  # bytes
PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)  # s; a virus scanner or an indexer lets go within that
_ACCESS_LIST = "system.posix_acl_access"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_WESTERN = re.compile(
    rb"[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}"  # a part in UTF-8
    rb"|([\x80-\xff])(?!\1)[\x80-\xff]{4}"  # a word in another script
    rb"|[\xa3\xb3\xb9][a-z\xe0-\xff]"  # the Ł, ł and ą of Windows-1250
)


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with reachable(path).open("rb") as file:
            data = file.read(largest + 1)
    except OSError as error:
        held = sys.platform == "win32" and isinstance(error, PermissionError) and reachable(path).is_file()
        cause = likely_holder(path) if held else error.strerror
        raise InputError(Problem(_("cannot be read: {cause}", cause=cause), file=str(path))) from None
    if len(data) > largest:
        raise InputError(Problem(_("is larger than the limit of {most:g} MB", most=largest / 1e6), file=str(path)))
    return data


def decode(data: bytes, name: str) -> str:
    """By the byte-order mark if there is one; otherwise UTF-16 by its zero bytes, UTF-8, or Windows-1252."""
    encoding = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if not encoding and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
    if not encoding and not _NOT_WESTERN.search(data):
        with suppress(UnicodeDecodeError):
            return data.decode("cp1252")
    raise InputError(Problem(_("is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8"), file=name, line=line))


def write_atomically(path: Path, data: bytes, make_folder: bool = False) -> None:
    """Whatever goes wrong, the file at `path` stays whole. Raises `InputError` with the cause."""
    try:
        if sys.platform == "win32" and windows_refuses(path.name):
            raise OSError(_("Windows does not allow that name"))
        target = reachable(Path(os.path.realpath(path)) if reachable(path).is_symlink() else path)
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists() and not target.is_file():
            raise OSError(_("it is a folder or a device"))
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(_("it is read-only"))
        _replace(target, data)
    except OSError as error:
        problem = Problem(_("cannot be written: {cause}", cause=error.strerror or error), file=str(path))
        raise InputError(problem) from None


def _replace(target: Path, data: bytes) -> None:
    temporary = target.parent / f".screwdesk-{uuid.uuid4().hex}.tmp"
    try:
        with temporary.open("xb") as file:
            _copy_rights(target, temporary)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        move_patiently(temporary, target)
    finally:
        with suppress(OSError):
            temporary.unlink()
    with suppress(OSError):  # so that the new name outlasts a power cut; Windows cannot open a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _copy_rights(old: Path, new: Path) -> None:
    """So that colleagues can still write to it. A new file has none to keep, nor has one on a USB stick."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.chown(new, -1, old.stat().st_gid)
            os.chown(new, old.stat().st_uid, -1)  # only an administrator may
    with suppress(OSError):
        shutil.copymode(old, new)
    if sys.platform == "linux":
        with suppress(OSError):
            os.setxattr(new, _ACCESS_LIST, os.getxattr(old, _ACCESS_LIST))


def move_patiently(source: Path, target: Path) -> None:
    """Windows moves or replaces no file that another program holds open. Raises `OSError` with the likely holder."""
    for pause in (0, *PAUSES):
        time.sleep(pause)
        with suppress(PermissionError):
            source.replace(target)
            return
    raise OSError(likely_holder(target))


def fit_for_xml(text: str) -> str:
    """What XML cannot hold becomes U+FFFD."""
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "\N{REPLACEMENT CHARACTER}", text)
