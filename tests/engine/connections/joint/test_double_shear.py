"""The splice with a middle member: 60, 100 and 60 mm of C24 on SWW 8 × 220."""

from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.ec5.lateral import double_shear
from screwdesk.files.problems import InputError
from tests.engine.bench import PULLED, SDCF, THREE, joint, reasons, shortfalls
from tests.support import check_of

DESIGN = 0.8 / 1.3
F_H = 0.082 * 350 * 8**-0.3


@pytest.mark.parametrize(
    ("mode", "t_1", "t_2", "plane", "roped"),
    [
        ("g", 5, 200, 20 * 5 * 8, False),
        ("h", 200, 10, 0.5 * 10 * 10 * 8, False),
        ("j", 30, 200, 1.05 * 20 * 30 * 8 / 2.5 * (sqrt(1.5 + 5 * 25_000 / (20 * 8 * 30**2)) - 0.5), True),
        ("k", 200, 200, 1.15 * sqrt(1 / 1.5) * sqrt(2 * 25_000 * 20 * 8), True),
    ],
)
def test_each_mode_of_8_7(mode, t_1, t_2, plane, roped):
    assert double_shear(20, 10, t_1, t_2, 8, 25_000, 0)[:2] == (approx(2 * plane), mode)
    assert double_shear(20, 10, t_1, t_2, 8, 25_000, 100).value == approx(2 * (plane + 100 * roped))


def mode_j(f_h, t):
    beta = F_H / f_h
    root = sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * 25_900 / (f_h * 8 * t**2))
    return 1.05 * f_h * t * 8 / (2 + beta) * (root - beta)


@pytest.mark.parametrize(
    ("changes", "plane"),
    [
        ({"screw.length": 200}, mode_j(F_H, 40)),
        ({"head_member.thickness": 45, "point_member.thickness": 100}, mode_j(F_H, 45)),
        ({"screw.length": 200, "head_member.material": "C16"}, mode_j(F_H * 310 / 350, 40)),
        ({"screw.length": 200, "point_member.material": "C16"}, mode_j(F_H * 310 / 350, 40)),
    ],
)
def test_both_planes_take_the_weaker_outer_member(changes, plane):
    result = joint(THREE, {"rope_effect": False, "loads.0.direction": 90}, changes)
    assert check_of(result, "lateral").resistance == approx(6 * 2 * DESIGN * plane)


def test_the_thread_in_the_middle_member_holds_nothing():
    check = check_of(joint(THREE, PULLED, {"screw": SDCF | {"length": 200}}), "axial")
    assert check.resistance == approx(6**0.9 * DESIGN * 13.4 * 8 * 40)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"middle_member.end": 119}, {("a3", "middle")}),
        ({"point_member.end": 119}, {("a3", "point")}),
        ({"middle_member.end": 80, "point_member.end": 80, "head_member.end": 80, "loads.0.shear": -6}, set()),
        ({"middle_member.thickness": 129}, {("penetration", "point")}),
        ({"middle_member.thickness": 29, "point_member.thickness": 140}, {("thickness", "middle")}),
        ({"angle": 90, "middle_member.width": 400}, set()),
        ({"angle": 90, "middle_member.width": 340}, {("a4", "middle")}),
    ],
)
def test_each_member_keeps_its_own_distances(changes, expected):
    assert shortfalls(joint(THREE, changes)) == expected


def test_the_middle_member_splits_under_the_whole_force_and_an_outer_one_under_half():
    def splitting(*changes):
        check = check_of(joint(THREE, {"loads.0.direction": 90}, *changes), "splitting")
        return check.member, check.action

    assert splitting() == ("middle", approx(6000))
    assert splitting({"screw.length": 200}) == ("point", approx(3000))


def test_what_may_only_lie_under_the_head_may_not_lie_in_the_middle():
    drilled = THREE | {"predrilled": True}
    assert "does not cover" not in reasons(joint(drilled, {"head_member.material": "Beech LVL"}))
    assert "does not cover SWW in Beech LVL" in reasons(joint(drilled, {"middle_member.material": "Beech LVL"}))


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        (THREE | {"head_member.material": "S235"}, "must be timber"),
        (THREE | {"point_member.side": "end"}, "cannot be the end"),
        ({"loads.0.middle_shear": 1}, "without a middle member"),
    ],
)
def test_what_is_refused(changes, problem):
    with pytest.raises(InputError, match=problem):
        joint(changes)
