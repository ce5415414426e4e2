import json
import subprocess
import sys

import pytest

from screwdesk.cli import main
from screwdesk.project.file import example_path
from tests.support import ROOT

FIND = ["find", str(example_path("joint")), "--connection", "Collar tie to rafter"]
ALL = ["find", str(example_path("bearing")), "--all", "--listed-only", "--maker", "simpson"]


def test_solutions_paste_into_a_project_that_passes(capsys, tmp_path):
    assert main([*FIND, "--json", "--diameter", "8", "--predrilled", "no", "--max-utilisation", "0,9"]) == 0
    solutions = json.loads(capsys.readouterr().out)["solutions"]
    connections = [{**each["connection"], "name": f"Design {place}"} for place, each in enumerate(solutions)]
    (path := tmp_path / "found.yaml").write_text(json.dumps({"screwdesk": 1, "connections": connections}))
    assert main(["check", str(path), "--json"]) == 0
    checked = [each["utilisation"] for each in json.loads(capsys.readouterr().out)["connections"]]
    assert checked == [each["utilisation"] for each in solutions]
    assert max(checked) <= 0.9
    assert all(each["screw"]["d"] == 8 and "predrilled" not in each for each in connections)


def test_the_text_has_the_marks(capsys):
    assert main([*FIND, "--maker", "tenz", "--maker", "eurotec", "--diameter", "10"]) == 0
    text = capsys.readouterr().out
    assert "confirm this size with the supplier" in text and "ETA expired" in text and "Simpson" not in text


def test_nothing_found_is_status_1_with_the_reason(capsys):
    assert main([*FIND, "--json", "--rank", "cost"]) == 1
    output = json.loads(capsys.readouterr().out)
    assert output["solutions"] == [] and "price" in output["obstacles"][0]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([*FIND[:3], "Collar"], "the nearest is “Collar tie to rafter”"),
        ([*FIND, "--maker", "simson"], "--maker: unknown maker"),
        ([*FIND, "--max-utilisation", "1.2"], "--max-utilisation: is 1.2"),
        ([*FIND, "--lock", "x"], "--lock: has a meaning only with --all"),
        ([*ALL, "--rank", "steel"], "--rank: has no meaning with --all"),
        ([*ALL, "--allowance", "-1"], "--allowance: is -1"),
        ([*ALL, "--lock", "Girder"], "the nearest is “Girder on column”"),
        ([*FIND, "--head", "round"], "--head: is “round”"),
        (["find", str(example_path("notch")), "--connection", "Notched joist", "--room-along", "90"], "no meaning"),
    ],
)
def test_what_cannot_be_used_is_status_2(capsys, arguments, said):
    assert main(arguments) == 2
    assert said in capsys.readouterr().err


def test_it_needs_no_window_plot_or_paper():
    script = (
        f"import sys; from screwdesk.cli import main; main({[*FIND, '--maker', 'tenz']!r});"
        "sys.exit(any(name in sys.modules for name in ('PySide6', 'matplotlib', 'reportlab')))"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True).returncode == 0


def test_listed_only_names_the_makers_that_it_leaves_out(capsys):
    assert main([*FIND, "--listed-only", "--diameter", "8"]) == 0
    text = capsys.readouterr().out
    assert "confirm this size" not in text and "Left out for want of a size list" in text


def test_the_whole_project_is_written_and_passes(capsys, tmp_path):
    assert main([*ALL, "--json", "-o", str(tmp_path / "out.yaml")]) == 0
    found = json.loads(capsys.readouterr().out)
    assert main(["check", str(tmp_path / "out.yaml"), "--json"]) == 0
    names = [each["name"] for each in json.loads(capsys.readouterr().out)["connections"]]
    assert [each["name"] for each in found["connections"]] == names
    (screw,) = found["screws"]
    assert (screw["connections"], found["obstacles"], found["proven_best"]) == (names, [], True)
    assert all(each["screw"].items() <= screw.items() for each in found["connections"])
    assert screw["count"] == sum(each["pattern"]["rows"] * each["pattern"]["per_row"] for each in found["connections"])


def test_the_text_has_both_schedules_and_names_what_does_not_pass(capsys):
    assert main([*ALL, "--diameter", "5", "--lock", "Girder on column"]) == 1
    text = capsys.readouterr().out
    assert "Before: 2 different screws" in text and "After: " in text and "Nothing passes for “Middle support”" in text
