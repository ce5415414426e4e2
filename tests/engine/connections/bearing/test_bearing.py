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
        "member": {"material": "GL24h", "width": 160, "depth": 480},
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
    assert any("steel plate is required" in note for note in result.notes)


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
    assert result.requirement("tip-cover", "timber").provided == approx((480 - 160 * cos(60)) / sin(60) - 240)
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
    assert [check.resistance / 1000 for check in result.checks] == approx([contact, tips], rel=1e-5)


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
        ({"angle": 45, "support.length": 700}, "support.length"),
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
    lvl = {"name": "Own LVL", "kind": "lvl", "source": "Declaration 1", "rho_k": 480, "f_c90": 6, "f_c0": 35}
    bearing = changed(starter("bearing"), {"member.material": "Own LVL", "support.k_c90": 1})
    assert [each.source for each in result_of(bearing, materials=[lvl]).exclusions] == ["ETA-21/0670 B.10"]
