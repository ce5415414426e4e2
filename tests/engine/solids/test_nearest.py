"""The nearest neighbours of regular arrays, held against trying every pair."""

import math
import random
from itertools import combinations, product

import pytest
from pytest import approx

from screwdesk.engine.solids.nearest import Rods, distance, least_distance, neighbours
from screwdesk.engine.solids.space import Step, places, shifted


def vector(chance, size):
    """Often along an axis or in a plane, as in real arrays."""
    return tuple(chance.choice((0, chance.randint(-size, size))) for _ in range(3))


def array(chance, steps=()):
    own = [Step(chance.randint(1, 4), by) for _ in range(2) if any(by := vector(chance, 40))]
    return Rods(vector(chance, 60), vector(chance, 80), (*steps, *own)[: chance.choice((1, 2, 2, 2, 3))])


def every_pair(one, other):
    starts = places(one.start, one.steps)
    pairs = combinations(starts, 2) if one is other else product(starts, places(other.start, other.steps))
    return min((distance(shifted(a, b, -1), one.span, other.span) for a, b in pairs), default=math.inf)


@pytest.mark.parametrize(
    ("apart", "a", "b", "expected"),
    [
        ((3, 4, 0), (0, 0, 0), (0, 0, 0), 5),
        ((5, 7, 0), (0, 0, 0), (10, 0, 0), 7),
        ((13, 4, 0), (0, 0, 0), (10, 0, 0), 5),
        ((-5, 7, 0), (10, 0, 0), (0, 0, 0), 7),
        ((5, 2, -5), (0, 0, 10), (10, 0, 0), 2),  # they cross, one in front of the other
        ((13, 4, 0), (10, 0, 0), (10, 0, 0), 5),  # parallel, end to end
        ((0, 0, 10), (10, 0, -7), (20, 0, 0), 3),  # one ends above the other
    ],
)
def test_the_distance_between_two_rods(apart, a, b, expected):
    assert distance(apart, a, b) == approx(expected)


def test_no_two_points_of_two_rods_are_nearer_than_their_distance():
    chance, shares = random.Random(1), [each / 20 for each in range(21)]
    for _ in range(60):
        apart, a, b = (vector(chance, 50) for _ in range(3))
        tried = min(math.dist(shifted(apart, a, s), shifted((0, 0, 0), b, t)) for s, t in product(shares, shares))
        assert tried - (math.hypot(*a) + math.hypot(*b)) / 40 - 1e-9 <= distance(apart, a, b) <= tried + 1e-9


def test_the_least_distance_is_that_of_trying_every_pair():
    chance = random.Random(2)
    for _ in range(400):
        one, within = array(chance), chance.randint(1, 40)
        other = array(chance, chance.choice(((), one.steps[:1], one.steps)))
        own, between = every_pair(one, one), every_pair(one, other)
        assert least_distance(one, other) == approx(between, abs=1e-9)
        assert least_distance(one, other, within) == approx(min(between, within), abs=1e-9)
        assert least_distance(one, one, within) == approx(min(own, within), abs=1e-9)
        sieved = set(neighbours([one, other], within))
        assert (0, 0) in sieved or own >= within - 1e-9
        assert (0, 1) in sieved or between >= within - 1e-9


def test_the_sieve_lets_through_only_what_is_near():
    mesh = Rods((0, 0, 0), (0, 0, -100), (Step(50, (40, 0, 0)), Step(3, (30, 30, 0))))
    height = 40 * 30 / math.hypot(30, 30)
    assert [list(neighbours([mesh], within)) for within in (height - 0.01, height + 0.01)] == [[], [(0, 0)]]
    leaning = Rods((0, 0, 0), (60, 0, -80), (Step(2, (25, 0, 0)),))
    assert [list(neighbours([leaning], within)) for within in (19.9, 20.1)] == [[], [(0, 0)]]
    for beyond in ((95, 0, 0), (-10, 0, 0), (0, 10, 0), (0, 0, -90)):
        arrays = [leaning, Rods(beyond, (0, 0, 0))]
        assert [list(neighbours(arrays, within)) for within in (9.9, 10.1)] == [[], [(0, 1)]]


def test_a_long_line_is_not_tried_pair_by_pair(monkeypatch):
    tried = []
    monkeypatch.setattr("screwdesk.engine.solids.nearest.distance", lambda *rods: tried.append(rods) or distance(*rods))
    steps = Step(1000, (100, 0, 0)), Step(4, (0, 50, 0))
    one, other = Rods((100, 0, 0), (-200, 0, -200), steps), Rods((-100, 12, 0), (200, 0, -200), steps)
    assert least_distance(one, other, 15) == approx(12)
    assert len(tried) <= 5


def test_a_mesh_with_a_step_along_its_rods_is_not_sieved_out():
    stacked = Rods((0, 0, 0), (0, 0, -100), (Step(2, (0, 0, -105)), Step(2, (40, 0, 0))))
    assert list(neighbours([stacked], 10)) == [(0, 0)]


def test_an_array_ends_at_its_last_rod():
    row = Rods((0, 0, 0), (0, 0, -100), (Step(3, (50, 0, 0)),))
    for x in (-50, 150):
        assert least_distance(row, Rods((x, 0, 0), (0, 0, -100)), 80) == approx(50)


def test_rods_that_lean_towards_each_other_meet_at_their_tips():
    one, other = Rods((0, 0, 0), (0, 0, -100)), Rods((105, 0, 0), (-100, 0, -100))
    assert least_distance(one, other, 20) == approx(5)


def test_a_third_step_may_bring_rods_close():
    steps = Step(2, (50, 0, 0)), Step(2, (0, 50, 0)), Step(2, (48, 50, 0))
    assert list(neighbours([Rods((0, 0, 0), (0, 0, -100), steps)], 10)) == [(0, 0)]
