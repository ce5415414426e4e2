from screwdesk.engine.calculation.results import Check
from screwdesk.engine.calculation.trace import given, sqrt
from screwdesk.engine.inputs.label import Label
from screwdesk.typeset.boxes import Setter, flow
from screwdesk.typeset.ink import LIGHT, Stroke, Word
from screwdesk.typeset.notation import written
from screwdesk.typeset.working import WorkingSetter, sections, worked_checks
from tests.engine.connections.test_every_type import for_each_example
from tests.support import result_of


def measure(text, size, face):
    return 0.5 * size * len(text)


SETTER = Setter(measure, 10, "#000000")
X, Y = given(9, Label("x_1")), given(2, Label("y"))


def set_with_symbols(value):
    marks = list(SETTER.term(written(value, numbers=False)).ink())
    return {mark.text: mark for mark in marks if isinstance(mark, Word)}, [m for m in marks if isinstance(m, Stroke)]


def test_a_fraction_has_its_bar_between_top_and_bottom():
    words, (bar,) = set_with_symbols(X / (Y + 3))
    assert words["y"].y + 7 < bar.points[0][1] < words["1"].y < words["x"].y


def test_one_value_over_another_takes_a_stroke_unless_a_factor_follows():
    words, bars = set_with_symbols(3 * (X / Y))
    assert not bars and words["x"].x < words["/"].x < words["y"].x
    assert len(set_with_symbols(X / Y * 3)[1]) == 1


def test_a_root_covers_its_body():
    words, (sign,) = set_with_symbols(sqrt(X + Y))
    end_x, end_y = sign.points[-1]
    assert end_x >= words["y"].x + 5
    assert end_y > 7.8


def test_an_exponent_is_raised_and_smaller():
    words, _ = set_with_symbols(Y**3)
    assert words["3"].y > words["y"].y
    assert words["3"].size < words["y"].size


def test_what_is_too_wide_breaks_and_then_shrinks():
    box = flow([SETTER.text("a" * 10), SETTER.text("b" * 10), SETTER.text("c" * 40)], width=80)
    first, second, third = box.ink()
    assert first.y > second.y > third.y
    assert (box.width, third.size) == (80, 4)


def test_the_governing_load_case_is_worked_and_so_is_each_checks_worst():
    def check(id, load, utilisation):
        return Check(id, id, load, 1, 1, "N", utilisation, "")

    checks = [check("shear", "A", 0.5), check("split", "A", 0.6), check("shear", "B", 0.9), check("split", "B", 0.1)]
    assert worked_checks(checks) == [checks[2], checks[3], checks[1]]


@for_each_example
def test_the_working_stays_within_its_width(example):
    setter = WorkingSetter(measure, LIGHT, 7.6, 499)
    rows = [row for section in sections(result_of(example, traced=True)) for row in setter.rows(section)]
    assert rows
    assert max(row.width for row in rows) <= 499 + 1e-6
