"""The strap is 8 × 120 in S235, with 3 × 2 holes of 8.8 mm at 96 and 60 mm, and 30 mm to its end and edges."""

from math import pi, sqrt

import pytest
from pytest import approx

from screwdesk.engine.calculation.results import UNBOUNDED
from screwdesk.engine.ec5 import plate as ec3
from screwdesk.engine.kits.plate.holes import SLANTED
from tests.engine.bench import PULLED, SDCF, STRAP, TENZ, joint, shortfalls
from tests.support import check_of

NET, F_V = 120 - 2 * 8.8, 235 / sqrt(3)
OWN, THROUGH = {"head_member.material": "Own steel"}, {"head_member.end": None}
SUNK = {"screw": SDCF | {"length": 120}, "point_member.thickness": 140}


def found(id, *changes, **header):
    check = check_of(joint(STRAP, *changes, **header), id)
    return check.action, check.resistance


def ids(*changes):
    return {check.id for check in joint(STRAP, *changes).checks if check.id.startswith("plate-")}


@pytest.mark.parametrize(
    ("edge", "spacing", "along", "across"),
    [
        (100, None, 1, 2.5),
        (12, None, 0.4, 2.8 * 1.2 - 1.7),
        (100, 24, 0.8 - 0.25, 1.4 * 2.4 - 1.7),
        (12, 100, 0.4, 2.8 * 1.2 - 1.7),
    ],
)
def test_each_term_of_table_3_4(edge, spacing, along, across):
    assert (ec3.along_factor(edge, spacing, 10), ec3.across_factor(edge, spacing, 10)) == approx((along, across))


def test_stagger_brings_the_rows_closer_in_bearing():
    k_1, alpha_b = 1.4 * 22 / 8.8 - 1.7, 22 / (3 * 8.8) - 0.25
    resistance = found("plate-bearing", {"pattern.a2": 32, "pattern.stagger": 10})[1]
    assert resistance == approx(6 * k_1 * alpha_b * 360 * 5.1 * 8 / 1.25)


def test_a_countersink_takes_half_its_depth_from_the_bearing():
    assert found("plate-bearing", SUNK)[1] == approx(6 * 2.5 * 360 * 5.2 * (8 - (15 - 8) / 4) / 1.25)
    assert found("plate-bearing", SUNK, {"head_member.thickness": 2})[1] == approx(6 * 2.5 * 360 * 5.2 * 1 / 1.25)


@pytest.mark.parametrize(
    ("changes", "action", "resistance"),
    [
        ({}, 6000, 0.9 * NET * 8 * 360 / 1.25),
        ({"head_member.width": 400}, 6000, 400 * 8 * 235),
        ({"head_member.width": 400} | OWN, 6000, 0.9 * (400 - 17.6) * 8 * 400 / 1.25),
        ({"head_member.hole": 10, "loads.0.direction": 60}, 3000, 0.9 * 100 * 8 * 360 / 1.25),
        (THROUGH | {"loads.0.shear": -6}, 6000, 0.9 * NET * 8 * 360 / 1.25),
        (THROUGH | {"loads.0.head_tension": 50}, 50_000, 0.9 * NET * 8 * 360 / 1.25),
        (THROUGH | {"loads.0.head_tension": 50, "loads.0.direction": 90}, 50_000, 0.9 * NET * 8 * 360 / 1.25),
        (THROUGH | PULLED | {"loads.0.head_tension": 50}, 50_000, 0.9 * NET * 8 * 360 / 1.25),
    ],
)
def test_in_tension(changes, action, resistance):
    assert found("plate-tension", changes) == approx((action, resistance))


def test_in_compression_and_with_the_projects_factors():
    pushed = {"loads.0.shear": -6}
    assert ids(pushed) == {"plate-bearing", "plate-compression"}
    assert found("plate-compression", pushed, factors={"gamma_m0": 1.1}) == approx((6000, 120 * 8 * 235 / 1.1))
    assert found("plate-compression", pushed, OWN)[1] == approx(120 * 8 * 400 / 1.25)
    assert found("plate-compression", THROUGH, {"loads.0.head_tension": 2})[0] == approx(4000)


def test_in_shear():
    across = {"loads.0.direction": 90}
    assert found("plate-shear", across) == approx((6000, NET * 8 * F_V))
    assert found("plate-shear", across, THROUGH, OWN) == approx((3000, NET * 8 * 400 / sqrt(3) / 1.25))


def net_modulus(holes):
    """Summed over strips of 0.1 mm."""
    strips = [y for i in range(1200) for y in [i / 10 - 59.95] if all(abs(y - hole) > 4.4 for hole in holes)]
    centre = sum(strips) / len(strips)
    return 8 * 0.1 * sum((y - centre) ** 2 for y in strips) / (60 + abs(centre))


@pytest.mark.parametrize(
    ("changes", "moment", "force", "holes"),
    [
        ({"loads.0.direction": 90}, 6000 * 96, 0, (-30, 30)),
        ({"head_member.offset": 10}, 6000 * 10, 6000, (-20, 40)),
        ({"head_member.offset": 10, "loads.0.shear": -6}, 6000 * 10, 6000, (-20, 40)),
        ({"loads.0.moment": 0.5}, 500_000, 6000, (-30, 30)),
        ({"loads.0.moment": 0.5, "loads.0.shear": -6}, 500_000, 6000, (-30, 30)),
    ],
)
def test_in_bending(changes, moment, force, holes):
    assert found("plate-bending", changes) == approx((moment / net_modulus(holes) + force / (NET * 8), 235), rel=1e-5)


def test_a_plate_that_is_all_holes_carries_nothing():
    result = joint(STRAP, {"head_member.width": 17, "pattern.a2": 9, "loads.0.direction": 45})
    broken = ("plate-bearing", "plate-tension", "plate-shear", "plate-bending")
    assert [check_of(result, id).utilisation for id in broken] == [UNBOUNDED] * 4


SIDE = 30 - 4.4 + 2 * (96 - 8.8)


@pytest.mark.parametrize(
    ("changes", "across", "along"),
    [
        ({"head_member.width": 600}, 60 - 8.8, 2 * SIDE),  # between the rows
        ({"pattern.a2": 200, "head_member.width": 240, "pattern.per_row": 1}, 2 * (20 - 4.4), 2 * 25.6),  # outside them
        ({"pattern.a2": 200, "head_member.width": 240, "pattern.per_row": 1, "head_member.offset": 5}, 31.2, 2 * 25.6),
        ({"head_member.offset": 5}, 60 - 8.8 + 25 - 4.4, SIDE),  # to the nearer edge
    ],
)
def test_a_block_tears_out(changes, across, along):
    assert found("plate-tearing", changes) == approx((6000, 8 * (360 * across / 1.25 + F_V * along)))


@pytest.mark.parametrize("changes", [THROUGH, {"pattern.rows": 1}, {"loads.0.shear": -6}, {"loads.0.direction": 90}])
def test_no_block_tears_without_two_rows_and_a_loaded_end(changes):
    assert "plate-tearing" not in ids(changes)


@pytest.mark.parametrize(("changes", "seat"), [({}, 12.9), ({"screw.washer": "flat"}, 24)])
def test_heads_punch_through(changes, seat):
    assert found("plate-punching", PULLED, changes) == approx((2000, 6 * 0.6 * pi * seat * 8 * 360 / 1.25))


def test_holes_square_to_the_plate_are_not_slanted():
    assert SLANTED not in joint(STRAP).interpretations


def test_the_distances_of_table_3_3():
    result = joint(STRAP, {"head_member.hole": 10})
    assert [result.requirement(id, "head").required for id in ("a1", "a2", "a3", "a4")] == approx([22, 24, 12, 12])


WASHER = {"washer": "TENZ", "washer_diameter": 20, "washer_thickness": 1}


@pytest.mark.parametrize(
    ("screw", "depth"),
    [
        (TENZ, (14 - 8) / 2),
        (TENZ | {"product": "tenz/CSK60"}, (14 - 8) * sqrt(3) / 2),
        (TENZ | WASHER, (14 - 8) / 2 - 1),
        (TENZ | WASHER | {"washer_thickness": 3.1}, None),
        (SDCF | {"washer": "countersunk"}, None),
        (TENZ | {"product": "tenz/PAN"}, None),
    ],
)
def test_the_plate_holds_the_cone_of_a_countersunk_head(screw, depth):
    result = joint(STRAP, {"screw": screw})
    rule = result.requirement("countersink", "head")
    assert (rule and rule.required) == approx(depth)
    assert any("Countersink" in each for each in result.conditions) == bool(depth)


@pytest.mark.parametrize(("screw", "largest"), [({}, 10), ({"screw": TENZ | {"product": "tenz/HEX", "d": 6}}, 8)])
def test_a_hole_is_at_most_2_mm_wider_than_the_screw(screw, largest):
    assert ("hole", "head") not in shortfalls(joint(STRAP, screw, {"head_member.hole": largest}))
    assert ("hole", "head") in shortfalls(joint(STRAP, screw, {"head_member.hole": largest + 0.01}))


def test_a_small_head_needs_a_smaller_hole():
    small = {"screw": {"product": "eurotec/Paneltwistec-60", "d": 5, "length": 60}, "head_member.hole": 6}
    assert joint(STRAP, small).requirement("hole", "head").required == approx(6.5 - 0.2 * 5)


def test_the_size_of_the_holes_is_a_condition():
    assert joint(STRAP).conditions == ("The holes in the plate must be smaller than 8.8 mm (1.1 d).",)
    assert joint(STRAP, {"head_member.hole": 9}).conditions == ("The holes in the plate must be no larger than 9 mm.",)
