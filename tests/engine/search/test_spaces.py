"""The grids, spacings and levers that all types share."""

import math

import pytest
from pytest import approx

from screwdesk.engine.kits.search import steps
from screwdesk.engine.kits.search.line import LineSpace
from screwdesk.engine.kits.search.proofs import CROWDED, TOO_FEW, TOO_SPARSE, Proof
from screwdesk.engine.kits.search.space import Bounds, Grid, Space, centred
from tests.engine.bench import SPLICE
from tests.engine.connections.insulation.roofs import ROOF
from tests.engine.connections.ledger.test_ledger import LEDGER
from tests.engine.connections.notch.test_notch import JOIST as NOTCH
from tests.engine.connections.test_inclined import SPLICE as INCLINED
from tests.engine.connections.wall_floor.test_wall_floor import ACROSS, FLOOR, PLATE
from tests.engine.search.spaces import failed, proof, reach, short, space


def test_spacings_come_in_whole_steps():
    assert [steps.up(each) for each in (20, 20.01)] == [20, 25]
    assert [steps.down(each) for each in (20, 19.99)] == [20, 15]
    assert list(steps.between(19, 30)) == [20, 25, 30]


def test_closing_a_spacing_gives_each_side_half_of_what_the_row_loses():
    assert (centred("a1", 5), centred("a1", 3, 0.5), centred("a1", 1)) == (("a1", 0.5), ("a1", 2), None)


def test_the_plain_space_proves_nothing_and_refuses_nothing():
    plain = Space(space(SPLICE).connection, Bounds(), len)
    assert (plain.lengths(), plain.admits(14), plain.lacks_width(short("a4"), None)) == ((0, math.inf), True, True)
    assert (proof(plain, short("a1")), plain.grows_with(failed("lateral"))) == (Proof(), None)
    assert (plain.lever(short("a4"), Grid(2, 3)), plain.lever(short("a1"), Grid(2, 3))) == (("a2", 1), None)
    assert [each.more_screws_help for each in (TOO_FEW, Proof(least_count=2), CROWDED)] == [True, True, False]


def test_a_grid_has_at_most_50_along_20_rows_and_100_screws():
    expected = {(n, m) for n in range(1, 51) for m in range(1, 21) if n * m <= 100}
    grids = list(space(SPLICE).all_grids())
    assert {each[:2] for each in grids if not each.staggered} == expected
    assert {each[:2] for each in grids if each.staggered} == {(n, m) for n, m in expected if n > 1}
    assert list(space(NOTCH).all_grids()) == [Grid(1, rows) for rows in range(1, 21)]
    assert (space(SPLICE).rooms, space(NOTCH).rooms) == (("room_along", "room_across"), ("room_across",))


@pytest.mark.parametrize(("room", "a1"), [(None, 320), (2000, 320), (310, 100), (3, 5)])
def test_the_search_starts_at_40_d_or_at_what_the_room_allows(room, a1):
    assert space(SPLICE, room_along=room).widest(8, Grid(4, 1)) == {"a1": a1}


def test_square_plain_grids_are_offered_first():
    grids = [Grid(4, 3, True), Grid(12, 1), Grid(3, 4), Grid(4, 3)]
    assert sorted(grids, key=space(SPLICE).preference) == grids[::-1]
    assert space(SPLICE).preference(Grid(3, 3)) < space(SPLICE).preference(Grid(2, 1))


def test_a_design_has_the_grid_and_a_stagger_of_1_d():
    searched = space(SPLICE, {"screw.d": 6})
    design = searched.design(searched.connection.screw, True, Grid(4, 1, True), {"a1": 70})
    pattern = design.pattern
    assert (design.predrilled, pattern.per_row, pattern.rows, pattern.a1, pattern.stagger) == (True, 4, 1, 70, 6)


def test_a_crossed_pair_counts_twice():
    assert space(INCLINED, {"crossed": True}).count(Grid(4, 3)) == 24


def test_a_line_is_tried_at_every_step_from_20_mm_to_a_metre():
    searched = space(FLOOR, PLATE)
    assert list(searched.all_grids()) == [Grid(-each, rows) for each in range(20, 1001, 5) for rows in (1, 2)]
    assert [searched.count(Grid(-200, rows)) for rows in (1, 2)] == approx([5, 10])
    assert searched.preference(Grid(-200, 1)) < searched.preference(Grid(-400, 2))
    assert {each.rows for each in space(FLOOR, PLATE | ACROSS).all_grids()} == {1}
    assert (searched.lever(short("a4"), Grid(-200, 2)), searched.lever(short("a1"), Grid(-200, 2))) == (("a2", 2), None)


def test_a_check_of_a_line_that_has_no_proof_of_its_own_wants_more_screws():
    assert [proof(space(ROOF), each) for each in (failed("axial"), short("unknown"))] == [TOO_SPARSE, Proof()]


@pytest.mark.parametrize(
    ("changes", "failure", "spacing", "rows", "expected"),
    [
        ({}, failed("lateral"), 14 * 8, 1, "WEAKER SHORTER"),
        ({}, failed("lateral"), 14 * 8 - 1, 1, "WEAKER THIS"),  # a wider spacing raises k_ef
        ({}, failed("axial"), 50, 1, "WEAKER SHORTER"),
        ({}, short("a3"), 200, 1, "ANY ANY"),
        ({}, short("a3"), 200, 2, "ANY DENSER"),
        ({"inclination": 45}, short("a4"), 200, 1, "THIS DENSER"),
        ({"inclination": 45}, short("a2", provided=40), 200, 2, "THIS DENSER"),
        ({"inclination": 45}, short("a1", provided=200), 200, 2, "ANY DENSER"),
        ({"inclination": 45}, short("penetration"), 200, 1, "WEAKER ANY"),
        ({"inclination": 45}, short("penetration"), 200, 2, "THIS THIS"),
        ({"inclination": 45}, short("head-spacing"), 200, 1, "THIS THIS"),
    ],
)
def test_what_a_failure_of_a_line_proves(changes, failure, spacing, rows, expected):
    assert reach(space(LEDGER, changes), failure, -spacing, rows) == expected


def test_the_screws_of_a_line_stand_square_unless_its_type_says_otherwise():
    assert max(each.rows for each in LineSpace(space(LEDGER).connection, Bounds(), len).all_grids()) == 2
