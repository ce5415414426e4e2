import math
import random

import pytest
from pytest import approx

from screwdesk.engine.connections import connection_type, search_space
from screwdesk.engine.connections.ledger.geometry import geometry
from screwdesk.engine.connections.ledger.timber import Timber
from screwdesk.engine.kits.inclined_screws.detailing import DISTANCES
from screwdesk.engine.kits.lines import Line
from screwdesk.engine.kits.search.space import Grid
from tests.engine.bench import OWN_MATERIALS, SWW, fastener, working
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

LEDGER = Variants(
    {
        "name": "Ledger",
        "type": "ledger",
        "service_class": 1,
        "screw": {"product": "simpson/SWW", "d": 8, "length": 160},
        "length": 4000,
        "eccentricity": 30,
        "ledger": {"material": "C24", "thickness": 60, "depth": 240},
        "support": {"form": "beam", "material": "C24", "thickness": 120, "height": 400, "drop": 60},
        "pattern": {"spacing": 400, "rows": 2, "a2": 60, "end": 200, "top": 100},
        "loads": [{"name": "Floor", "duration": "medium", "down": 6}],
    }
)
STUDS = {"support.form": "studs", "support.width": 100, "support.height": 2700, "pattern.a2": 100}
WALL = {"support.form": "wall", "support.material": "CLT-C24", "support.layers": [40, 40, 40], "support.height": 3000}
INCLINED = {
    "screw": {"product": "simpson/SDCF", "d": 8, "length": 200},
    "inclination": 45,
    "pattern": {"spacing": 200, "end": 100, "top": 160},
}
DESIGN = 0.8 / 1.3
SPLITS = DESIGN * 14


def check(id, changes):
    return check_of(LEDGER.result(changes), id)


def test_a_ledger_on_a_beam_by_the_clauses():
    result, numbers, f_h = LEDGER.result(), LEDGER.screw().numbers, nail_embedment(350, 8)
    f_ax = min(numbers["f_ax"] * 8 * 80, numbers["f_head"] * numbers["d_h"] ** 2)
    one = two_hinges(f_h, f_h, numbers["m_y"], 8) + f_ax / 4
    shear, pull = check_of(result, "lateral"), 6 * 30 / (240 - 100 - 40)
    assert (shear.action, shear.resistance, shear.unit) == (6, approx(5 * DESIGN * one / 1000), "kN/m")
    upper_row = 1000 * pull / (2.5**0.9 * DESIGN * f_ax)
    assert check_of(result, "axial").utilisation == approx(upper_row)
    assert check_of(result, "combined").utilisation == approx(upper_row**2 + shear.utilisation**2)
    bearing = check_of(result, "bearing")
    assert (bearing.action, bearing.resistance) == approx((pull * 400, 400 * 80 * DESIGN * 2.5))
    slip = 5 * 420**1.5 * 8 / 23
    expected = {"screws-per-metre": 5, "k-ser-down": slip, "k-u-down": slip * 2 / 3, "k-ser-along": slip}
    assert {key: figures(result)[key] for key in expected} == approx(expected)
    assert result.verdict == "pass"


@pytest.mark.parametrize("screw", [LEDGER.connection["screw"], {"product": "eurotec/KonstruX", "d": 8, "length": 155}])
def test_a_metre_of_it_is_a_joint(screw):
    pattern = {"spacing": 100, "rows": 2, "a2": 60, "end": 50}
    load = {"loads.0.along": 8, "loads.0.away": 3}
    line = changed(LEDGER.connection, {"screw": screw, "length": 1000, "eccentricity": 0, "pattern": pattern, **load})
    theirs = general(
        line,
        "joint",
        head_member={"material": "C24", "thickness": 60, "width": 240},
        point_member={"material": "C24", "thickness": 120, "width": 400},
        pattern={"per_row": 10, "rows": 2, "a1": 100, "a2": 60},
        loads=[
            {
                "name": "Floor",
                "duration": "medium",
                "shear": 10,
                "direction": -math.degrees(math.atan(0.75)),
                "tension": 3,
            }
        ],
    )
    assert_same_screws(Variants(line).result(), theirs)


def test_a_metre_of_inclined_screws_is_an_inclined():
    line = changed(LEDGER.connection, INCLINED)
    theirs = general(
        line,
        "inclined",
        inclination=45,
        head_member={"material": "C24", "thickness": 60, "width": 1000},
        point_member={"material": "C24", "thickness": 120, "width": 1000},
        pattern={"per_row": 1, "rows": 5, "a2": 200},
        loads=[{"name": "Floor", "duration": "medium", "shear": 6}],
    )
    ours = Variants(line).result()
    assert check_of(ours, "axial").utilisation == approx(check_of(theirs, "shear").utilisation)
    assert check_of(ours, "axial").action == approx(6 / cos(45))
    assert figures(ours)["k-ser-down"] == approx(figures(theirs)["k-ser"])
    assert "lateral" not in {each.id for each in ours.checks}
    assert ours.verdict == "pass"


@pytest.mark.parametrize("seed", range(30))
def test_inclined_screws_and_contact_hold_the_ledger_in_equilibrium(seed):
    chance = random.Random(seed)
    alpha, down, away, e = (chance.uniform(*span) for span in ((45, 85), (-8, 8), (0, 6), (0, 200)))
    result = LEDGER.result(
        {**INCLINED, "inclination": alpha, "eccentricity": e, "loads.0.down": down, "loads.0.away": away}
    )
    acting = {each.id: each.action for each in result.checks}
    tension, bent, contact = acting.get("axial", 0), acting.get("lateral", 0), acting.get("bearing", 0) / 200
    pull = away + contact
    assert (tension, bent) == approx(
        (pull * sin(alpha) + down * cos(alpha), abs(pull * cos(alpha) - down * sin(alpha))), abs=1e-6
    )
    level = 160 - 60 * cos(alpha) / sin(alpha)
    assert contact * (200 - level if down > 0 else level - 40) >= abs(down) * e - 1e-6


def test_each_row_of_inclined_screws_must_clamp_as_much_as_the_upper_one():
    changes = {**INCLINED, "pattern.rows": 2, "pattern.a2": 60, "eccentricity": 80}
    assert check("bearing", changes).action == approx(2 * 6 * 80 / 100 * 200)


@pytest.mark.parametrize(
    ("changes", "lever"),
    [({}, 100), ({"loads.0.down": -6}, 160 - 40), ({"support.height": 270}, 210 * 5 / 6 - 100)],
)
def test_the_lever_ends_a_sixth_of_the_contact_from_its_edge(changes, lever):
    assert LEDGER.result(changes).requirement("lever", "ledger").provided == approx(lever)
    assert check("bearing", changes).action == approx(400 * 6 * 30 / lever)


def test_a_row_at_the_point_of_turning_holds_no_eccentricity():
    low = {"predrilled": True, "pattern.rows": 1}
    assert "lever" in LEDGER.shortfalls({**low, "pattern.top": 193})
    assert "lever" not in LEDGER.shortfalls({**low, "pattern.top": 192})


def test_pressing_the_ledger_on_relieves_nothing():
    assert check("axial", {"loads.0.away": -5}).utilisation == check("axial", {}).utilisation
    assert check("bearing", {"loads.0.away": -5}).action == approx(400 * (5 + 1.8))


@pytest.mark.parametrize(
    ("changes", "member", "action", "resistance"),
    [
        ({}, "ledger", 0.625 * 6000, SPLITS * 60 * math.sqrt(160 / (1 - 160 / 240))),
        ({"loads.0.down": -6}, "ledger", 0.625 * 6000, SPLITS * 60 * math.sqrt(140 / (1 - 140 / 240))),
        ({"support.drop": 180}, "support", 6000, SPLITS * 100 * math.sqrt(120 / (1 - 120 / 400))),
        (
            {"support.drop": 0, "loads.0.down": -6},
            "support",
            6000,
            SPLITS * 100 * math.sqrt(160 / (1 - 160 / 400)),
        ),
        ({**STUDS, "loads.0.down": 0, "loads.0.along": -2}, "support", 800, SPLITS * 100 * math.sqrt(50 / 0.5)),
        (
            {"support.thickness": 143, "loads.0.down": 0, "loads.0.away": 2},
            "support",
            2000,
            SPLITS * 400 * math.sqrt(100 / (1 - 100 / 143)),
        ),
        (
            {**STUDS, "support.thickness": 200, "loads.0.down": 0, "loads.0.away": 2},
            "support",
            800,
            SPLITS * 100 * math.sqrt(100 / 0.5),
        ),
    ],
)
def test_splitting(changes, member, action, resistance):
    found = check("splitting", changes)
    assert (found.member, found.action) == (member, approx(action))
    assert found.resistance == approx(resistance)


def test_inclined_screws_split_the_ledger_at_the_centroid_of_their_thread():
    plain_shank = Variants(changed(LEDGER.connection, INCLINED)).screw().threads[0][0]
    h_e = 160 - (60 + plain_shank * sin(45)) / 2
    assert check("splitting", {**INCLINED, **WALL}).resistance == approx(SPLITS * 60 * math.sqrt(h_e / (1 - h_e / 240)))


def test_screws_that_reach_deep_enough_leave_nothing_to_pull_off():
    result = LEDGER.result({"support.thickness": 142, "loads.0.down": 0, "loads.0.away": 2})
    assert "splitting" not in {each.id for each in result.checks}
    assert any("level of its screws" in each for each in result.conditions)


@pytest.mark.parametrize(("end", "shear", "moment"), [(150, 250, 400**2 / 8), (300, 300, 300**2 / 2)])
def test_the_ledger_spans_between_its_screws_and_beyond_the_last(end, shear, moment):
    assert check("member-shear", {"pattern.end": end}).action == approx(1.5 * 6 * shear / (0.67 * 60 * 240))
    assert check("member-bending", {"pattern.end": end}).action == approx(6 * moment / (60 * 240**2 / 6))
    both = check("member-bending", {"pattern.end": end, "loads.0.away": 2}).utilisation
    assert both == approx((6 / (60 * 240**2 / 6) + 2 / (240 * 60**2 / 6)) * moment / (DESIGN * 24))


def test_a_stud_bears_on_its_own_width():
    assert check("bearing", STUDS).resistance == approx((100 + 30) * 80 * DESIGN * 2.5)
    assert check("bearing", {**STUDS, "support.width": 60}).resistance == approx(60 * 110 * DESIGN * 2.5)
    assert check("bearing", {**STUDS, "ledger.material": "D40"}).resistance == approx(100 * 110 * DESIGN * 2.5)


@pytest.mark.parametrize(
    ("changes", "member", "expected"),
    [
        ({}, "ledger", {"a1": (40, 400), "a2": (40, 60), "a3": (80, 200), "a4": (80, 100)}),
        ({"loads.0.down": -6}, "ledger", {"a4": (80, 80)}),
        ({"loads.0.down": 0, "loads.0.along": -3}, "ledger", {"a1": (96, 400), "a3": (120, 200)}),
        ({}, "support", {"a4": (80, 180)}),
        ({"loads.0.down": -6}, "support", {"a4": (80, 160)}),
        (STUDS, "support", {"a1": (96, 100), "a3": (80, 160), "a4": (40, 50)}),
        ({**STUDS, "support.height": 380}, "support", {"a3": (120, 120)}),
        (WALL, "support", {"a1": (32, 60), "a2": (20, 400), "a3": (48, 160), "a4": (20, 200)}),
        ({**WALL, "support.outer_layers": "horizontal"}, "support", {"a1": (32, 400), "a2": (20, 60)}),
        ({"pattern.top": None}, "ledger", {"a4": (80, 90)}),
    ],
)
def test_distances(changes, member, expected):
    found = distances(LEDGER.result(changes), member)
    assert {key: found[key] for key in expected} == expected


def test_inclined_rows_are_spaced_square_to_the_screws_and_centred_in_the_ledger():
    changes = {**INCLINED, "pattern": {"spacing": 200, "end": 100, "rows": 2, "a2": 80}}
    assert distances(LEDGER.result(changes), "ledger")["a2"][1] == approx(80 * sin(45), abs=0.01)
    (screws,) = solids_of(LEDGER, changes).screws
    assert screws.starts[:2] == [approx((100, -60, -110)), approx((100, -60, -190))]
    assert screws.axis == approx((0, sin(45), cos(45)))


def test_the_solids_and_the_forces_on_them():
    first, second = solids_of(LEDGER, STUDS).screws
    assert first.starts + second.starts == [(200, -60, -100), (200, -60, -200), (600, -60, -100), (600, -60, -200)]
    at = 400, -30, -120
    arrows = arrows_of(LEDGER, {"loads.0.along": -1, "loads.0.away": 1})
    assert arrows == [(at, (0, 0, -1), True), (at, (-1, 0, 0), False), (at, (0, -1, 0), False)]


@pytest.mark.parametrize(
    ("changes", "unmet"),
    [
        ({"screw.length": 200}, "tip-cover"),
        ({"screw.length": 80}, "penetration"),
        ({"support.height": 200}, "a4"),
        ({"pattern.top": 200}, "a4"),
        ({**INCLINED, "support.drop": 0, "pattern.top": 120}, "tip-cover"),
        ({**STUDS, "support.width": 45}, "a4"),
        ({**STUDS, "support.height": 300}, "a3"),
        ({"length": 700}, "largest-spacing"),
    ],
)
def test_what_cannot_be_built_does_not_pass(changes, unmet):
    assert unmet in LEDGER.shortfalls(changes)


def test_inclined_screws_need_a_longer_thread():
    assert LEDGER.result({**INCLINED, **STUDS}).requirement("penetration", "support").required == approx(32 / sin(45))
    assert LEDGER.result(INCLINED).requirement("penetration", "support").provided == approx(200 - 60 / sin(45))


def test_each_stud_needs_two_screws():
    assert "at least 2 screws" in LEDGER.exclusions({**STUDS, "pattern.rows": 1})
    assert LEDGER.result({"pattern.rows": 1, "loads.0.down": 3}).verdict == "pass"


def test_a_search_keeps_the_spacing_of_studs():
    space = search_space(project_of(changed(LEDGER.connection, {**STUDS, "pattern.spacing": 417})).connections[0])
    assert [grid.rows for grid in space.all_grids()] == [1, 2, 3, 4, 5, 6]
    assert space.layout(Grid(-417, 2))["spacing"] == 417
    assert search_space(project_of(changed(LEDGER.connection, INCLINED)).connections[0]).lengths() == approx(
        (60 / sin(45), 180 / sin(45))
    )


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"pattern.end": 2000}, "pattern.end"),
        ({"support.material": "CLT-C24", "support.layers": [40, 40, 40]}, "material"),
        ({"support.drop": 400}, "drop"),
        ({**WALL, "support.side": "edge"}, "side"),
        ({**STUDS, "pattern.spacing": 90}, "pattern.spacing"),
    ],
)
def test_impossible_input(changes, field):
    LEDGER.assert_refused(changes, field)


def test_a_ledger_without_load_still_states_a_resistance():
    assert check("axial", {"loads.0.down": 0}).resistance > 0


def test_a_load_raised_for_alternating_does_not_relieve_leaning_screws_in_shear():
    loads = [
        {"name": "Pull", "duration": "medium", "down": 1, "away": 3},
        {"name": "Lift", "duration": "long", "down": -2},
    ]
    result = LEDGER.result({**INCLINED, "eccentricity": 0, "loads": loads})
    assert check_of(result, "lateral", "Pull").action == approx((3 - 1) * sin(45))
    assert check_of(result, "axial", "Pull").action == approx((3 + 2) * sin(45))


@pytest.mark.parametrize(
    ("h_e", "duration", "stands"), [(120, "long", True), (119, "long", False), (119, "short", True)]
)
def test_germany_allows_no_lasting_load_low_on_a_beam(h_e, duration, stands):
    low = {"support.height": 600, "support.drop": 500 - h_e, "pattern.rows": 1, "pattern.a2": None}
    draft = changed(LEDGER.connection, low | {"loads.0.down": 1, "loads.0.duration": duration})
    assert result_of(draft).verdict == "pass"
    assert (result_of(draft, annex="DE").verdict == "pass") is stands


@pytest.mark.parametrize(("eccentricity", "stated"), [(60, False), (61, True)])
def test_a_load_beyond_the_ledgers_face_must_not_bend_it_across_its_grain(eccentricity, stated):
    conditions = LEDGER.result({"eccentricity": eccentricity}).conditions
    assert any("across its grain" in each for each in conditions) is stated


def test_square_screws_are_said_to_be_so_and_checked_as_such():
    assert connection_type("ledger").angles(LEDGER.job()) == "Square to the ledger's face"
    assert DISTANCES not in LEDGER.result().interpretations


@pytest.mark.parametrize(("changes", "side"), [({}, "face"), (INCLINED, "edge")])
def test_lvl_has_the_values_of_its_face_only_under_square_screws(changes, side):
    in_lvl = changed(LEDGER.connection, {"ledger.material": "LVL", "support.material": "LVL", **changes})
    shape = geometry(*project_of(in_lvl, materials=OWN_MATERIALS).connections)
    assert [run.host.part.side for run in shape.weakest.runs] == [side, side]


@pytest.mark.parametrize(("support", "lean"), [({}, (90, 45)), (STUDS, (45, 90))])
def test_a_screw_leans_to_an_upright_grain_only(support, lean):
    in_ledger, in_support = geometry(LEDGER.job(support | INCLINED)).weakest.runs
    assert (in_ledger.host.angle, in_support.host.lean) == (90, lean)


def test_the_row_that_comes_out_of_the_support_is_the_weakest():
    """The upper row passes the joint 40 mm below the support's top."""
    rows = {"pattern": {"spacing": 200, "end": 100, "top": 100, "rows": 2, "a2": 100}, "support.drop": 0}
    assert geometry(LEDGER.job(INCLINED | rows)).weakest.in_point.length == approx(40 / sin(45))


def test_the_holes_lie_where_the_rows_pass_the_ledger():
    job, driven = LEDGER.job(), fastener(SWW)
    assert Timber(job, geometry(job), driven, Line(driven.sheet, job.pattern, job.length)).board.holes == [20, -40]


def test_a_leaning_screw_splits_the_support_as_deep_as_it_reaches():
    result = result_of(changed(LEDGER.connection, INCLINED | {"loads.0.away": 50, "loads.0.down": 0}), traced=True)
    assert working(check_of(result, "splitting").resistance)["h_e,2,ax"] == approx(200 * sin(45) - 60)


@pytest.mark.parametrize(("length", "shown"), [(4000, 4), (800, 2)])
def test_a_few_bays_are_shown(length, shown):
    assert solids_of(LEDGER, {"length": length}).screws[0].steps[0].number == shown
