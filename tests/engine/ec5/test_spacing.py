"""Table 8.2 and the least thicknesses, as multiples of d."""

import pytest
from pytest import approx

from screwdesk.engine.ec5 import spacing
from screwdesk.engine.eta import scope
from screwdesk.engine.eta.distances import least_distances
from tests.engine.bench import SWW, TENZ, fastener, of_density


@pytest.mark.parametrize(
    ("d", "predrilled", "dense", "expected"),
    [  # at cos α = 0.6 and sin α = 0.8
        (5, False, False, (5 + 7 * 0.6, 5, 10 + 5 * 0.6, 10, 5 + 5 * 0.8, 5)),
        (4.9, False, False, (5 + 5 * 0.6, 5, 10 + 5 * 0.6, 10, 5 + 2 * 0.8, 5)),
        (5, False, True, (7 + 8 * 0.6, 7, 15 + 5 * 0.6, 15, 7 + 5 * 0.8, 7)),
        (4.9, False, True, (7 + 8 * 0.6, 7, 15 + 5 * 0.6, 15, 7 + 2 * 0.8, 7)),
        (5, True, True, (4 + 0.6, 3 + 0.8, 7 + 5 * 0.6, 7, 3 + 4 * 0.8, 3)),
        (4.9, True, False, (4 + 0.6, 3 + 0.8, 7 + 5 * 0.6, 7, 3 + 2 * 0.8, 3)),
    ],
)
def test_table_8_2(d, predrilled, dense, expected):
    assert [each / d for each in spacing.nails(d, 0.6, 0.8, predrilled, dense)] == approx(expected)


def test_ends_and_edges_in_plywood():
    least = spacing.in_plywood(spacing.nails(5, 0.6, 0.8, False, False), 5, 0.6, 0.8)
    assert [each / 5 for each in least[2:]] == approx([3 + 4 * 0.6, 3, 3 + 4 * 0.8, 3])


@pytest.mark.parametrize(("rho_k", "a2"), [(420, 5), (421, 7)])
def test_the_first_column_ends_at_420(rho_k, a2):
    assert least_distances(fastener(SWW), of_density(rho_k), 1, 0)[0].a2 == a2 * 8


@pytest.mark.parametrize(
    ("screw", "most"), [(TENZ, 500), (SWW, 550), ({"product": "simpson/TTSFS", "d": 6, "length": 120}, 500)]
)
def test_denser_timber_must_be_pre_drilled(screw, most):
    for rho_k in (most, most + 1):
        driven = fastener(screw)
        scope.check_point_member(driven, of_density(rho_k), 90)
        assert len(driven.sheet.result().exclusions) == (rho_k > most)


@pytest.mark.parametrize(("d", "least"), [(4, 7 * 4), (10, (130 - 30) * 380 / 400)])
def test_8_18_and_8_19(d, least):
    assert (spacing.least_thickness(d, 380), spacing.least_thickness_if_brittle(d, 380)) == approx((least, 2 * least))


@pytest.mark.parametrize(("rho_k", "edge"), [(420, 80), (421, 112)])
def test_timber_that_splits_easily_is_spared_far_from_its_edges(rho_k, edge):
    assert [spacing.is_far_from_edges(each, 8, rho_k) for each in (edge - 0.1, edge)] == [False, True]
