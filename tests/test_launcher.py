"""run.py, with the programs that it starts replaced by a record of their commands."""

import os
import re
import shutil
import subprocess
import sys
import tomllib

import pytest

import run
from screwdesk.cli import main
from screwdesk.gui import system
from tests.support import ROOT


@pytest.fixture
def commands(tmp_path, monkeypatch):
    started = []

    def call(command, **_):
        started.append(" ".join(map(str, command)))
        if "venv" in command:
            run.python_of(run.ENVIRONMENT).parent.mkdir(parents=True)
            run.python_of(run.ENVIRONMENT).touch()
        return int(command[0] == "sudo")  # it would ask for a password

    monkeypatch.setattr(run, "ENVIRONMENT", tmp_path / "environment")
    monkeypatch.setattr(run, "find_spec", lambda name: True)
    monkeypatch.setattr(subprocess, "call", call)
    return started


def test_a_second_start_installs_nothing(commands):
    assert run.main(["check", "barn.yaml"]) == 0
    assert "pip install" in commands[1]
    commands.clear()
    assert run.main(["check", "barn.yaml"]) == 0
    assert commands == [f"{run.python_of(run.ENVIRONMENT)} -m screwdesk check barn.yaml"]


@pytest.mark.skipif(sys.platform != "linux", reason="only on Linux does Qt need the system's libraries")
@pytest.mark.parametrize(("user", "status"), [(0, 0), (1000, 2)])
def test_a_missing_library_is_installed_or_its_line_is_printed(commands, monkeypatch, capsys, user, status):
    monkeypatch.setattr(system, "_loads", lambda library: "EGL" not in library)
    monkeypatch.setattr(shutil, "which", lambda name: name in ("apt-get", "sudo"))
    monkeypatch.setattr(os, "geteuid", lambda: user)
    assert run.main([]) == status
    assert ("apt-get install -y libegl1" in commands) == commands[-1].endswith("--example") == (user == 0)
    assert ("sudo apt-get install -y libegl1" in capsys.readouterr().err) == (user != 0)


@pytest.mark.parametrize("version", [(3, 10, 9), (3, 15, 0)])
def test_another_python_is_told_before_anything_is_installed(commands, monkeypatch, capsys, version):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", version)
        assert run.main([]) == 2
    assert f"needs Python 3.11 to 3.14, and this is 3.{version[1]}" in capsys.readouterr().err
    assert not commands


@pytest.mark.parametrize("packages", ["Lib/site-packages", "lib/python3.11/site-packages"])
def test_a_clone_with_any_letters_in_its_path_is_found(tmp_path, monkeypatch, packages):
    clone = tmp_path / "Büro Łódź 木"
    link = clone / ".venv" / packages / "_editable_impl_screwdesk.pth"
    link.parent.mkdir(parents=True)
    link.write_text(str(clone), encoding="utf-8")
    monkeypatch.setattr(run, "ROOT", clone.resolve())
    run.link_relatively(clone / ".venv")
    assert (link.parent / link.read_text(encoding="ascii").strip()).resolve() == clone.resolve()


def test_no_command_waits_for_the_libraries_of_the_window(capsys):
    with pytest.raises(SystemExit):
        main(["--help"])
    offered = set(re.findall(r"^    ([\w-]+)", capsys.readouterr().out, re.MULTILINE))
    assert "check" in offered
    assert offered <= set(run.COMMANDS_WITHOUT_WINDOW)


def test_the_pins_agree_with_the_constraints():
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    project = settings["project"]
    groups = [settings["build-system"]["requires"], project["dependencies"], *project["optional-dependencies"].values()]
    constraints = (ROOT / "constraints.txt").read_text(encoding="utf-8").replace("_", "-").splitlines()
    assert project["requires-python"] == f">={run.PYTHONS[0]},<3.{int(run.PYTHONS[-1][2:]) + 1}"
    assert {pin for group in groups for pin in group} <= set(constraints)


def test_the_folder_packaging_hides_no_package():
    """matplotlib imports a package of that name, and the checkout comes first on the path."""
    assert subprocess.run([sys.executable, "-c", "import packaging.version"], cwd=ROOT).returncode == 0
