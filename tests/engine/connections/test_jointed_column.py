"""Expected values are written out from EN 1995-1-1 6.3.2, Annexes B and C, and ETA-21/0670."""

from math import pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections import connection_type
from screwdesk.engine.connections.jointed_column.annex_c import shear
from screwdesk.engine.connections.jointed_column.geometry import geometry
from screwdesk.files.problems import InputError
from tests.engine.bench import KONSTRUX, OWN_MATERIALS, reasons, shortfalls, working
from tests.support import changed, check_of, project_of, result_of

PLANK = {"material": "C24", "width": 160, "depth": 80}
POST = {
    "name": "Post",
    "type": "jointed-column",
    "service_class": 1,
    "screw": {"product": "simpson/SWD", "d": 8, "length": 160},
    "length": 3600,
    "inclination": 90,
    "head_member": PLANK,
    "point_member": {**PLANK},
    "pattern": {"rows": 2, "a1": 240, "a2": 60},
    "loads": [{"name": "Floor", "duration": "medium", "compression": 40}],
}
THREE = {"parts": 3, "bottom_member": {**PLANK}}
CROSSED = {"inclination": 45, "screw.length": 220, "pattern.gap": 20, "pattern.a1": 300, "pattern.start": 150}
K_U, F_C0D, AREA = 2 / 3 * 420**1.5 * 8 / 23, 0.8 * 21 / 1.3, 160 * 80


def post(*changes, **header):
    draft = POST
    for each in changes:
        draft = changed(draft, each)
    return result_of(draft, **header)


def figure(result, id):
    return next(each.value for each in result.figures if each.id == id)


def k_c(slenderness, f_c0=21, e_05=0.67 * 11000, beta=0.2):
    relative = slenderness / pi * sqrt(f_c0 / e_05)
    k = 0.5 * (1 + beta * (relative - 0.3) + relative**2)
    return min(1, 1 / (k + sqrt(k**2 - relative**2)))


def two_planks(slip=K_U, spacing=120, creep=0.0):
    """λ_ef, and the shear flow in the joint for a unit shear force."""
    gamma = 1 / (1 + pi**2 * 11000 / (1 + creep) * AREA * spacing / (slip / (1 + 2 * creep) * 3600**2))
    arm = 80 / (1 + gamma)
    inertia = 2 * 160 * 80**3 / 12 + gamma * AREA * arm**2 + AREA * (80 - arm) ** 2
    return 3600 * sqrt(2 * AREA / inertia), gamma * AREA * arm / inertia


def test_the_column_buckles_across_its_joint_after_creep():
    result = post()
    check, (slenderness, _flow) = check_of(result, "buckling"), two_planks(creep=0.6)
    assert result.verdict == "pass"
    assert (check.action, check.resistance) == approx((40e3 / (2 * AREA), k_c(slenderness) * F_C0D))
    assert (figure(result, "slenderness"), figure(result, "slenderness-final")) == approx(
        (two_planks()[0], slenderness)
    )


@pytest.mark.parametrize(
    ("changes", "creep"),
    [({"psi2": 0.3}, 0.18), ({"psi2": 0.3, "loads.0.duration": "permanent"}, 0.6), ({"service_class": 2}, 0.8)],
)
def test_creep_goes_by_the_largest_action_and_the_climate(changes, creep):
    result = post(changes)
    assert figure(result, "slenderness-final") == approx(two_planks(creep=creep)[0])
    assert any("ψ₂ of 0.3" in each for each in result.conditions) == ("psi2" in changes)


def test_the_screws_carry_the_shear_of_the_bow():
    states = two_planks(), two_planks(creep=0.6)
    forces = [40e3 / (60 * k_c(slenderness)) * flow * 120 for slenderness, flow in states]
    assert check_of(post(), "screws-head").action == approx(max(forces))


def test_a_screw_of_the_row_holds_what_it_holds_in_a_jointed_beam():
    beam = changed(POST, {"type": "jointed-beam", "length": None, "span": 3600})
    beam |= {"deflection": {"instant": 300, "final": 200}}
    beam["loads"] = [{"name": "Floor", "duration": "medium", "line_load": 1, "psi2": 0.3}]
    assert check_of(post(), "screws-head").resistance == approx(check_of(result_of(beam), "screws-head").resistance)


def test_above_6_mm_the_bolt_rule_may_govern_a_row():
    """Fourteen screws at 15 d all act by (8.17), but not by (8.34)."""
    screw = {"product": "sihga/X+", "d": 8, "length": 155}
    close, wide = (check_of(post({"screw": screw, "pattern.a1": a1}), "screws-head").resistance for a1 in (120, 400))
    assert close / wide == approx(14**-0.1 * (120 / (13 * 8)) ** 0.25)


@pytest.mark.parametrize(("slenderness", "share"), [(29, 1 / 120), (31, 31 / 3600), (59, 59 / 3600), (61, 1 / 60)])
def test_the_shear_grows_with_the_slenderness(slenderness, share):
    assert shear(1000, slenderness, 0.5) == approx(2000 * share)


@pytest.mark.parametrize("held", [None, 1800, 200])
def test_sideways_it_is_a_solid_column(held):
    result = post({"length_sideways": held})
    slenderness = (held or 3600) * sqrt(12) / 160
    assert check_of(result, "buckling-sideways").resistance == approx(k_c(slenderness) * F_C0D)
    assert any(f"every {held} mm" in each for each in result.conditions) == bool(held)


def test_a_narrow_column_fails_sideways_alone():
    narrow = {"head_member.width": 80, "point_member.width": 80, "pattern": {"rows": 1, "a1": 240}}
    result = post(
        narrow, {"head_member.depth": 110, "point_member.depth": 200, "screw.length": 220, "loads.0.compression": 60}
    )
    assert [check.id for check in result.checks if not check.ok] == ["buckling-sideways"]


def test_a_thin_part_buckles_between_its_screws():
    """Seven screws from each end leave 3600 − 2 (120 + 6 · 240) = 480 mm in the middle."""
    check = check_of(post({"head_member.depth": 40, "point_member.depth": 120}), "buckling-between")
    assert check.resistance == approx(k_c(480 * sqrt(12) / 40) * F_C0D)
    assert check.remark == "first side part"


def test_parts_share_the_force_by_their_moduli_and_keep_their_own_curve():
    result = post({"point_member.material": "GL28h", "length_sideways": 900})
    check, slenderness = check_of(result, "buckling-sideways"), 900 * sqrt(12) / 160
    assert (check.action, check.resistance) == approx((40e3 * 11000 / (23600 * AREA), k_c(slenderness) * F_C0D))
    glulam = check_of(post({"head_member.material": "GL28h", "point_member.material": "GL28h"}), "buckling-sideways")
    assert glulam.resistance == approx(k_c(3600 * sqrt(12) / 160, 28, 10500, 0.1) * 0.8 * 28 / 1.25)


def test_the_shear_takes_the_least_factor_of_the_parts():
    result = post({"point_member.material": "GL24h", "psi2": 0})
    gamma, stiffness = figure(result, "gamma-head"), figure(result, "stiffness-instant")
    arm = 80 * 11500 / (11500 + gamma * 11000)
    force = 40e3 / (60 * k_c(figure(result, "slenderness"))) * gamma * 11000 * AREA * arm * 120 / stiffness
    assert check_of(result, "screws-head").action == approx(force)


def test_lvl_needs_its_fifth_percentile():
    lvl = {**OWN_MATERIALS[0], "e_mean": 13800}
    changes = {"head_member.material": "LVL", "point_member.material": "LVL"}
    assert post(changes, materials=[lvl]).verdict == "outside-scope"
    check = check_of(post(changes, materials=[lvl | {"e_05": 11600}]), "buckling-sideways")
    assert check.resistance == approx(k_c(3600 * sqrt(12) / 160, 35, 11600, 0.1) * 0.8 * 35 / 1.2)


@pytest.mark.parametrize(("changes", "holes"), [({}, 2), (CROSSED, 4)])
def test_drilled_holes_raise_the_stress(changes, holes):
    screw = {"product": "sihga/X+", "d": 8, "length": 155}
    check = check_of(post(changes, {"screw": screw}), "buckling")
    assert check.action == approx(40e3 / (2 * 80 * (160 - holes * 8)))


def test_holes_that_leave_no_timber_fail():
    changes = {"screw": {"product": "sihga/X+", "d": 8, "length": 155}, "pattern.rows": 20, "pattern.a2": 8}
    assert not check_of(post(changes), "buckling").ok


def test_crossed_pairs_are_stiff_by_their_threads_and_hold_by_the_weaker_screw():
    """The thread of KonstruX starts 8 mm below its head."""
    result = post(CROSSED, {"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 220}})
    in_point = 220 - 80 * sqrt(2)
    in_head = result.requirement("penetration", "head").provided
    pair = 2 * 0.5 * 780 * 8**0.2 / (in_head**-0.4 + in_point**-0.4)
    assert in_head == approx(80 * sqrt(2) - 8, abs=1)
    assert figure(result, "k-ser-head") == approx(pair)
    assert figure(result, "slenderness") == approx(two_planks(2 / 3 * pair, 150)[0])
    one = 0.8 / 1.3 * 11.1 * 8 * min(in_head, in_point) / (1.2 * 0.5 + 0.5)
    assert check_of(result, "screws-head").resistance == approx(10**-0.1 * sqrt(2) * one)


def test_screws_from_both_sides_that_overlap_stand_half_a_spacing_apart():
    result = post(THREE)
    assert result.verdict == "pass"
    assert result.requirement("a1", "point").provided == 120
    assert shortfalls(post(THREE, {"pattern.a1": 180})) == {("a1", "point")}
    slip = K_U * (1 - 4 * 120 / 3600)
    assert figure(result, "gamma-bottom") == approx(1 / (1 + pi**2 * 11000 * AREA * 120 / (slip * 3600**2)))
    assert post(THREE, {"point_member.depth": 160}).requirement("a1", "point").provided == 240


def test_crossed_pairs_from_both_sides_may_not_reach_past_each_other():
    assert ("between-tips", "point") in shortfalls(post(THREE, CROSSED))


def test_the_solids_hold_every_screw_upright():
    (column,) = project_of(changed(POST, THREE)).connections
    kind = connection_type("jointed-column")
    starts = [start for screws in kind.solids(column).screws for start in screws.starts]
    assert len(starts) == kind.count(column) == 2 * 2 * 14
    heights = {x: sorted({z + 120 for each, _y, z in starts if each == x}) for x in (-80, 160)}
    assert heights[-80] == approx([*range(120, 1561, 240), *range(2040, 3481, 240)])
    assert heights[160] == approx([*range(240, 1681, 240), *range(1920, 3361, 240)])
    assert "120 mm further in" in kind.angles(column)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"pattern.start": 119}, ("a3", "head")),
        ({"pattern.start": 241}, ("first-screw", "screws")),
        ({"pattern.a1": 460}, ("row", "screws")),
        ({"pattern.a2": 82}, ("a4", "point")),
        ({"point_member.depth": 79}, ("tip-cover", "point")),
        (CROSSED | {"pattern.gap": 11}, ("crossing", "screws")),
    ],
)
def test_detailing_that_falls_short(changes, rule):
    assert rule in shortfalls(post(changes))


def test_four_screws_to_mid_height_are_enough():
    assert not shortfalls(post({"pattern.a1": 450}))


def test_screws_that_miss_the_main_part_join_nothing():
    assert not check_of(post({"head_member.depth": 170}), "screws-head").ok


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"screw": {"product": "simpson/SWW", "d": 8, "length": 140}}, "does not cover"),
        ({"screw": {"product": "tenz/CSK90", "d": 8, "length": 140, "thread_length": 75}}, "does not cover"),
        (CROSSED | {"screw": {"product": "sihga/MS-II", "d": 8, "length": 220, "thread_length": 100}}, "no slip"),
    ],
)
def test_outside_scope(changes, words):
    assert words in reasons(post(changes))


def test_actions_are_combined_and_uplift_is_outside_scope():
    actions = [
        {"name": "Roof", "kind": "permanent", "compression": 10},
        {"name": "Wind", "kind": "wind", "compression": 8},
    ]
    result = post({"loads": None, "actions": actions})
    assert max(check.action for check in result.checks if check.id == "buckling") == approx(25.5e3 / (2 * AREA))
    assert post({"loads": None, "actions": actions, "actions.1.compression": -8}).verdict == "outside-scope"


def test_a_gap_is_refused_without_pairs():
    with pytest.raises(InputError, match="gap"):
        post({"pattern.gap": 20})


@settings(max_examples=30)
@given(st.integers(40, 120), st.integers(1500, 6000), st.integers(100, 400))
def test_it_is_stiffer_than_loose_parts_and_softer_than_one_piece(depth, length, a1):
    result = post({"head_member.depth": depth, "length": length, "pattern.a1": a1})
    loose, glued = sqrt((depth**3 + 80**3) / (depth + 80)), depth + 80
    first, last = (length * sqrt(12) / figure(result, id) for id in ("slenderness", "slenderness-final"))
    assert loose < last < first < glued


def test_the_screws_of_a_pair_lean_both_ways():
    shape = geometry(*project_of(changed(POST, CROSSED)).connections)
    assert [course.direction for course in shape.courses] == [315, 225]


def test_eurotecs_pairs_keep_25_d_squared_with_their_spacing_square_to_the_screws():
    crossing = post(CROSSED, {"screw": KONSTRUX, "pattern.a1": 150}).requirement("crossing", "screws")
    assert crossing.required == approx(25 * 8**2 / (150 / sqrt(2)))


def test_the_final_slenderness_is_that_under_the_most_creep():
    loads = [{"name": each, "duration": each, "compression": 20} for each in ("permanent", "short")]
    assert figure(post({"loads": loads, "psi2": 0.3}), "slenderness-final") == approx(two_planks(creep=0.6)[0])


def test_each_part_has_its_own_slenderness_between_the_screws():
    check = check_of(post({"pattern.a1": 400}, traced=True), "buckling-between")
    assert {"λ_1,s", "λ_2,s"} & set(working(check.resistance, check.utilisation, *check.also))
