"""The splice is 3 × 2 SWW 8 × 140 in C24, and the strap 3 × 2 SSH 8 × 100 through 8 mm of steel."""

from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.calculation.results import UNBOUNDED
from tests.engine.bench import (
    MS_II,
    PANELTWISTEC,
    PROFILE,
    PULLED,
    SDCF,
    SH,
    STRAP,
    SWD,
    TENZ,
    clt,
    joint,
    reasons,
    working,
)
from tests.support import check_of

DESIGN = 0.8 / 1.3
F_H = 0.082 * 350 * 8**-0.3
MODE_F, HEAD = 1.15 * sqrt(2 * 25_900 * F_H * 8), 10.5 * 22**2
ONE_SCREW = DESIGN * (MODE_F + HEAD / 4)
THICK = {"head_member.thickness": 70, "screw.length": 160}  # so that mode (f) governs


def resistance(id, *changes, **header):
    return check_of(joint(*changes, **header), id).resistance


@pytest.mark.parametrize(
    ("changes", "screws"),
    [
        ({}, 2 * 3**0.925),
        ({"loads.0.direction": 90}, 6),
        ({"loads.0.direction": 30, "pattern.a1": 56}, 2 * 3**0.7 / (sqrt(3) / 2)),
        ({"angle": 90, "loads.0.direction": 90}, 3 * 2**0.725),  # the point member's rows are 7.5 d long
        ({"pattern.stagger": 8}, 6),
        ({"pattern.stagger": 7.9}, 2 * 3**0.925),
        ({"pattern.stagger": 8, "angle": 90, "loads.0.direction": 90}, 3 * 2**0.725),
        ({"pattern.per_row": 1}, 2),
    ],
)
def test_the_effective_number_in_shear(changes, screws):
    assert resistance("lateral", THICK, changes) == approx(screws * ONE_SCREW)


def test_the_rope_effect_and_the_factors_are_the_users_to_set():
    across = THICK | {"loads.0.direction": 90, "rope_effect": False}
    assert resistance("lateral", across) == approx(6 * DESIGN * MODE_F)
    assert resistance("lateral", across, {"loads.0.accidental": True}) == approx(6 * 0.8 * MODE_F)
    assert resistance("lateral", across, factors={"gamma_m_connection": 1.6}) == approx(6 * 0.5 * MODE_F)


def test_no_rope_effect_is_taken_where_withdrawal_is_not_assessed():
    in_edge = {"screw": TENZ, "loads.0.shear": 2, "pattern.rows": 1, **clt("point", "edge")}
    assert resistance("lateral", in_edge) == resistance("lateral", in_edge, {"rope_effect": False})
    assert any(note.startswith("No rope effect") for note in joint(in_edge).notes)
    assert (joint(in_edge).verdict, joint(in_edge, PULLED).verdict) == ("pass", "outside-scope")


def test_each_load_case_has_its_own_duration_and_direction():
    cases = [("Dead", "permanent", 0), ("Wind", "short", 90), ("Snow", "short", 0)]
    loads = [{"name": name, "duration": duration, "shear": 5, "direction": turn} for name, duration, turn in cases]
    drilled = {"screw": PANELTWISTEC, "predrilled": True}
    together = joint(drilled, {"loads": loads})
    for load in loads:
        assert check_of(together, "lateral", load["name"]) == check_of(joint(drilled, {"loads": [load]}), "lateral")


@pytest.mark.parametrize(
    ("changes", "one", "mode"),
    [
        ({}, DESIGN * HEAD, "head pull-through"),
        ({"head_member.thickness": 100}, DESIGN * 12.6 * 8 * 40, "withdrawal"),
        ({"screw": SDCF}, DESIGN * 13.4 * 8 * (60 - 10), "thread on the head side"),
        ({"screw": SWD, "point_member.thickness": 200}, DESIGN * 13.1 * 8 * (60 - 8), "thread on the head side"),
        (STRAP, DESIGN * 13.9 * 8 * 55, "withdrawal"),
        (STRAP | {"screw": SDCF | {"length": 300}, "point_member.thickness": 300}, 21_700 / 1.25, "steel tension"),
        ({"screw": MS_II | {"washer": "S"}}, DESIGN * 12.4 * 8 * (140 - 60 - 5.7), "withdrawal"),
        ({"screw": MS_II, **clt("point", "edge")}, DESIGN * 20 * 8**0.8 * (80 - 3 * 8) ** 0.9, "withdrawal"),
        (PROFILE | {"screw.steel": "stainless"}, DESIGN * 850, "withdrawal"),
        (PROFILE | {"screw.steel": "stainless", "loads.0.duration": "instantaneous"}, 850 / 1.25, "withdrawal"),
    ],
)
def test_tension(changes, one, mode):
    check = check_of(joint(changes, PULLED), "axial")
    assert (check.resistance, check.remark) == (approx(6**0.9 * one), mode)


def test_shear_and_tension_together():
    expected = (6000 / (2 * 3**0.925 * ONE_SCREW)) ** 2 + (4000 / (6**0.9 * DESIGN * HEAD)) ** 2
    assert check_of(joint(THICK, {"loads.0.tension": 4}), "combined").utilisation == approx(expected)


@pytest.mark.parametrize(
    ("changes", "member", "action", "b", "h_e"),
    [
        ({"loads.0.direction": 30}, "head", 3000, 60, 130),
        ({"loads.0.direction": 90, "head_member.offset": 20}, "head", 6000, 60, 150),
        ({"loads.0.direction": -90, "head_member.offset": 20}, "head", 6000, 60, 110),
        ({"loads.0.direction": 90, "loads.0.head_shear": 1}, "point", 6000, 80, 130),
        ({"loads.0.direction": 90, "loads.0.head_shear": 1, "loads.0.point_shear": 1}, "head", 3000, 60, 130),
        ({"angle": 90, "point_member.width": 400, "loads.0.point_shear": 4}, "point", 4000, 80, 296),
    ],
)
def test_splitting(changes, member, action, b, h_e):
    check, h = check_of(joint(changes), "splitting"), changes.get("point_member.width", 200)
    assert (check.remark, check.action) == (f"{member} member", approx(action))
    assert check.resistance == approx(DESIGN * 14 * b * sqrt(h_e / (1 - h_e / h)))


def test_block_shear():
    l_net_v, l_net_t, t_ef = 2 * (130 - 4 + 2 * (96 - 8)), 60 - 8, 2 * sqrt(25_300 / (F_H * 8))
    assert resistance("block-shear", STRAP) == approx(DESIGN * 1.5 * l_net_t * 92 * 14.5)
    assert resistance("block-shear", STRAP, {"pattern.rows": 1}) == approx(DESIGN * 0.7 * l_net_v * t_ef * 4)
    assert resistance("block-shear", STRAP, clt("point")) == approx(DESIGN * 1.5 * l_net_t * (92 - 20) * 14.5)
    assert check_of(joint(STRAP, {"loads.0.direction": 60}), "block-shear").action == approx(3000)


@pytest.mark.parametrize("changes", [{"loads.0.direction": 180}, {"loads.0.direction": 90}, {"point_member.end": None}])
def test_no_block_shears_off_without_a_loaded_end(changes):
    assert "block-shear" not in [check.id for check in joint(STRAP, changes).checks]


def test_the_plate_in_bearing():
    bearing = 6 * 360 * 5.1 * 8 / 1.25
    assert resistance("plate-bearing", STRAP) == approx(2.5 * 1 * bearing)
    near = {"head_member.end": 12, "head_member.hole": 9}
    assert resistance("plate-bearing", STRAP, near) == approx((2.8 * 12 / 9 - 1.7) * 12 / 27 * bearing)
    assert resistance("plate-bearing", STRAP, {"head_member.end": 2}) == 0
    assert resistance("plate-bearing", STRAP, {"pattern.per_row": 1}) == approx(1.5 * bearing / 3)  # (3.2)


@pytest.mark.parametrize(("hole", "mode"), [(8.7, "mode (e)"), (8.8, "mode (b)")])
def test_a_thick_plate_needs_holes_below_1_1_d(hole, mode):
    assert check_of(joint(STRAP, {"head_member.hole": hole}), "lateral").remark == mode


@pytest.mark.parametrize("changes", [{}, STRAP])
def test_a_screw_that_misses_the_point_member_carries_nothing(changes):
    result = joint(changes, {"head_member.thickness": 140, "loads.0.tension": 1})
    assert [check_of(result, id).utilisation for id in ("lateral", "axial", "combined")] == [UNBOUNDED] * 3
    assert result.verdict == "fail"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"pattern": {"per_row": 1, "rows": 1}}, "at least 2 screws"),
        ({"point_member.material": "S235"}, "may only lie under the head"),
        (PROFILE, "no embedment strength"),
        (PROFILE | {"head_member.material": "S235"}, "without timber"),
        ({"screw": SH, "predrilled": True, "point_member.material": "Beech LVL"}, "no embedment strength"),
        (clt("point", "edge") | {"loads.0.direction": 10}, "must lie in the panel's plane"),
        (STRAP | clt("point", "edge"), "no rule for block shear"),
        (STRAP | {"point_member.material": "Dense softwood"}, "no value for f_t,0,k"),
    ],
)
def test_outside_scope(changes, reason):
    result = joint(changes)
    assert result.verdict == "outside-scope"
    assert reason in reasons(result)


def test_slip_moduli_of_the_group():
    def moduli(*changes):
        return [figure.value for figure in joint(*changes).figures if figure.id.startswith("k-")]

    lateral, axial = 6 * sqrt(420 * 460) ** 1.5 * 8 / 23, 6 * 25 * 8 * 80
    assert moduli({"point_member.material": "C30"}) == approx([lateral, lateral * 2 / 3, axial, axial * 2 / 3])
    assert moduli(STRAP)[0] == approx(6 * 2 * 420**1.5 * 8 / 23)
    assert moduli({"screw": SDCF})[2] == approx(6 * 25 * 8 / (1 / 50 + 1 / 100))
    assert moduli({"screw": PANELTWISTEC, "head_member.material": "OSB/3"}) == []


def test_a_screw_that_misses_is_told_to_be_longer():
    assert "reaches the point member" in check_of(joint({"head_member.thickness": 400}), "lateral").cure


def test_steel_in_tension_cites_its_own_table():
    screw = {"product": "simpson/SDCF", "d": 8, "length": 350}
    found = check_of(joint(STRAP, {"screw": screw, "point_member.thickness": 400, "loads.0.tension": 1}), "axial")
    assert (found.remark, found.source) == ("steel tension", "ETA-21/0670 Table C.5.3")


def test_a_block_of_clt_tears_with_the_weakest_layer_along_the_member():
    mixed = clt("point") | {"point_member.layers": [20] * 5, "point_member.inner_material": "CLT-C16"}
    assert resistance("block-shear", STRAP, mixed, {"pattern.per_row": 1}) == approx(
        DESIGN * 1.5 * (60 - 8) * (20 + 20 + 12) * 8.5
    )


def test_the_slip_moduli_are_those_of_all_screws():
    figures = {each.id: each.value for each in joint({"screw": SDCF, "point_member.thickness": 150}).figures}
    assert figures["k-ser-lateral"] == approx(6 * 420**1.5 * 8 / 23)
    assert figures["k-ser-axial"] == approx(6 * 25 * 8 / (1 / 50 + 1 / 140))


def test_square_screws_have_one_angle_for_both_members():
    printed = working(check_of(joint(traced=True), "lateral").resistance)
    assert not {"α_1", "α_2"} & set(printed)
