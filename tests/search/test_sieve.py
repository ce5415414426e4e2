"""Pruning must never lose the best design."""

from itertools import product
from random import Random

import pytest

from screwdesk.engine.connections import TYPE_NAMES, connection_type, search_space
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.engine.kits.search.proofs import Sizes
from screwdesk.engine.kits.search.space import Grid, Space
from screwdesk.engine.parts.screws import ScrewChoice
from screwdesk.search import ranking, stock
from screwdesk.search.bits import places
from screwdesk.search.candidates import candidates
from screwdesk.search.families import alone
from screwdesk.search.finding import PER_MAKER, find_screws
from screwdesk.search.sieve import Sieve
from screwdesk.search.spacings import Fitter
from screwdesk.search.wishes import Wishes
from tests.search.cases import (
    FACTORS,
    bench_of,
    changed_example,
    connection_of,
    every_design,
    example,
    examples_of,
    first_that_passes,
    varied,
)
from tests.support import LIBRARY

WIDEST = 120  # mm, for the distance from a corner, which no room limits
MOST_DESIGNS = 500  # to try in one case
LOADINGS = pytest.mark.parametrize("actions", [False, True], ids=["loads", "actions"])


def of_one_family(bench, random, most):
    """A few lines, whose failures bear on each other."""
    lines = candidates(bench)
    kin = lines and random.choice(lines).family.kin
    lines = [line for line in lines if line.family.kin == kin]
    return [lines[place] for place in sorted(random.sample(range(len(lines)), min(len(lines), most)))]


def small_case(type_name, seed, actions):
    """A few grids and a few sizes, in so little room that every spacing can be tried."""
    random = Random(seed)
    rank, highest = random.choice(["screws", "steel"]), random.choice([1, 0.8])
    connection = varied(type_name, random, actions)
    diameters = (8, connection.screw.d)
    wishes = Wishes(rank=rank, utilisation=highest, room_along=100, room_across=45, diameters=diameters)
    grids = list(search_space(connection).all_grids())
    shortest = min(grid.along for grid in grids)
    grids = [grid for grid in grids if grid.rows <= 2 and grid.along <= max(shortest + 1, 0)]
    bench = bench_of(connection, wishes, keep=random.sample(grids, min(len(grids), 8)).__contains__)
    widest = bench.space.widest
    bench.space.widest = lambda d, grid: {
        field: min(most, WIDEST) if field == "end" else most for field, most in widest(d, grid).items()
    }
    lines = []
    for line in of_one_family(bench, random, 2):
        sizes = list(places(line.sizes))
        lines.append(line.only(sum(1 << size for size in sizes[:: -max(len(sizes) // 3, 1)])))
    return bench, lines, random.random() < 0.6


@LOADINGS
@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_the_best_of_a_line_is_that_of_a_search_without_pruning(type_name, actions):
    compared = 0
    for seed in range(100 * actions, 100 * actions + 100):
        if compared >= 2:
            break
        bench, lines, predrilled = small_case(type_name, seed, actions)
        sieve = Sieve(bench)
        for line in lines:
            if found := sieve.best(line, predrilled):
                designs = [each for each in every_design(bench, line, predrilled) if each[0] <= found.key]
                if len(designs) <= MOST_DESIGNS:
                    assert first_that_passes(bench, designs) == found.key, seed
                    compared += 1
    assert compared


def lost(type_name, seed, actions, samples):
    """Searches in full size, and then tries pairs of size and grid that would have been better, and were skipped."""
    random = Random(seed)
    connection = varied(type_name, random, actions)
    bench = bench_of(connection, Wishes(rank=random.choice(["screws", "steel"])))
    sieve = Sieve(bench)
    for line, predrilled in product(of_one_family(bench, random, 3), bench.wishes.drillings):
        found, items, grids = sieve.best(line, predrilled), line.items, bench.lattice.grids
        for item in random.choices(items, k=samples):
            better = [n for n in range(len(grids)) if not found or sieve.key(item, predrilled, n) < found.key]
            if better:
                near = better[-6:] if found else better[:30]
                grid = grids[random.choice(random.choice([near, better]))]
                trial = Fitter(bench).fit(item.screw(LIBRARY), predrilled, grid)
                if not trial.failures:
                    yield trial.screw.name, item.threads, grid, trial.spacings


@LOADINGS
@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_nothing_that_was_struck_out_passes(type_name, actions):
    for seed in range(2):
        assert not list(lost(type_name, 100 * actions + seed, actions, 6)), seed


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_a_check_that_ends_the_search_is_the_same_in_every_design(type_name):
    random = Random(1)
    for connection in examples_of(type_name):
        bench, seen = bench_of(connection, Wishes()), {}
        lines, bench.thorough = candidates(bench), True
        for grid in random.choices(bench.lattice.grids[:40], k=8):
            screw = random.choice(random.choice(lines).items).screw(LIBRARY)
            spacings = {
                field: most / random.choice([1, 4]) for field, most in bench.space.widest(screw.d, grid).items()
            }
            for check in bench.run(screw, random.random() < 0.5, grid, spacings).result.checks:
                if bench.proof(check, grid, screw).sizes is Sizes.ALL:
                    first = seen.setdefault((check.id, check.load, check.member, check.remark), check.utilisation)
                    assert check.utilisation == pytest.approx(first)


def test_a_member_that_fails_by_itself_ends_the_search():
    bearing = changed_example("bearing", {"loads.0.member_shear": 900})
    sieve = Sieve(bench_of(bearing, Wishes()))
    assert not any(sieve.best(line, False) for line in candidates(sieve.bench))
    assert sieve.bench.trials < 5
    obstacle = find_screws(bearing, FACTORS, LIBRARY).obstacles[0]
    assert obstacle.startswith("No screw can help") and "Member in shear" in obstacle


def test_a_rule_that_the_assessment_lacks_is_met_once_for_all_products_and_washers():
    crossed = next(each for each in examples_of("joist-header") if each.crossed)
    sieve = Sieve(bench_of(crossed, Wishes(makers=("eurotec",), diameters=(8,))))
    lines = [line for line in candidates(sieve.bench) if line.series.product.thread == "partial"]
    assert not any(sieve.best(line, True) for line in lines)
    assert sieve.bench.trials < len(lines) / 3


@pytest.mark.parametrize("rank", ["screws", "steel"])
def test_a_whole_search_gives_the_best_kinds_of_a_search_without_pruning(rank):
    joint = changed_example("joint", {"point_member.thickness": 65, "loads.0.shear": 5, "loads.1.shear": 2})
    wishes = Wishes(rank=rank, makers=("simpson",), diameters=(6, 8), predrilled=True, room_along=50, room_across=0)
    bench = bench_of(joint, wishes, keep=lambda grid: grid.rows == 1 and grid.along <= 3)
    by_kind = {}
    for line in candidates(bench):
        if key := first_that_passes(bench, every_design(bench, line, True)):
            by_kind.setdefault(stock.kind(line.series), []).append(key)
    expected = sorted(map(min, by_kind.values()))[:PER_MAKER]
    designs = find_screws(joint, FACTORS, LIBRARY, wishes).designs
    assert len(expected) == PER_MAKER
    assert [(each.count, round(each.steel, 6)) for each in designs] == [key[5:7] for key in expected]


def test_a_moment_finds_screws_although_one_alone_carries_none():
    joint = changed_example("joint", {"loads.0.moment": 0.3})
    assert find_screws(joint, FACTORS, LIBRARY, Wishes(makers=("simpson",), diameters=(8,))).designs


def test_rows_are_not_lost_to_a_set_of_distances_that_only_holds_outside_the_member():
    splice = changed_example("dowel-splitting", {"member.width": 79, "loads.0.force": 11.2})
    wishes = Wishes(makers=("sihga",), diameters=(8,), predrilled=False, room_across=80)
    best = find_screws(splice, FACTORS, LIBRARY, wishes).designs[0]
    assert best.draft["pattern"] == {"rows": 2, "a2": 20}


def test_a_tip_that_leaves_the_end_of_a_wall_at_a_close_spacing_says_nothing_of_wider_ones():
    floor = example("wall-floor", 2)
    sieve = Sieve(bench_of(floor, Wishes()))
    line = alone(stock.item_of(LIBRARY.screw(ScrewChoice(product="simpson/SDCFC", d=10, length=500)), LIBRARY))
    crowded = sieve.attempt(line.family, 0, False, sieve.lattice.grids.index(Grid(-30, 1)))
    assert "tip-cover" in [each.kind for each in crowded.failures]
    assert sieve.best(line, False)


def test_a_screw_that_is_outside_scope_for_being_too_short_says_nothing_of_longer_ones():
    short = LIBRARY.screw(ScrewChoice(product="simpson/SWD", d=8, length=130))
    trial = Fitter(bench_of(example("jointed-column", 1), Wishes())).fit(short, False, Grid(-285, 1))
    assert trial.exclusions and {proof.sizes for proof in trial.proofs} == {Sizes.WEAKER}


def test_a_type_without_a_space_of_its_own_gets_the_same_best():
    bearing, wishes = example("bearing"), Wishes(makers=("simpson",), diameters=(8,), heads=("countersunk",))
    keys = []
    for space in (None, Space(bearing, wishes.bounds, connection_type("bearing").count)):
        bench = bench_of(bearing, wishes, space, keep=lambda grid: grid.along * grid.rows <= 4)
        line = candidates(bench)[0]
        keys.append(Sieve(bench).best(line, False).key)
    assert keys[0] == keys[1]


def test_an_expired_assessment_loses_only_to_an_equal():
    valid, expired = (
        next(
            item
            for line in candidates(bench_of(example("joint"), Wishes(makers=(maker,), diameters=(8,))))
            for item in line.items
            if item.length == 120 and not item.washer
        )
        for maker in ("simpson", "eurotec")
    )

    def key(rank, item, count, predrilled):
        return ranking.key(rank, item, predrilled, count, False, count)

    for rank in ("screws", "steel"):
        assert key(rank, valid, 4, True) < key(rank, expired, 4, False) < key(rank, valid, 5, False)


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_each_example_is_found_again_or_bettered(type_name):
    for connection in examples_of(type_name):
        sieve, kind = Sieve(bench_of(connection, Wishes())), connection_type(type_name)
        found = sieve.best(alone(stock.item_of(connection.screw, LIBRARY)), connection.predrilled)
        assert found and sieve.lattice.counts[found.grid] <= 1.25 * kind.count(connection), connection.name


@pytest.mark.parametrize("angle", [0, 15, 45, 165])
def test_no_stagger_moves_a_screw_past_its_neighbour(angle):
    joint = changed_example("joint", {"angle": angle})
    for a1, a2 in product((5, 20, 100), repeat=2):
        design = search_space(joint).design(joint.screw, False, Grid(3, 2, True), {"a1": a1, "a2": a2})
        assert connection_of(to_plain(design)).pattern.stagger == design.pattern.stagger
    assert design.pattern.stagger == 8


def test_a_row_that_a_long_screw_closed_says_nothing_of_shorter_ones():
    rafter = next(each for each in examples_of("rafter") if each.bevelled)
    screw = LIBRARY.screw(ScrewChoice(product="tenz/WAF", d=8, length=535, thread_length=150))
    trial = Fitter(bench_of(rafter, Wishes())).fit(screw, True, Grid(2, 1))
    assert {proof.sizes for proof in trial.proofs} <= {Sizes.THIS, Sizes.LONGER} and len(trial.proofs) > 1


def test_two_rows_of_leaning_screws_are_closed_until_their_tips_stay_in_the_plate():
    wishes = Wishes(listed_only=True)
    designs = find_screws(example("rafter"), FACTORS, LIBRARY, wishes).designs
    assert ("S+", 2) in [(each.connection.screw.product, each.count) for each in designs]


def test_a_rule_that_every_spacing_misses_alike_is_not_tried_in_each():
    touching = LIBRARY.screw(ScrewChoice(product="sihga/MS-II", d=4, length=185, thread_length=180))
    sieve = Sieve(bench_of(example("jointed-beam", 1), Wishes()))
    assert not sieve.best(alone(stock.item_of(touching, LIBRARY)), True)
    assert sieve.bench.trials < len(sieve.lattice.grids) / 50
