import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections.hanging_load.checks import tension_above_load
from tests.engine.connections.reinforcing.support import PARTIAL_THREAD, Variants, sdcf_8_withdrawal
from tests.support import check_of

GIRDER = Variants(
    {
        "name": "Girder",
        "type": "hanging-load",
        "service_class": 1,
        "screw": {"product": "simpson/SDCF", "d": 8, "length": 350},
        "member": {"material": "GL24h", "width": 140, "depth": 400},
        "attachment": {"height": 160, "length": 100},
        "pattern": {"per_row": 2, "rows": 2, "a1": 180, "a2": 50},
        "loads": [{"name": "Hoist", "duration": "short", "force": 45}],
    }
)


def test_a_hanging_load_by_the_clause():
    result = GIRDER.result()
    screws = check_of(result, "reinforcement")
    assert screws.action == approx((1 - 3 * 0.4**2 + 2 * 0.4**3) * 45_000)
    assert screws.resistance == approx(4**0.9 * 0.9 / 1.3 * sdcf_8_withdrawal(160 - 10))
    (without,) = result.comparisons
    assert (without.action, without.resistance) == approx((45_000, 0.9 / 1.3 * 14 * 140 * math.sqrt(160 / 0.6)))
    assert result.verdict == "pass"


def test_screws_from_the_other_edge_hold_with_their_points():
    screws = check_of(GIRDER.result({"driven_from": "unloaded-edge"}), "reinforcement")
    assert screws.resistance == approx(4**0.9 * 0.9 / 1.3 * sdcf_8_withdrawal(350 - 240))


@pytest.mark.parametrize(("shear", "counted"), [(30, 30_000), (10, 22_500)])
def test_the_beams_shear_counts_as_no_less_than_half_the_force(shear, counted):
    result = GIRDER.result({"loads.0.member_shear": shear})
    assert result.comparisons[0].action == counted
    assert check_of(result, "member-shear").action == approx(1.5 * counted / (0.67 * 140 * 400))


def test_too_much_force_fails():
    assert GIRDER.result({"loads.0.force": 70}).verdict == "fail"


def test_screws_too_near_the_end_or_too_far_from_the_load_fail():
    assert GIRDER.shortfalls({"attachment.to_end": 169}) == {"a3"}
    assert GIRDER.shortfalls({"attachment.to_end": 170}) == set()
    assert GIRDER.shortfalls({"pattern.a1": 502}) == {"nearness", "coverage"}


def test_one_screw_under_the_load_is_drawn_with_its_end_distance():
    items = GIRDER.elevation({"pattern.per_row": 1, "attachment.to_end": 200})
    symbols = {getattr(item, "symbol", "") for item in items}
    assert "a_3" in symbols
    assert not {"a_1", "e"} & symbols


def test_a_partial_thread_is_outside_scope():
    assert "B.15" in GIRDER.exclusions({"screw": PARTIAL_THREAD})


def test_an_attachment_off_the_beam_is_refused():
    GIRDER.assert_refused({"attachment.height": 400}, "attachment.height")
    GIRDER.assert_refused({"attachment.to_end": 50}, "attachment.to_end")


@given(st.floats(0, 1))
def test_the_shares_above_and_below_the_crack_add_up(alpha):
    assert tension_above_load(1, alpha) >= 0
    assert tension_above_load(1, alpha) + tension_above_load(1, 1 - alpha) == approx(1)


def test_a_deep_beam_splits_where_short_screws_end():
    deep = {"member.depth": 1000, "loads.0.force": 42, "attachment.height": 170}
    result = GIRDER.result(deep)
    tips = check_of(result, "splitting-tips")
    assert (tips.action, tips.resistance) == approx((42_000, 0.9 / 1.3 * 14 * 140 * math.sqrt(350 / 0.65)))
    assert [check.id for check in result.checks if not check.ok] == ["splitting-tips"]
    assert GIRDER.result(deep | {"loads.0.member_shear": 25}).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "checked"),
    [
        ({"member.depth": 500}, False),
        ({"member.depth": 501}, True),
        ({"member.depth": 501, "driven_from": "unloaded-edge"}, False),
    ],
)
def test_screws_that_reach_far_enough_leave_no_crack_at_their_tips(changes, checked):
    assert any(check.id == "splitting-tips" for check in GIRDER.result(changes).checks) == checked


@pytest.mark.parametrize(
    ("length", "per_row", "a1", "farthest"),
    [(1600, 1, None, 800), (600, 2, 180, 210), (600, 2, 420, 210), (100, 3, 300, 50), (0, 2, 180, 90)],
)
def test_every_point_of_the_attachment_needs_a_screw_nearby(length, per_row, a1, farthest):
    result = GIRDER.result({"attachment.length": length, "pattern.per_row": per_row, "pattern.a1": a1})
    rule = result.requirement("coverage", "timber")
    assert (rule.provided, rule.required, rule.ok) == (farthest, 200, farthest <= 200)


def test_a_shallow_beam_allows_15_d():
    assert GIRDER.result({"member.depth": 200}).requirement("coverage", "timber").required == 120


def test_the_girder_shears_under_half_the_force():
    check = check_of(GIRDER.result({"member.width": 120, "loads.0.force": 120}), "member-shear")
    assert (round(check.action, 2), check.ok) == (2.80, False)


def test_a_given_moment_is_checked():
    check = check_of(GIRDER.result({"loads.0.moment": 70}), "member-bending")
    assert (check.action, check.ok) == (approx(6 * 70e6 / (140 * 400**2)), False)
