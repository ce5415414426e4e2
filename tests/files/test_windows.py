"""What Windows does differently: held files, reserved names, long paths and code pages."""

import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from screwdesk.files import text
from screwdesk.files.names import file_stem, reachable, windows_refuses
from screwdesk.files.problems import InputError
from screwdesk.files.text import read_bytes, write_atomically
from tests.files.samples import PROJECT, written
from tests.support import ROOT

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs the file system of Windows")


def hold(monkeypatch, times):
    """Refuse as Windows does, so many times."""
    replace, refusals = Path.replace, iter(range(times))

    def held(source, target):
        if next(refusals, None) is not None:
            raise PermissionError(13, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(text, "PAUSES", (0, 0, 0))


def test_a_file_that_is_held_briefly_is_written(tmp_path, monkeypatch):
    hold(monkeypatch, 3)
    write_atomically(written(tmp_path, b"old", "barn.yaml"), b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"]


@pytest.mark.parametrize(
    ("name", "holder"), [("a.PDF", "PDF viewer"), ("a.xlsx", "spreadsheet"), ("a.dxf", "CAD"), ("a.yaml", "editor")]
)
def test_a_file_that_stays_held_is_kept_and_its_likely_holder_named(tmp_path, monkeypatch, name, holder):
    hold(monkeypatch, 4)
    with pytest.raises(InputError, match=holder):
        write_atomically(written(tmp_path, b"old", name), b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


@on_windows
def test_a_file_that_is_really_held(tmp_path):
    path = written(tmp_path, b"old", "report.pdf")
    with path.open("rb") as viewer:
        with pytest.raises(InputError, match="PDF viewer"):
            write_atomically(path, b"new")
        assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]
        threading.Timer(0.1, viewer.close).start()
        write_atomically(path, b"new")
    assert path.read_bytes() == b"new"


RESERVED = ["con.pdf", "NUL", "aux .yaml", "Com1.tar.gz", "lpt².pdf", "rev:2.pdf", "what?.pdf", "barn.", "barn "]


@pytest.mark.parametrize("name", RESERVED)
def test_no_name_is_offered_that_windows_refuses(name):
    assert windows_refuses(name)
    assert not windows_refuses(file_stem(name) + ".pdf")


@pytest.mark.parametrize("name", ["connection.pdf", "com10.pdf", "a.con", "Dachstuhl Süd 木.yaml", ".hidden"])
def test_ordinary_names_are_not_refused(name):
    assert not windows_refuses(name)


@on_windows
@pytest.mark.parametrize("name", RESERVED)
def test_a_reserved_name_is_told(tmp_path, name):
    with pytest.raises(InputError, match="does not allow that name"):
        write_atomically(tmp_path / name, b"new")
    assert not list(tmp_path.iterdir())


def test_a_long_path_with_any_letters(tmp_path):
    path = tmp_path.joinpath(*["Büro Łódź 木 " + "x" * 60] * 5, "barn.yaml")
    write_atomically(path, b"old", make_folder=True)
    write_atomically(path, b"new")
    assert read_bytes(path) == b"new"
    assert [each.name for each in reachable(path.parent).iterdir()] == ["barn.yaml"]


def test_piped_output_is_utf_8_whatever_the_code_page(tmp_path):
    project = written(tmp_path, PROJECT.replace("connections:\n  - name: ", "connections:\n  - name: ρ ", 1))
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONIOENCODING"}
    environment |= {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    command = [sys.executable, "-m", "screwdesk", "check", project]
    assert "ρ " in subprocess.run(command, cwd=ROOT, env=environment, capture_output=True).stdout.decode("utf-8")
