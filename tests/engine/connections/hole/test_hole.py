import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections.hole.timber import centroid, net_inertia
from tests.engine.connections.reinforcing.support import PARTIAL_THREAD, Variants, cos, sdcf_8_withdrawal, sin
from tests.support import check_of

BEAM = Variants(
    {
        "name": "Beam",
        "type": "hole",
        "service_class": 1,
        "screw": {"product": "simpson/SDCF", "d": 8, "length": 350},
        "member": {"material": "GL24h", "width": 160, "depth": 500},
        "hole": {"shape": "rectangular", "length": 200, "depth": 100, "to_support": 600, "to_end": 700},
        "pattern": {"rows": 2, "a2": 60, "end": 80},
        "loads": [{"name": "Floor", "duration": "medium", "shear": 30, "moment": 40}],
    }
)
ROUND = {"hole.shape": "round", "hole.diameter": 100, "hole.length": None, "hole.depth": None}


def two_screws(l_ef):
    return 2**0.9 * 0.8 / 1.3 * sdcf_8_withdrawal(l_ef)


def test_a_rectangular_hole_by_the_clause():
    result = BEAM.result()
    screws = check_of(result, "reinforcement")
    assert screws.action == approx(30_000 * 100 / (4 * 500) * (3 - 0.2**2) + 0.008 * 40e6 / 200)
    assert screws.resistance == approx(two_screws(350 - 200))
    assert check_of(result, "shear").action == approx(1.85 * 1.4 * 0.2**0.2 * 1.5 * 30_000 / (0.67 * 160 * 400))
    bending = check_of(result, "bending")
    assert bending.action == approx(40e6 * 250 / (160 * (500**3 - 100**3) / 12) + 15_000 * 100 / (160 * 200**2 / 6))
    assert bending.resistance == approx(0.8 * 24 / 1.25)
    assert result.verdict == "pass"


def test_a_round_hole_off_the_axis():
    result = BEAM.result({**ROUND, "hole.offset": 40})
    screws = check_of(result, "reinforcement")
    assert screws.action == approx(30_000 * 70 / (4 * 500) * (3 - 0.14**2) + 0.008 * 40e6 / (160 + 0.15 * 70))
    assert screws.resistance == approx(two_screws(350 - (240 + 15)))


def test_the_whole_diameter_counts_where_the_assessment_does_not_reduce_it():
    result = BEAM.result({**ROUND, "screw": {"product": "sihga/S+", "d": 8, "length": 330}, "loads.0.moment": 0})
    assert check_of(result, "reinforcement").action == approx(30_000 * 100 / (4 * 500) * (3 - 0.2**2))


def test_pre_drilled_screws_weaken_the_section_beside_a_small_hole():
    bending = check_of(BEAM.result({**ROUND, "predrilled": True}), "bending")
    assert bending.action == approx(6 * 40e6 / ((160 - 2 * BEAM.screw().numbers["d_i"]) * 500**2))
    assert "net-section" in BEAM.shortfalls({"predrilled": True, "pattern.rows": 40})


def test_inclined_screws_count_with_their_component():
    result = BEAM.result({"angle": 60, "hole.to_next_hole": 600})
    assert check_of(result, "reinforcement").resistance == approx(two_screws(350 - 200 / sin(60)) * sin(60))
    assert result.requirement("clearance", "timber").provided == approx(80 * sin(60))
    assert result.requirement("a1", "timber").provided == approx((600 - 160) * sin(60) - 100 * cos(60))


@pytest.mark.parametrize("load", [{"loads.0.shear": -30}, {"loads.0.shear": 5}, {"loads.0.shear": -5}])
def test_reversed_shear_or_a_large_moment_opens_the_far_corners(load):
    assert check_of(BEAM.result(load), "reinforcement").resistance == approx(two_screws(350 - 300))
    assert BEAM.warnings({**load, "screw.length": 280}) == ["The screw misses the crack"]
    assert "Inclined screws" in BEAM.exclusions({**load, "angle": 60})


def test_too_much_shear_fails_the_timber():
    result = BEAM.result({"loads.0.shear": 40})
    assert [check.id for check in result.checks if not check.ok] == ["shear"]
    assert result.verdict == "fail"


def test_a_screw_that_cuts_the_hole_fails():
    changes = {**ROUND, "pattern.end": 3}
    assert BEAM.result(changes).requirement("clearance", "timber").provided == approx(3)
    assert "clearance" in BEAM.shortfalls(changes)
    assert BEAM.warnings(changes) == ["The screw cuts the hole"]


def test_screws_that_meet_those_of_the_next_hole_fail():
    changes = {"pattern.end": 240, "hole.to_next_hole": 500}
    assert BEAM.shortfalls(changes) == {"a1"}
    assert BEAM.warnings(changes) == ["Too near the beam's end or the next hole"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"screw": PARTIAL_THREAD}, "B.15"),
        ({"hole.depth": 151}, "at most 150 mm (ScrewDesk's own limit)"),
        ({"hole.length": 251}, "at most 250"),
        ({"hole.offset": -76}, "needs 125"),
        ({"hole.to_support": 249}, "support, and needs 250"),
        ({"hole.to_end": 499}, "end, and needs 500"),
        ({"hole.to_next_hole": 499}, "next hole, and needs 500"),
    ],
)
def test_outside_scope(changes, reason):
    assert reason in BEAM.exclusions(changes)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"hole.depth": 500}, "hole.depth"),
        ({"hole.offset": -200}, "hole.offset"),
        ({"hole.diameter": 100}, "hole.diameter"),
        ({"hole.length": None}, "hole.length"),
        ({"angle": 0}, "angle"),
    ],
)
def test_impossible_input(changes, field):
    BEAM.assert_refused(changes, field)


@given(st.floats(10, 500), st.floats(10, 500), st.floats(10, 500))
def test_the_net_section_is_the_whole_less_the_hole(below, hole, above):
    h, middle = below + hole + above, below + hole / 2
    z = (h * h / 2 - hole * middle) / (h - hole)
    assert centroid(h, above, below) == approx(z)
    whole, void = h**3 / 12 + h * (h / 2 - z) ** 2, hole**3 / 12 + hole * (middle - z) ** 2
    assert net_inertia(1, h, above, below, z) == approx(whole - void)


def test_tension_acts_on_the_chords_and_beside_their_centroid():
    result = BEAM.result({**ROUND, "hole.offset": 40, "loads.0.tension": 100})
    z = (500 * 250 - 100 * 290) / 400
    inertia = 160 * (500**3 / 12 + 500 * (250 - z) ** 2 - 100**3 / 12 - 100 * (290 - z) ** 2)
    sigma_m = (40e6 + 100_000 * (250 - z)) * (500 - z) / inertia
    both = 100_000 / (160 * 400) / (0.8 * 19.2 / 1.25) + sigma_m / (0.8 * 24 / 1.25)
    assert check_of(result, "member-tension").utilisation == approx(both)


def test_screws_that_miss_a_crack_fail_without_a_utilisation():
    result = BEAM.result({"screw.length": 180})
    assert (result.verdict, [check.id for check in result.checks]) == ("fail", ["shear", "bending"])


def test_only_a_rectangular_hole_needs_rounded_corners():
    assert [any("rounded" in each for each in BEAM.result(shape).conditions) for shape in ({}, ROUND)] == [True, False]


@pytest.mark.parametrize(
    "changes",
    [
        {"hole.depth": 150},
        {"hole.length": 250},
        {"hole.offset": 75},
        {"hole.to_support": 250},
        {"hole.to_end": 500},
        {"hole.to_next_hole": 500},
        {"member.depth": 250, "hole.depth": 60, "hole.length": 100, "hole.to_next_hole": 300},
    ],
)
def test_a_hole_at_its_limits_is_covered(changes):
    assert not BEAM.result(changes).exclusions


def test_holes_in_a_shallow_beam_stand_300_mm_apart():
    small = {"member.depth": 250, "hole.depth": 60, "hole.length": 100, "hole.to_next_hole": 299}
    assert "next hole, and needs 300" in BEAM.exclusions(small)
