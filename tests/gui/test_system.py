import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import PySide6
import pytest

from screwdesk.cli import main
from screwdesk.gui import system

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only on Linux does Qt need the system's libraries")
QT = Path(PySide6.__file__).parent / "Qt"
RUNTIME = re.compile(r"ld-linux|lib(c|m|dl|rt|pthread|resolv|gcc_s|stdc\+\+)\.so")


def linked_from_the_system(file):
    headers = subprocess.check_output(["objdump", "-p", file], text=True)
    for name in re.findall(r"NEEDED\s+(\S+)", headers):
        if (QT / "lib" / name).exists():
            yield from linked_from_the_system(QT / "lib" / name)
        elif not RUNTIME.match(name):
            yield name


@pytest.fixture
def bare_machine(monkeypatch):
    monkeypatch.setattr(system, "_loads", lambda library: False)


@pytest.mark.skipif(not shutil.which("objdump"), reason="needs objdump")
@pytest.mark.parametrize("platform", ["xcb", "wayland", "offscreen"])
def test_the_list_is_what_qt_links(bare_machine, monkeypatch, platform):
    monkeypatch.setenv("QT_QPA_PLATFORM", platform)
    files = (QT / "lib/libQt6PdfWidgets.so.6", QT / f"plugins/platforms/libq{platform}.so")
    assert set(system.missing_libraries()) == {name for file in files for name in linked_from_the_system(file)}


@pytest.mark.parametrize(
    ("manager", "line"),
    [
        ("apt-get", "sudo apt-get install -y libxcb-cursor0"),
        ("dnf", "sudo dnf install -y 'libxcb-cursor.so.0()(64bit)'"),
    ],
)
def test_a_missing_library_is_named_with_the_line_to_run(monkeypatch, capsys, manager, line):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(system, "_loads", lambda library: "cursor" not in library)
    monkeypatch.setattr(shutil, "which", lambda name: name == manager)
    assert main([]) == 2
    assert capsys.readouterr().err.endswith(f"missing: libxcb-cursor.so.0\nInstall them with:\n  {line}\n")


def test_no_display_is_told():
    environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and "QT_" not in name}
    done = subprocess.run([sys.executable, "-m", "screwdesk"], env=environment, capture_output=True, text=True)
    assert done.returncode == 2
    assert done.stderr.startswith("There is no display")
