"""f_h = 20 N/mm² and, in a second timber, 10; d = 8 mm; M_y = 20 000 Nmm."""

from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.ec5.lateral import steel_to_timber, timber_to_timber

THIN_B, THICK_E = 1.15 * sqrt(2 * 20_000 * 20 * 8), 2.3 * sqrt(20_000 * 20 * 8)


@pytest.mark.parametrize(
    ("mode", "t_1", "t_2", "expected"),
    [
        ("a", 5, 100, 20 * 5 * 8),
        ("b", 100, 10, 10 * 10 * 8),
        ("c", 20, 40, 20 * 20 * 8 / 1.5 * (sqrt(0.5 + 2 * 0.25 * (1 + 2 + 4) + 0.125 * 4) - 0.5 * 3)),
        ("d", 25, 100, 1.05 * 20 * 25 * 8 / 2.5 * (sqrt(1.5 + 2 * 2.5 * 20_000 / (20 * 8 * 25**2)) - 0.5)),
        ("e", 100, 40, 1.05 * 20 * 40 * 8 / 2 * (sqrt(0.5 * 1.5 + 2 * 2 * 20_000 / (20 * 8 * 40**2)) - 0.5)),
        ("f", 100, 100, 1.15 * sqrt(1 / 1.5) * sqrt(2 * 20_000 * 20 * 8)),
    ],
)
def test_each_mode_of_two_timbers(mode, t_1, t_2, expected):
    assert timber_to_timber(20, 10, t_1, t_2, 8, 20_000, 0)[:2] == (approx(expected), mode)
    roped = timber_to_timber(20, 10, t_1, t_2, 8, 20_000, 10).value
    assert roped == approx(expected + (0 if mode in "ab" else 10))


@pytest.mark.parametrize(
    ("modes", "plate", "t_2", "expected", "roped"),
    [
        ("a", 4, 30, 0.4 * 20 * 30 * 8, 0),
        ("b", 4, 100, THIN_B, 10),
        ("c", 8, 10, 20 * 10 * 8, 0),
        ("d", 8, 40, 20 * 40 * 8 * (sqrt(2 + 4 * 20_000 / (20 * 8 * 40**2)) - 1), 10),
        ("e", 8, 100, THICK_E, 10),
        ("be", 4.2, 100, 0.95 * THIN_B + 0.05 * THICK_E, 10),
        ("be", 5, 100, 0.75 * THIN_B + 0.25 * THICK_E, 10),
    ],
)
def test_each_mode_under_a_plate(modes, plate, t_2, expected, roped):
    assert steel_to_timber(20, t_2, 8, 20_000, 0, plate, tight=True)[:2] == (approx(expected), modes)
    assert steel_to_timber(20, t_2, 8, 20_000, 10, plate, tight=True).value == approx(expected + roped)


def test_a_loose_hole_makes_any_plate_thin():
    assert steel_to_timber(20, 100, 8, 20_000, 0, 20, tight=False).value == approx(THIN_B)


def test_the_rope_effect_at_most_doubles_a_mode():
    assert steel_to_timber(20, 300, 8, 20_000, 9000, 4, tight=True).value == approx(2 * THIN_B)
