import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from screwdesk.cli import main
from tests.files.samples import PROJECT, replaced, written
from tests.support import ROOT, pdf_text


def run(*arguments, options=(), **environment):
    command = [sys.executable, *options, "-m", "screwdesk", *arguments]
    return subprocess.run(command, cwd=ROOT, env=os.environ | environment, capture_output=True, encoding="utf-8")


BAD_INPUT = [
    ("thickness: 60", "thicknes: 60", 9, "head_member.thicknes", "the nearest is “thickness”"),
    ("length: 140", "length: 140, lenght: 1", 7, "screw.lenght", "the nearest is “length”"),
    ("shear: 7.5", "sheer: 7.5", 13, "loads[1].sheer", "the nearest is “shear”"),
    ("    angle: 45.0\n", "    angle: 45\n    angle: 90\n", 9, "angle", "the key is repeated"),
    ("shear: 7.5", "shear: 75, shear: 7.5", 13, "loads[1].shear", "the key is repeated"),
    ("    service_class: 2\n", "", 4, "service_class", "is missing"),
    ("service_class: 2", "service_class:", 6, "service_class", "has no value"),
    ("service_class: 2", "service_class: 4", 6, "service_class", "must be one of 1, 2, 3"),
    ("thickness: 60", "thickness: 0", 9, "head_member.thickness", "is 0, but must be from"),
    ("width: 240", "width: -240", 10, "point_member.width", "is -240, but must be from"),
    ("shear: 7.5", "shear: NaN", 13, "loads[1].shear", "is not a number"),
    ("shear: 7.5", "shear: .nan", 13, "loads[1].shear", "is not a number"),
    ("shear: 7.5", "shear: .inf", 13, "loads[1].shear", "is not a number"),
    ("shear: 7.5", "shear: 1e999", 13, "loads[1].shear", "needs a finite number"),
    ("shear: 7.5", "shear: true", 13, "loads[1].shear", "is not a number"),
    ("shear: 7.5", "shear: 1:30", 13, "loads[1].shear", "is not a number"),
    ("shear: 7.5", "shear: ", 13, "loads[1].shear", "has no value"),
    ("shear: 7.5", "shear: 1,250", 13, "loads[1].shear", "two readings: write 1250 or 1.250"),
    ("shear: 7.5", "shear: 1,250.5", 13, "loads[1].shear", "“1,250.5” is not a number"),
    ("shear: 7.5", "shear: 7, 5", 13, "loads[1].5", "unknown key “5”"),
    ("shear: 7.5", "tension: -1", 13, "loads[1].tension", "is -1, but must be from 0"),
    ("per_row: 2", "per_row: 2.5", 11, "pattern.per_row", "must be a whole number"),
    ("per_row: 2", "per_row: 101", 11, "pattern.per_row", "from 1 to 100"),
    ("simpson/SWW", "simpson/SWX", 7, "screw.product", "unknown product “simpson/SWX”"),
    ("d: 8", "d: 7", 7, "screw.d", "has no diameter 7"),
    ("length: 140", "length: 141", 7, "screw.length", "has no length 141"),
    ("C24", "C25", 9, "head_member.material", "unknown material “C25”"),
    ("type: joint", "type: joints", 5, "type", "the nearest is “joint”"),
    ("duration: short", "duration: brief", 13, "loads[1].duration", "must be one of"),
]


@pytest.mark.parametrize(("old", "new", "line", "field", "cause"), BAD_INPUT)
def test_bad_input_is_named_by_file_line_field_and_cause(tmp_path, capsys, old, new, line, field, cause):
    path, report = written(tmp_path, replaced(PROJECT, old, new)), tmp_path / "report.pdf"
    for command in (["check"], ["check", "--json"], ["report", "-o", str(report)]):
        assert main([*command, str(path)]) == 2
        output, errors = capsys.readouterr()
        assert errors.startswith(f"{path}, line {line}: connections[1].{field}: ")
        assert cause in errors.splitlines()[0]
        assert not output
    assert not report.exists()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (replaced(PROJECT, "screwdesk: 1", "screwdesk: 2"), "line 1: screwdesk: format version 2 is newer"),
        (replaced(PROJECT, "project:", "projekt:"), "line 2: projekt: unknown key"),
        ("Dear colleague", "line 1: screwdesk: is missing"),
        ("screwdesk: 1\nconnections: []", "line 2: connections: is empty"),
        ("", "line 1: is empty"),
    ],
)
def test_the_process_ends_with_2_and_one_line(tmp_path, content, message):
    path = written(tmp_path, content)
    done = run("check", path)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert done.stderr.startswith(f"{path}, {message}")


@pytest.mark.parametrize("name", ["absent.yaml", "."])
def test_a_file_that_cannot_be_read_is_named(tmp_path, capsys, name):
    assert main(["check", str(tmp_path / name)]) == 2
    assert capsys.readouterr().err.startswith(f"{tmp_path / name}: cannot be read")


def checked(folder, capsys, text):
    status = main(["check", "--json", str(written(folder, text))])
    return status, json.loads(capsys.readouterr().out)["connections"][0]


def test_a_negative_shear_is_the_same_force_reversed(tmp_path, capsys):
    _, negative = checked(tmp_path, capsys, replaced(PROJECT, "shear: 7.5", "shear: -7.5"))
    _, turned = checked(tmp_path, capsys, replaced(PROJECT, "shear: 7.5", "shear: 7.5, direction: 180"))
    assert negative == turned
    assert negative["utilisation"] > 0.5


@pytest.mark.parametrize(
    ("old", "new"),
    [("shear: 7.5", "shear: 75"), ("thickness: 60", "thickness: 140"), ("thickness: 120", "thickness: 50")],
    ids=["overloaded", "misses the point member", "comes out of it"],
)
def test_a_failing_joint_ends_with_1_and_is_still_reported(tmp_path, capsys, old, new):
    status, result = checked(tmp_path, capsys, replaced(PROJECT, old, new))
    assert (status, result["verdict"]) == (1, "fail")
    assert main(["report", str(tmp_path / "project.yaml"), "-o", str(tmp_path / "report.pdf")]) == 1
    assert "Kehlbalken Süd" in pdf_text(tmp_path / "report.pdf")


def test_a_report_never_replaces_its_project(tmp_path):
    path = written(tmp_path, PROJECT)
    assert main(["report", str(path), "-o", str(path)]) == 2
    assert path.read_text(encoding="utf-8") == PROJECT


def test_check_loads_nothing_heavy(tmp_path):
    done = run("check", written(tmp_path, PROJECT), options=["-X", "importtime"])
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "pydantic" in loaded
    assert not loaded & {"PySide6", "matplotlib", "numpy", "reportlab", "pyhanko", "cryptography", "openpyxl", "PIL"}


def test_a_console_that_lacks_the_letters_gets_escapes(tmp_path):
    done = run("check", written(tmp_path, replaced(PROJECT, "Süd", "Łódź")), PYTHONIOENCODING="ascii")
    assert done.returncode == 0
    assert r"Kehlbalken \u0141\xf3d\u017a" in done.stdout


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_to_a_full_disk_gives_a_message():
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "screwdesk", "check", "resources/examples/joint.yaml"]
        finished = subprocess.run(command, cwd=ROOT, stdout=full, stderr=subprocess.PIPE, text=True)
    assert finished.returncode == 2
    assert "No space left" in finished.stderr
    assert "Traceback" not in finished.stderr


def test_the_text_of_combinations_has_each_check_at_its_worst_and_no_more(capsys):
    example = str(ROOT / "resources" / "examples" / "rafter.yaml")
    main(["check", example, "--json"])
    checks = json.loads(capsys.readouterr().out)["connections"][0]["checks"]
    main(["check", example])
    lines = capsys.readouterr().out.split("PASS")[1].splitlines()
    bearing = [each for each in checks if each["id"] == "bearing"]
    worst = max(bearing, key=lambda each: each["utilisation"])
    shown = [line for line in lines if "Bearing" in line]
    assert len(shown) <= 2 < len(bearing)
    assert any(f"{worst['utilisation']:.2f}  Bearing, {worst['load']}," in line for line in shown)
    assert not any("rafter member" in line for line in lines)
