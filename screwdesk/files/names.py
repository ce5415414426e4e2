"""Names and paths that Windows takes, and who is likely to hold a file there."""

import os
import sys
from pathlib import Path

from screwdesk.language import N_, _

_DEVICES = {"con", "prn", "aux", "nul", "conin$", "conout$"} | {
    f"{port}{number}" for port in ("com", "lpt") for number in "0123456789¹²³"
}
_FORBIDDEN = '<>:"/\\|?*' + "".join(map(chr, range(32)))
_LONGEST_STEM = 60
_ANY_LENGTH = "\\\\?\\"
_HOLDERS = {
    ".pdf": N_("a PDF viewer, or the preview pane of the file manager"),
    ".xlsx": N_("a spreadsheet program"),
    ".csv": N_("a spreadsheet program"),
    ".dxf": N_("a CAD program"),
}


def _is_device(name: str) -> bool:
    return name.partition(".")[0].strip().lower() in _DEVICES


def file_stem(text: str) -> str:
    """A name that every file system takes."""
    words = "".join(" " if each in _FORBIDDEN else each for each in text).split()
    stem = " ".join(words)[:_LONGEST_STEM].strip(". ") or _("Untitled")
    return f"_{stem}" if _is_device(stem) else stem


def windows_refuses(name: str) -> bool:
    """Such a name would reach a device or a hidden stream, or give a file that cannot be opened or deleted."""
    return _is_device(name) or name.endswith((".", " ")) or any(each in _FORBIDDEN for each in name)


def reachable(path: Path) -> Path:
    """The same path, in the form in which Windows lets it pass 260 characters."""
    if sys.platform != "win32":
        return path
    whole = os.path.abspath(path)  # noqa: PTH100 (Path.absolute keeps "..", which the long form does not take)
    if whole.startswith((_ANY_LENGTH, "\\\\.\\")):
        return Path(whole)
    return Path(f"{_ANY_LENGTH}UNC{whole[1:]}" if whole.startswith("\\\\") else _ANY_LENGTH + whole)


def same_file(one: Path, other: Path) -> bool:
    try:
        return reachable(one).samefile(reachable(other))
    except OSError:
        return False


def likely_holder(path: Path) -> str:
    holder = _HOLDERS.get(path.suffix.lower(), N_("an editor, a virus scanner or a program that syncs the folder"))
    return _("another program seems to hold it, most likely {holder}. Close it there and try again", holder=_(holder))
