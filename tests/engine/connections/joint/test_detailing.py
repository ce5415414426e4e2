import pytest
from pytest import approx

from screwdesk.files.problems import InputError
from tests.engine.bench import PROFILE, PULLED, STRAP, clt, joint, shortfalls

OSB = {"head_member.material": "OSB/3", "head_member.thickness": 40}
ACROSS = {"loads.0.direction": 90, "head_member.width": 220, "point_member.width": 220}  # both edges at 10 d


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, set()),
        ({"pattern.a1": 95.99}, {("a1", "head"), ("a1", "point")}),
        ({"head_member.end": 119}, {("a3", "head")}),
        ({"point_member.end": 119}, {("a3", "point")}),
        ({"head_member.end": 80, "point_member.end": 80, "loads.0.shear": -6}, set()),
        # The screws push the head member against the force, and the point member with it.
        (ACROSS | {"head_member.offset": 10, "point_member.offset": -10}, set()),
        (ACROSS | {"head_member.offset": -10, "point_member.offset": 10}, {("a4", "head"), ("a4", "point")}),
        (
            {"head_member.offset": 500, "loads.0.direction": -90},
            {("a4", "head"), ("a4", "point"), ("side-cover", "head")},
        ),
        ({"pattern.stagger": 30, "head_member.width": 169}, {("a4", "head")}),
        ({"point_member.thickness": 80}, set()),
        ({"point_member.thickness": 79.9}, {("tip-cover", "point")}),
        ({"head_member.thickness": 109}, {("penetration", "point")}),
        ({"head_member.thickness": 29, "point_member.thickness": 120}, {("thickness", "head")}),
        (clt("point", "edge") | {"pattern.rows": 1, "head_member.thickness": 61}, {("edge-penetration", "point")}),
        (clt("head") | clt("point") | {"pattern.a2": 20}, {("head-spacing", "head")}),  # the head is 22 mm wide
        (STRAP | {"head_member.end": 10.5}, {("a3", "head")}),
        (STRAP | {"head_member.hole": 12}, {("hole", "head")}),
        (PROFILE | PULLED, set()),
        (PROFILE | PULLED | {"point_member.thickness": 2.5}, {("penetration", "point")}),
        (PROFILE | PULLED | {"point_member.end": 5}, {("a3", "point")}),
        (PROFILE | PULLED | OSB | {"pattern.a1": 10}, {("a1", "point")}),
    ],
)
def test_what_falls_short(changes, expected):
    result = joint(changes)
    assert shortfalls(result) == expected
    assert result.verdict == ("fail" if expected else "pass")


@pytest.mark.parametrize(("changes", "factor"), [(OSB, 0.85), (STRAP, 0.7)])
def test_spacings_shrink_under_a_board_or_a_plate(changes, factor):
    result = joint(changes)
    assert [result.requirement(id, "point").required for id in ("a1", "a2", "a3")] == approx(
        [factor * 96, factor * 40, 120]
    )


def test_a_turned_member_sees_the_pattern_along_its_own_grain():
    result = joint({"angle": 30})
    assert [result.requirement(id, "point").provided for id in ("a1", "a2", "a4")] == approx([120, 48, 52])


def test_a_reversed_force_along_a_turned_member_stays_along_it():
    result = joint(STRAP, {"angle": 33.3, "loads.0.direction": 33.3, "loads.0.shear": -6})
    assert "splitting" not in [check.id for check in result.checks]


def test_a_load_case_without_load_asks_for_no_distances():
    across, idle = (
        {"name": "Wind", "duration": "short", "shear": 2, "direction": 90},
        {"name": "None", "duration": "long"},
    )
    assert joint(ACROSS, {"pattern.a1": 40, "loads": [across, idle]}).verdict == "pass"
    alone = joint({"pattern.a1": 40, "loads": [idle]})
    assert (alone.verdict, alone.utilisation) == ("fail", 0)


@pytest.mark.parametrize(
    ("changes", "problem"),
    [
        ({"angle": 10}, "angle: is 10, but must be 0, or from 15"),
        ({"pattern.a1": None}, "a1: is missing"),
        ({"pattern.a2": None}, "a2: is missing"),
        ({"pattern.per_row": 1, "pattern.stagger": 8}, "stagger: needs more than one screw"),
        ({"pattern.stagger": 60}, "stagger: may be at most half of a2"),
        ({"pattern.stagger": 30, "angle": 15}, "stagger: moves a screw past its neighbour"),
        ({"head_member.material": "C25"}, "unknown material “C25”"),
        ({"head_member.material": ["C24"]}, "needs the name of a material"),
        ({"head_member.material": "Aluminium"}, "can only be the point member"),
        ({"head_member.hole": 9}, "hole: has no meaning where material is C24"),
        ({"head_member.side": "edge"}, "side: has no meaning"),
        (STRAP | {"head_member.hole": 7}, "smaller than the screw"),
        (STRAP | {"loads.0.head_shear": 3}, r"loads\[1\].head_shear: has no meaning"),
        ({"point_member.material": "CLT-C24"}, "layers: is missing"),
        (clt("point") | {"point_member.layers": [30, 20, 20, 30]}, "an odd number"),
        (clt("point") | {"point_member.layers": [30, 20, 30]}, "add up to 80 mm, but the thickness is 100"),
        ({"loads.0.tension": -1}, "tension: is -1"),
        ({"loads": []}, "needs from 1 to"),
        ({"loads": [{"name": "Twice", "duration": "long"}] * 2}, r"loads\[2\].name: “Twice” names two"),
    ],
)
def test_what_is_refused(changes, problem):
    with pytest.raises(InputError, match=problem):
        joint(changes)


def test_a_stagger_may_reach_halfway_to_the_next_row():
    assert joint({"pattern.stagger": 30}).verdict == "pass"
    with pytest.raises(InputError, match="half of a2, 30 mm"):
        joint({"pattern.stagger": 30.1})
