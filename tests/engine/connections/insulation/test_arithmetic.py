"""One roof for each maker and arrangement, against the clauses written out. All timber is C24, so ρ_k/350 = 1."""

from math import sqrt

import pytest
from pytest import approx

from tests.engine.connections.insulation.roofs import PAIRS, PLYWOOD, ROOF, UPRIGHT, cos, figures, run, sin
from tests.support import check_of

SNOW = 1.35 * 0.5 + 1.5 * 1 * cos(30)  # kN per m² of roof, downwards
ALONG, NORMAL = SNOW * sin(30) * 0.8, SNOW * cos(30) * 0.8  # N/mm
LIFT, HELD = (1.5 * 1 - 0.5 * cos(30)) * 0.8, 0.5 * sin(30) * 0.8  # under suction and the least weight
MEDIUM, INSTANT = 0.8 / 1.3, 1.1 / 1.3
UPLIFT = "Suction, least weight"
THREAD = 400 - 300 / sin(60)  # 53.6 mm of ROOF's screw lie in the rafter


def numbers(result, id, load="Snow"):
    check = check_of(result, id, load)
    return check.action, check.resistance


def test_the_combinations_and_their_k_mod():
    result, snow = run(PAIRS), 1.5 * cos(30)
    expected = {  # weight, wind, k_mod
        ("dead", "Dead load"): (0.675, 0, 0.6),
        ("snow", "Snow"): (0.675 + snow, 0, 0.8),
        ("snow-pressure", "Snow with pressure"): (0.675 + snow, 0.9 * 0.4, 1.1),
        ("pressure", "Pressure, most weight"): (0.675 + snow / 2, 1.5 * 0.4, 1.1),
        ("pressure-light", "Pressure, least weight"): (0.5, 1.5 * 0.4, 1.1),
        ("suction", UPLIFT): (0.5, -1.5, 1.1),
        ("suction-heavy", "Suction, most weight"): (0.675 + snow / 2, -1.5, 1.1),
        ("snow-suction", "Snow with suction"): (0.675 + snow, -0.9, 1.1),
    }
    assert {check.load for check in result.checks} == {name for _, name in expected}
    for (id, name), (weight, wind, k_mod) in expected.items():
        assert figures(result)[f"{id}-along"] == approx(weight * sin(30) * 0.8)
        assert figures(result)[f"{id}-normal"] == approx((weight * cos(30) + wind) * 0.8)
        assert check_of(result, "batten-bending", name).resistance == approx(k_mod * 24 / 1.3 * 90 * 60**2 / 6)


@pytest.mark.parametrize(
    ("screw", "withdrawal", "width"),
    [
        ({"product": "simpson/SWW"}, 12.6 * 8 * THREAD * 200 / 240, 80),
        ({"product": "tenz/WAF", "thread_length": 100}, 11 * 8 * THREAD * 200 / 240, 80),
        ({"product": "eurotec/Paneltwistec-washer"}, 11.1 * 8 * THREAD / (1.2 * 0.25 + 0.75) * 220 / 240, 80),
        ({"product": "sihga/MS-II", "thread_length": 100}, 12.4 * 8 * THREAD * 200 / 240, 200),
    ],
)
def test_parallel_screws(screw, withdrawal, width):
    result = run(ROOF, {"screw": {"d": 8, "length": 400, **screw}})
    r_s, f_b, k_2 = ALONG * 500, NORMAL * 300, 0.06 / 0.12
    f_s = r_s * sqrt(3)
    l_char = (4 * 11000 * 80 * 40**3 / 12 / ((80 + 120) * 3 / 240)) ** 0.25
    assert numbers(result, "axial") == approx((2 * r_s, MEDIUM * withdrawal * k_2))
    assert numbers(result, "batten-bending") == approx(((f_b + f_s) * l_char / 4, MEDIUM * 24 * 72 * 40**2 / 6))
    assert numbers(result, "batten-shear") == approx(((f_b + f_s) / 2, MEDIUM * 4 * 0.67 * 72 * 40 / 1.5))
    assert numbers(result, "insulation-pressure") == approx(((NORMAL + f_s / 500) / width, 1.1 * 0.06))
    lone = run(ROOF, {"screw": {"d": 8, "length": 400, **screw}, "tiling_spacing": 900})
    assert numbers(lone, "insulation-pressure")[0] == approx((1.5 * 3 * f_b + f_s) / (2 * l_char * width))
    assert numbers(result, "suction", UPLIFT) == approx((LIFT * 500 / sin(60), INSTANT * withdrawal * k_2))


def test_the_head_is_not_reduced_by_k1_and_k2():
    result = run(ROOF, {"insulation.sigma_10": 0.1})
    assert check_of(result, "axial", "Snow").resistance == approx(MEDIUM * 12.5 * 14.6**2)


def test_a_full_thread_holds_in_the_batten_with_k1_and_k2():
    result = run(ROOF, {"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 400}})
    in_batten = 11.1 * 8 * (40 / sin(60) - 7.4) / 1.05 * 220 / 240 * 0.5
    assert check_of(result, "axial", "Snow").resistance == approx(MEDIUM * in_batten)


def test_a_thrust_printed_over_the_tangent_counts_where_it_is_larger():
    screw = {"product": "sihga/MS-II", "d": 8, "length": 600, "thread_length": 100}
    shears = [numbers(run(ROOF, {"pattern.angle": 35, **s}), "batten-shear")[0] for s in ({}, {"screw": screw})]
    tan = sin(35) / cos(35)
    assert shears == approx([(NORMAL * 300 + ALONG * 500 * tan) / 2, (NORMAL * 300 + ALONG * 500 / tan) / 2])


def test_suction_that_the_weight_does_not_balance_bends_an_inclined_screw():
    result = run(ROOF)
    f_h, gap = 0.082 * 350 * 8**-0.3 / (2.5 * 0.25 + 0.75), 260 / sin(60)
    across = (LIFT * cos(60) - HELD * sin(60)) * 500
    mode_f = 1.15 * f_h * 8 / 2 * (sqrt(gap**2 + 8 * 25900 / (f_h * 8)) - gap)
    assert numbers(result, "lateral", UPLIFT) == approx((across, INSTANT * mode_f))
    both = (across / (INSTANT * mode_f)) ** 2 + check_of(result, "suction", UPLIFT).utilisation ** 2
    assert check_of(result, "combined", UPLIFT).utilisation == approx(both)


def test_suction_screws_take_all_of_the_uplift():
    result = run(ROOF, {"pattern.suction_spacing": 700})
    assert numbers(result, "suction", UPLIFT) == approx((LIFT * 700, INSTANT * 12.5 * 14.6**2))
    assert check_of(result, "batten-shear", UPLIFT).action == approx(0.625 * LIFT * 700 + HELD * 500 * sqrt(3) / 2)
    assert not [check for check in result.checks if check.id in ("lateral", "combined")]


def test_one_screw_takes_a_whole_tiling_batten():
    result = run(UPRIGHT, {"pitch": 0, "tiling_spacing": 1000})
    lift = (1.5 - 0.5) * 0.8
    assert check_of(result, "suction", UPLIFT).action == approx(lift * 1000)
    assert check_of(result, "batten-bending", UPLIFT).action == approx(lift * 1000 * 400 / 4)


@pytest.mark.parametrize(
    ("screw", "per_mm", "head", "buckling"),
    [
        # The free length is 161.7 mm: row 180, or row 200 once 20 mm are added.
        ({"product": "simpson/SDCF", "length": 320}, 13 * 10, 12, 3190),
        ({"product": "eurotec/KonstruX", "length": 330}, 10.8 * 10 / (1.2 * cos(50) ** 2 + sin(50) ** 2), 7.7, 2750),
    ],
)
def test_alternating_screws(screw, per_mm, head, buckling):
    result = run(PAIRS, {"screw": {"d": 10, **screw}})
    tan_1, tan_2 = sin(60) / cos(60), sin(50) / cos(50)
    f_c = 900 * (-ALONG / (cos(60) + sin(60) / tan_2) - NORMAL * sin(90 - 50) / sin(110))
    f_t = 900 * (LIFT * sin(90 - 60) / sin(110) + HELD / (cos(50) + sin(50) / tan_1))
    f_zs = 900 * (ALONG / (1 / tan_1 + 1 / tan_2) - NORMAL * sin(90 - 60) * sin(50) / sin(110))
    thread = min(60 / sin(50) - head, screw["length"] - 200 / sin(50))
    a = 260 + 30 / tan_1 + 30 / tan_2
    assert numbers(result, "compression-screw") == approx((-f_c, buckling))
    assert numbers(result, "tension-screw", UPLIFT) == approx((f_t, INSTANT * per_mm * thread))
    assert numbers(result, "batten-bending")[0] == approx(NORMAL * 900**2 / 8 + abs(f_zs) * a * (900 - a) / 900)
    assert numbers(result, "batten-shear")[0] == approx(0.625 * NORMAL * 900 + abs(f_zs))


def test_a_force_that_changes_sign_is_checked_as_what_it_is():
    result = run(PAIRS, {"pitch": 0})
    pushed, pulled = check_of(result, "tension-screw", "Snow"), check_of(result, "compression-screw", UPLIFT)
    assert (pushed.remark, pushed.resistance) == ("in compression: buckling", 2680)  # 182.8 mm free
    assert pulled.remark == "in tension: thread on the head side"
    assert pulled.resistance == approx(INSTANT * 13 * 10 * (60 / sin(60) - 12))


def test_suction_screws_relieve_alternating_ones():
    result = run(PAIRS, {"pattern.suction_spacing": 600})
    assert check_of(result, "suction", UPLIFT).action == approx(LIFT * 600)
    assert check_of(result, "tension-screw", UPLIFT).action == approx(900 * HELD * sin(60) / sin(110))


def test_perpendicular_screws():
    result = run(UPRIGHT)
    f_h, m_y, gap = 0.082 * 350 * 8**-0.3, 0.3 * 1050 * 5.04**2.65, 120
    mode_f = 1.15 * f_h * 8 / 2 * (sqrt(gap**2 + 8 * m_y / (f_h * 8)) - gap)
    head = 16.49 * 17.5**2
    assert head / 4 > mode_f  # so the rope effect doubles the mode
    assert numbers(result, "lateral") == approx((ALONG * 400, MEDIUM * 2 * mode_f))
    assert numbers(result, "suction", UPLIFT) == approx((LIFT * 400, INSTANT * head))
    both = (HELD * 400 / (INSTANT * 2 * mode_f)) ** 2 + (LIFT * 400 / (INSTANT * head)) ** 2
    assert check_of(result, "combined", UPLIFT).utilisation == approx(both)


def test_a_panel_is_a_strip_as_wide_as_the_rafter():
    result = run(ROOF, {"batten": {"material": "Ply", "thickness": 21}}, materials=[PLYWOOD])
    assert check_of(result, "batten-bending", "Snow").resistance == approx(0.8 * 20 / 1.2 * 92 * 21**2 / 6)
    assert check_of(result, "batten-shear", "Snow").resistance == approx(0.8 * 1 / 1.2 * 92 * 21 / 1.5)
    assert result.requirement("thickness", "batten")[2:4] == (22, 21)


def test_quantities_and_the_shortest_screw():
    found = figures(run(ROOF))
    assert (found["screws-per-rafter"], found["screws"], found["screws-per-m2"]) == (13, 130, approx(13 / 4.8))
    assert (found["least-length"], found["shortest-screw"]) == (387, 400)  # 300/sin 60° + 40
    assert figures(run(PAIRS, {"pattern.suction_spacing": 700}))["screws-per-rafter"] == 2 * 8 + 10
    assert figures(run(PAIRS))["least-length"] == 314  # (200 + 4 d)/sin 50°
    assert "shortest-screw" not in figures(run(UPRIGHT))
    assert any("No listed length" in note for note in run(ROOF, {"insulation.thickness": 280}).notes)
