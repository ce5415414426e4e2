"""The timber of the splice: 60 and 100 mm thick and 200 mm wide in C24, with 3 × 2 screws at 96 and 60 mm."""

from math import sqrt

import pytest
from pytest import approx

from tests.engine.bench import (
    END_GRAIN,
    MS_II,
    PULLED,
    SDCF,
    STRAP,
    TENZ,
    THREE,
    clt,
    joint,
    reasons,
    shortfalls,
    working,
)
from tests.support import check_of

DESIGN = 0.8 / 1.3
F_T, F_C, F_M, F_V = (DESIGN * each for each in (14.5, 21, 24, 4))
W = 60 * 200**2 / 6
THROUGH = {"head_member.end": None, "point_member.end": None}
THICK_SCREWS = {"screw.d": 10}
DRILLED = {"predrilled": True}


def ids(*changes):
    return {check.id for check in joint(*changes).checks}


@pytest.mark.parametrize(
    ("changes", "action", "area"),
    [
        ({}, 6000, 60 * 200),
        ({"loads.0.direction": 60}, 3000, 60 * 200),
        (DRILLED, 6000, 60 * (200 - 2 * 5.2)),  # Simpson deducts the core, drilled or from d = 10
        (THICK_SCREWS, 6000, 60 * (200 - 2 * 6.2)),
        ({"screw": MS_II}, 6000, 60 * (200 - 2 * 8)),
        ({"screw": MS_II | {"d": 6, "thread_length": 70}}, 6000, 60 * 200),
        (THROUGH | {"loads.0.shear": -6}, 6000, 60 * 200),
        (THROUGH | {"loads.0.head_tension": 40}, 40_000, 60 * 200),
        (THROUGH | {"loads.0.head_tension": 40, "loads.0.shear": 0}, 40_000, 60 * 200),
        (DRILLED | {"angle": 90, "loads.0.direction": 90}, 6000, 100 * (200 - 3 * 5.2)),  # it sees three rows
        (THREE | {"middle_member.thickness": 130, "screw.length": 240}, 3000, 60 * 200),
        (THREE, 6000, 100 * 200),
    ],
)
def test_the_net_section_in_tension(changes, action, area):
    check = check_of(joint(changes), "member-tension")
    assert (check.action, check.resistance) == approx((action, area * F_T))


def test_clt_counts_its_layers_along_the_member_with_their_weakest_class():
    in_clt = clt("head") | clt("point")
    assert check_of(joint(in_clt), "member-tension").resistance == approx(80 * 300 * 14.5 * 0.8 / 1.25)
    mixed = {"head_member.layers": [20] * 5, "head_member.inner_material": "CLT-C16"}
    assert check_of(joint(in_clt, mixed), "member-tension").resistance == approx(60 * 300 * 8.5 * 0.8 / 1.25)


def test_a_panel_is_checked_in_tension_where_its_strength_is_declared():
    gusset = {"head_member.material": "Declared plywood", "head_member.thickness": 12, "point_member.thickness": 200}
    check = check_of(joint(gusset), "member-tension")
    assert (check.member, check.resistance) == ("head", approx(12 * 200 * 12 * 0.8 / 1.2))
    assert check_of(joint(gusset, {"head_member.material": "Plywood"}), "member-tension").member == "point"
    assert joint(gusset, {"loads.0.direction": 150}).exclusions == ()


@pytest.mark.parametrize(
    ("changes", "action", "width"),
    [
        ({"loads.0.shear": -6}, 6000, 200),
        ({"loads.0.shear": -6, "screw": MS_II}, 6000, 200),  # the Eurocode lets the screws fill their holes
        ({"loads.0.shear": -6} | THICK_SCREWS, 6000, 200 - 2 * 6.2),  # ETA-21/0670 3.5 does not
        (THROUGH | {"loads.0.head_tension": 2}, 4000, 200),
    ],
)
def test_the_section_in_compression(changes, action, width):
    check = check_of(joint(changes), "member-compression")
    assert (check.action, check.resistance) == approx((action, 60 * width * F_C))


def test_a_member_is_either_pulled_or_pushed():
    assert "member-tension" not in ids({"loads.0.shear": -6})
    assert not {"member-compression", "member-bending", "member-shear"} & ids()
    assert "member-compression" not in ids(THROUGH, {"loads.0.head_tension": 6})


@pytest.mark.parametrize(
    ("changes", "shear"),
    [
        ({}, 6000),
        (THROUGH, 3000),
        (THROUGH | {"loads.0.head_shear": 5}, 5000),
        (THROUGH | {"loads.0.head_shear": 1}, 3000),
        ({"loads.0.direction": 30}, 3000),
    ],
)
def test_the_section_in_shear(changes, shear):
    check = check_of(joint({"loads.0.direction": 90}, changes), "member-shear")
    assert (check.action, check.resistance) == approx((1.5 * shear / (0.67 * 60 * 200), F_V))


def test_a_strip_of_clt_shears_too():
    check = check_of(joint({"loads.0.direction": 90}, clt("head"), clt("point")), "member-shear")
    assert check.action == approx(1.5 * 6000 / (20 * 300))


ALONG, ACROSS = 3000 * sqrt(3), 3000  # of 6 kN at 30°
PULL, PUSH = ALONG / (60 * 200) / F_T, (ALONG / (60 * 200) / F_C) ** 2


@pytest.mark.parametrize(
    ("direction", "offset", "normal", "moment"),
    [
        (90, 0, 0, 6000 * 96),
        (0, 20, 6000 / (60 * 200) / F_T, 6000 * 20),
        (180, 20, (6000 / (60 * 200) / F_C) ** 2, 6000 * 20),
        # About the member's axis at the innermost screws, 96 mm along x from the centroid and `offset` below it.
        (30, 20, PULL, ACROSS * 96 + ALONG * 20),
        (30, -20, PULL, ACROSS * 96),  # the two oppose, and the larger counts
        (-30, -20, PULL, ACROSS * 96 + ALONG * 20),
        (30, -60, PULL, ALONG * 60),
        (210, 20, PUSH, ACROSS * 96 + ALONG * 20),
        (150, 20, PUSH, ACROSS * 96),
    ],
)
def test_a_member_that_ends_is_bent_by_the_force_on_the_group(direction, offset, normal, moment):
    changes = {"loads.0.direction": direction, "head_member.offset": offset, "point_member.end": None}
    assert check_of(joint(changes), "member-bending").utilisation == approx(normal + moment / W / F_M)


def test_a_slanted_pattern_is_longer_in_both_members():
    slanted = {"angle": 45, "head_member.end": None, "loads.0.direction": 135}
    length = 60 * sqrt(2) + 2 * 96 / sqrt(2)
    assert check_of(joint(slanted), "member-bending").action == approx(6000 * length / 2 / (100 * 200**2 / 6))
    slanted = {"angle": 45, "point_member.end": None, "loads.0.direction": 90}
    assert check_of(joint(slanted), "member-bending").action == approx(6000 * (2 * 96 + 60) / 2 / W)


def test_a_long_row_across_the_force_breaks_a_slender_member():
    slender = {"head_member.width": 160, "point_member.width": 300, "point_member.end": None, "loads.0.direction": 90}
    result = joint(slender, {"pattern": {"per_row": 12, "rows": 1, "a1": 160}})
    assert [each.kind for each in result.failures()] == ["member-bending"]
    assert result.utilisation == approx(6000 * 880 / (60 * 160**2 / 6) / F_M)


def test_a_given_shear_says_that_the_member_is_held_between_the_group_and_its_end():
    assert "member-bending" not in ids({"loads.0.direction": 90, "loads.0.head_shear": 4, "loads.0.point_shear": 4})


def test_holes_that_leave_no_timber_fail():
    crowded = {"screw": MS_II, "head_member.width": 16, "pattern.a2": 8}
    assert ("net-section", "head") in shortfalls(joint(crowded))


@pytest.mark.parametrize(
    ("changes", "note"),
    [
        ({"loads.0.head_shear": 4}, "head_shear has no effect"),
        ({"loads.0.point_shear": 2.9, "loads.0.direction": 90}, "point_shear counts as half"),
        ({"loads.0.point_shear": 3, "loads.0.direction": 90}, None),
        ({"loads.0.head_shear": 4, "loads.0.moment": 0.1}, None),
        (THREE | {"loads.0.head_shear": 1.5, "loads.0.direction": 90}, None),
    ],
)
def test_a_members_shear_says_where_it_has_no_effect(changes, note):
    notes = [each for each in joint(changes).notes if "_shear" in each]
    assert [each[: len(note)] for each in notes] == [note] if note else not notes


DEEP = PULLED | {"point_member.thickness": 200}


@pytest.mark.parametrize(
    ("changes", "shear"), [({}, 1000), ({"pattern.per_row": 10, "pattern.a1": 100}, 1000 * (1 + 400 / 100) / 10)]
)
def test_short_screws_in_tension_split_the_point_member(changes, shear):
    check = check_of(joint(DEEP, changes), "splitting-axial")
    assert (check.action, check.resistance) == approx((shear, DESIGN * 14 * 200 * sqrt(80 / (1 - 80 / 200))))


def test_screws_that_reach_seven_tenths_do_not():
    reach_70 = PULLED | {"head_member.thickness": 70}
    assert "splitting-axial" not in ids(reach_70)
    assert "splitting-axial" in ids(reach_70, {"point_member.thickness": 100.1})
    assert "splitting-axial" not in ids(DEEP, clt("point", "edge"))


def test_a_member_that_the_screws_pull_on_shears():
    check = check_of(joint(PULLED), "member-shear-axial")
    assert (check.member, check.action) == ("head", approx(1.5 * 1000 * (1 + 120 / 96) / 3 / (0.67 * 200 * 60)))
    hanger = {"screw": SDCF | {"length": 120}, "pattern.a1": 56, "point_member.thickness": 112, "loads.0.tension": 34}
    result = joint(STRAP, PULLED, hanger, {"point_member.width": 124})
    assert [each.kind for each in result.failures()] == ["member-shear-axial"]
    assert result.utilisation == approx(1.5 * 17_000 / (0.67 * 124 * 112) / F_V)


def test_a_member_is_pulled_along_its_grain_behind_its_end():
    check = check_of(joint(END_GRAIN, PULLED), "member-tension-axial")
    assert (check.action, check.resistance) == approx((2000, 200 * (2 * 80 + 2 * 96) * F_T))


def test_the_holes_are_measured_from_the_members_axis():
    result = joint({"screw": TENZ, "loads.0.moment": 0.5}, traced=True)
    (squares,) = (
        value for symbol, value in working(*(each.utilisation for each in result.checks)).items() if "Σy²" in symbol
    )
    assert squares == approx(2 * (30**2 + 8**2 / 12))


@pytest.mark.parametrize(("offset", "within"), [(-18, True), (-17, False)])
def test_a_staggered_screw_too_must_lie_in_a_layer_along_the_edge(offset, within):
    """The first layer ends at 40 mm, and the staggered screw's thread at 46 + offset + 8 + 4."""
    pattern = {"per_row": 3, "rows": 1, "a1": 96, "stagger": 8}
    changes = {"screw": MS_II, "pattern": pattern, "point_member.offset": offset, "loads.0.tension": 1}
    assert ("only within a layer" not in reasons(joint(clt("point", "edge"), changes))) == within
