import math
import random

import pytest
from pytest import approx

from screwdesk.engine.connections import search_space
from screwdesk.engine.connections.wall_floor.checks import _group
from screwdesk.engine.connections.wall_floor.geometry import geometry
from screwdesk.engine.kits.lines import Line
from tests.engine.bench import SDCF, fastener, working
from tests.engine.connections.lines import (
    arrows_of,
    assert_same_screws,
    distances,
    figures,
    general,
    nail_embedment,
    solids_of,
    two_hinges,
)
from tests.engine.connections.reinforcing.support import Variants, cos, sin
from tests.support import changed, check_of, project_of, result_of

LAYERS = {"material": "CLT-C24", "thickness": 120, "layers": [40, 40, 40]}
FLOOR = Variants(
    {
        "name": "Floor",
        "type": "wall-floor",
        "service_class": 1,
        "screw": {"product": "simpson/SWW", "d": 8, "length": 240},
        "form": "floor-on-wall",
        "length": 6000,
        "floor": {**LAYERS, "outer_layers": "along"},
        "wall": {"material": "CLT-C24", "thickness": 140, "layers": [40, 60, 40]},
        "pattern": {"spacing": 200, "end": 100},
        "loads": [{"name": "Wind", "duration": "short", "shear": 6, "uplift": 4}],
    }
)
FULL = {"screw": {"product": "simpson/SDCF", "d": 8, "length": 260}}
ALONG = {"screw": {**FULL["screw"], "length": 300}, "leaning": "along", "pattern.end": 150, "length": 6100}
ACROSS = {**FULL, "leaning": "across", "inclination": 60}
PLATE = {"wall": {"material": "C24", "thickness": 160, "depth": 140}}
CORNER = {"form": "corner", "floor": None, "through_wall": LAYERS}
SIHGA = {"screw": {"product": "sihga/X+", "d": 8, "length": 245}}
TENZ = {"screw": {"product": "tenz/WAF", "d": 8, "length": 240, "thread_length": 100}}
DESIGN, SLIP = 0.9 / 1.3, 420**1.5 * 8 / 23


def check(id, changes):
    return check_of(FLOOR.result(changes), id)


def in_the_edge(thread):
    return 20 * 8**0.8 * thread**0.9


def clt_strength(characteristic):
    return 0.9 * characteristic / 1.25


def test_a_floor_on_a_wall_by_the_clauses():
    result, numbers = FLOOR.result(), FLOOR.screw().numbers
    f_ax = min(in_the_edge(80), numbers["f_head"] * numbers["d_h"] ** 2)
    f_h1, f_h2, m_y = nail_embedment(350, 8), 20 * 8**-0.5, numbers["m_y"]
    shear, tension = check_of(result, "lateral"), check_of(result, "axial")
    assert (shear.action, shear.resistance) == approx((6, DESIGN * (two_hinges(f_h1, f_h2, m_y, 8) + f_ax / 4) / 200))
    assert (tension.action, tension.resistance) == approx((4, 5**0.9 * DESIGN * f_ax / 1000))
    expected = {"screws-per-metre": 5, "k-ser-shear": 5 * SLIP, "k-ser-uplift": 5 * 25 * 8 * 80}
    assert {key: figures(result)[key] for key in expected} == approx(expected)
    assert "k-ser-out-of-plane" not in figures(result)
    assert result.verdict == "pass"


@pytest.mark.parametrize("screw", [FULL, SIHGA])
@pytest.mark.parametrize("form", [{}, CORNER])
def test_a_metre_of_it_is_a_joint_in_the_edge_of_clt(form, screw):
    line = changed(FLOOR.connection, {**form, **screw, "length": 1000, "pattern": {"spacing": 100, "end": 50}})
    line = changed(line, {"wall.outer_layers": "horizontal"} if form else {})
    edge = {"side": "edge", "layers": [40, 60, 40], "outer_layers": "across"}
    theirs = general(
        line,
        "joint",
        head_member={**LAYERS, "width": 400},
        point_member={"material": "CLT-C24", "thickness": 500, "width": 140, **edge},
        pattern={"per_row": 10, "rows": 1, "a1": 100},
        loads=[{"name": "Wind", "duration": "short", "shear": 6, "tension": 4}],
    )
    assert_same_screws(Variants(line).result(), theirs)


def test_the_screws_that_are_pulled_in_a_metre_are_an_inclined():
    line = changed(
        FLOOR.connection,
        {**ALONG, **PLATE, "pattern.spacing": 125, "pattern.end": 62.5, "length": 6000, "loads.0.uplift": 0},
    )
    theirs = general(
        line,
        "inclined",
        inclination=45,
        head_member={**LAYERS, "width": 160},
        point_member={"material": "C24", "thickness": 140, "width": 160},
        pattern={"per_row": 4, "rows": 1, "a1": 250},
        loads=[{"name": "Wind", "duration": "short", "shear": 6}],
    )
    ours = Variants(line).result()
    assert check_of(ours, "axial").utilisation == approx(check_of(theirs, "shear").utilisation)
    assert figures(ours)["k-ser-shear"] == approx(figures(theirs)["k-ser"])
    assert figures(ours)["k-ser-out-of-plane"] == approx(8 * SLIP)


def test_screws_that_lean_across_the_wall_by_the_clauses():
    result, thread = FLOOR.result({**ACROSS, "overhang": 40, "loads.0.out_of_plane": -3}), 260 - 120 / sin(60)
    tension = check_of(result, "axial")
    assert (tension.action, tension.resistance) == approx((3 / cos(60), 2.5**0.9 * DESIGN * in_the_edge(thread) / 1000))
    assert check_of(result, "lateral").action == 6
    assert check_of(result, "bearing").action == approx(3 * sin(60) / cos(60))
    found = figures(result)
    assert found["k-ser-uplift"] / found["k-ser-out-of-plane"] == approx(2 * sin(60) ** 2 / cos(60) ** 2)
    assert found["k-ser-shear"] == approx(5 * SLIP)
    assert result.verdict == "pass"


@pytest.mark.parametrize("seed", range(20))
def test_leaning_screws_and_contact_hold_the_floor_in_equilibrium(seed):
    chance = random.Random(seed)
    alpha, shear, uplift = chance.uniform(45, 80), chance.uniform(-9, 9), chance.uniform(-9, 20)
    result = FLOOR.result({**ALONG, "inclination": alpha, "loads.0.shear": shear, "loads.0.uplift": uplift})
    pulled = check_of(result, "axial").action
    others = pulled - abs(shear) / cos(alpha)
    contact = (pulled + others) * sin(alpha) - uplift
    assert min(others, contact) == approx(0, abs=1e-9)
    assert check_of(result, "bearing").action >= contact - 1e-9


@pytest.mark.parametrize("changes", [{}, ALONG, CORNER])
def test_screws_may_not_bend_out_of_the_plane_of_clt(changes):
    out = {**changes, "loads.0.out_of_plane": 1}
    assert "must lie in the panel's plane" in FLOOR.exclusions(out)
    assert any("lean across the wall" in each for each in FLOOR.result(out).notes)
    assert FLOOR.result(changes).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        (TENZ, "no withdrawal resistance in the edge"),
        ({**ACROSS, **TENZ, "loads.0.uplift": 0}, "no withdrawal resistance in the edge"),
        ({"screw": {"product": "eurotec/KonstruX", "d": 8, "length": 245}}, "does not cover the edge of CLT"),
        ({**SIHGA, "pattern.position": 35}, "within a layer that runs along the edge"),
        ({**SIHGA, **CORNER}, "within a layer that runs along the edge"),
        ({**ALONG, **SIHGA, "inclination": 60, "pattern.position": 45}, "within a layer that runs along the edge"),
        ({**ACROSS, **SIHGA}, "lie in the panel's plane"),
    ],
)
def test_what_an_assessment_does_not_cover(changes, reason):
    assert reason in FLOOR.exclusions(changes)


def test_a_dead_load_asks_for_no_withdrawal():
    loads = [
        {"name": "Floor", "duration": "permanent", "uplift": -9},
        {"name": "Wind", "duration": "short", "shear": 4},
    ]
    assert FLOOR.result({**TENZ, "loads": loads}).verdict == "pass"


def test_sihga_gains_at_45_degrees_in_any_layer_and_counts_more_screws_in_shear():
    changes = {
        **ALONG,
        **CORNER,
        "screw": {"product": "sihga/X+", "d": 8, "length": 295},
        "pattern.spacing": 100,
        "pattern.end": 50,
        "length": 6000,
    }
    one = DESIGN * 1.25 * in_the_edge(295 - 120 / sin(45) - 24) / 1000
    assert check("axial", changes).resistance == approx(5**0.9 * one)
    assert check("axial", {**changes, "loads.0.uplift": 0}).resistance == approx(0.9 * 5 * one)


@pytest.mark.parametrize(
    ("id", "changes", "member", "action", "layers", "strength"),
    [
        ("member-shear", {}, "floor", 6, 40, 4),
        ("member-shear", {"floor.outer_layers": "across", "wall.outer_layers": "horizontal"}, "wall", 6, 60, 4),
        ("member-tension", {}, "wall", 4, 80, 14.5),
        ("member-tension", CORNER, "wall", 4, 60, 14.5),
        ("member-tension", {**PLATE, "loads.0.out_of_plane": 2}, "floor", 2, 40, 14.5),
        ("member-tension", {**PLATE, "form": "floor-over-wall", "loads.0.out_of_plane": -2}, "floor", 2, 40, 14.5),
        ("member-compression", {**PLATE, "loads.0.out_of_plane": -2}, "floor", 2, 40, 21),
        ("member-compression", {"loads.0.uplift": -50, "overhang": -30}, "wall", 50, 50, 21),
    ],
)
def test_the_layers_across_the_joint_carry_its_forces(id, changes, member, action, layers, strength):
    found = check(id, changes)
    assert (found.member, found.action, found.resistance) == (member, action, approx(layers * clt_strength(strength)))


@pytest.mark.parametrize(
    ("changes", "width"),
    [
        ({}, 140),
        ({"overhang": -30}, 110),
        ({"floor.outer_layers": "across"}, 170),
        ({"floor.outer_layers": "across", "overhang": 10}, 180),
        ({"floor.outer_layers": "across", "form": "floor-over-wall"}, 200),
    ],
)
def test_the_floor_bears_on_the_wall(changes, width):
    found = check("bearing", {**changes, "loads.0.uplift": -50})
    assert (found.action, found.resistance, found.unit) == (50, approx(width * clt_strength(2.5)), "kN/m")
    assert check("lateral", {**changes, "loads.0.uplift": -50}).action == 6


def test_a_plate_bears_on_its_own_width():
    found = check("bearing", {**PLATE, "floor.outer_layers": "across", "loads.0.uplift": -50})
    assert (found.member, found.resistance) == ("wall", approx(160 * DESIGN * 2.5))


@pytest.mark.parametrize(
    ("changes", "action", "b", "h_e", "h"),
    [
        ({**PLATE, "loads.0.out_of_plane": 2, "pattern.position": 70}, 2, 120, 90, 160),
        ({**PLATE, "loads.0.out_of_plane": -2, "pattern.position": 70}, 2, 120, 70, 160),
        ({**PLATE, "wall.depth": 172}, 4, 160, 120, 172),
        ({**ACROSS, "loads.0.out_of_plane": 2}, 2, 260 * sin(60) - 120, 70 + (130 - 60 / sin(60)) * cos(60), 140),
    ],
)
def test_splitting(changes, action, b, h_e, h):
    found = check("splitting", changes)
    assert (found.action, found.resistance) == approx((action, DESIGN * 14 * b * math.sqrt(h_e / (1 - h_e / h)) / 1000))


def test_screws_that_reach_deep_enough_leave_nothing_to_pull_off():
    assert "splitting" not in {each.id for each in FLOOR.result({**PLATE, "wall.depth": 171}).checks}


@pytest.mark.parametrize(
    ("changes", "floor", "wall"),
    [
        ({}, {"a1": (32, 200), "a3": (48, 100), "a4": (20, 70)}, {"a1": (80, 200), "a3": (96, 100), "a4": (24, 70)}),
        ({"loads.0.shear": -6, "overhang": -40}, {"a4": (20, 50)}, {"a3": (96, 100), "a4": (24, 50)}),
        ({"floor.outer_layers": "across", "overhang": 25}, {"a2": (20, 200), "a3": (48, 95), "a4": (48, 100)}, {}),
        ({"pattern.rows": 2, "pattern.a2": 40}, {"a2": (20, 40), "a4": (20, 50)}, {"a2": (32, 40), "a4": (24, 50)}),
        (
            {**PLATE, "loads.0.shear": 0, "loads.0.out_of_plane": 2, "pattern.position": 70},
            {"a4": (48, 70)},
            {"a4": (80, 90)},
        ),
        (
            {**PLATE, "loads.0.shear": 0, "loads.0.out_of_plane": -2, "pattern.position": 70},
            {"a4": (20, 70)},
            {"a4": (80, 70)},
        ),
    ],
)
def test_distances(changes, floor, wall):
    for member, expected in (("floor", floor), ("wall", wall)):
        found = distances(FLOOR.result(changes), member)
        assert {key: found[key] for key in expected} == expected


def test_distances_have_their_names_from_the_form():
    result = FLOOR.result({"floor.outer_layers": "across", "pattern.rows": 2, "pattern.a2": 40})
    rules = ("a2", "floor"), ("a1", "floor"), ("a1", "wall"), ("a2", "wall"), ("width", "wall")
    assert [result.requirement(*rule).limit.symbol for rule in rules] == ["s", "a_2", "s", "a_2", "t"]


def test_a_floor_that_runs_on_has_no_edge():
    assert set(distances(FLOOR.result({"form": "floor-over-wall"}), "floor")) == {"a1", "a3"}


def test_the_distances_of_leaning_screws_run_from_their_threads():
    plain = Variants(changed(FLOOR.connection, FULL)).screw().threads[0][0]
    result, ahead = FLOOR.result(ALONG), (300 * cos(45) - 120) / 2
    assert distances(result, "floor")["a3"][1] == approx(150 - (120 - plain * cos(45)) / 2, abs=0.01)
    wall = {key: provided for key, (_required, provided) in distances(result, "wall").items()}
    assert wall == approx({"a1": 400 * sin(45), "a3": 150 + ahead, "a4": 70 - 6}, abs=0.01)
    close = FLOOR.result({**ALONG, "pattern.spacing": 60, "pattern.gap": 20})
    assert distances(close, "wall")["a3"][1] == approx(150 + 60 - ahead, abs=0.01)
    assert close.requirement("crossing", "screws").provided == 20
    bent = FLOOR.result({**ALONG, **PLATE, "loads.0.out_of_plane": 1})
    assert distances(bent, "wall")["a1"][1] == approx(200 * sin(45), abs=0.01)
    result, lead = FLOOR.result({**ACROSS, "pattern.position": 75}), 120 / sin(60)
    assert distances(result, "floor")["a4"][1] == approx(75 - (lead - plain) / 2 * cos(60), abs=0.01)
    assert distances(result, "wall")["a4"][1] == approx(65 - (260 - lead) / 2 * cos(60), abs=0.01)


def test_the_solids_and_the_forces_on_them():
    first, second = solids_of(FLOOR, ALONG).screws
    assert (first.starts[:2], second.starts[:2]) == (
        [approx((30, 64, 120)), approx((430, 64, 120))],
        [approx((470, 76, 120)), approx((870, 76, 120))],
    )
    first, second = solids_of(FLOOR, {**ACROSS, **CORNER}).screws
    aside = 120 * cos(60) / sin(60)
    assert (first.start, second.start) == (approx((aside - 70, -120, 100)), approx((-aside - 70, -120, 300)))
    assert (first.axis, second.axis) == (approx((-cos(60), sin(60), 0)), approx((cos(60), sin(60), 0)))
    assert arrows_of(FLOOR, {"loads.0.out_of_plane": 1}) == [
        ((200, 70, 60), (1, 0, 0), True),
        ((200, 70, 60), (0, 0, 1), False),
        ((200, 70, -120), (0, -1, 0), False),
    ]


@pytest.mark.parametrize(
    ("changes", "unmet"),
    [
        ({"screw.length": 180}, "edge-penetration"),
        ({"wall.thickness": 75, "wall.layers": [25, 25, 25]}, "width"),
        ({"overhang": -60, "pattern.position": 50}, "a4"),
        ({**PLATE, "wall.depth": 100}, "tip-cover"),
        ({**ACROSS, "screw.length": 300}, "tip-cover"),
        ({**ACROSS, "inclination": 50}, "head-cover"),
        ({**ALONG, "pattern.end": 110}, "head-cover"),
        ({**ALONG, "pattern.gap": 10}, "crossing"),
        ({**ALONG, "pattern.spacing": 80}, "head-spacing"),  # the fifth head meets the second
    ],
)
def test_what_cannot_be_built_does_not_pass(changes, unmet):
    assert unmet in FLOOR.shortfalls(changes)


@pytest.mark.parametrize(
    ("changes", "lengths", "rows"),
    [({}, (120, math.inf), 1), (PLATE, (120, 260), 2), ({**PLATE, **ACROSS}, (120 / sin(60), 260 / sin(60)), 1)],
)
def test_the_space_of_a_search(changes, lengths, rows):
    space = search_space(project_of(changed(FLOOR.connection, changes)).connections[0])
    assert (space.lengths(), max(grid.rows for grid in space.all_grids())) == (approx(lengths), rows)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"form": "tee"}, "floor"),
        ({"overhang": -140}, "overhang"),
        ({"form": "floor-over-wall", "overhang": 10}, "overhang"),
        ({"inclination": 60}, "inclination"),
        ({**ACROSS, "pattern.rows": 2, "pattern.a2": 40}, "pattern.rows"),
        ({**ACROSS, "pattern.gap": 20}, "pattern.gap"),
        ({**PLATE, "wall.depth": None}, "depth"),
    ],
)
def test_impossible_input(changes, field):
    FLOOR.assert_refused(changes, field)


def group_of(changes):
    job, driven = FLOOR.job(changes), fastener(SDCF)
    return _group(job, geometry(job), driven, Line(driven.sheet, job.pattern, job.length, job.ways))


def test_two_rows_leave_their_rooms_to_both_faces():
    rows = {"pattern": {"spacing": 200, "end": 100, "rows": 2, "a2": 40, "position": 70}}
    assert geometry(FLOOR.job(PLATE | rows)).rooms == (50, 70)


@pytest.mark.parametrize(
    ("changes", "in_floor", "in_wall"), [(ACROSS, (90, 60), (90, 30)), (ALONG, (45, 90), (45, 45))]
)
def test_the_angles_of_leaning_screws_to_the_layers(changes, in_floor, in_wall):
    first, second = geometry(FLOOR.job(changes)).courses
    assert [run.host.lean for run in first.runs] == [in_floor, in_wall]
    assert first.direction + second.direction == -180


def test_outer_layers_across_the_wall_end_at_its_outer_face():
    assert group_of({"floor.outer_layers": "across"}).head.to_end == -90


def test_of_two_screws_that_lean_across_the_one_that_comes_out_counts():
    assert group_of(ACROSS | {"pattern.position": 40}).point.reach == approx(40 / cos(60))


def test_the_slip_in_uplift_is_that_along_the_leaning_screws():
    lead = 120 / sin(60)
    one = 25 * 8 / (1 / (lead - 10) + 1 / (260 - lead)) * sin(60) ** 2
    assert figures(FLOOR.result(ACROSS | PLATE))["k-ser-uplift"] == approx(5 * one)


def test_screws_that_lean_along_are_laid_as_far_as_they_can_meet():
    """The heads of a pair lie 2 · 120 / tan 50° = 201 mm apart: 21 spacings, and four more."""
    first, _ = solids_of(FLOOR, ALONG | {"inclination": 50, "pattern.spacing": 10}).screws
    assert first.steps[0].number == 25 // 2


def test_the_working_of_the_slip_names_the_angle_from_the_screws_to_the_uplift():
    result = result_of(changed(FLOOR.connection, ACROSS | PLATE), traced=True)
    assert working(figures(result)["k-ser-uplift"])["α_K"] == 30
