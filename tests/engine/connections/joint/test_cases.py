"""The joints in cases/. Their expected values come from a separate model-written program; no person checked them."""

import json
from pathlib import Path

import pytest

from screwdesk.engine.connections import calculate
from screwdesk.project.file import read_project
from screwdesk.project.output import to_json
from tests.support import LIBRARY

CASES = [
    pytest.param(project, connection, expected, id=f"{path.stem}: {connection.name}")
    for path in sorted((Path(__file__).parent / "cases").glob("*.yaml"))
    for project in [read_project(path, LIBRARY)]
    for connection, expected in zip(
        project.connections, json.loads(path.with_suffix(".json").read_bytes()), strict=True
    )
]


@pytest.mark.parametrize(("project", "connection", "expected"), CASES)
def test_a_joint_agrees_with_the_separate_program(project, connection, expected):
    (actual,) = to_json([connection], [calculate(connection, project.factors)])["connections"]
    assert actual["name"] == expected["name"]
    for group, key in (("checks", "load"), ("detailing", "member")):
        for wanted in expected[group]:
            (found,) = [each for each in actual[group] if (each["id"], each[key]) == (wanted["id"], wanted[key])]
            for field in wanted.keys() - {"id", key}:
                assert found[field] == pytest.approx(wanted[field], rel=1e-4), (wanted, field)
    assert not (expected["must_not_pass"] and actual["verdict"] == "pass")
