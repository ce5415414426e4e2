"""What is left out never governs: every type is checked under the kept combinations, and under all of them."""

import random

import pytest

from screwdesk.engine.actions import loading
from screwdesk.engine.actions.forces import Accompanying, OneWay, direction_of, marks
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
