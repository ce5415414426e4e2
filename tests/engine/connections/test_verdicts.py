"""The connections in verdicts/, each with its reason beside it. The reasons and utilisations are model-computed."""

import re
from pathlib import Path

import pytest
from pytest import approx

from screwdesk.engine.calculation.results import Check, Requirement
from screwdesk.engine.connections import calculate
from screwdesk.project.file import read_project
from tests.support import LIBRARY

FLAWS = {  # the check or rule that must find it, and the utilisation where one is known
    "Diagonal under alternating medium-term loads": ("lateral", 1.27),
    "Steel strap that breaks at its first hole": ("plate-tension", 1.85),
    "Thin tie that breaks in tension": ("member-tension", 1.52),
    "Tie that breaks through three drilled holes": ("member-tension", 1.25),
    "Countersunk heads in a 2 mm plate": ("countersink", None),
    "Hexagon heads that punch through a 1.5 mm plate": ("plate-punching", 1.32),
    "Pre-drilled 10 mm board under SIHGA heads": ("thickness", None),
    "V4A screws loaded like carbon steel": ("lateral", 1.31),
    "Board hung on 22 mm of thread under a cylinder head": ("axial", None),
    "Long row of 8 mm TENZ screws": ("lateral", 1.19),
    "Heads pulled through LVL": ("axial", 1.17),
    "Narrow 45 mm fir without pre-drilling": ("thickness", None),
    "8 mm screws in 14 mm holes": ("hole", None),
    "SIHGA screws 30 mm apart under a plate": ("a1", None),
    "Softwood entered with a density of 1100": ("axial", 1.65),
    "Screws centred on the edge, loaded at 30 degrees (fail)": ("a4", None),
}


def cases(pattern):
    found = [
        pytest.param(connection, project.factors, id=connection.name)
        for path in sorted((Path(__file__).parent / "verdicts").glob(pattern))
        for project in [read_project(path, LIBRARY)]
        for connection in project.connections
    ]
    return pytest.mark.parametrize(("connection", "factors"), found)


@cases("*-must-pass.yaml")
def test_a_sound_connection_passes(connection, factors):
    assert calculate(connection, factors).failures() == []


@cases("*-must-not-pass.yaml")
def test_a_connection_with_a_flaw_does_not(connection, factors):
    result = calculate(connection, factors)
    assert result.verdict != "pass"
    if named := re.search(r"\((fail|outside scope)\)$", connection.name):
        assert result.verdict == named[1].replace(" ", "-")
    if connection.name in FLAWS:
        kind, utilisation = FLAWS[connection.name]
        found = [each for each in result.failures() if isinstance(each, Check | Requirement) and each.kind == kind]
        assert found
        assert utilisation is None or max(each.utilisation for each in found) == approx(utilisation, abs=0.006)
