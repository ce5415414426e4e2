import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections.notch.checks import tension_at_notch
from tests.engine.connections.reinforcing.support import PARTIAL_THREAD, Variants, sdcf_8_withdrawal
from tests.support import changed, check_of, result_of

JOIST = Variants(
    {
        "name": "Joist",
        "type": "notch",
        "service_class": 1,
        "screw": {"product": "simpson/SDCF", "d": 8, "length": 260},
        "member": {"material": "GL24h", "width": 160, "depth": 400},
        "notch": {"remaining_depth": 280, "distance": 80},
        "pattern": {"rows": 2, "a2": 60, "end": 80},
        "loads": [{"name": "Floor", "duration": "medium", "shear": 25}],
    }
)


def test_a_notch_by_the_clause():
    result = JOIST.result()
    screws, section = check_of(result, "reinforcement"), check_of(result, "shear")
    assert screws.action == approx(1.3 * 25_000 * (3 * 0.3**2 - 2 * 0.3**3))
    assert screws.resistance == approx(2**0.9 * 0.8 / 1.3 * sdcf_8_withdrawal(120 - 10))
    assert (section.action, section.resistance) == approx((1.5 * 25_000 / (0.67 * 160 * 280), 0.8 * 3.5 / 1.25))
    k_v = 6.5 / (20 * (math.sqrt(0.7 * 0.3) + 0.8 * 80 / 400 * math.sqrt(1 / 0.7 - 0.7**2)))
    assert result.comparisons[0].resistance == approx(k_v * 0.8 * 3.5 / 1.25)
    assert not result.comparisons[0].ok
    assert result.verdict == "pass"


def test_steel_governs_long_threads_without_k_mod():
    result = JOIST.result(
        {
            "screw": {"product": "simpson/SDCF", "d": 10, "length": 800},
            "member.depth": 1200,
            "notch.remaining_depth": 800,
        }
    )
    f_tens = Variants(changed(JOIST.connection, {"screw.d": 10, "screw.length": 800})).screw().numbers["f_tens"]
    assert check_of(result, "reinforcement").resistance == approx(2**0.9 * f_tens / 1.25)


def test_a_double_thread_holds_nothing_with_its_plain_shank():
    screw = {"product": "simpson/SWD", "d": 8, "length": 275}
    assert JOIST.result({"screw": screw}).requirement("penetration", "timber").provided == 99
    deep = JOIST.result({"screw": screw, "notch.remaining_depth": 200})
    assert deep.requirement("penetration", "timber").provided == 275 - 200


def test_lvl_is_entered_at_its_edge_and_has_no_cracks():
    lvl = {"name": "Test LVL", "kind": "lvl", "source": "Test", "rho_k": 480, "f_v": 4.2}
    edge, face = (
        result_of(changed(JOIST.connection, {"member.material": "Test LVL", "member.side": side}), materials=[lvl])
        for side in (None, "face")
    )
    assert check_of(face, "reinforcement").resistance == approx(1.5 * check_of(edge, "reinforcement").resistance)
    assert check_of(edge, "shear").action == approx(1.5 * 25_000 / (160 * 280))


def test_too_much_shear_fails():
    result = JOIST.result({"pattern.rows": 1, "loads.0.shear": 30})
    assert [check.id for check in result.checks if not check.ok] == ["reinforcement"]
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "shortfall", "warnings"),
    [
        ({"screw.length": 120}, "penetration", ["The screw misses the crack"]),
        ({"notch.remaining_depth": 395}, "penetration", ["No thread before the crack"]),
        ({"member.depth": 250, "notch.remaining_depth": 170}, "tip-cover", ["Comes out by 10 mm"]),
        ({"pattern.end": 79}, "a3", []),
        ({"pattern.end": 201}, "nearness", []),
        ({"pattern.a2": 100}, "a4", []),
    ],
)
def test_misplaced_screws_fail(changes, shortfall, warnings):
    assert JOIST.shortfalls(changes) == {shortfall}
    assert JOIST.warnings(changes) == warnings


def test_a_partial_thread_is_outside_scope():
    assert "B.15" in JOIST.exclusions({"screw": PARTIAL_THREAD})


def test_borrowed_formulas_are_cited():
    result = JOIST.result({"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 245}})
    assert (result.verdict, check_of(result, "reinforcement").source) == ("pass", "ETA-21/0670 B.15")


def test_a_notch_through_the_beam_is_refused():
    JOIST.assert_refused({"notch.remaining_depth": 400}, "notch.remaining_depth")


@given(st.floats(0.05, 0.95))
def test_the_force_is_1_3_times_the_shear_below_the_crack(alpha):
    levels = [(step + 0.5) / 400 * (1 - alpha) for step in range(400)]
    below = sum(6 * y * (1 - y) for y in levels) * (1 - alpha) / 400
    assert tension_at_notch(1, alpha) == approx(1.3 * below, rel=1e-4)


def test_a_long_notch_breaks_in_bending():
    long = {"member.depth": 300, "notch": {"remaining_depth": 180, "distance": 900}, "loads.0.shear": 20}
    check = check_of(JOIST.result(long), "member-bending")
    assert (check.action, check.resistance) == approx((6 * 20_000 * 900 / (160 * 180**2), 0.8 * 24 / 1.25))


def test_beside_a_shallow_notch_the_screws_section_governs_bending():
    check = check_of(JOIST.result({"notch.remaining_depth": 350, "predrilled": True}), "member-bending")
    width = 160 - 2 * JOIST.screw().numbers["d_i"]
    assert (check.action, check.remark) == (approx(6 * 25_000 * 160 / (width * 400**2)), "at the screws")


@pytest.mark.parametrize(
    ("changes", "length", "k_c90"),
    [
        ({}, 190, 1.75),
        ({"notch.distance": 10}, 40, 1.75),
        ({"notch.distance": 300}, 630, 1.75),
        ({"notch.support_length": 100}, 130, 1),
        ({"notch.support_length": 160, "notch.k_c90": 1.5}, 190, 1.5),
    ],
)
def test_the_bearing_is_on_the_given_support_or_the_longest_that_fits(changes, length, k_c90):
    check = check_of(JOIST.result(changes), "bearing-support")
    assert (check.action, check.resistance) == approx((25_000, k_c90 * 160 * length * 0.8 * 2.5 / 1.25))


def test_an_impossible_support_is_refused():
    JOIST.assert_refused({"notch.support_length": 161}, "notch.support_length")
    JOIST.assert_refused({"notch.k_c90": 1.5}, "notch.k_c90")
    assert "at most 1.5" in JOIST.exclusions({"member.material": "C24", "notch.support_length": 99, "notch.k_c90": 1.6})
