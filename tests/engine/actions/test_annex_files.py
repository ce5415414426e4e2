"""What an annex's file and a project's factors may not say."""

from dataclasses import replace

import pytest

from screwdesk.engine.actions.annex import AnnexFile, report_annex
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections import calculate
from screwdesk.files.problems import InputError, validate
from tests.engine.actions.test_annexes import ACROSS
from tests.engine.actions.test_combining import SNOW, joint
from tests.engine.bench import reasons
from tests.support import project_of

SNOWY = {"kind": "snow", "psi0": 0.6}


def annex(*groups, **more):
    values = [{"source": "Test", **group} for group in groups]
    return validate(AnnexFile, {"code": "XX", "name": "Test", "values": values, **more})


@pytest.mark.parametrize(
    ("groups", "more", "cause"),
    [
        ([{"k_cr": [{}]}], {}, "give either this or over_f_v"),
        ([{"factors": {"gamma_x": 1}}], {}, "unknown factor"),
        ([{"by_class": {"gamma_g": [1, 0.5, 1]}}], {}, "must be from 1 to 3"),
        ([{"factors": {"gamma_g": 1.35}}] * 2, {}, "gives gamma_g a second time"),
        ([], {"same_as": {"gamma_g": "k_cr"}}, "one of its kind"),
    ],
)
def test_a_fault_in_an_annex_is_named(groups, more, cause):
    with pytest.raises(InputError, match=cause):
        annex(*groups, **more)


@pytest.mark.parametrize(
    ("factors", "cause"),
    [
        ({"annex": "DE"}, "belongs at the top of the file"),
        ({"psi": [SNOWY, SNOWY]}, "a second time"),
        ({"psi": [SNOWY], "psi0_snow": 0.7}, "a second time"),
        (
            {"k_mod": [{"kind": "solid", "service_class": 1, "duration": "short-instantaneous", "value": 1}]},
            "follows from",
        ),
    ],
)
def test_a_fault_in_the_factors_is_named(factors, cause):
    with pytest.raises(InputError, match=cause):
        validate(Factors, factors)


def test_a_projects_own_combination_factor_stands():
    assert validate(Factors, {"psi": [SNOWY]}).value("psi0.snow").value == 0.6


def test_an_annexs_caution_is_noted():
    sheet = Sheet(Factors().model_copy(update={"annex": annex().for_class(2, lambda: "Your own annex.")}), False)
    report_annex(sheet)
    assert sheet.result().notes == ("Your own annex.",)


def test_an_annex_without_a_rule_for_combinations_asks_for_one():
    factors = Factors().model_copy(update={"annex": annex().for_class(2)})
    assert "has no value" in reasons(calculate(*project_of(joint(SNOW | {"duration": "short"})).connections, factors))


def test_a_first_hand_formula_for_splitting_needs_no_confirming():
    project = project_of(ACROSS, annex="DE")
    german = project.factors.annex
    values = {name: each._replace(second_hand=False) for name, each in german.values.items()}
    factors = project.factors.model_copy(update={"annex": replace(german, values=values, crack_rules=())})
    assert not calculate(*project.connections, factors).second_hand


def test_actions_are_limited_in_number():
    with pytest.raises(InputError, match="needs from 1 to"):
        project_of(joint(*(SNOW | {"name": str(each)} for each in range(200))))
