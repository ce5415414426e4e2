"""The rules for the members themselves."""

from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.ec5 import bearing, notch, plate, transverse
from tests.engine.bench import operators, sheet


@pytest.mark.parametrize(
    ("kind", "k_n"), [("solid", 5), ("hardwood", 5), ("glulam", 6.5), ("lvl", 4.5), ("beech-lvl", 4.5)]
)
def test_a_notch_in_each_timber(kind, k_n):
    expected = k_n / (20 * (0.5 + 0.8 * 100 / 400 * sqrt(2 - 0.25)))
    assert notch.reduction(notch.K_N[kind], 400, 0.5, 100) == approx(expected)


def test_tension_across_the_grain_is_that_of_en_338_and_en_14080():
    found = {kind: strength for kind, (strength, _) in transverse.F_T90.items()}
    assert found == {"solid": 0.4, "hardwood": 0.6, "glulam": 0.5}


def test_a_plate_yields_at_its_design_strength():
    assert plate.gross_tension(100, 5, 235, 1.1) == approx(106_818, abs=1)


def test_a_level_bearing_prints_no_sine():
    level, sloping = (bearing.effective_length(100, None, sheet(traced=True).given(each, "α")) for each in (90, 30))
    assert (level, sloping) == approx((160, 130))
    assert "sin" in operators(sloping) - operators(level)
