"""Where the assessments' models stop holding, and what a pass rests on."""

import pytest
from pytest import approx

from tests.engine.connections.insulation.roofs import PAIRS, PLYWOOD, ROOF, UPRIGHT, cos, run, sin
from tests.engine.connections.insulation.test_arithmetic import ALONG, LIFT, MEDIUM, NORMAL, UPLIFT, numbers
from tests.support import check_of

STIFF_BATTEN = {"batten.thickness": 100, "insulation.modulus": 0.2, "tiling_spacing": 200}


@pytest.mark.parametrize(
    ("roof", "mean"), [(ROOF, (NORMAL + ALONG * sin(60) / cos(60)) / 80), (UPRIGHT, NORMAL / (80 + 100 / 2))]
)
def test_the_pressure_is_at_least_its_mean(roof, mean):
    assert numbers(run(roof, STIFF_BATTEN), "insulation-pressure")[0] == approx(mean)


def test_a_purlin_may_stand_over_one_pair():
    result = run(PAIRS, {"tiling_spacing": 1800})
    pushed = (ALONG * 900 * sin(50) + NORMAL * 1800 * cos(50)) / sin(110)
    other = (NORMAL * 1800 * cos(60) - ALONG * 900 * sin(60)) / sin(110)
    assert (numbers(result, "compression-screw")[0], numbers(result, "tension-screw")[0]) == approx((pushed, other))


@pytest.mark.parametrize(("tiling", "length"), [(300, 500), (800, 800)])
def test_the_batten_in_tension(tiling, length):
    found = numbers(run(ROOF, {"tiling_spacing": tiling}), "batten-tension")
    assert found == approx((ALONG * length, MEDIUM * 14.5 * 72 * 40))


def test_suction_bends_a_panel_between_the_rafters():
    result = run(ROOF, {"batten": {"material": "Ply", "thickness": 22}}, materials=[PLYWOOD])
    moment = LIFT / 800 * 800**2 / 8
    assert check_of(result, "panel-bending", UPLIFT).utilisation == approx(moment / (1.1 * 20 / 1.2 * 22**2 / 6))


@pytest.mark.parametrize(("spacing", "suction", "a1"), [(500, 300, 150), (300, 500, 150), (500, None, 500 * sin(60))])
def test_suction_screws_halve_the_spacing(spacing, suction, a1):
    result = run(ROOF, {"pattern.spacing": spacing, "pattern.suction_spacing": suction})
    assert result.requirement("a1", "rafter").provided == approx(a1)


@pytest.mark.parametrize(("suction", "ok"), [(400, True), (398, False)])
def test_a_narrow_rafter_needs_25_d_beside_suction_screws(suction, ok):
    assert run(ROOF, {"rafter.width": 50, "pattern.suction_spacing": suction}).requirement("a4", "rafter").ok == ok


@pytest.mark.parametrize(("rafter", "end"), [({}, 80), ({"rafter.width": 50}, 200)])
def test_the_end_distance_is_a_condition(rafter, end):
    assert f"Each thread lies at least {end} mm from the ends of its rafter." in run(ROOF, rafter).conditions


def test_a_douglas_batten_needs_its_end_half_as_far_again():
    screw = {"product": "simpson/SWC", "d": 6, "length": 300}
    result = run(ROOF, {"screw": screw, "batten.width": 50, "batten.species": "douglas-fir"})
    assert "Each screw stands at least 225 mm from the ends of its batten." in result.conditions


def test_suction_screws_keep_their_distance_on_site():
    assert any("keeps 96 mm" in each for each in run(ROOF, {"pattern.suction_spacing": 700}).conditions)


@pytest.mark.parametrize(("thickness", "ok"), [(51, True), (50, False)])
def test_alternating_screws_need_their_least_thread_in_the_batten(thickness, ok):
    """At 60° that is 4 d/sin 60° = 46.2 mm, below a head of 12 mm."""
    result = run(PAIRS, {"batten.thickness": thickness})
    assert result.requirement("penetration", "batten").ok == ok


@pytest.mark.parametrize(("product", "cautioned"), [("sihga/MS-II", True), ("sihga/DG-T", False)])
def test_a_screw_that_is_not_named_for_insulation_gets_a_caution(product, cautioned):
    assert any("names only DG-T, DG-Z" in note for note in run(UPRIGHT, {"screw.product": product}).notes) == cautioned
