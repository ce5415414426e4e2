from dataclasses import replace

import pytest

from screwdesk.engine.calculation.disputes import exchanged, severity, valued_in
from screwdesk.engine.connections import calculate
from tests.projects import JOINT
from tests.support import project_of

PROJECT = project_of(JOINT)
(COLLAR,) = PROJECT.connections


def with_c24(connection, **values):
    return exchanged(connection, lambda each: each.model_copy(update=values) if each.name == "C24" else each)


def test_every_screw_and_material_is_found():
    assert [each.name for each in valued_in((COLLAR,))] == ["Simpson Strong-Tie SWW 8 × 140", "C24", "GL24h"]


@pytest.mark.parametrize("densities", [(300, 350), (350, 300)])
def test_the_weaker_of_two_rivals_stands_in_either_order(densities):
    rivals = tuple(COLLAR.head_member.material.model_copy(update={"rho_k": each}) for each in densities)
    weaker = calculate(with_c24(COLLAR, rho_k=300), PROJECT.factors)
    assert calculate(with_c24(COLLAR, rivals=rivals), PROJECT.factors) == weaker != calculate(COLLAR, PROJECT.factors)


def test_what_does_not_pass_stands_although_its_utilisation_is_lower():
    passing = calculate(COLLAR, PROJECT.factors)
    outside = replace(passing, checks=(), exclusions=("any",))
    assert severity(outside) > severity(passing)


def test_a_list_is_exchanged_item_by_item_and_a_number_holds_nothing():
    assert with_c24((COLLAR, 5), rho_k=300) == (with_c24(COLLAR, rho_k=300), 5)
    assert not list(valued_in(5))
