"""The splice, pressed together with 20 kN."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.engine.bench import END_GRAIN, KONSTRUX, MS_II, S_PLUS, SDCF, STRAP, THREE, clt, joint, reasons
from tests.support import check_of

DESIGN = 0.8 / 1.3
PRESSED = {"loads.0.shear": 0, "loads.0.compression": 20}
PUSHED = PRESSED | {"compression_by": "screws", "screw": SDCF, "point_member.thickness": 300}
THROUGH = {"head_member.end": None, "point_member.end": None}


@pytest.mark.parametrize(
    ("changes", "area", "strength"),
    [
        ({}, 200 * (192 + 2 * 130), 2.5),
        (THROUGH, 200 * (192 + 2 * 200), 2.5),
        ({"head_member.end": 300, "head_member.offset": 20}, 180 * (192 + 200 + 130), 2.5),
        (THROUGH | {"angle": 90, "point_member.width": 300}, 200 * 300, 2.5),
        (THROUGH | {"angle": 60, "point_member.width": 300}, 200 * 300 / (sqrt(3) / 2), 2.5),
        (STRAP | {"point_member.end": None}, 120 * (30 + 192 + 120), 2.5),
        ({"point_member.material": "C16"}, 200 * (192 + 2 * 130), 2.2),
        (THREE | {"middle_member.width": 150, "point_member.width": 140}, 140 * (192 + 2 * 130), 2.5),
        (END_GRAIN, 200 * (192 + 2 * 80), 2.5),
        (END_GRAIN | {"point_member.end": None, "point_member.width": 400}, 200 * (192 + 2 * 80), 2.5),
        (END_GRAIN | {"head_member": STRAP["head_member"]}, 120 * (30 + 192 + 80), 21),
    ],
)
def test_contact(changes, area, strength):
    result = joint(PRESSED, changes)
    check = check_of(result, "contact")
    assert (check.action, check.resistance) == approx((20_000, area * DESIGN * strength))
    assert any(f"over {area / 100:.0f} cm²" in each for each in result.conditions)


def test_contact_gives_no_relief_in_shear_but_offsets_tension():
    result = joint({"loads.0.compression": 20, "loads.0.tension": 5})
    assert check_of(result, "lateral") == check_of(joint(), "lateral")
    assert check_of(result, "contact").action == 15_000
    assert check_of(joint({"loads.0.compression": 1, "loads.0.tension": 5}), "axial").action == 4000


def test_a_load_that_only_presses_asks_nothing_of_the_screws():
    loads = [{"name": "Wind", "duration": "short", "shear": 1}, {"name": "Dead", "duration": "long", "compression": 9}]
    assert [check.id for check in joint({"loads": loads}).checks if check.load == "Dead"] == ["contact"]


def buckling(d_i, modulus, rho_k=350):
    n_pl, bedding = pi * d_i**2 / 4 * 1000, (0.19 + 0.012 * 8) * rho_k
    slenderness = sqrt(n_pl / sqrt(bedding * modulus * pi * d_i**4 / 64))
    k = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    return n_pl / (k + sqrt(k**2 - slenderness**2))


@pytest.mark.parametrize(
    ("changes", "one", "mode"),
    [
        ({}, DESIGN * 13.4 * 8 * 50, "pushing in, head"),
        ({"head_member.thickness": 150}, DESIGN * 13.4 * 8 * 50, "pushing in, point"),
        ({"head_member.thickness": 41}, 0, "pushing in, head"),  # less than 4 d, and the head carries nothing
        (
            {"screw": KONSTRUX | {"length": 400}, "head_member.thickness": 200, "loads.0.duration": "instantaneous"},
            buckling(5, 205_000),
            "buckling, head",
        ),
    ],
)
def test_screws_that_carry_it(changes, one, mode):
    result = joint(PUSHED, changes)
    check = check_of(result, "compression")
    assert (check.resistance, check.remark) == (approx(6**0.9 * one), mode)
    assert "contact" not in [each.id for each in result.checks]


def test_clt_beds_a_screw_with_its_lightest_layer():
    long = {"screw": KONSTRUX | {"length": 400}, "head_member.thickness": 200, "loads.0.duration": "instantaneous"}
    panel = {"material": "CLT-C24", "thickness": 200, "width": 300, "layers": [40] * 5, "cross_material": "CLT-C16"}
    check = check_of(joint(PUSHED, long, {"point_member": panel}), "compression")
    assert check.resistance == approx(6**0.9 * buckling(5, 205_000, 310))


def test_a_pushed_screw_has_no_rope_effect_and_combines_with_shear():
    result, alone = joint(PUSHED, {"loads.0.shear": 6}), joint(PUSHED, {"loads.0.shear": 6, "rope_effect": False})
    shear, push = (check_of(alone, id).utilisation for id in ("lateral", "compression"))
    assert check_of(result, "combined").utilisation == approx(shear**2 + push**2)


@pytest.mark.parametrize(
    ("duration", "tension", "compression"), [("medium", 4000 + 3000, 6000 + 2000), ("short", 4000, 6000)]
)
def test_screws_that_are_pulled_and_pushed_in_turn(duration, tension, compression):
    loads = [
        {"name": "Wind", "duration": "short", "compression": 9},
        {"name": "Up", "duration": duration, "tension": 4},
        {"name": "Down", "duration": "long", "compression": 6},
    ]
    result = joint(PUSHED, {"loads": loads})
    assert [check_of(result, *each).action for each in (("axial", "Up"), ("compression", "Down"))] == [
        tension,
        compression,
    ]
    assert ("gains 3 kN, since it alternates with that of Down" in " ".join(result.notes)) == (duration == "medium")
    assert check_of(joint(PUSHED, {"loads": loads, "compression_by": "contact"}), "axial").action == 4000


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"screw": MS_II}, "Only X+, S+"),
        (
            {"screw": {"product": "tenz/WAF", "d": 8, "length": 140, "thread_length": 80}},
            "no resistance in compression",
        ),
        ({"head_member": STRAP["head_member"]}, "compression"),
        (clt("head"), "compression"),
        (clt("point", "edge") | {"screw": S_PLUS, "pattern.rows": 1}, "only within a layer that runs along the edge"),
        (THREE, "between two members only"),
    ],
)
def test_outside_scope(changes, reason):
    assert reason in reasons(joint(PUSHED, changes))


def weighted(tension, *changes):
    actions = [{"name": "Roof", "kind": "permanent", "tension": tension}]
    return joint({"loads": None, "actions": actions}, *changes)


def test_a_negative_tension_among_actions_presses_the_joint():
    result = weighted(-200)
    assert (result.verdict, result.governing.id, result.governing.action) == ("fail", "contact", 1.35 * 200_000)
    assert weighted(-200, {"screw": SDCF | {"length": 160}, "compression_by": "screws"}).governing.id == "compression"


def test_a_strength_that_is_not_entered_is_not_asked_for_under_a_slight_pressure():
    lvl, held = {"head_member.material": "LVL", "predrilled": True}, (130 + 2 * 96 + 130) * 200 * 0.6 * 0.8 / 1.2
    result = weighted(-0.99 * held / 1350, lvl)
    assert (result.verdict, result.utilisation) == ("pass", pytest.approx(0.99))
    assert "LVL has a strength across the grain f_c,90,k of at least 0.8 N/mm²." in result.conditions
    assert "LVL has no value for f_c,90,k" in reasons(weighted(-1.01 * held / 1350, lvl))
