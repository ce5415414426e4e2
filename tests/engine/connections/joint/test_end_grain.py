"""3 × 2 SDCF 8 × 240 through 60 mm of C24, and 180 mm into the end of a post."""

from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.ec5.lateral import timber_to_timber
from tests.engine.bench import END_GRAIN, KONSTRUX, MS_II, PULLED, S_PLUS, SH, SWD, TENZ, joint, reasons, shortfalls
from tests.support import check_of

DESIGN = 0.8 / 1.3
F_H = 0.082 * 350 * 8**-0.3
ROOMY = {"point_member.width": 220, "head_member.width": 220}
BEECH = {"predrilled": True, "head_member.material": "Beech LVL", "point_member.material": "Beech LVL"}


@pytest.mark.parametrize(
    ("changes", "one"),
    [
        ({"head_member.thickness": 80}, 0.3 * 13.4 * 8 * 160),
        (
            {"head_member.thickness": 90, "point_member.material": "LVL"},
            0.5 * 13.4 * 8 * 150 * (480 / 350) ** 0.8 / 1.5,
        ),
        ({"screw": S_PLUS | {"length": 245}}, 0.3 * 12 * 8 * 185),
        (BEECH | {"screw": SH | {"length": 240, "thread_length": 35}}, 30 * 8 * 35),
    ],
)
def test_withdrawal(changes, one):
    assert check_of(joint(END_GRAIN, PULLED, changes), "axial").resistance == approx(6**0.9 * DESIGN * one)


def test_embedment_is_two_fifths_and_there_is_no_rope_effect():
    one = timber_to_timber(F_H, F_H / 2.5, 60, 180, 8, 21_900, 0).value
    assert check_of(joint(END_GRAIN, {"loads.0.direction": 90}), "lateral").resistance == approx(6 * DESIGN * one)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"head_member.thickness": 80}, set()),
        ({"head_member.thickness": 80.1}, {("penetration", "point")}),
        ({"point_member.end": 79}, {("a4", "point")}),
        ({"point_member.end": 79, "loads.0.shear": -6}, {("a4", "point")}),  # which face is the nearer is not known
        (ROOMY | {"point_member.end": 40, "loads.0.direction": 90}, set()),
        (ROOMY | {"point_member.end": 39, "loads.0.direction": 90}, {("a4", "point")}),
        (ROOMY | {"point_member.offset": -1, "loads.0.direction": 90}, set()),
        (ROOMY | {"point_member.offset": 1, "loads.0.direction": 90}, {("a4", "point")}),
        (ROOMY | {"point_member.offset": -1, "loads.0.direction": 270}, {("a4", "point")}),
        (ROOMY | {"point_member.offset": 1, "loads.0.moment": 0.1}, {("a4", "point")}),
        (ROOMY | {"pattern.a1": 40, "loads.0.direction": 90}, set()),
        (ROOMY | {"pattern.a1": 39, "loads.0.direction": 90}, {("a1", "head"), ("a2", "point")}),
    ],
)
def test_every_distance_runs_across_the_grain(changes, expected):
    assert shortfalls(joint(END_GRAIN, changes)) == expected


def test_faces_that_are_not_given_are_a_condition():
    assert joint(END_GRAIN).conditions == ()
    (condition,) = joint(END_GRAIN, {"point_member.end": None}).conditions
    assert "at least 80 mm from the two faces" in condition


@pytest.mark.parametrize(("direction", "b", "h_e", "h"), [(0, 180, 272, 352), (90, 180, 130, 200)])
def test_the_post_splits_and_shears_either_way(direction, b, h_e, h):
    result = joint(END_GRAIN, {"loads.0.direction": direction, "head_member.material": "OSB/3"})
    assert check_of(result, "splitting").resistance == approx(
        sqrt(0.8 * 0.7) / 1.3 * 14 * b * sqrt(h_e / (1 - h_e / h))
    )
    assert check_of(result, "member-shear").action == approx(1.5 * 6000 / (0.67 * 200 * 352))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"screw": TENZ}, "needs 15°"),
        ({"screw": KONSTRUX}, "needs 30°"),
        ({"screw": SWD}, "needs 15°"),
        ({"screw.d": 12}, "needs 15°"),
        ({"screw": MS_II | {"d": 5}}, "needs 15°"),
        ({"screw": MS_II, "point_member.material": "LVL"}, "does not cover the end grain"),
        ({"loads.0.compression": 1, "compression_by": "screws"}, "needs 30°"),
    ],
)
def test_outside_scope(changes, reason):
    assert reason in reasons(joint(END_GRAIN, changes))
