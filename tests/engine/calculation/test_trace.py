import pytest

from screwdesk.engine.calculation import trace
from screwdesk.engine.calculation.trace import cite, formula, given, indexed, lines, step
from screwdesk.engine.inputs.label import Label


@formula("F", "N", "Force", "Clause 1")
def force(a, b):
    return abs(-(1 + a) * (2 - b) / (3 * a) - 4 / b + a**2)


def test_a_formula_gives_the_same_number_plain_and_traced():
    plain, traced = force(2.0, 4.0), force(given(2, Label("a")), given(4, Label("b")))
    assert plain == traced == 6 / 6 - 1 + 4
    assert type(plain) is float
    assert traced.label == Label("F", "N", "Force", "Clause 1")


def test_each_line_stands_once_and_after_those_it_needs():
    a, b, seen = given(2, Label("a")), given(4, Label("b")), set()
    total = step(force(a, b) + a, "G")
    assert [line.label.symbol for line in lines([total, 5.0], seen)] == ["a", "b", "F", "G"]
    assert not list(lines([total], seen))


def test_citing_changes_the_label_alone():
    value = force(given(2, Label("a")), 4)
    assert cite(value, "Clause 2", "1").label == Label("F_1", "N", "Force", "Clause 2")
    assert cite(value, index="1").label.source == "Clause 1"
    assert cite(value, "Clause 2") == value
    assert (indexed("f_h", "2"), indexed("t", "2"), indexed("t", "")) == ("f_h,2", "t_2", "t")


def test_right_angles_are_exact():
    assert [trace.sin(angle) for angle in (0, 180, -180, 360)] == [0] * 4
    assert [trace.cos(angle) for angle in (90, 270, -90)] == [0] * 3


def test_a_power_never_turns_complex():
    with pytest.raises(ValueError, match=r"domain|expected"):
        trace.power(-8, 0.5)


def test_a_step_that_is_given_again_under_its_symbol_keeps_its_working():
    worked = trace.step(2 * trace.given(3, Label("a")), "F")
    assert trace.given(worked, Label("F")) is worked
    assert trace.given(worked, Label("G")).operands == ()
