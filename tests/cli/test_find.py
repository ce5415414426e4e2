import json
import subprocess
import sys

import pytest

from screwdesk.cli import main
from screwdesk.project.file import example_path
from tests.support import ROOT

FIND = ["find", str(example_path("joint")), "--connection", "Collar tie to rafter"]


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
