"""Expected values are written out from ETA-21/0670 B.5, B.10 and B.12, and from Eurocode 5."""

from dataclasses import replace
from math import cos, pi, radians, sin, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from screwdesk.engine.connections import calculate, connection_type
from screwdesk.engine.views.drawing import Caption, Dimension, ScrewSide
from screwdesk.files.problems import InputError
from tests.support import changed, check_of, project_of, result_of

SPLICE = {
    "name": "Splice",
    "type": "inclined",
    "service_class": 1,
    "screw": {"product": "simpson/SDCF", "d": 8, "length": 280},
    "inclination": 45,
    "head_member": {"material": "C24", "thickness": 100, "width": 140, "end": 200},
    "point_member": {"material": "GL24h", "thickness": 120, "width": 140, "end": 200},
    "pattern": {"per_row": 3, "rows": 2, "a1": 100, "a2": 50},
    "loads": [{"name": "Snow", "duration": "short", "shear": 20}],
}
STRAP = changed(SPLICE, {"head_member": {"material": "S235", "thickness": 10, "width": 100, "end": 30}})
STRAP = changed(STRAP, {"point_member.thickness": 220})
TENZ = {"product": "tenz/WAF", "d": 8, "length": 280, "thread_length": 100}
ROOT_2, DESIGN, GLULAM = sqrt(2), 0.9 / 1.3, (385 / 350) ** 0.8
HEAD_THREAD, POINT_THREAD = 100 * ROOT_2 - 10, 280 - 100 * ROOT_2  # the thread starts 10 mm below the head
PULLED = DESIGN * 13.4 * 8 * HEAD_THREAD


def shear(changes, base=SPLICE):
    return check_of(result_of(changed(base, changes)), "shear")


def failing(changes, base=SPLICE):
    return {(each.limit.id, each.member) for each in result_of(changed(base, changes)).detailing if not each.ok}


def sketch(draft):
    project = project_of(draft)
    (connection,) = project.connections
    views = connection_type("inclined").draw(connection, calculate(connection, project.factors))
    return [item for view in views for item in view.items]


def test_parallel_screws_carry_the_component_of_their_tension():
    assert result_of(SPLICE).verdict == "pass"
    assert shear({}).resistance == approx(6**0.9 * PULLED / ROOT_2)
    assert shear({}).remark == "thread on the head side"


def test_friction_adds_a_quarter_of_the_pressure():
    assert shear({"friction": True}).resistance == approx(6**0.9 * PULLED * (1 + 0.25) / ROOT_2)


def test_each_thread_has_its_own_angle_to_the_grain():
    thread, k_ax = 280 - 100 / sin(radians(30)), 0.3 + 0.7 * 30 / 45
    across = 6**0.9 * DESIGN * 13.4 * 8 * thread * GLULAM * cos(radians(30))
    assert shear({"inclination": 30}).resistance == approx(k_ax * across)
    assert shear({"inclination": 30, "point_member.grain": "across", "point_member.width": 600}).resistance == approx(
        across
    )


def test_too_much_load_fails():
    assert result_of(changed(SPLICE, {"loads.0.shear": 35})).verdict == "fail"


def test_parallel_screws_do_not_carry_a_reversed_load():
    check = shear({"loads.0.shear": -0.1})
    assert (check.resistance, check.ok) == (0, False)
    assert "crossed" in check.cure


@pytest.mark.parametrize("force", [20, -20])
def test_a_crossed_pair_is_twice_its_weaker_screw(force):
    assert shear({"crossed": True, "loads.0.shear": force}).resistance == approx(6**0.9 * 2 * PULLED / ROOT_2)


def test_a_long_pushed_screw_buckles():
    n_pl = pi * 5.2**2 / 4 * 1000
    n_ki = sqrt((0.19 + 0.012 * 8) * 350 * (90 + 45) / 180 * 210000 * pi * 5.2**4 / 64)
    slender = sqrt(n_pl / n_ki)
    k = 0.5 * (1 + 0.49 * (slender - 0.2) + slender**2)
    longer = {"screw.length": 350, "head_member.thickness": 130, "loads.0.duration": "instantaneous"}
    check = shear({"crossed": True, **longer})
    assert check.resistance == approx(6**0.9 * ROOT_2 * n_pl / (k + sqrt(k**2 - slender**2)))
    assert check.remark == "buckling, head"


def test_a_plain_shank_holds_nothing():
    """SWD 8 × 275 has thread from 8 to 107 mm and from 168 to 275 mm; the joint lies at 60 √2 = 84.9 mm."""
    changes = {"screw": {"product": "simpson/SWD", "d": 8, "length": 275}, "head_member.thickness": 60}
    check = shear(changes | {"point_member.thickness": 200})
    assert check.resistance == approx(6**0.9 * DESIGN * 13.1 * 8 * (60 * ROOT_2 - 8) / ROOT_2)


def test_a_partial_thread_hangs_on_its_head():
    """ETA-20/0421 lets 2.5 d of the head count."""
    assert shear({"screw": TENZ}).resistance == approx(6**0.9 * DESIGN * 10 * 20**2 / ROOT_2)


@pytest.mark.parametrize(("alpha", "n_ef"), [(45, 0.9 * 6), (60, 0.9 * 6), (61, 6**0.9)])
def test_sihga_has_its_own_effective_number(alpha, n_ef):
    changes = {"screw": {"product": "sihga/X+", "d": 8, "length": 330}, "point_member.thickness": 220}
    one = DESIGN * 12 * 8 * 100 / sin(radians(alpha))
    assert shear(changes | {"inclination": alpha}).resistance == approx(n_ef * one * cos(radians(alpha)))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"screw": TENZ, "crossed": True}, "compression"),
        ({"screw": {"product": "simpson/SWW", "d": 8, "length": 280}, "crossed": True}, "compression"),
        ({"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 295}, "inclination": 25}, "needs 30°"),
        ({"crossed": True, "inclination": 25}, "30° to the grain"),
        ({"crossed": True, "head_member.material": "D30", "predrilled": True}, "not assessed in D30"),
        ({"pattern": {"per_row": 1, "rows": 1}}, "at least 2"),
    ],
)
def test_outside_scope(changes, words):
    result = result_of(changed(SPLICE, changes))
    assert result.verdict == "outside-scope"
    assert any(words in each.reason and each.source.startswith("ETA") for each in result.exclusions)


def test_crossed_screws_need_a_rule_for_their_gap():
    project = project_of(changed(SPLICE, {"crossed": True}))
    (connection,) = project.connections
    assessment = connection.screw.assessment
    silent = assessment.model_copy(update={"rules": assessment.rules.model_copy(update={"crossing": None})})
    connection = connection.model_copy(update={"screw": replace(connection.screw, assessment=silent)})
    assert "crossing screws" in calculate(connection, project.factors).exclusions[0].reason


def test_distances_run_square_to_the_axis_and_from_the_centroid():
    result = result_of(SPLICE)
    assert result.requirement("a1", "head").provided == approx(100 / ROOT_2)
    assert result.requirement("a1", "head").required == 7 * 8
    assert result.requirement("a3", "head").provided == approx(200 + HEAD_THREAD / 2 / ROOT_2)
    assert result.requirement("a3", "point").provided == approx(200 + POINT_THREAD / 2 / ROOT_2)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"pattern.a1": 78}, ("a1", "head")),
        ({"point_member.offset": 15}, ("a4", "point")),
        ({"point_member.thickness": 97}, ("tip-cover", "point")),
        ({"crossed": True, "point_member.end": 95}, ("tip-cover", "point")),
        ({"crossed": True, "head_member.end": 105}, ("head-cover", "head")),
        ({"crossed": True, "pattern.gap": 11}, ("crossing", "screws")),
        ({"crossed": True, "pattern.gap": 39}, ("crossing", "screws")),
        ({"head_member.thickness": 170}, ("penetration", "point")),
        ({"crossed": True, "head_member.thickness": 35}, ("penetration", "head")),
        ({"head_member.grain": "across", "head_member.width": 600}, ("a1", "head")),
    ],
)
def test_detailing_that_falls_short(changes, rule):
    assert rule in failing(changes)


@pytest.mark.parametrize(
    ("changes", "force", "h_e"),
    [
        ({}, 20e3, 400 + POINT_THREAD / 2 / ROOT_2),
        ({"point_member.offset": 50}, 20e3, 350 + POINT_THREAD / 2 / ROOT_2),
        ({"crossed": True, "point_member.offset": 50, "loads.0.shear": -20}, 20e3, 450),
        ({"loads.0.point_shear": 12}, 12e3, 400 + POINT_THREAD / 2 / ROOT_2),
        ({"loads.0.point_shear": 1}, 10e3, 400 + POINT_THREAD / 2 / ROOT_2),
    ],
)
def test_a_member_loaded_across_its_grain_may_split(changes, force, h_e):
    across = {"point_member.grain": "across", "point_member.width": 600}
    check = check_of(result_of(changed(SPLICE, across | changes)), "splitting")
    assert check.action == force
    assert check.resistance == approx(DESIGN * 14 * POINT_THREAD / ROOT_2 * sqrt(h_e / (1 - h_e / 600)))


def test_the_head_member_splits_towards_its_other_edge():
    across = {"head_member.grain": "across", "head_member.width": 600}
    h_e = 400 + HEAD_THREAD / 2 / ROOT_2
    check = check_of(result_of(changed(SPLICE, across)), "splitting")
    assert check.resistance == approx(DESIGN * 14 * 100 * sqrt(h_e / (1 - h_e / 600)))


def test_screws_beyond_the_edge_leave_no_resistance_to_splitting():
    assert check_of(result_of(changed(SPLICE, {"point_member.grain": "across"})), "splitting").resistance == 0


def test_slip_of_two_threads_in_series():
    k_ser = 6 * 0.5 * 25 * 8 / (1 / HEAD_THREAD + 1 / POINT_THREAD)
    for crossed, screws in ((False, 1), (True, 2)):
        figures = {each.id: each.value for each in result_of(changed(SPLICE, {"crossed": crossed})).figures}
        assert (figures["k-ser"], figures["k-u"]) == approx((screws * k_ser, screws * k_ser * 2 / 3))


def test_a_slip_modulus_that_is_not_assessed_is_left_out():
    result = result_of(changed(SPLICE, {"screw": {"product": "eurotec/Paneltwistec-washer", "d": 8, "length": 280}}))
    assert "k-ser" not in [each.id for each in result.figures]
    assert any("No slip modulus" in note for note in result.notes)


def test_under_a_plate_the_steel_or_the_point_governs():
    assert shear({}, STRAP).resistance == approx(6**0.9 * 21700 / 1.25 / ROOT_2)
    thread = 280 - 10 * ROOT_2 - 80
    assert shear({"head_member.standoff": 80}, STRAP).resistance == approx(
        6**0.9 * DESIGN * 13.4 * 8 * thread * GLULAM / ROOT_2
    )


def test_the_plate_in_bearing_and_the_timber_in_block_shear():
    result, d_0, depth = result_of(STRAP), 8.8 * ROOT_2, 280 / ROOT_2 - 10
    t = 10 - (15 - 8) / 2 / 2  # less half the countersink
    assert check_of(result, "plate-bearing").resistance == approx(6 * 2.5 * 25 / (3 * d_0) * 360 * 5.2 * t / 1.25)
    block = max(1.5 * (50 - 8) * depth * 19.2, 0.7 * 2 * (400 - 2.5 * 8 * ROOT_2) * depth * 3.5)
    assert check_of(result, "block-shear").resistance == approx(DESIGN * block)


@pytest.mark.parametrize("changes", [{"point_member.end": None}, {"loads.0.shear": -1}])
def test_block_shear_needs_a_loaded_end(changes):
    assert "block-shear" not in [check.id for check in result_of(changed(STRAP, changes)).checks]


def test_holes_at_the_edge_of_a_plate_carry_nothing():
    changes = {"head_member.width": 60, "head_member.end": None}
    assert check_of(result_of(changed(STRAP, changes)), "plate-bearing").resistance == 0
    assert ("a4", "head") in failing(changes, STRAP)


@pytest.mark.parametrize(
    ("base", "changes", "field"),
    [
        (SPLICE, {"inclination": 0}, "inclination"),
        (SPLICE, {"pattern.a1": None}, "a1"),
        (SPLICE, {"pattern.gap": 12}, "gap"),
        (SPLICE, {"crossed": True, "friction": True}, "friction"),
        (STRAP, {"crossed": True}, "crossed"),
    ],
)
def test_impossible_input_is_refused_at_its_field(base, changes, field):
    with pytest.raises(InputError, match=field):
        project_of(changed(base, changes))


def test_the_sketch_shows_the_rules_and_the_faults():
    drawn = {each.requirement.limit.id for each in sketch(SPLICE) if isinstance(each, Dimension) and each.requirement}
    assert drawn == {"a1", "a2", "a3", "a4", "thickness", "penetration"}
    for changes, words in (({"point_member.thickness": 90}, "7.99 mm outside"), ({"screw.length": 120}, "Misses")):
        items = sketch(changed(SPLICE, changes))
        assert all(each.faulty for each in items if isinstance(each, ScrewSide))
        assert any(words in each.text for each in items if isinstance(each, Caption) and each.warning)


@given(st.floats(30, 80), st.floats(20, 250), st.booleans())
def test_no_screw_carries_more_than_its_steel_or_half_its_thread(alpha, thickness, crossed):
    check = shear({"inclination": alpha, "head_member.thickness": thickness, "crossed": crossed})
    best = min(21700 / 1.25, DESIGN * 13.4 * 8 * 135 * GLULAM)
    assert 0 <= check.resistance <= 6 * (1 + crossed) * best * cos(radians(alpha))


@pytest.mark.parametrize("key", ["head_shear", "point_shear"])
def test_a_members_shear_is_refused_where_nothing_would_use_it(key):
    with pytest.raises(InputError, match=key):
        result_of(changed(SPLICE, {f"loads.0.{key}": 5}))


@pytest.mark.parametrize(("thickness", "stated"), [(169, False), (170, True)])
def test_less_than_40_mm_of_thread_may_not_fix_a_rafter(thickness, stated):
    conditions = result_of(changed(SPLICE, {"head_member.thickness": thickness})).conditions
    assert (280 - thickness * ROOT_2 < 40) is stated
    assert any("may not fix a rafter" in each for each in conditions) is stated
