"""Where screws, members and forces stand, and the room that a search has. The numbers are plain geometry."""

from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.connections import connection_type, search_space
from screwdesk.engine.kits.search.proofs import Grids, Sizes
from screwdesk.engine.kits.search.space import Grid
from tests.engine.connections.insulation.roofs import PAIRS, ROOF, sin
from tests.engine.connections.test_inclined import POINT_THREAD, ROOT_2, SPLICE, STRAP
from tests.engine.connections.test_inclined_in_clt import FLOOR, IN_AN_EDGE, SDCF, WALL
from tests.engine.connections.test_inclined_members import PURLIN
from tests.engine.connections.test_jointed_column import CROSSED, POST, THREE
from tests.engine.connections.test_joist_header import PAIR, PARALLEL
from tests.support import changed, check_of, project_of, result_of

BEAM = {
    "name": "Beam",
    "type": "jointed-beam",
    "service_class": 1,
    "screw": {"product": "simpson/SWD", "d": 8, "length": 275},
    "span": 4800,
    "overhang": 100,
    "inclination": 45,
    "head_member": {"material": "C24", "width": 140, "depth": 100},
    "point_member": {"material": "C24", "width": 120, "depth": 200},
    "pattern": {"rows": 2, "a1": 150, "a1_middle": 300, "a2": 40, "start": 75},
    "deflection": {"instant": 300, "final": 200},
    "loads": [{"name": "Dead load", "duration": "permanent", "line_load": 1.5}],
}
UPRIGHT_BEAM = changed(BEAM, {"inclination": 90, "pattern.start": None, "overhang": 0})


def built(draft, changes=None):
    return project_of(changed(draft, changes or {})).connections[0]


def solids(draft, changes=None):
    return connection_type(draft["type"]).solids(built(draft, changes))


@pytest.mark.parametrize(
    ("draft", "changes", "at", "direction"),
    [
        (SPLICE, {}, (0, 0, 50), (1, 0, 0)),
        (SPLICE, {"loads.0.shear": -1}, (0, 0, 50), (-1, 0, 0)),
        (PAIR, {"joist.drop": 20}, (154, 0, -130), (0, 0, -1)),
        (POST, {}, (40, 0, 0), (0, 0, -1)),
        (BEAM, {}, (-75, 0, 0), (0, 0, 1)),
        (ROOF, {"pitch": 0}, (250, 0, 280), (0, 0, -1)),
    ],
)
def test_the_force_acts_within_its_member(draft, changes, at, direction):
    connection = built(draft, changes)
    (force,) = connection_type(draft["type"]).forces(connection, result_of(changed(draft, changes)))
    assert (*force.at, *force.direction) == approx((*at, *direction))


def test_a_beam_has_close_screws_to_its_quarter_points_and_wide_ones_between():
    found = solids(BEAM)
    from_support = sorted({round(x + 75) for screws in found.screws for x, _y, _z in screws.starts})
    left = [*range(-25, 1176, 150), 1475, 1775, 2075]  # the heads stand 100 mm before the joint
    assert from_support == left + [4800 - x for x in reversed(left)]
    assert [(member.profile[0], member.profile[2], member.sides) for member in found.members] == [
        ((-175, 0), (4825, 100), (-70, 70)),
        ((-175, -200), (4825, 0), (-60, 60)),
    ]
    assert (found.shown_to, solids(BEAM, {"pattern.a1": 400, "pattern.a1_middle": None}).shown_to) == (900, 1200)


@pytest.mark.parametrize(("span", "count"), [(4688, 11), (4690, 12)])
def test_the_two_halves_keep_a_spacing_between_their_tips(span, count):
    """A tip lies 275/√2 − 100 = 94.5 mm beyond the joint: 75 + 8 · 150 + 3 · 300 + 94.5 + 75 is half of 4689."""
    beam = built(BEAM, {"span": span})
    assert connection_type("jointed-beam").count(beam) == 4 * count


@pytest.mark.parametrize(
    ("draft", "changes", "start"),
    [
        (UPRIGHT_BEAM, {}, 120),
        (UPRIGHT_BEAM, {"overhang": 32}, 90),
        (UPRIGHT_BEAM, {"predrilled": True}, 100),
        (UPRIGHT_BEAM, {"point_member.material": "GL28h"}, 160),
        (UPRIGHT_BEAM, {"point_member.species": "douglas-fir"}, 180),
        (POST, CROSSED | {"pattern.start": None, "pattern.a1": 100}, 125),  # 10 d, and 42 mm to the far centroid
        (POST, CROSSED | {"pattern.start": None, "pattern.a1": 100, "predrilled": True}, 125),
    ],
)
def test_the_first_screw_stands_as_near_as_its_end_distance_allows(draft, changes, start):
    result = result_of(changed(draft, changes))
    assert next(each.value for each in result.figures if each.id == "first-screw") == start


def test_a_deep_side_part_keeps_its_heads_from_the_end():
    """The head of 15 mm stands 190 mm before the joint, and needs 15/(2 sin 45°) = 10.6 mm."""
    changes = {"pattern.start": None, "overhang": 0, "head_member.depth": 190, "screw": SDCF | {"length": 350}}
    assert next(each.value for each in result_of(changed(BEAM, changes)).figures if each.id == "first-screw") == 205


def test_the_edge_ahead_of_the_screws_counts_too():
    result = result_of(changed(PURLIN, {"point_member.offset": 150}))
    assert result.requirement("a4", "point").provided == approx(50 + POINT_THREAD / 2 / ROOT_2)


def test_across_an_edge_the_screw_meets_the_cross_layers_at_the_complement():
    result = result_of(changed(IN_AN_EDGE, {"point_member.grain": "across", "inclination": 60}))
    assert result.requirement("penetration", "point").required == approx(4 * 8 / 0.5)


def test_a_screw_in_the_edge_of_clt_reaches_in_square_to_that_edge():
    changes = {"screw": SDCF, "inclination": 30, "pattern.start": 50, "header": WALL, "joist": FLOOR}
    result = result_of(changed(PARALLEL, changes))
    reaches = [result.requirement("edge-penetration", role).provided for role in ("header", "joist")]
    assert reaches == approx([50 * sqrt(3), 220 / sqrt(3) - 50])


@pytest.mark.parametrize("a2", [200, 300])
def test_germanys_splitting_gains_with_the_length_of_the_row(a2):
    def used(spacing):
        changes = {
            "pattern.a2": spacing,
            "joist.width": 400,
            "header.depth": 400,
            "driven_from": "joist",
            "joist.drop": 150,
        }
        return check_of(result_of(changed(PARALLEL, changes), annex="DE"), "splitting").utilisation

    assert used(60) / used(a2) == approx(0.7 + 1.4 * a2 / 400)


@pytest.mark.parametrize(
    ("draft", "changes", "lengths"),
    [
        (SPLICE, {}, (100 * ROOT_2, 220 * ROOT_2)),
        (STRAP, {"head_member.standoff": 7}, (7 + 10 * ROOT_2, 7 + 230 * ROOT_2)),
        (BEAM, {}, (100 * ROOT_2, 300 * ROOT_2)),
        (POST, THREE | {"bottom_member.depth": 50}, (80, 130)),
        (PAIRS, {}, (200 / sin(50), 440 / sin(60))),
        (ROOF, {"pattern.suction_spacing": 900}, (300 / sin(60), 540)),
    ],
)
def test_a_search_tries_the_lengths_that_reach_the_last_member_and_stay_in_it(draft, changes, lengths):
    assert search_space(built(draft, changes)).lengths() == approx(lengths)


@pytest.mark.parametrize(
    ("draft", "changes", "widest"),
    [(BEAM, {}, 800), (BEAM, {"span": 9000}, 1000), (POST, {}, 450), (POST, {"length": 9000}, 1000)],
)
def test_a_search_keeps_enough_screws_in_a_row(draft, changes, widest):
    space = search_space(built(draft, changes))
    assert space.widest_spacing() == widest
    assert max(grid.rows for grid in space.all_grids()) == 6


@pytest.mark.parametrize(("given", "found"), [(300, 200), (900, 400)])
def test_the_middle_spacing_keeps_its_ratio_up_to_four(given, found):
    assert search_space(built(BEAM, {"pattern.a1_middle": given})).layout(Grid(-100, 1))["a1_middle"] == found


@pytest.mark.parametrize(
    ("draft", "changes", "a1", "proof"),
    [
        (UPRIGHT_BEAM, {}, 112, (Sizes.WEAKER, Grids.SPARSER)),
        (UPRIGHT_BEAM, {}, 111, (Sizes.WEAKER, Grids.THIS)),
        (POST, {}, 112, (Sizes.WEAKER, Grids.SHORTER)),
        (POST, {}, 111, (Sizes.WEAKER, Grids.THIS)),
        (POST, THREE, 224, (Sizes.WEAKER, Grids.SHORTER)),
        (POST, THREE, 223, (Sizes.WEAKER, Grids.THIS)),
        (POST, CROSSED, 111, (Sizes.TWINS, Grids.SHORTER)),
    ],
)
def test_screws_that_crowd_their_row_prove_nothing_of_wider_spacings(draft, changes, a1, proof):
    member = built(draft, changes)
    failure = check_of(result_of(changed(draft, changes)), "screws-head")
    assert search_space(member).proof(failure, Grid(-a1, 1), member.screw)[:2] == proof


def test_staggered_screws_prove_nothing_of_those_that_only_meet():
    """Under their washers, they meet in the middle of three planks of 80 mm."""
    changes = THREE | {"screw": {"product": "simpson/SDCF", "d": 8, "length": 160, "washer": "countersunk"}}
    column = built(POST, changes)
    failure = check_of(result_of(changed(POST, changes)), "screws-head")
    meeting = 120 + column.screw.numbers["t_w"]
    assert meeting < search_space(column).proof(failure, Grid(-240, 1), column.screw).shortest < meeting + 0.001
