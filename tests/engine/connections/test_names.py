"""A distance has one name in form, sketch and report."""

import pytest

from screwdesk.engine.calculation.display import symbol_text
from screwdesk.engine.connections import TYPE_NAMES, calculate, connection_type
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.views.drawing import Dimension
from screwdesk.project.file import example_path, read_project, starter
from tests.support import LIBRARY, changed, project_of

VARIANTS = {
    **{name: starter(name) for name in TYPE_NAMES},
    "joint at right angles": changed(starter("joint"), {"angle": 90}),
    "inclined across the grain": changed(starter("inclined"), {"point_member.grain": "across"}),
}


@pytest.mark.parametrize("draft", VARIANTS.values(), ids=list(VARIANTS))
def test_a_spacing_is_drawn_and_checked_under_the_symbol_of_its_field(draft):
    project = project_of(draft)
    (connection,) = project.connections
    titles = {f"pattern.{spec.name}": spec.title for spec in describe(type(connection.pattern))}
    for view in connection_type(connection.type).draw(connection, calculate(connection, project.factors)):
        for item in getattr(view, "items", ()):
            if isinstance(item, Dimension) and titles.get(item.field, "").endswith(("a₁", "a₂", "a₃")):
                symbol = item.requirement.limit.symbol if item.requirement else item.symbol
                assert not symbol.startswith("a_") or symbol_text(symbol)[:2] == titles[item.field][-2:], item


SIZES = {"width": "b", "depth": "h", "thickness": "t"}


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_a_size_is_drawn_under_the_symbol_of_its_field(name):
    project = read_project(example_path(name), LIBRARY)
    for connection in project.connections:
        for view in connection_type(name).draw(connection, calculate(connection, project.factors)):
            for item in getattr(view, "items", ()):
                if isinstance(item, Dimension) and (size := SIZES.get(item.field.partition(".")[2])):
                    symbol = item.requirement.limit.symbol if item.requirement else item.symbol
                    assert symbol == size or symbol not in SIZES.values(), item


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_no_two_checks_of_one_load_case_read_alike(name):
    project = read_project(example_path(name), LIBRARY)
    for connection in project.connections:
        rows = [(each.title, each.load, each.remark) for each in calculate(connection, project.factors).checks]
        assert len(set(rows)) == len(rows)
