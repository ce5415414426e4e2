"""What holds for every type, whatever its inputs. Set VARIATIONS to try more than two of each example."""

import math
import random
from dataclasses import replace
from itertools import pairwise

from pytest import approx

from screwdesk.engine.calculation.results import UNBOUNDED
from screwdesk.engine.connections import calculate, connection_type
from tests.engine.connections.test_every_type import EXAMPLES, for_each_example
from tests.properties.varying import any_valid, forces, near_the_limit, rows_of, scaled, solved
from tests.support import changed, project_of


def worst(result):
    """The highest utilisation of each kind of check."""
    found = {}
    for check in result.checks:
        found[check.id] = max(found.get(check.id, 0), check.utilisation)
    return {id: utilisation for id, utilisation in found.items() if utilisation}


def assert_same(draft, other):
    one, two = solved(draft), solved(other)
    assert (two.verdict, worst(two)) == (one.verdict, approx(worst(one), rel=1e-6)), (draft, other)


@for_each_example
def test_every_result_is_a_number_and_no_resistance_is_negative(example):
    for draft in any_valid(example):
        project = project_of(draft)
        (connection,) = project.connections
        result = calculate(connection, project.factors, traced=True)
        numbers = [figure.value for figure in result.figures]
        numbers += [value for each in result.detailing for value in (each.required, each.provided)]
        for check in (*result.checks, *result.comparisons):
            sizes = [value for value in (check.action, check.resistance, check.utilisation) if value is not None]
            assert min(sizes) >= 0, (draft, check)
            assert check.utilisation < UNBOUNDED or result.verdict != "pass"
            numbers += sizes
        assert all(math.isfinite(each) for each in numbers), draft
        kind = connection_type(connection.type)
        assert kind.draw(connection, result), draft
        assert all(math.isfinite(each) for force in kind.forces(connection, result) for each in force.at), draft


@for_each_example
def test_more_load_never_lowers_a_utilisation(example):
    for draft in near_the_limit(example):
        results = [result for factor in (0.3, 1, 1.1, 3) if (result := solved(scaled(draft, factor)))]
        for less, more in pairwise(results):
            assert less.verdict == "pass" or more.verdict != "pass", draft
            for id, utilisation in worst(less).items():
                assert more.exclusions or worst(more)[id] >= utilisation * (1 - 1e-9), (draft, id)


@for_each_example
def test_the_order_of_cases_or_actions_changes_nothing(example):
    for draft in near_the_limit(example):
        key = "actions" if "actions" in draft else "loads"
        assert_same(draft, draft | {key: rows_of(draft)[::-1]})


@for_each_example
def test_a_permanent_action_split_into_two_lines_changes_nothing(example):
    for draft in near_the_limit(example, as_actions=[True]):
        first, second = (rows_of(scaled(draft, share))[0] for share in (0.3, 0.7))
        assert_same(draft, changed(draft, {"actions": [first, *draft["actions"][1:], second | {"name": "Rest"}]}))


def mirrored(draft):
    """In the plane through the main member's length and the screws. None where the inputs cannot say the image."""
    groups = {name: group for name, group in draft.items() if isinstance(group, dict)}
    members = {name: group for name, group in groups.items() if "material" in group}
    across = [each for each in members.values() if each.get("grain") == "across" or "layers" in each]
    ended = "end" in draft.get("support", {})
    if across or ended or groups.get("pattern", {}).get("stagger"):
        return None
    key, row = "actions" if "actions" in draft else "loads", rows_of(draft)[0]
    if "direction" in row and float(draft.get("angle", 0)):
        return None
    turned = ("direction", "moment") if "direction" in row else ("along",)
    changes = {f"{name}.offset": -float(each["offset"]) for name, each in members.items() if "offset" in each}
    changes |= {
        f"{key}.{place}.{name}": -each[name] for place, each in enumerate(draft[key]) for name in turned if name in each
    }
    return changed(draft, changes) if changes else None


def test_a_mirror_changes_nothing():
    pairs = [(draft, mirrored(draft)) for example in EXAMPLES.values() for draft in near_the_limit(example)]
    pairs = [(draft, image) for draft, image in pairs if image]
    assert len({draft["type"] for draft, _ in pairs}) >= 3
    for draft, image in pairs:
        assert_same(draft, image)


@for_each_example
def test_a_further_lasting_case_never_lightens_the_first(example):
    """It may raise the first one's forces by alternating, and a raised force may be opposed to another."""
    chance = random.Random(example["name"])
    for draft in near_the_limit(example, as_actions=[False]):
        if "loads" not in draft:
            continue
        first = draft["loads"][0] | {"duration": "medium"}
        alone = solved(draft | {"loads": [first]})
        for _ in range(3):
            both = solved(draft | {"loads": [first, {"name": "Other", "duration": "long", **forces(draft, chance)}]})
            if alone and both and not both.exclusions:
                ours = worst(replace(both, checks=tuple(each for each in both.checks if each.load == first["name"])))
                assert all(ours.get(id, 0) >= each * (1 - 1e-9) for id, each in worst(alone).items()), (
                    draft,
                    both.cases,
                )
