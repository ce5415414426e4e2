from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.ec5.brittle import block_shear, net_shear_area
from screwdesk.engine.ec5.groups import row_exponent


@pytest.mark.parametrize(
    ("in_d", "k_ef"), [(2.5, 0.4), (4, 0.5), (5.5, 0.6), (7, 0.7), (9, 0.8), (10, 0.85), (12, 0.925), (14, 1), (30, 1)]
)
def test_table_8_1(in_d, k_ef):
    assert row_exponent(in_d * 8, 8) == approx(k_ef)


@pytest.mark.parametrize(
    ("mode", "area"),
    [
        ("a", 300 * (50 + 2 * 0.4 * 60)),
        ("b", 300 * (50 + 2 * 1.4 * sqrt(20_000 / 160))),
        ("c", 600 * 60),
        ("d", 300 * (50 + 2 * 60 * (sqrt(2 + 20_000 / (160 * 60**2)) - 1))),
        ("e", 300 * (50 + 2 * 2 * sqrt(20_000 / 160))),
    ],
)
def test_the_area_in_shear_follows_the_mode(mode, area):
    assert net_shear_area(mode, l_net_v=600, l_net_t=50, t_2=60, m_y=20_000, f_h=20, d=8) == approx(area)


def test_a_block_holds_by_tension_or_by_shear():
    assert block_shear(3000, 14.5, 10_000, 4) == approx(1.5 * 3000 * 14.5)
    assert block_shear(1000, 14.5, 10_000, 4) == approx(0.7 * 10_000 * 4)
