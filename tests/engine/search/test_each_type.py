"""What each type lets the search vary, from its sizes, and what its failures prove. Screws have d = 8 mm."""

import math

import pytest
from pytest import approx

from screwdesk.engine.calculation.results import UNBOUNDED
from screwdesk.engine.connections import search_space
from screwdesk.engine.kits.search.space import Grid
from tests.engine.bench import PROFILE, SPLICE, STRAP, THREE
from tests.engine.connections import test_jointed_beam as jointed_beam
from tests.engine.connections import test_jointed_column as jointed_column
from tests.engine.connections.bearing.test_bearing import GIRDER as BEARING
from tests.engine.connections.dowel_splitting.test_dowel_splitting import SPLICE as DOWELS
from tests.engine.connections.hanging_load.test_hanging_load import GIRDER as HANGING
from tests.engine.connections.hole.test_hole import BEAM as HOLE
from tests.engine.connections.insulation.roofs import PAIRS, ROOF, UPRIGHT
from tests.engine.connections.ledger.test_ledger import LEDGER, STUDS
from tests.engine.connections.notch.test_notch import JOIST as NOTCH
from tests.engine.connections.rafter.test_rafter import NO_SEAT
from tests.engine.connections.rafter.test_rafter import ROOF as RAFTER
from tests.engine.connections.reinforcing.support import sin
from tests.engine.connections.shear_reinforcement.test_shear_reinforcement import GIRDER as SHEAR
from tests.engine.connections.test_inclined import SPLICE as INCLINED
from tests.engine.connections.test_joist_header import PARALLEL as JOIST
from tests.engine.search.spaces import failed, proof, reach, short, space
from tests.search.cases import example

BEAM, POST = jointed_beam.BEAM, jointed_column.POST
ACROSS = {"point_member.grain": "across"}
SLOPING = {"angle": 60, "member.depth": 340}  # 340 − 240 · cos 60° = 220 mm lie over the seat
STAGGERED = jointed_column.THREE
ROOT_2 = math.sqrt(2)


@pytest.mark.parametrize(
    ("base", "changes", "lengths"),
    [
        (SPLICE, {}, (60, 160)),
        (SPLICE, THREE, (160, 220)),
        (SPLICE, PROFILE, (35, math.inf)),
        (INCLINED, {}, (100 * ROOT_2, 220 * ROOT_2)),
        (DOWELS, {}, (0, 240)),
        (HOLE, {"angle": 60}, (0, 500 / sin(60))),
        (BEAM, {}, (100 * ROOT_2, 300 * ROOT_2)),
        (jointed_beam.THREE, {"bottom_member.depth": 60}, (100 * ROOT_2, 260 * ROOT_2)),
        (ROOF, {}, (300 / sin(60), 540 / sin(60))),
        (UPRIGHT, {}, (190, 430)),
        (PAIRS, {"pattern.suction_spacing": 900}, (200 / sin(50), 440)),
        (LEDGER, {"inclination": 45}, (60 * ROOT_2, 180 * ROOT_2)),
        (RAFTER, {}, (200 - 120 * sin(30), 2 * (200 + 120 + 160))),
    ],
)
def test_a_screw_must_reach_its_last_member_and_end_in_it(base, changes, lengths):
    assert space(base, changes).lengths() == approx(lengths)


@pytest.mark.parametrize(
    ("base", "changes", "grid", "widest"),
    [
        (BEARING, {}, Grid(3, 2), {"a1": 120, "a2": 320}),
        (BEARING, {}, Grid(1, 1), {}),
        (BEARING, {"support.length": 800}, Grid(2, 1), {"a1": 320}),
        (BEARING, {}, Grid(50, 1), {"a1": 5}),
        (NOTCH, {}, Grid(1, 1), {"end": 400}),
        (NOTCH, {"member.depth": 200, "notch.remaining_depth": 140}, Grid(1, 1), {"end": 30 * 8}),
        (SHEAR, {}, Grid(5, 1), {"a1": 80}),
        (LEDGER, {}, Grid(-400, 4), {"a2": 80}),
        (RAFTER, {}, Grid(3, 1), {"a1": 160}),
        (RAFTER, {}, Grid(1, 2), {"a2": 320}),
    ],
)
def test_the_widest_spacings(base, changes, grid, widest):
    assert space(base, changes).widest(8, grid) == widest


@pytest.mark.parametrize(
    ("base", "changes", "along", "rows"),
    [
        (RAFTER, {}, (1, 4), 4),
        (SHEAR, {}, (4, 50), 20),
        (LEDGER, {}, (-1000, -20), 6),
        (LEDGER, STUDS, (-400, -400), 6),
        (BEAM, {}, (-830, -20), 6),
        (BEAM, {"span": 9000}, (-1000, -20), 6),
        (POST, {}, (-450, -20), 6),
        (POST, {"length": 9000}, (-1000, -20), 6),
        (ROOF, {}, (-1750, -20), 1),
    ],
)
def test_the_range_of_the_grids(base, changes, along, rows):
    found = list(zip(*space(base, changes).all_grids(), strict=True))
    assert ((min(found[0]), max(found[0])), max(found[1])) == (along, rows)


@pytest.mark.parametrize(("middle", "wide"), [(None, None), (300, 200), (900, 400)])
def test_a_beams_middle_spacing_keeps_its_ratio_up_to_four(middle, wide):
    assert space(BEAM, {"pattern.a1_middle": middle}).layout(Grid(-100, 2))["a1_middle"] == wide


def test_studs_keep_their_spacing():
    changes = {"pattern.spacing": 406.4}
    assert [space(LEDGER, each).layout(Grid(-406, 2))["spacing"] for each in (changes, changes | STUDS)] == [406, 406.4]


@pytest.mark.parametrize(
    ("base", "changes", "failure", "lever"),
    [  # five along, in three rows
        (SPLICE, {}, short("a4", "point"), ("a2", 1)),
        (SPLICE, {"angle": 30}, short("a4", "point"), ("a1", approx(1))),
        (INCLINED, {}, short("a4", "point"), ("a2", 1)),
        (INCLINED, ACROSS, short("tip-cover", "point"), ("a1", 0.5)),
        (NOTCH, {}, short("nearness"), ("end", 1)),
        (HANGING, {}, short("nearness"), ("a1", 0.5)),
        (HOLE, {}, short("a1"), ("end", 0.5)),  # both screws move
        (HOLE, {}, short("a4"), ("a2", 1)),
        (SHEAR, {}, short("a1"), ("a1", approx(-ROOT_2))),
        (JOIST, {}, short("a4", "joist"), ("a2", 1)),
        (JOIST, {}, short("a4", "header"), None),
        (LEDGER, STUDS, short("a3", "support"), ("a2", 1)),
        (LEDGER, STUDS, short("a4", "support"), None),
        (LEDGER, {}, short("tip-cover", "support"), None),
        (LEDGER, {"inclination": 45}, short("tip-cover", "support"), ("a2", 1)),
        (RAFTER, {}, short("a3", "rafter"), ("a1", 0.5)),
        (RAFTER, {}, short("a3", "support"), ("a2", 1)),
        (RAFTER, {}, short("tip-cover", "support"), ("a1", 0.25)),
        (RAFTER, NO_SEAT, short("tip-cover", "support"), None),
    ],
)
def test_the_spacing_that_may_cure_a_distance(base, changes, failure, lever):
    assert space(base, changes).lever(failure, Grid(5, 3)) == lever


@pytest.mark.parametrize(
    ("base", "changes", "failure", "along", "expected"),
    [
        (SPLICE, {}, short("a3"), 2, "ANY DENSER"),
        (SPLICE, {}, failed("splitting", member="point"), 2, "WEAKER LONGER"),
        (SPLICE, {"angle": 90}, failed("splitting", member="point"), 2, "WEAKER WIDER"),
        (INCLINED, {}, short("tip-cover"), 2, "LONGER ANY"),
        (INCLINED, ACROSS, short("tip-cover"), 2, "LONGER DENSER"),
        (BEARING, {}, short("tip-cover"), 2, "LONGER ANY"),
        (BEARING, SLOPING, short("tip-cover"), 2, "LONGER DENSER"),
        (BEARING, SLOPING, short("a1"), 2, "THIS DENSER"),
        (BEARING, SLOPING, short("a2"), 2, "ANY DENSER"),
        (BEARING, SLOPING | {"screw.length": 260}, short("a2"), 2, "THIS DENSER"),
        (RAFTER, {}, failed("lateral"), 2, "WEAKER THIS"),
        (RAFTER, {}, short("a1"), 2, "THIS DENSER"),
        (RAFTER, {}, short("penetration"), 2, "WEAKER DENSER"),
        (RAFTER, {}, short("penetration"), 1, "WEAKER ANY"),
        (BEAM, {}, failed("deflection-final"), -100, "WEAKER SPARSER"),
        (BEAM, {}, failed("stress-head"), -100, "WEAKER SHORTER"),
        (BEAM, {}, failed("screws-head"), -100, "TWINS SPARSER"),
        (jointed_beam.UPRIGHT, {}, failed("screws-head"), -14 * 8, "WEAKER SPARSER"),
        (jointed_beam.UPRIGHT, {}, failed("screws-head"), 1 - 14 * 8, "WEAKER THIS"),
        (POST, {}, short("a1"), -100, "ANY DENSER"),
        (POST, STAGGERED, short("a1"), -100, "LONGER DENSER"),
        (POST, {}, failed("buckling-sideways"), -100, "ANY DENSER"),
        (POST, {}, failed("shear"), -100, "THIS THIS"),
        (POST, {}, failed("screws-head"), -14 * 8, "WEAKER SHORTER"),
        (POST, {}, failed("screws-head"), 1 - 14 * 8, "WEAKER THIS"),
        (POST, STAGGERED, failed("screws-head"), -28 * 8, "WEAKER SHORTER"),
        (POST, STAGGERED, failed("screws-head"), 1 - 28 * 8, "WEAKER THIS"),
        (POST, STAGGERED | {"screw.length": 90}, failed("screws-head"), -14 * 8, "WEAKER SHORTER"),
        (SPLICE, {"angle": 90}, failed("member-tension"), 2, "ANY DENSER"),
        (SPLICE, {"angle": 45}, failed("member-tension"), 2, "ANY THIS"),
        (LEDGER, {}, failed("splitting"), -100, "WEAKER SHORTER"),
        (LEDGER, {"inclination": 45}, failed("splitting"), -100, "TWINS SHORTER"),
        (LEDGER, {}, failed("member-shear"), -100, "ANY SHORTER"),
        (LEDGER, {"inclination": 45}, failed("member-shear"), -100, "THIS SHORTER"),
        (BEARING, {}, failed("member-shear"), 2, "ALL ANY"),
        (SHEAR, {}, failed("shear"), 4, "ANY THIS"),
    ],
)
def test_what_a_failure_proves(base, changes, failure, along, expected):
    assert reach(space(base, changes), failure, along) == expected


@pytest.mark.parametrize(
    ("failure", "grid", "least"),
    [
        (failed("axial", 1.6), (3, 2), (2 * 6**0.9) ** (1 / 0.9)),  # n^0.9 must double
        (failed("lateral", 3.2), (1, 1), 4),
        (failed("combined", 3.2), (1, 1), 2),
        (failed("lateral", 3.2), (2, 1), 1),
        (failed("lateral", UNBOUNDED), (1, 1), 1),
    ],
)
def test_how_many_screws_a_joint_needs_at_least_for_a_utilisation_of_80_percent(failure, grid, least):
    assert proof(space(SPLICE, utilisation=0.8), failure, *grid).least_count == approx(least)


@pytest.mark.parametrize(
    ("failure", "closest"),
    [
        (failed("axial", 2), 205),  # at 400 mm, 25 places carry 10 m; at 205 mm there are 49, and at 200 mm 50
        (failed("combined", 4), 205),
        (failed("lateral", 1.001), 400),
        (failed("lateral", UNBOUNDED), 20),
    ],
)
def test_how_close_the_screws_of_a_line_would_still_be_too_weak(failure, closest):
    line = space(LEDGER, {"pattern.end": 10, "length": 10_000})
    assert proof(line, failure, -400, 2).up_to == -closest


def test_no_closer_spacing_keeps_a_ledger_from_splitting_under_the_load_of_a_metre():
    assert [proof(space(LEDGER), failed("splitting"), -each, 1).up_to for each in (900, 1200)] == [math.inf, -1200]


def test_a_staggered_screw_says_nothing_of_those_that_are_too_short_to_meet():
    depth = sum((POST | STAGGERED)[part]["depth"] for part in ("head_member", "point_member", "bottom_member"))
    found = (proof(space(POST, STAGGERED | {"screw.length": each}), failed("buckling"), -100, 1) for each in (160, 90))
    assert [each.shortest for each in found] == approx([depth / 2, 0])


def test_a_tip_may_stay_inside_at_a_wider_spacing_only_if_the_screw_leans_along_the_line():
    across, along = space(LEDGER, {"inclination": 45}), search_space(example("wall-floor", 2))
    assert [proof(each, short("tip-cover"), -100, 1).grids.name for each in (across, along)] == ["ANY", "DENSER"]


def test_what_else_a_joint_tells_the_search():
    assert [space(SPLICE, STRAP | {"head_member.hole": 9}).admits(d) for d in (9, 10)] == [True, False]
    assert [space(SPLICE, {"loads.0.moment": each}).one_screw_tells for each in (0, 1)] == [True, False]
    checks = [failed("member-bending", member=each) for each in ("head", "point")] + [failed("lateral")]
    assert [space(SPLICE, {"angle": 90}).grows_with(each) for each in checks] == ["a1", "a2", None]


def test_only_a_joists_sides_call_for_a_wider_one():
    searched = space(JOIST)
    edges = [short("a4", "joist", 20), short("a4", "joist", 500), short("a4", "header", 20)]
    assert [searched.lacks_width(each, searched.connection) for each in edges] == [True, False, False]


@pytest.mark.parametrize(
    ("angle", "spacings", "fits"),
    [
        (0, {"a1": 60, "a2": 16}, True),
        (0, {"a1": 60, "a2": 15}, False),
        (30, {"a1": 14}, True),  # it moves 8 / tan 30° = 13.9 mm towards its neighbour
        (30, {"a1": 13}, False),
    ],
)
def test_a_screw_is_staggered_short_of_the_next_row_and_the_next_screw(angle, spacings, fits):
    assert space(SPLICE, {"angle": angle}).can_stagger(8, spacings) == fits


@pytest.mark.parametrize(
    ("seat", "width", "position"),
    [(120, 160, 80), (120, 124, 62), (120, 120, None), (110, 200, 80), (8, 160, 5), (6, 160, 3)],
)
def test_a_rafters_screws_move_from_the_middle_of_the_seat_towards_that_of_the_support(seat, width, position):
    changes = {"seat": seat, "support.width": width, "pattern.position": None}
    assert space(RAFTER, changes).fixed.get("position") == position


def test_only_a_rafters_screw_in_the_middle_calls_for_a_wider_support():
    found = (space(RAFTER, {"pattern.position": each}) for each in (80, 60))
    assert [each.lacks_width(short("a4", "support"), each.connection) for each in found] == [True, False]
