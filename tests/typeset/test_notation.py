import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st

from screwdesk.engine.calculation import trace
from screwdesk.typeset.notation import on_one_line, written
from tests.support import pocket_calculator

a, b, c = (trace.given(value, trace.Label(name)) for name, value in (("a", 2), ("b", -3), ("c", 30)))


@pytest.mark.parametrize(
    ("value", "symbols", "numbers"),
    [
        (a - (b + c), "a − (b + c)", "2 − (−3 + 30)"),
        (a + (c - b), "a + c − b", "2 + 30 − (−3)"),
        ((a + c) * b, "(a + c) · b", "(2 + 30) · (−3)"),
        (a - b * c, "a − b · c", "2 − (−3 · 30)"),
        (a / (b * c), "a/(b · c)", "2/(−3 · 30)"),
        (a / (b / c), "a/(b/c)", "2/(−3/30)"),
        (b**2, "b^2", "(−3)^2"),
        ((a**2) ** 3, "(a^2)^3", "(2^2)^3"),
        (-(a + c), "−(a + c)", "−(2 + 30)"),
        (-b, "−b", "−(−3)"),
        (trace.sqrt(a) * trace.sin(c), "√(a) · sin(c)", "√(2) · sin(30°)"),
        (trace.minimum(a, 1 / 3), "min(a; 0.333333)", "min(2; 0.333333)"),
        (trace.step(a + c, "s") * a, "s · a", "32 · 2"),
    ],
)
def test_brackets_stand_where_they_are_needed(value, symbols, numbers):
    assert [on_one_line(written(value, flag)) for flag in (False, True)] == [symbols, numbers]


def _divided(top, bottom):
    return top / bottom if abs(bottom) > 1e-3 else top


def _grown(inner):
    one = [operator.neg, abs, lambda x: x**2, lambda x: trace.sqrt(abs(x) + 1), lambda x: trace.power(a, trace.cos(x))]
    two = [operator.add, operator.sub, operator.mul, _divided, trace.maximum]
    return st.builds(operator.call, st.sampled_from(one), inner) | st.builds(
        operator.call, st.sampled_from(two), inner, inner
    )


@given(st.lists(st.recursive(st.sampled_from([a, b, c]), _grown, max_leaves=8), min_size=5, max_size=5))
def test_any_expression_reads_back_as_its_value(values):
    for value in values:
        assert pocket_calculator(on_one_line(written(value, numbers=True))) == pytest.approx(value, abs=1e-9)
