import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.project.file import starter
from tests.engine.connections.reinforcing.support import PARTIAL_THREAD, Variants, cos, sdcf_8_withdrawal, sin
from tests.support import changed, check_of, result_of

GIRDER = Variants(
    {
        "name": "Girder",
        "type": "bearing",
        "service_class": 1,
        "screw": {"product": "simpson/SDCF", "d": 8, "length": 240},
        "member": {"material": "GL24h", "width": 160, "depth": 600},
        "support": {"position": "end", "length": 240, "k_c90": 1.75},
        "pattern": {"per_row": 2, "rows": 2, "a1": 80, "a2": 60},
        "loads": [{"name": "Floor", "duration": "medium", "force": 90}],
    }
)
F_C90 = 0.8 * 2.5 / 1.25


def buckling(alpha):
    numbers = GIRDER.screw().numbers
    d_i = numbers["d_i"]
    n_pl = math.pi * d_i**2 / 4 * numbers["f_y"]
    n_ki = math.sqrt((0.19 + 0.012 * 8) * 385 * (90 + alpha) / 180 * 210_000 * math.pi * d_i**4 / 64)
    slenderness = math.sqrt(n_pl / n_ki)
    k = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    return n_pl / (k + math.sqrt(k**2 - slenderness**2))


def test_an_end_support_by_the_clause():
    result = GIRDER.result()
    timber = 1.75 * 160 * (240 + 30) * F_C90
    assert check_of(result, "bearing-contact").resistance == approx(timber + 4 * buckling(90))
    assert check_of(result, "bearing-tips").resistance == approx(160 * (230 + 80 + 80) * F_C90)
    assert result.comparisons[0].resistance == approx(timber)
    assert result.verdict == "pass"
    assert any("steel plate is required" in each for each in result.conditions)


def test_short_screws_at_a_middle_support_are_pushed_in():
    result = GIRDER.result({"support.position": "middle", "screw.length": 120})
    contact = check_of(result, "bearing-contact")
    assert contact.resistance == approx(1.75 * 160 * 300 * F_C90 + 4 * 0.8 / 1.3 * sdcf_8_withdrawal(110))
    assert contact.remark == "pushing in"
    assert check_of(result, "bearing-tips").resistance == approx(160 * (2 * 110 + 80) * F_C90)


def test_a_sloping_beam():
    result = GIRDER.result({"angle": 60, "support.overhang": 20})
    length = 240 + 30 * sin(60) + 20
    assert check_of(result, "bearing-contact").resistance == approx(1.75 * 160 * length * F_C90 + 4 * buckling(60))
    end = 20 + 80 * sin(60) + (10 + 115) * cos(60)
    assert result.requirement("a3", "timber").provided == approx(end)
    assert check_of(result, "bearing-tips").resistance == approx(160 * (230 + 80 + end) * F_C90)
    assert result.requirement("tip-cover", "timber").provided == approx(600 - 160 * cos(60) - 240 * sin(60))
    f_c0 = 0.8 * 24 / 1.25
    assert result.comparisons[0].resistance == approx(160 * length * f_c0 / (f_c0 / (1.75 * F_C90) * 0.75 + 0.25))


@pytest.mark.parametrize(
    ("screw", "member", "support", "pattern", "duration", "contact", "tips"),
    [
        (("simpson/SDCF", 12, 280), ("C30", 240, 360), ("end", 384, 1, 0), (1, 2, 120, 72), "long", 181.416, 157.713),
        (
            ("sihga/S+", 10, 500),
            ("C16", 200, 600),
            ("middle", 320, 1.5, 0),
            (2, 1, 100, 60),
            "permanent",
            149.084,
            223.385,
        ),
        (
            ("simpson/SDCF", 10, 200),
            ("GL28h", 200, 220),
            ("end", 320, 1, 20),
            (1, 2, 100, 60),
            "medium",
            153.535,
            117.76,
        ),
    ],
)
def test_reference_cases(screw, member, support, pattern, duration, contact, tips):
    result = GIRDER.result(
        {
            "screw": dict(zip(("product", "d", "length"), screw, strict=True)),
            "member": dict(zip(("material", "width", "depth"), member, strict=True)),
            "support": dict(zip(("position", "length", "k_c90", "overhang"), support, strict=True)),
            "pattern": dict(zip(("per_row", "rows", "a1", "a2"), pattern, strict=True)),
            "loads.0.duration": duration,
        }
    )
    assert [check.resistance / 1000 for check in result.checks[:2]] == approx([contact, tips], rel=1e-5)


def test_too_much_force_fails():
    assert GIRDER.result({"loads.0.force": 101}).verdict == "fail"


def test_screws_off_the_plate_fail_and_the_sketch_says_so():
    changes = {"support.position": "middle", "pattern.a1": 236}
    assert GIRDER.shortfalls(changes) == {"on-plate"}
    assert GIRDER.warnings(changes) == ["The head is not on the plate"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"screw": PARTIAL_THREAD}, "B.17"),
        ({"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 245, "head": "washer"}}, "flush"),
        ({"member.material": "C24"}, "at most 1.5 "),
        ({"support.length": 401}, "at most 1 "),
    ],
)
def test_outside_scope(changes, reason):
    assert reason in GIRDER.exclusions(changes)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"angle": 0}, "angle"),
        ({"angle": 45, "support.length": 850}, "support.length"),
        ({"support.position": "middle", "support.overhang": 10}, "support.overhang"),
        ({"pattern.a1": None}, "pattern.a1"),
        ({"pattern.a2": None}, "pattern.a2"),
    ],
)
def test_impossible_input(changes, field):
    GIRDER.assert_refused(changes, field)


@given(st.floats(45, 90), st.floats(0, 500))
def test_neither_a_slope_nor_an_end_gains_on_a_level_middle_support(angle, overhang):
    best = check_of(GIRDER.result({"support.position": "middle"}), "bearing-contact").resistance
    other = GIRDER.result({"angle": angle, "support.overhang": overhang})
    assert check_of(other, "bearing-contact").resistance <= best + 1e-6


def test_simpson_covers_compression_only_in_solid_timber_and_glulam():
    lvl = {"name": "Own LVL", "kind": "lvl", "source": "Declaration 1", "rho_k": 480, "f_c90": 6, "f_c0": 35, "f_v": 4}
    bearing = changed(starter("bearing"), {"member.material": "Own LVL", "support.k_c90": 1})
    assert [each.source for each in result_of(bearing, materials=[lvl]).exclusions] == ["ETA-21/0670 B.10"]


def stress(shear, depth=600):
    return 1.5 * shear / (0.67 * 160 * depth)


PLAIN, MIDDLE = {"support.k_c90": 1}, {"support.position": "middle"}


@pytest.mark.parametrize(
    ("changes", "shear", "remark"),
    [
        ({}, 90_000, "the whole force"),
        (MIDDLE, 45_000, "half the force, the least it can be"),
        ({**MIDDLE, "loads.0.member_shear": 46}, 46_000, "as given"),
        ({"loads.0.member_shear": 44}, 45_000, "half the force, the least it can be"),
        ({**PLAIN, "loads.0.member_shear": 10}, 10_000, "as given"),
    ],
)
def test_the_beam_carries_its_shear(changes, shear, remark):
    check = check_of(GIRDER.result(changes), "member-shear")
    assert (check.action, check.resistance, check.remark) == (approx(stress(shear)), approx(2.24), remark)


@pytest.mark.parametrize(
    ("changes", "words", "stated"),
    [
        (MIDDLE, "half the force", True),
        ({}, "half the force", False),
        ({**PLAIN, "loads.0.member_shear": 44}, "straight above", True),
        ({**PLAIN, "loads.0.member_shear": 45}, "straight above", False),
        ({"support.k_c90": 1.05}, "2 h away", True),
        (PLAIN, "2 h away", False),
        ({"angle": 89}, "no thrust", True),
        ({}, "no thrust", False),
    ],
)
def test_what_a_pass_rests_on_is_stated(changes, words, stated):
    assert any(words in each for each in GIRDER.result(changes).conditions) == stated


def test_a_shallow_girder_shears_before_its_bearing_gives():
    result = GIRDER.result({"member.depth": 320})
    assert [(check.id, round(check.action, 2)) for check in result.checks if not check.ok] == [("member-shear", 3.94)]


def test_a_seat_leaves_less_depth_for_shear_and_bending():
    result = GIRDER.result({"angle": 60, "loads.0.moment": -30})
    assert check_of(result, "member-shear").action == approx(stress(90_000 * sin(60), 480))
    assert check_of(result, "member-bending").action == approx(6 * 30e6 / (160 * 480**2))


@pytest.mark.parametrize(("length", "too_deep"), [(400, False), (401, True)])
def test_a_seat_takes_at_most_a_third_of_the_depth(length, too_deep):
    assert ("seat-depth" in GIRDER.shortfalls({**PLAIN, "angle": 60, "support.length": length})) == too_deep


def test_a_given_moment_acts_on_the_width_beside_the_screws():
    check = check_of(GIRDER.result({"predrilled": True, "loads.0.moment": 100}), "member-bending")
    assert check.action == approx(6 * 100e6 / ((160 - 2 * GIRDER.screw().numbers["d_i"]) * 600**2))
