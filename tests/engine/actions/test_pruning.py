"""What is left out never governs: every type is checked under the kept combinations, and under all of them."""

import cmath
import math
import random
from itertools import pairwise

import pytest

from screwdesk.engine.actions import loading
from screwdesk.engine.actions.combining import Combiner
from screwdesk.engine.actions.forces import Accompanying, OneWay, Slope, direction_of, marks
from screwdesk.engine.actions.pruning import Forces, can_govern
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections import calculate, connection_type
from screwdesk.files.problems import InputError
from screwdesk.project.loading import with_loads
from tests.engine.connections.test_every_type import EXAMPLES
from tests.support import project_of

KINDS = ("imposed-A", "imposed-E", "imposed-H", "snow", "wind", "wind")
SEEDS = 4


def random_actions(example, chance):
    """With forces of both signs, exclusive groups, permanent actions that oppose each other, and accidents."""
    marked = marks(loading.loading_of(connection_type(example["type"]).model).load_case)
    used = [name for name, mark in marked.items() if chance.random() < (0.3 if isinstance(mark, Accompanying) else 0.7)]
    kinds = ["permanent"] * chance.randint(0, 2) + chance.choices(KINDS, k=3) + ["accidental"] * (chance.random() < 0.3)
    actions = []
    for number, kind in enumerate(kinds):
        action = {"name": f"A{number}", "kind": kind, "group": "wind" if kind == "wind" else None}
        for name, mark in marked.items():
            least = 0 if isinstance(mark, Accompanying) or (isinstance(mark, OneWay) and not mark.harmless) else -2
            if name in used:
                size = round(chance.uniform(least, 3), 2) * (chance.random() < 0.8)
                action[name] = size * (0.1 if "moment" in name else 1)
            elif not isinstance(mark, Accompanying):
                action[name] = 0
            if direction := direction_of(mark):
                action[direction] = chance.choice((0, 0, 90, 270, chance.randrange(360)))
        actions.append(action)
    return actions


def random_projects(example, seeds):
    chance = random.Random(example["name"])
    while seeds:
        draft = with_loads(example, "actions", random_actions(example, chance))
        try:
            yield project_of(draft, annex=chance.choice(("EN", "DE", "PL")))
            seeds -= 1
        except InputError:  # a force that has no meaning in this example
            seeds -= 1 if chance.random() < 0.01 else 0


def under_all(project, monkeypatch):
    combined = loading._combined.__wrapped__
    with monkeypatch.context() as patch:
        everything = lambda combiner: range(len(combiner.sums))  # noqa: E731
        patch.setattr(loading, "_combined", lambda actions, case, _, *rest: combined(actions, case, everything, *rest))
        return calculate(project.connections[0], project.factors)


def worst(result):
    found = {(each.limit.id, each.member): -each.margin for each in result.detailing}
    for check in result.checks:
        found[check.id] = max(found.get(check.id, 0), check.utilisation)
    return {key: value for key, value in found.items() if value}


@pytest.mark.parametrize("example", EXAMPLES.values(), ids=list(EXAMPLES))
def test_no_check_or_distance_is_worse_under_a_combination_left_out(example, monkeypatch):
    tried = 0
    for project in random_projects(example, SEEDS):
        kept, every = calculate(project.connections[0], project.factors), under_all(project, monkeypatch)
        assert len(kept.cases) <= len(every.cases) == kept.possible_cases > 0
        assert kept.verdict == every.verdict
        assert worst(kept) == pytest.approx(worst(every), rel=1e-6)
        tried += 1
    assert tried


def test_a_light_combination_square_to_a_sloping_rafter_sets_its_edge_distance(monkeypatch):
    """Uplift and thrust of the lightest wind cancel along the slope. The others are heavier in all three forces."""
    forces = [(1, 1, 1), (6, 2, 2), (2, 6, 2), (9, 2, 8), (2, 9, 8)]
    winds = [
        {"name": str(each), "kind": "wind", "group": "wind", "uplift": each[0], "thrust": each[1], "along": each[2]}
        for each in forces
    ]
    project = project_of(
        {
            **with_loads(EXAMPLES["rafter: Rafter on a bevelled beam"], "actions", winds),
            "pitch": 45,
            "direction": "square",
        }
    )
    assert worst(calculate(project.connections[0], project.factors)) == pytest.approx(
        worst(under_all(project, monkeypatch))
    )


@pytest.mark.parametrize("turn", [0, 30, 120])
def test_between_two_axes_a_force_goes_if_another_is_larger_along_both(turn):
    """Each sector gets forces made of these parts along its two axes. The first and last lie nearest to an axis."""
    parts = [(1, 0.01), (10, 2), (9.9, 1.9), (9, 2.1), (6, 6), (5.9, 5.9), (2.1, 9), (2, 10), (1.9, 9.9), (0.01, 1)]
    axes = sorted({0, 90, 180, 270, 360} | {turn % 90 + each for each in (0, 90, 180, 270)})
    for before, after in pairwise(axes):
        vectors = [a * cmath.rect(1, math.radians(before)) + b * cmath.rect(1, math.radians(after)) for a, b in parts]
        found = [Forces("", abs(each), math.degrees(cmath.phase(each)) % 360, ()) for each in vectors]
        assert can_govern(found, [turn], [], []) == [0, 1, 3, 4, 6, 7, 9]


def kept_of(*others, size=0, signed=(), relieving=()):
    return can_govern([Forces("", size, 0, each) for each in others], [], signed, relieving)


def test_a_force_that_relieves_keeps_the_combinations_with_less_of_it():
    others = [(0, 5, 9, 3), (0, 5, 2, 3), (0, 4, 4, 3), (0, 4, 1, 2), (0, 5, 2, 2)]
    assert kept_of(*others) == [0]
    assert kept_of(*others, relieving=[2]) == [0, 1, 3]
    assert kept_of(*(each[1:] for each in others), relieving=[1]) == [0, 1, 3]


def test_of_two_signed_forces_a_combination_goes_only_between_heavier_ones():
    assert kept_of((10, 8), (8, 10), (2, 2), (3, 1), (1, 3), (2, 1), signed=[0, 1]) == [0, 1, 3, 4]


def test_beside_a_moment_a_shear_goes_only_if_others_surround_it():
    def kept(*more):
        shears = [(9, 9), (1, 9), (9, 1), (1, 1), *more]
        found = [Forces("", math.hypot(x, y), math.degrees(math.atan2(y, x)), (3,)) for x, y in shears]
        return can_govern(found, [], [0], [])

    assert kept((5, 5), (2, 8), (8, 2)) == [0, 1, 2, 3]
    assert kept((9, 12), (2, 9.5)) == [1, 2, 3, 4, 5]
    assert kept((2, 9.5), (0.9, 5)) == [0, 1, 2, 3, 4, 5]


def combiner_of(example, actions):
    project = project_of(with_loads(EXAMPLES[example], "actions", actions))
    (connection,) = project.connections
    return Combiner(Sheet(project.factors, False), connection.actions, loading.load_case_of(type(connection)))


@pytest.mark.parametrize(("uplift", "kept"), [(math.sqrt(3), True), (3, False)])
def test_on_a_slope_of_30_degrees_the_force_along_the_eaves_alone_stays(uplift, kept):
    forces = [(uplift, 1, 1), (9, 2, 8), (9, 2, 2), (3.8, 2, 8), (3, 2, 8), (3, 9, 2)]
    winds = [
        {"name": str(each), "kind": "wind", "group": "wind", "uplift": each[0], "thrust": each[1], "along": each[2]}
        for each in forces
    ]
    combiner = combiner_of("rafter: Rafter on a bevelled beam", winds)
    cases = combiner.cases(combiner.governing((), Slope(30, "uplift", "thrust", "along", leaning=False)))
    assert any(case.load.thrust == 1.5 for case in cases) == kept


def test_combinations_are_compared_as_they_are_raised_for_alternating(monkeypatch):
    stores = [{"name": str(each), "kind": "imposed-E", "group": "store", "shear": each} for each in (4, -2)]
    compared = []
    monkeypatch.setattr("screwdesk.engine.actions.combining.can_govern", lambda found, *_: compared.extend(found) or [])
    combiner_of("joint: Collar tie to rafter", stores).governing((), None)
    assert sorted(each.size for each in compared) == pytest.approx([1.5 * (2 + 4 / 2), 1.5 * (4 + 2 / 2)])


def test_a_slide_that_alternates_on_a_seat_keeps_its_distances(monkeypatch):
    for project in random_projects(EXAMPLES["rafter: Rafter on a wall plate"], 40):
        kept = calculate(project.connections[0], project.factors)
        assert worst(kept) == pytest.approx(worst(under_all(project, monkeypatch)))


def test_the_slide_on_a_slope_is_compared_as_it_is_raised_for_alternating():
    """At 30°, these slide by 1.5 · (4 · 0.5 − 1 · 0.866) and by 1.5 · −2 · 0.866."""
    stores = [
        {"name": str(up), "kind": "imposed-E", "group": "store", "uplift": up, "thrust": out}
        for up, out in ((4, 1), (0, 2))
    ]
    combiner = combiner_of("rafter: Rafter on a bevelled beam", stores)
    up, down = 1.5 * (2 - math.sqrt(3) / 2), 1.5 * math.sqrt(3)
    slides = combiner._slides(Slope(30, "uplift", "thrust", "along", leaning=False), combiner.columns)
    assert sorted(slides) == pytest.approx([-down - up / 2, up + down / 2])
