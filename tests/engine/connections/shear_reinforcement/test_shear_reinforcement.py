import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.engine.connections.reinforcing.support import Variants, sdcf_8_withdrawal
from tests.support import changed, check_of, result_of

GIRDER = Variants(
    {
        "name": "Girder",
        "type": "shear-reinforcement",
        "service_class": 1,
        "screw": {"product": "simpson/SDCF", "d": 8, "length": 350},
        "member": {"material": "GL24h", "width": 140, "depth": 280},
        "zone": {"start": 200, "length": 400},
        "pattern": {"per_row": 4, "rows": 2, "a1": 100, "a2": 50},
        "loads": [{"name": "Floor", "duration": "medium", "shear": 40}],
    }
)
ROOT_2, F_V = math.sqrt(2), 0.8 * 3.5 / 1.25


def test_shear_reinforcement_by_the_clause():
    result = GIRDER.result()
    ea = 165_000 * GIRDER.screw().numbers["d_i"] ** 2
    eta = 650 * 140 / (650 * 140 + 1 / (2 * ROOT_2 / 2 * (6 * 100 / (math.pi * 8 * 280**2 * 18.7) + 100 / ea)))
    force = ROOT_2 * (1 - eta) * 40_000 * 100 / (2 * 280)
    sigma = 2 * force / (ROOT_2 * 140 * 100)
    tau = 1.5 * 40_000 / (0.67 * 140 * 280)
    shear, screw = check_of(result, "shear"), check_of(result, "reinforcement")
    assert (shear.action, shear.resistance) == approx((tau, F_V * (1 - 0.46 * sigma - 0.052 * sigma**2) / eta))
    assert (screw.action, screw.resistance) == approx((force, 0.8 / 1.3 * sdcf_8_withdrawal(340 / 2)))
    assert check_of(result, "shear-tips").action == approx(tau * (1 - ((350 / ROOT_2 - 140) / 140) ** 2))
    assert result.requirement("a1", "timber").provided == approx(100 / ROOT_2)
    assert result.comparisons[0].utilisation == approx(tau / F_V)
    assert tau > F_V
    assert result.verdict == "pass"


def test_too_much_shear_fails():
    assert GIRDER.result({"loads.0.shear": 52}).verdict == "fail"


def test_screws_that_end_near_the_axis_leave_the_timber_overstressed():
    assert not check_of(GIRDER.result({"screw.length": 220}), "shear-tips").ok


@pytest.mark.parametrize(
    ("changes", "shortfall", "warning"),
    [
        ({"zone.length": 401}, "zone", "The screws do not cover the zone"),
        ({"zone.start": 80}, "head-cover", "The head is at or beyond the beam's end"),
        ({"screw.length": 180}, "penetration", "The screws do not reach the axis"),
        ({"member.depth": 240}, "tip-cover", "Comes out by 10.6 mm"),
    ],
)
def test_misplaced_screws_fail(changes, shortfall, warning):
    assert GIRDER.shortfalls(changes) == {shortfall}
    assert GIRDER.warnings(changes) == [warning]


def test_outside_scope():
    assert "at least 4 screws (ETA-21/0670 B.16)" in GIRDER.exclusions({"pattern.per_row": 3})
    assert "does not cover" in GIRDER.exclusions({"screw": {"product": "sihga/S+", "d": 8, "length": 330}})


@given(st.integers(1, 20), st.floats(20, 500), st.floats(0, 200))
def test_the_screws_gain_at_most_30_percent(rows, a1, shear):
    result = GIRDER.result({"pattern.rows": rows, "pattern.a1": a1, "loads.0.shear": shear})
    assert check_of(result, "shear").resistance <= 1.3 * F_V + 1e-9


def test_one_screw_far_from_the_end_is_drawn_without_spacing_or_end_distance():
    items = GIRDER.elevation({"pattern.per_row": 1, "zone.start": 3000})
    assert {item.symbol for item in items if hasattr(item, "symbol")} == {"l_ad,p", "h", "zone"}


@pytest.mark.parametrize(("a1", "too_far"), [(280, False), (281, True)])
def test_screws_stand_at_most_a_depth_apart(a1, too_far):
    assert ("largest-spacing" in GIRDER.shortfalls({"pattern.a1": a1, "zone.start": 2000})) == too_far


def test_an_overloaded_beam_fails_plainly_and_ever_more():
    results = [GIRDER.result({"loads.0.shear": shear}) for shear in range(60, 2000, 60)]
    assert {result.verdict for result in results} == {"fail"}
    assert [result.utilisation for result in results] == sorted(result.utilisation for result in results)
    assert check_of(results[-1], "shear").resistance == approx(F_V)


def test_tension_across_the_grain_can_leave_strong_timber_weaker_than_without_screws():
    strong = {"name": "Strong", "kind": "glulam", "source": "Test", "rho_k": 385, "f_v": 12}
    beam = changed(GIRDER.connection, {"member.material": "Strong", "loads.0.shear": 132})
    result = result_of(beam, materials=[strong])
    sigma = 2 * check_of(result, "reinforcement").action / (ROOT_2 * 140 * 100)
    eta, plain = 1 - sigma * 140 * 280 / 132_000, check_of(result, "shear")
    both = check_of(result, "shear-and-tension")
    assert both.utilisation == approx(eta * plain.utilisation + 0.46 * sigma + 0.052 * sigma**2)
    assert (plain.ok, both.ok) == (True, False)


def test_the_timber_alone_carries_a_given_shear_outside_the_zone_and_the_moment():
    result = GIRDER.result({"loads.0.shear_outside": 40, "loads.0.moment": 10})
    assert check_of(result, "shear-outside").utilisation == approx(1.5 * 40_000 / (0.67 * 140 * 280) / F_V)
    assert check_of(result, "member-bending").action == approx(6 * 10e6 / (140 * 280**2))
    assert (len(result.conditions), len(GIRDER.result().conditions)) == (0, 1)
