"""A type of connection is one folder. import-linter holds that nothing else imports it."""

import ast
from pathlib import Path

import screwdesk
from screwdesk.engine.connections import TYPE_NAMES, connection_type, general_type, types_by_job
from screwdesk.engine.kits.connection import Job
from tests.support import LIBRARY

SOURCE = Path(screwdesk.__file__).parent
# A hole in a plate, a kind of hatching, the roles of members, and the ids of checks.
ALSO_THINGS = {"hole", "insulation", "rafter", "ledger", "bearing", "notch"}
SHARED_USES = SOURCE / "engine" / "parts" / "assessment.py"


def test_nothing_outside_a_types_folder_spells_its_name():
    names = set(TYPE_NAMES) - ALSO_THINGS
    spelt = [
        f"{path.relative_to(SOURCE)}:{node.lineno}"
        for path in SOURCE.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Constant) and node.value in names and node.value.replace("-", "_") not in path.parts
        if path != SHARED_USES
    ]
    assert not spelt


def test_every_type_has_a_place_of_its_own_under_its_job():
    by_job = types_by_job()
    assert list(by_job) == list(Job)
    assert sorted(name for names in by_job.values() for name in names) == list(TYPE_NAMES)
    for names in by_job.values():
        orders = [connection_type(name).order for name in names]
        assert orders == sorted(set(orders))
    assert general_type() == "joint"


def test_the_uses_that_catalogues_give_are_those_that_types_need():
    given = {use for catalogue in LIBRARY.catalogues() for use in catalogue.assessment.rules.uses}
    assert given == {connection_type(name).use for name in TYPE_NAMES}
