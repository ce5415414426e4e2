"""A command's output may replace a file, but must not cost anybody a signed PDF, a project or a key."""

import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import date
from itertools import count
from pathlib import Path

from screwdesk.files.names import reachable, same_file
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import N_, _

_SIGNED = re.compile(rb"/ByteRange\s*\[")
_OWN_YAML = re.compile(
    rb"""(^|[{,\r]|\xef\xbb\xbf|\xff\xfe|\xfe\xff)[ \t]{0,80}["']?screwdesk(_\w+)?["']?\s*:""", re.MULTILINE
)
_KEY = re.compile(rb"0[\x80-\x84].{0,4}\x02\x01\x03|.*?-----BEGIN [A-Z ]*(KEY|CERTIFICATE)", re.DOTALL)
_SIGNED_KEPT = N_("{path} was a signed PDF. It is kept as {kept}.")
_YAML_KEPT = N_("{path} was another project, a catalogue or a size list. It is kept as {kept}.")
_KEY_KEPT = N_("{path} was a key or a certificate. It is kept as {kept}.")


@contextmanager
def sparing(path: Path, say: Callable[[str], object], updating: Path | None = None) -> Iterator[None]:
    """Around the writing of `path`: what cannot be made again is first copied beside it, and `say` is told.

    `updating` is the file that the output is a later state of. Raises `InputError` if the copy cannot be made.
    """
    old = reachable(path)
    try:
        at_stake = old.is_file() and not (updating and same_file(path, updating))
        message = _what_is_lost(old.read_bytes()) if at_stake else ""
        kept = _copied(path) if message else None
    except OSError as error:
        cause = _("is left as it is, for no copy of it can be kept: {cause}", cause=error.strerror or error)
        raise InputError(Problem(cause, file=str(path))) from None
    try:
        yield
    finally:
        if kept and not _dropped_if_needless(reachable(kept), old):
            say(_(message, path=path, kept=kept))


def _what_is_lost(data: bytes) -> str:
    if b"%PDF-" in data[:1024]:
        return _SIGNED_KEPT if _SIGNED.search(data) else ""
    if _KEY.match(data):
        return _KEY_KEPT
    return _YAML_KEPT if _OWN_YAML.search(data.replace(b"\0", b"")) else ""  # without its zeros, UTF-16 reads too


def _copied(path: Path) -> Path:
    """Under a name that is free, and never readable by more people than the original."""
    for number in count(1):
        kept = path.with_stem(f"{path.stem}.replaced-{date.today()}" + (f"-{number}" if number > 1 else ""))
        with suppress(FileExistsError):
            reachable(kept).touch(0o600, exist_ok=False)
            break
    try:
        shutil.copyfile(reachable(path), reachable(kept))
    except OSError:
        reachable(kept).unlink()
        raise
    with suppress(OSError):  # a USB stick's file system has no modes
        shutil.copystat(reachable(path), reachable(kept))
    return kept


def _dropped_if_needless(copy: Path, original: Path) -> bool:
    """The writing failed, changed nothing, or only appended, as a further signature does."""
    with suppress(OSError):
        if original.read_bytes().startswith(copy.read_bytes()):
            copy.chmod(0o600)  # Windows deletes no read-only file
            copy.unlink()
            return True
    return False
