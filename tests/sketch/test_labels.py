from itertools import combinations

import pytest

from screwdesk.engine.connections import TYPE_NAMES, calculate, connection_type
from screwdesk.project.file import starter
from screwdesk.sketch.chart import ticks
from screwdesk.sketch.figure import measure
from screwdesk.sketch.labels import Style
from screwdesk.sketch.page import lay_out
from screwdesk.sketch.plane import Rect
from screwdesk.typeset.ink import LIGHT
from tests.engine.connections.test_every_type import EXAMPLES
from tests.support import changed, project_of

WINDOW, REPORT = (530, 290, 8), (499, 250, 7)


def assert_readable(draft, width, height, size):
    project = project_of(draft)
    (connection,) = project.connections
    drawing = connection_type(connection.type).draw(connection, calculate(connection, project.factors))
    rects = [spot.rect for spot in lay_out(drawing, width, height, Style(measure, LIGHT, size)).spots]
    assert rects
    assert not [(a, b) for a, b in combinations(rects, 2) if a.overlap(b)]
    assert all(rect.overlap(Rect(0, 0, width, height)) == pytest.approx(rect.width * rect.height) for rect in rects)


@pytest.mark.parametrize("angle", [0, 15, 45, 90, 120, 165])
@pytest.mark.parametrize(("per_row", "rows"), [(2, 1), (1, 2), (3, 3), (10, 10)])
def test_labels_of_a_joint_never_overlap_or_leave_the_page(angle, per_row, rows):
    changes = {"angle": angle, "pattern.per_row": per_row, "pattern.rows": rows, "point_member.end": 120}
    changes |= {"head_member.width": 110 + 70 * rows, "point_member.width": 100 + 100 * per_row}
    for page in (WINDOW, REPORT):
        assert_readable(changed(starter("joint"), changes), *page)


@pytest.mark.parametrize("example", EXAMPLES.values(), ids=list(EXAMPLES))
def test_labels_of_every_example_are_clear_in_the_window(example):
    assert_readable(example, *WINDOW)


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_labels_stay_clear_when_several_rules_fail(name):
    draft = starter(name)
    squeezed = {f"pattern.{key}": 14 for key in ("a1", "a2", "end") if key in draft["pattern"]}
    assert_readable(changed(draft, squeezed | {"pattern.a1_middle": None}), *WINDOW)


@pytest.mark.parametrize(
    ("values", "expected"),
    [([0.3, 0.93], [0, 0.25, 0.5, 0.75, 1]), ([-12, 18], [-20, -10, 0, 10, 20]), ([0], [0, 0.25])],
)
def test_ticks_are_round_and_span_the_values(values, expected):
    assert ticks(values, 4) == pytest.approx(expected)
