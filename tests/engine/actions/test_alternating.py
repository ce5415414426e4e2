"""EN 1995-1-1 8.1.5: F_t + 0.5 F_c."""

import math
import random

import pytest

from screwdesk.engine.actions.alternating import ALTERNATING, opposition
from tests.support import check_of, result_of

DIAGONAL = {
    "name": "Diagonal",
    "type": "joint",
    "service_class": 1,
    "screw": {"product": "simpson/SWW", "d": 8, "length": 140},
    "head_member": {"material": "C24", "thickness": 60, "width": 160, "end": 130},
    "point_member": {"material": "C24", "thickness": 100, "width": 160, "end": 130},
    "pattern": {"per_row": 2, "rows": 2, "a1": 115, "a2": 60},
}


def checked(*loads):
    named = [{"name": f"L{number}", "duration": "medium", **load} for number, load in enumerate(loads)]
    return result_of({**DIAGONAL, "loads": named})


def shears(*loads):
    return [case.load.shear for case in checked(*loads).cases]


def test_each_force_gains_half_of_the_one_against_it():
    result = checked({"shear": 9}, {"shear": -8})
    assert check_of(result, "lateral", "L0").action == 13_000
    assert check_of(result, "lateral", "L1").action == 12_500
    assert result.cases[0].gains == (("shear", 4, "L1"),)
    assert result.verdict == "fail"
    assert ALTERNATING in result.interpretations


@pytest.mark.parametrize("duration", ["permanent", "long", "medium"])
def test_lasting_cases_give_and_take(duration):
    assert shears({"shear": 4}, {"shear": -2, "duration": duration}) == [5, -4]


@pytest.mark.parametrize("duration", ["short", "instantaneous"])
def test_short_cases_neither_give_nor_take(duration):
    assert shears({"shear": 4}, {"shear": -2, "duration": duration}, {"shear": 1}) == [4, -2, 1]


def test_only_the_component_against_a_force_counts():
    assert shears({"shear": 4}, {"shear": 6, "direction": 120}) == pytest.approx([4 + 1.5, 6 + 1])


def test_forces_at_right_angles_do_not_alternate():
    result = checked({"shear": 4, "direction": 37}, {"shear": 6, "direction": 127}, {"tension": 1})
    assert [case.gains for case in result.cases] == [(), (), ()]
    assert ALTERNATING not in result.interpretations


def test_a_member_s_own_shear_gains_as_much():
    first, second = checked({"shear": 4, "direction": 90, "head_shear": 3}, {"shear": 2, "direction": 270}).cases
    assert (first.load.head_shear, first.load.point_shear, second.load.head_shear) == (4, None, None)


@pytest.mark.parametrize("seed", range(20))
def test_the_hull_finds_what_all_pairs_do(seed):
    chance = random.Random(seed)
    forces = [(chance.randint(-3, 9), chance.randint(-4, 4)) for _ in range(chance.randint(2, 30))]
    against = {
        place: max(-(x * u + y * v) for u, v in forces) / math.hypot(x, y)
        for place, (x, y) in enumerate(forces)
        if x or y
    }
    found = {place: each.component for place, each in opposition(forces).items()}
    assert found == pytest.approx({place: each for place, each in against.items() if each > 0})
