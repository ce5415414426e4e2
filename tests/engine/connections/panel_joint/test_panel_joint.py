import math

import pytest
from pytest import approx

from screwdesk.engine.connections import connection_type, search_space
from screwdesk.engine.connections.panel_joint.checks import _crossed, _lapped
from screwdesk.engine.connections.panel_joint.geometry import butt_course, rebated
from screwdesk.engine.kits.lines import Line
from screwdesk.engine.views.drawing import Body
from tests.engine.bench import SDCF, fastener, working
from tests.engine.connections.lines import (
    arrows_of,
    assert_same_screws,
    distances,
    figures,
    nail_embedment,
    solids_of,
    two_hinges,
)
from tests.engine.connections.reinforcing.support import Variants, cos, sin
from tests.support import changed, check_of, project_of, result_of

JOINT = Variants(
    {
        "name": "Joint",
        "type": "panel-joint",
        "service_class": 1,
        "screw": {"product": "simpson/SWW", "d": 8, "length": 160},
        "form": "half-lap",
        "length": 6000,
        "lap": 120,
        "panel": {"material": "CLT-C24", "thickness": 180, "layers": [30, 40, 40, 40, 30], "outer_layers": "along"},
        "pattern": {"spacing": 200, "end": 100},
        "loads": [{"name": "Wind", "duration": "short", "along": 8, "across": 6}],
    }
)
SPLINE = {"form": "spline", "lap": None, "spline": {"material": "Ply", "thickness": 27, "width": 240}}
BUTT = {"form": "butt", "lap": None, "screw": {"product": "simpson/SDCF", "d": 8, "length": 240}}
ACROSS = {"panel.outer_layers": "across"}
PLY = {"name": "Ply", "kind": "plywood", "source": "DoP", "rho_k": 400, "rho_mean": 460, "f_v": 3.5}
LVL = {**PLY, "kind": "lvl", "rho_k": 480, "rho_mean": 510}
DESIGN, SLIP = 0.9 / 1.3, 420**1.5 * 8 / 23


def spliced(changes=None, material=PLY):
    return result_of(changed(JOINT.connection, {**SPLINE, **(changes or {})}), materials=[material])


def clt_strength(characteristic):
    return 0.9 * characteristic / 1.25


def test_a_half_lap_by_the_clauses():
    result, numbers, f_h = JOINT.result(), JOINT.screw().numbers, nail_embedment(350, 8)
    f_ax = min(numbers["f_ax"] * 8 * 70, numbers["f_head"] * numbers["d_h"] ** 2)
    shear = check_of(result, "lateral")
    one = two_hinges(f_h, f_h, numbers["m_y"], 8) + f_ax / 4
    assert (shear.action, shear.resistance, shear.unit) == (10, approx(DESIGN * one / 200), "kN/m")
    expected = {"screws-per-metre": 5, "k-ser-along": 5 * SLIP, "k-ser-across": 5 * SLIP, "k-u-along": 10 * SLIP / 3}
    assert {key: figures(result)[key] for key in expected} == approx(expected)
    assert result.verdict == "pass"


@pytest.mark.parametrize("outer", ["along", "across"])
def test_the_row_rule_counts_the_whole_joint_whichever_way_the_outer_layers_run(outer):
    wide, close = (
        check_of(JOINT.result({"panel.outer_layers": outer, "loads.0.across": 0, "pattern": pattern}), "lateral")
        for pattern in ({"spacing": 200, "end": 100}, {"spacing": 80, "end": 40})
    )
    assert close.resistance == approx(wide.resistance * 200 / 80 * 75**0.85 / 75)


@pytest.mark.parametrize(
    "screw", [JOINT.connection["screw"], {"product": "tenz/WAF", "d": 8, "length": 160, "thread_length": 80}]
)
@pytest.mark.parametrize("form", ["half-lap", "spline"])
def test_a_metre_of_it_is_a_joint(form, screw):
    pattern = {"spacing": 100, "end": 50, "rows": 2, "a2": 30}
    line = changed(JOINT.connection, {**(SPLINE if form == "spline" else {}), "screw": screw, "length": 1000})
    half = {"material": "CLT-C24", "thickness": 90, "layers": [30, 40, 20], "width": 400}
    head, point = half, half
    if form == "spline":
        head, point = {"material": "Ply", "thickness": 27, "width": 400}, {**half, "thickness": 153, "layers": [51] * 3}
    joint = {
        **{key: line[key] for key in ("name", "service_class", "screw")},
        "type": "joint",
        "head_member": head,
        "point_member": point,
        "pattern": {"per_row": 10, "rows": 2, "a1": 100, "a2": 30},
        "loads": [{"name": "Wind", "duration": "short", "shear": 10, "direction": math.degrees(math.atan(0.75))}],
    }
    assert_same_screws(*(result_of(each, materials=[PLY]) for each in ({**line, "pattern": pattern}, joint)))


def test_a_spline_has_screws_on_both_sides_and_half_the_slip_modulus():
    found, one = figures(spliced()), math.sqrt(420 * 460) ** 1.5 * 8 / 23
    assert [found[key] for key in ("screws-per-metre", "k-ser-along", "k-ser-across")] == approx(
        [10, 2.5 * one, 2.5 * one]
    )
    assert spliced().verdict == "pass"


def test_a_butt_joint_by_the_clauses():
    result, numbers = JOINT.result(BUTT), Variants(changed(JOINT.connection, BUTT)).screw().numbers
    in_edge = 20 * 8**0.8 * (240 - 90 / cos(45)) ** 0.9
    f_h1 = nail_embedment(350, 8) / (2.5 * cos(45) ** 2 + sin(45) ** 2)
    one = two_hinges(f_h1, 20 * 8**-0.5, numbers["m_y"], 8) + in_edge / 4
    shear, tension = check_of(result, "lateral"), check_of(result, "axial")
    assert (shear.action, shear.resistance) == approx((8, DESIGN * one / 200))
    assert (tension.action, tension.resistance) == approx((3 / sin(45), 2.5**0.9 * DESIGN * in_edge / 1000))
    assert check_of(result, "combined").utilisation == approx(shear.utilisation**2 + tension.utilisation**2)


def test_a_butt_joint_under_another_angle():
    changes = {**BUTT, "inclination": 55, "screw.length": 280}
    result, lead = JOINT.result(changes), 90 / cos(55)
    head = 25 * 8 * (lead - Variants(changed(JOINT.connection, changes)).screw().threads[0][0])
    point = 25 * 8 * (280 - lead)
    assert figures(result)["k-ser-across"] == approx(5 * head * point / (head + point) * sin(55) ** 2)
    assert figures(result)["k-ser-along"] == approx(5 * SLIP)
    assert check_of(result, "axial").action == approx(3 / sin(55))
    assert result.requirement("edge-penetration", "right").provided == approx((280 - lead) * sin(55))
    assert result.requirement("penetration", "right").required == approx(32 / sin(35))
    assert distances(result, "right")["a4"] == (24, approx(90 - (280 - lead) / 2 * cos(55), abs=0.01))
    assert distances(result, "left")["a4"] == (20, approx(head / 200 / 2 * sin(55), abs=0.01))
    first, second = solids_of(JOINT, changes).screws
    assert (first.start, second.start) == (approx((100, -lead * sin(55), 0)), approx((300, lead * sin(55), 0)))
    assert (first.axis, second.axis) == (approx((0, sin(55), -cos(55))), approx((0, -sin(55), -cos(55))))
    assert (first.starts[1][0], result.verdict) == (500, "pass")


@pytest.mark.parametrize(("outer", "parallel"), [("along", 80 / 2), ("across", 100 / 2)])
def test_the_head_side_of_a_butt_joint_is_summed_over_its_layers(outer, parallel):
    """At 60° to the joint the screw meets the layers across it at 30°, which takes k_ax."""
    changes = {**BUTT, "inclination": 60, "screw.length": 350, "panel.outer_layers": outer, "panel.material": "CLT-C14"}
    screw = Variants(changed(JOINT.connection, changes)).screw()
    lost = screw.threads[0][0] * (1 if outer == "along" else 0.3 + 0.7 * 30 / 45)
    thread = 2 * (90 - parallel) + 2 * parallel * (0.3 + 0.7 * 30 / 45) - lost
    head = screw.numbers["f_ax"] * 8 * thread * (290 / 350) ** 0.8
    expected = min(head, 20 * 8**0.8 * 170**0.9)
    assert check_of(JOINT.result(changes), "axial").resistance == approx(2.5**0.9 * DESIGN * expected / 1000)


@pytest.mark.parametrize(
    "screw",
    [
        {"product": "tenz/WAF", "d": 8, "length": 240, "thread_length": 100},
        {"product": "sihga/X+", "d": 8, "length": 245},
        {"product": "eurotec/KonstruX", "d": 8, "length": 245},
    ],
)
def test_other_assessments_do_not_cover_a_butt_joint(screw):
    assert "edge of CLT" in JOINT.exclusions({**BUTT, "screw": screw, "loads.0.across": 0})


def test_the_layers_across_the_joint_carry_what_is_left_of_the_panel():
    result = JOINT.result()
    assert check_of(result, "member-shear").resistance == approx(40 * clt_strength(4))
    tension = 1 / (1 / (40 * clt_strength(14.5)) + 40 / (40**2 / 6 * clt_strength(24)))
    assert (check_of(result, "member-tension").action, check_of(result, "member-tension").resistance) == approx(
        (6, tension)
    )
    drilled = check_of(JOINT.result({"predrilled": True}), "member-tension").resistance
    assert drilled == approx(tension * (1 - JOINT.screw().numbers["d_i"] / 200))
    assert check_of(JOINT.result(BUTT), "member-tension").resistance == approx(80 * clt_strength(14.5))


def test_two_layers_of_a_half_bend_as_one_section():
    axis = (30 * 15 + 20 * 80) / 50
    inertia = 30**3 / 12 + 30 * (axis - 15) ** 2 + 20**3 / 12 + 20 * (80 - axis) ** 2
    tension = 1 / (1 / (50 * clt_strength(14.5)) + (90 - axis) ** 2 / (inertia * clt_strength(24)))
    assert check_of(JOINT.result(ACROSS), "member-tension").resistance == approx(tension)


def test_a_half_without_a_layer_across_the_joint_carries_nothing():
    result = JOINT.result({"panel.layers": [100, 40, 40]})
    assert {(each.id, each.member) for each in result.failures()} == {
        ("member-shear", "left"),
        ("member-tension", "left"),
    }


def test_a_recess_takes_the_layers_that_it_cuts():
    assert check_of(spliced(ACROSS), "member-shear").resistance == approx((3 + 40 + 30) * clt_strength(4))
    on_top = spliced({**ACROSS, "spline.recessed": False})
    assert check_of(on_top, "member-shear").resistance == approx(100 * clt_strength(4))
    assert on_top.requirement("tip-cover", "right").provided == 180 + 27 - 160


def test_pressing_passes_by_contact():
    result = JOINT.result({"loads.0.across": -30})
    pressed = check_of(result, "member-compression")
    assert (check_of(result, "lateral").action, pressed.action, pressed.resistance) == approx(
        (8, 30, 40 * clt_strength(21))
    )
    assert any("edges of the panels touch" in each for each in result.conditions)
    assert not any("touch" in each for each in JOINT.result().conditions)


def test_a_rebated_panel_counts_as_its_lightest_class_and_is_spaced_as_its_densest():
    mixed = JOINT.result({"panel.cross_material": "CLT-C16"})
    assert (
        check_of(mixed, "lateral").resistance
        == check_of(JOINT.result({"panel.material": "CLT-C16"}), "lateral").resistance
    )
    assert check_of(mixed, "member-shear").resistance == approx(40 * clt_strength(3.2))
    dense = {"name": "Dense", "kind": "clt", "source": "DoP", "rho_k": 430}
    thin = changed(
        JOINT.connection, {"panel.inner_material": "Dense", "screw": {"product": "simpson/SWW", "d": 10, "length": 160}}
    )
    assert distances(result_of(thin, materials=[dense]), "right")["a4"][0] == (7 + 5 * 0.6) * 10


def test_the_spline_itself():
    result = spliced({"spline.f_t": 9, "predrilled": True})
    assert check_of(result, "spline-shear").resistance == approx(27 * 0.9 * 3.5 / 1.2)
    net = 1 - JOINT.screw().numbers["d_i"] / 200
    assert check_of(result, "spline-tension").resistance == approx(net * 27 * 0.9 * 9 / 1.2)
    undeclared = spliced(material=changed(PLY, {"f_v": None}))
    assert not [each for each in undeclared.checks if each.member == "spline"]
    needed = " ".join(undeclared.conditions)  # 8 and 6 kN/m, over 27 mm and 0.9/1.2
    assert "panel shear of at least 0.4 N/mm²" in needed and "tensile strength of at least 0.3 N/mm²" in needed


def test_a_spline_of_lvl_is_pulled_across_its_grain():
    thick = {"spline.thickness": 33}
    assert "f_t,90,k" in spliced(thick, LVL).exclusions[0].reason
    result = spliced(thick, {**LVL, "f_t90": 0.8, "f_v_edge": 4.2})
    assert check_of(result, "spline-tension").resistance == approx(33 * 0.9 * 0.8 / 1.2)
    assert check_of(result, "spline-shear").resistance == approx(33 * 0.9 * 4.2 / 1.2)


def test_a_short_piece_of_spline_would_turn():
    rule = spliced({"pattern.rows": 2, "pattern.a2": 30, "pattern.edge": 50}).requirement("spline-length", "spline")
    assert (rule.required, rule.provided) == (10 * 2 * 65, 6000)


@pytest.mark.parametrize(
    ("changes", "left", "right"),
    [
        ({}, {"a1": (32, 200), "a3": (48, 100), "a4": (48, 60)}, {"a4": (48, 60)}),
        ({"loads.0.across": 0, "pattern.edge": 45}, {"a4": (20, 75)}, {"a4": (20, 45)}),
        (
            {"loads.0.along": -8, "pattern.rows": 2, "pattern.a2": 20},
            {"a2": (20, 20), "a4": (48, 50)},
            {"a4": (48, 50)},
        ),
        ({**ACROSS, "pattern.edge": 50}, {"a2": (20, 200), "a3": (48, 70), "a4": (48, 100)}, {"a3": (48, 50)}),
        ({"screw.d": 10}, {"a1": (106, 200), "a3": (140, 100), "a4": (80, 60)}, {"a3": (140, 100)}),  # below 10 d
    ],
)
def test_distances(changes, left, right):
    for member, expected in (("left", left), ("right", right)):
        found = distances(JOINT.result(changes), member)
        assert {key: found[key] for key in expected} == expected


def test_the_outer_edge_of_a_spline_is_loaded():
    assert distances(spliced({"pattern.edge": 50}), "spline")["a4"] == ((3 + 4 * 0.6) * 8, 70)


def test_the_solids_and_the_forces_on_them():
    two_rows = {"pattern.rows": 2, "pattern.a2": 20}
    assert solids_of(JOINT, two_rows).screws[0].starts[:3] == [(100, -10, 0), (100, 10, 0), (300, -10, 0)]
    solids = solids_of(JOINT, {**SPLINE, **two_rows, "spline.material": "OSB/4", "spline.recessed": False})
    assert [each.starts[:2] for each in solids.screws] == [
        [(100, 50, 27), (100, 70, 27)],
        [(100, -70, 27), (100, -50, 27)],
    ]
    at = 200, -240, -90
    assert arrows_of(JOINT, {}) == [(at, (1, 0, 0), True), (at, (0, -1, 0), False)]


def test_a_rebate_that_ends_at_a_glue_line_is_drawn_without_slivers():
    bodies = [each for each in JOINT.elevation({"panel.layers": [30, 60, 30, 30, 30]}) if isinstance(each, Body)]
    assert [len(each.outline) for each in bodies] == [4] * 10


@pytest.mark.parametrize(
    ("changes", "unmet"),
    [
        ({"screw.length": 200}, "tip-cover"),
        ({"screw.length": 120}, "penetration"),
        ({"pattern.edge": 130}, "a4"),
        ({"lap": 90}, "a4"),
        ({**BUTT, "screw.length": 260}, "tip-cover"),
        ({**BUTT, "screw.length": 220}, "edge-penetration"),
        ({**BUTT, "pattern.spacing": 75}, "a1"),
        ({**BUTT, "length": 700}, "largest-spacing"),
    ],
)
def test_what_cannot_be_built_does_not_pass(changes, unmet):
    assert unmet in JOINT.shortfalls(changes)


@pytest.mark.parametrize(
    ("changes", "lengths", "rows"),
    [
        ({}, (90, 180), 2),
        ({**SPLINE, "spline.material": "OSB/4", "spline.recessed": False}, (27, 207), 2),
        (BUTT, (90 / cos(45), 180 / cos(45)), 1),
    ],
)
def test_the_space_of_a_search(changes, lengths, rows):
    space = search_space(project_of(changed(JOINT.connection, changes)).connections[0])
    assert (space.lengths(), max(grid.rows for grid in space.all_grids())) == (approx(lengths), rows)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"lap": None}, "lap"),
        ({"inclination": 50}, "inclination"),
        ({"form": "spline", "lap": None}, "spline"),
        ({**SPLINE, "spline.material": "OSB/4", "spline.thickness": 180}, "spline.thickness"),
        ({**BUTT, "pattern.rows": 2, "pattern.a2": 40}, "pattern.rows"),
        ({**BUTT, "pattern.edge": 40}, "pattern.edge"),
        ({"panel.thickness": 170}, "layers"),
    ],
)
def test_impossible_input(changes, field):
    JOINT.assert_refused(changes, field)


@pytest.mark.parametrize(("layers", "in_face"), [({}, (90, 60)), (ACROSS, (60, 90))])
def test_a_screw_in_a_butt_joint_leans_to_the_layers_across_the_joint(layers, in_face):
    head, point = butt_course(JOINT.job(BUTT | layers | {"inclination": 30})).runs
    assert (head.host.lean, point.host.lean) == (in_face, (90, 60))


def test_outer_layers_across_the_joint_end_square_to_it():
    def group(lay_out, changes):
        job, driven = JOINT.job(ACROSS | changes), fastener(SDCF)
        return lay_out(job, driven, Line(driven.sheet, job.pattern, job.length, job.ways))

    assert [seat.to_end for seat in group(_lapped, {}).seats] == [90, -90]
    assert group(_crossed, BUTT).head.to_end == 90


def test_a_rebate_leaves_one_layer():
    job = JOINT.job()
    assert rebated(job, "right", "2", 60, 120).layers == (60,)
    assert rebated(job, "right", "2", 0, 180).layers == (30, 40, 40, 40, 30)


def test_the_slip_across_a_butt_joint_is_that_along_the_leaning_screws():
    """At 30° to the joint, the screws stand at 60° to the force. They enter 90 mm above the middle."""
    lead = 90 / cos(30)
    one = 25 * 8 / (1 / (lead - 10) + 1 / (200 - lead)) * cos(60) ** 2
    result = JOINT.result(BUTT | {"inclination": 30, "screw.length": 200})
    assert figures(result)["k-ser-across"] == approx(5 * one)
    assert next(each.source for each in result.figures if each.id == "k-ser-along") == "EN 1995-1-1 Table 7.1"


def test_a_board_without_a_tensile_strength_is_told_what_it_needs():
    needed = 60 / (1 - 8 / 200) / 27 * 1.2 / 0.9
    result = spliced(
        {"screw": {"product": "tenz/WAF", "d": 8, "length": 160, "thread_length": 80}, "loads.0.across": 60}
    )
    assert any(f"{needed:.1f}" in each or f"{needed:.2f}" in each for each in result.conditions), result.conditions


def test_the_working_of_the_slip_names_the_angle_from_the_screws_to_the_force():
    result = result_of(changed(JOINT.connection, BUTT | {"inclination": 30}), traced=True)
    assert working(figures(result)["k-ser-across"])["α_K"] == 60


def test_one_line_of_a_spline_has_screws_on_both_sides():
    (job,) = project_of(changed(JOINT.connection, SPLINE), materials=[PLY]).connections
    assert connection_type("panel-joint").one_line(job) == (6, 2 * 30)
