"""Bytes on disk to text, and back without ever leaving half a file."""

import codecs
import os
import shutil
import uuid
from pathlib import Path

from screwdesk.files.problems import InputError, Problem

LARGEST_FILE = 10_000_000  # bytes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, largest: int = LARGEST_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(largest + 1)
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}", file=str(path))) from None
    if len(data) > largest:
        raise InputError(Problem(f"is larger than the limit of {largest / 1e6:g} MB", file=str(path)))
    return data


def decode(data: bytes, name: str) -> str:
    """By the byte-order mark if there is one; otherwise UTF-16 by its zero bytes, UTF-8, or Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError(Problem("is not text in UTF-8, UTF-16 or Windows-1252", file=name))


def write_atomically(path: Path, data: bytes, make_folder: bool = False) -> None:
    """Whatever goes wrong, the file at `path` stays whole. Raises `InputError` with the cause."""
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".screwdesk-{uuid.uuid4().hex}.tmp"
    try:
        if make_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, "it is read-only")
        try:
            with temporary.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        hint = " (is it open in another program?)" if isinstance(error, PermissionError) and error.errno else ""
        raise InputError(Problem(f"cannot be written: {error.strerror}{hint}", file=str(path))) from None
