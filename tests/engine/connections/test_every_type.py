"""What must hold for every type of connection, tried on its examples and on seeded variations of them."""

import json
import math
import random
import re

import pytest

from screwdesk.engine.connections import TYPE_NAMES, calculate, connection_type, types_by_job
from screwdesk.engine.views.drawing import Dimension, View
from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import example_path, starter, to_draft, to_text
from screwdesk.project.output import to_json
from screwdesk.sketch.labels import Style
from screwdesk.sketch.page import lay_out
from screwdesk.sketch.plane import component
from screwdesk.typeset.ink import LIGHT
from tests.support import LIBRARY, changed, pocket_calculator, printed_steps, project_of

EXAMPLES = {
    f"{path.stem}: {connection['name']}": connection
    for path in sorted(example_path("joint").parent.glob("*.yaml"))
    for connection in to_draft(YamlFile.read(path)).connections
}
for_each_example = pytest.mark.parametrize("example", EXAMPLES.values(), ids=list(EXAMPLES))


def numbers_in(value, path=""):
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            yield from numbers_in(each, f"{path}.{key}".lstrip("."))
    elif re.fullmatch(r"[\d.]+", str(value)) and not path.startswith(("screw.", "service_class")):
        yield path, float(value)


def variations(example, count=25):
    """The example, and valid projects in which a few numbers are scaled, some of them wildly."""
    chance, numbers = random.Random(example["name"]), list(numbers_in(example))
    yield project_of(example)
    for _ in range(count):
        factors = (0, 0.05, 0.3, 0.5, 0.8, 1.25, 2, 5)
        picked = chance.sample(numbers, chance.randint(1, 3))
        scaled = {path: value * chance.choice(factors) for path, value in picked}
        try:
            yield project_of(changed(example, {path: round(v) if v > 0.5 else v for path, v in scaled.items()}))
        except InputError:
            continue


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_a_new_connection_is_of_its_type(name):
    assert starter(name)["type"] == name


@for_each_example
def test_examples_pass(example):
    project = project_of(example)
    assert calculate(project.connections[0], project.factors).verdict == "pass"


@for_each_example
def test_a_traced_and_a_plain_run_agree(example):
    for project in variations(example):
        plain, traced = (calculate(project.connections[0], project.factors, flag) for flag in (False, True))
        as_json = [json.dumps(to_json(project.connections, [each]), allow_nan=False) for each in (plain, traced)]
        assert json.loads(as_json[0]) == json.loads(as_json[1])
        assert plain.checks or plain.verdict != "pass"
        assert all(check.utilisation >= 0 for check in plain.checks)


@for_each_example
def test_the_printed_working_gives_the_printed_result(example):
    project = project_of(example)
    steps = printed_steps(calculate(project.connections[0], project.factors, traced=True))
    assert steps
    for step, printed in steps:
        # The printed numbers have four digits, and a difference of two can magnify their rounding.
        assert pocket_calculator(printed) == pytest.approx(step, rel=5e-3, abs=1e-3), f"{step.label.symbol} = {printed}"


@for_each_example
def test_the_working_hides_no_computed_number(example):
    project = project_of(example)
    for step, printed in printed_steps(calculate(project.connections[0], project.factors, traced=True)):
        assert not re.search(r"\d\.\d*[1-9]\d{4}", printed), f"{step.label.symbol} = {printed}"


@for_each_example
def test_the_sketch_draws_the_distances_that_were_checked(example):
    for project in variations(example, 12):
        (connection,) = project.connections
        drawing = connection_type(connection.type).draw(connection, calculate(connection, project.factors))
        for item in (item for view in drawing if isinstance(view, View) for item in view.items):
            if isinstance(item, Dimension) and item.requirement:
                drawn = abs(component(item.start, item.end, item.along))
                assert drawn == pytest.approx(abs(item.requirement.provided), abs=1e-6), item
        picture = lay_out(drawing, 500, 280, Style(lambda text, size, face: 0.55 * size * len(text), LIGHT))
        assert all(math.isfinite(each) for spot in picture.spots for each in spot.rect)


@for_each_example
def test_a_saved_project_reopens_equal(example):
    for project in variations(example, 8):
        assert to_draft(YamlFile(to_text(project.to_draft()), "saved")).to_project(LIBRARY) == project


def test_each_type_has_a_place_of_its_own_among_those_of_its_job():
    for names in types_by_job().values():
        places = [connection_type(name).order for name in names]
        assert places == sorted(set(places))
        assert all(isinstance(each, int) for each in places)


@pytest.mark.parametrize(("name", "text"), [("joint", "25"), ("ledger", "25 m")])
def test_the_quantity_of_a_line_is_its_length(name, text):
    assert connection_type(name).quantity_text(*project_of(starter(name) | {"quantity": 25}).connections) == text
