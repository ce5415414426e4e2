"""Pruning must never lose the best design."""

from itertools import takewhile
from random import Random

import pytest

from screwdesk.engine.connections import TYPE_NAMES, connection_type, search_space
from screwdesk.engine.kits.search.space import Space
from screwdesk.search import ranking, stock
from screwdesk.search.finding import PER_MAKER, candidates, find_screws
from screwdesk.search.sieve import Sieve
from screwdesk.search.wishes import Wishes
from tests.search.cases import FACTORS, bench_of, changed_example, example, exhaustive, varied
from tests.support import LIBRARY


def small_case(type_name, seed):
    """A few grids and a few sizes, in so little room that every spacing can be tried."""
    random = Random(seed)
    rank, highest = random.choice(["screws", "steel"]), random.choice([1, 0.8])
    wishes = Wishes(rank=rank, utilisation=highest, room_along=100, room_across=45, diameters=(8, 10))
    connection = varied(type_name, random)
    grids = list(search_space(connection).all_grids())
    shortest = min(grid.along for grid in grids)
    grids = [grid for grid in grids if grid.rows <= 2 and grid.along <= max(shortest + 1, 0)]
    bench = bench_of(connection, wishes, keep=random.sample(grids, min(len(grids), 8)).__contains__)
    lines = [line for line in candidates(bench) if not line[0].offer.series.assessment.expired]
    lines = [line[:: -max(len(line) // 3, 1)][::-1] for line in random.sample(lines, min(len(lines), 2))]
    return bench, lines, random.random() < 0.6


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_the_best_of_a_line_is_that_of_a_search_without_pruning(type_name):
    best = []
    for seed in takewhile(lambda _: sum(map(bool, best)) < 3, range(40)):
        bench, lines, predrilled = small_case(type_name, seed)
        sieve = Sieve(bench)
        for line in lines:
            found = sieve.best(line, predrilled)
            best.append(exhaustive(bench, line, predrilled))
            assert (found and found.key) == best[-1], seed
    assert sum(map(bool, best)) >= 3


@pytest.mark.parametrize("rank", ["screws", "steel"])
def test_a_whole_search_gives_the_best_kinds_of_a_search_without_pruning(rank):
    joint = changed_example("joint", {"point_member.thickness": 65, "loads.0.shear": 5, "loads.1.shear": 2})
    wishes = Wishes(rank=rank, makers=("simpson",), diameters=(6, 8), predrilled=True, room_along=50, room_across=0)
    bench = bench_of(joint, wishes, keep=lambda grid: grid.rows == 1 and grid.along <= 4)
    by_kind = {}
    for line in stock.lines(LIBRARY, "joint", stock.Span(0, 130), wishes.admit):
        if key := exhaustive(bench, line, True):
            by_kind.setdefault(stock.kind(line[0].offer.series), []).append(key)
    expected = sorted(map(min, by_kind.values()))[:PER_MAKER]
    designs = find_screws(joint, FACTORS, LIBRARY, wishes).designs
    assert len(expected) == PER_MAKER
    assert [(each.count, round(each.steel, 6)) for each in designs] == [key[3:5] for key in expected]


def test_rows_are_not_lost_to_a_set_of_distances_that_only_holds_outside_the_member():
    splice = changed_example("dowel-splitting", {"member.width": 79, "loads.0.force": 11.8})
    wishes = Wishes(makers=("sihga",), diameters=(8,), predrilled=False, room_across=80)
    best = find_screws(splice, FACTORS, LIBRARY, wishes).designs[0]
    assert best.draft["pattern"] == {"rows": 2, "a2": 20}


def test_a_type_without_a_space_of_its_own_gets_the_same_best():
    bearing, wishes = example("bearing"), Wishes(makers=("simpson",), diameters=(8,), heads=("countersunk",))
    keys = []
    for space in (None, Space(bearing, wishes.bounds, connection_type("bearing").count)):
        bench = bench_of(bearing, wishes, space, keep=lambda grid: grid.along * grid.rows <= 4)
        (line,) = candidates(bench)
        keys.append(Sieve(bench).best(line, False).key)
    assert keys[0] == keys[1]


def test_merged_lines_calculate_alike():
    joint = example("joint")
    bench = bench_of(joint, Wishes())
    separate = list(stock.lines(LIBRARY, "joint", stock.Span(120, 120), lambda series: True))
    grid = next(grid for grid in bench.lattice.counts if grid == (2, 2))

    def outcome(line):
        result = bench.run(line[0].screw(LIBRARY), False, grid, {"a1": 100, "a2": 70}).result
        return result.verdict, result.utilisation, stock.kind(line[0].offer.series)

    merged = stock.merged(separate)
    assert len(merged) < len(separate)
    sizes = [[item] for line in merged for item in line]
    assert set(map(outcome, sizes)) == {outcome([item]) for line in separate for item in line}


def test_an_expired_assessment_loses_only_to_an_equal():
    valid, expired = (
        next(stock.lines(LIBRARY, "joint", stock.Span(120, 120), Wishes(makers=(maker,), diameters=(8,)).admit))[0]
        for maker in ("simpson", "eurotec")
    )
    for rank in ("screws", "steel"):
        assert ranking.key(rank, valid, 4, True) < ranking.key(rank, expired, 4, False)
        assert ranking.key(rank, expired, 4, False) < ranking.key(rank, valid, 5, False)
