"""Gathers the licences of what a bundle holds, one folder for each part. A part without a licence stops the build."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib.metadata import Distribution, distributions
from pathlib import Path

HERE = Path(__file__).resolve().parent
Parts = dict[str, list[Path]]

_NOTICE = re.compile(r"licen[cs]e|copying|notice|\.spdx$", re.IGNORECASE)
_INTRODUCTION = """\
This bundle holds the parts below. The licence of each is in the folder of its name.

Qt and PySide6 are used under the LGPL 3. They are unchanged, and are separate files that you may replace.
Their source is at https://download.qt.io, and the .spdx files list the code of others that Qt holds.
The source of the Python packages is on the Python Package Index, and that of Debian's in its archive.
"""


def write_licences(folder: Path, sources: Iterable[Path]) -> None:
    """`sources` are the files that went into the bundle."""
    held = {source.resolve() for source in sources}
    parts = _python() | _python_packages(held) | _system_packages(held)
    shutil.rmtree(folder, ignore_errors=True)
    for name, notices in parts.items():
        if not notices:
            sys.exit(f"No licence was found for {name}.")
        (folder / name).mkdir(parents=True)
        for notice in notices:
            target = folder / name / notice.name
            with target.open("ab") as file:  # the licences of a package's own parts often share a name
                file.write(notice.read_bytes() + b"\n")
    (folder / "README.txt").write_text("\n".join([_INTRODUCTION, *sorted(parts, key=str.lower), ""]), encoding="utf-8")


def _python() -> Parts:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    return {f"Python-{platform.python_version()}": [path for place in places for path in place.glob("LICENSE*.txt")]}


def _python_packages(held: set[Path]) -> Parts:
    parts = {}
    for package in distributions():
        files = [Path(file.locate()).resolve() for file in package.files or ()]
        if held.intersection(files) or package.name == "pyinstaller":  # which gives the program's first bytes
            parts[f"{package.name}-{package.version}"] = _notices(package, files)
    return parts


def _notices(package: Distribution, files: list[Path]) -> list[Path]:
    notices = [file for file in files if _NOTICE.search(file.name) or file.parent.name == "licenses"]
    if "LGPL-3.0" in package.metadata.get("License-Expression", ""):  # Qt's wheels name it, but lack its text
        notices += sorted((HERE / "licences").iterdir())
    return [notice for notice in notices if notice.suffix not in (".py", ".pyc") and notice.is_file()]


def _system_packages(held: set[Path]) -> Parts:
    """The libraries that come from the system. Only Debian and its kin say whose they are."""
    homes = [Path(prefix).resolve() for prefix in (sys.prefix, sys.base_prefix) if prefix != "/usr"]
    libraries = [file for file in held if ".so" in file.suffixes and not any(map(file.is_relative_to, homes))]
    if sys.platform != "linux" or not libraries:
        return {}
    if not shutil.which("dpkg-query"):
        sys.exit("The licences of the system's libraries can be gathered only on Debian, Ubuntu and their kin.")
    # The package may know a library under /lib, which is a link to /usr/lib.
    patterns = [f"*/{library.parent.name}/{library.name}" for library in libraries]
    owners = subprocess.check_output(["dpkg-query", "--search", *patterns], text=True)
    packages = set(re.findall(r"^([\w.+-]+):", owners, re.MULTILINE))
    parts = {package: list(Path("/usr/share/doc", package).glob("copyright")) for package in packages}
    return parts | {"common-licenses": sorted(Path("/usr/share/common-licenses").iterdir())}
