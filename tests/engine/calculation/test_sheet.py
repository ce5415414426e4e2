import math

import pytest

from screwdesk.engine.calculation.results import UNBOUNDED, Limit, bounded
from screwdesk.engine.calculation.sheet import against
from tests.engine.bench import material, reasons, sheet

GAP = Limit("gap", "a", "Gap")


def check(action, resistance):
    return against("id", "Title", "Load", action, resistance, "Clause")


@pytest.mark.parametrize(
    ("action", "resistance", "utilisation"),
    [(1, 4, 0.25), (1, 0, UNBOUNDED), (1, -4, UNBOUNDED), (1, math.nan, UNBOUNDED), (1, 1e-300, UNBOUNDED), (0, 0, 0)],
)
def test_no_resistance_under_load_fails(action, resistance, utilisation):
    assert check(action, resistance).utilisation == utilisation
    assert bounded(math.nan) == UNBOUNDED


def test_the_verdict_follows_checks_detailing_and_scope_but_not_comparisons():
    paper = sheet()
    paper.check(check(1, 1))
    paper.compare(check(2, 1))
    result = paper.result()
    assert (result.verdict, result.utilisation, result.comparisons) == ("pass", 1, (check(2, 1),))
    paper.limit(GAP, "head", 40, 39.999, "Clause")
    assert paper.result().verdict == "fail"
    paper.outside("Not covered", "Clause")
    assert paper.result().verdict == "outside-scope"


def test_the_requirement_with_the_least_margin_stays():
    paper = sheet()
    for least in (40, 80, 60):
        paper.limit(GAP, "head", least, 70, "Clause")
    assert [each.required for each in paper.result().detailing] == [80]


def test_a_missing_value_ends_its_part_alone():
    paper = sheet()
    with paper.part():
        paper.strength(material("Plywood"), "f_v")
        paper.check(check(1, 2))
    assert (reasons(paper.result()), paper.result().checks) == (
        "Plywood has no value for f_v,k. Enter it under Materials (f_v)",
        (),
    )


def test_the_working_says_which_values_are_the_users():
    paper = sheet(traced=True, gamma_m2=1.3)
    assert paper.factor("gamma_m2").label.source == "set by the project"
    assert paper.factor("gamma_m1").label.source == "recommended value"
    assert paper.strength(material("LVL"), "rho_k").label.source == "user's value, Test declaration"
    assert paper.strength(material("C24"), "rho_k").label.source == "EN 338:2016"


def test_an_unbounded_utilisation_is_the_number_that_readers_of_the_json_know():
    assert against("", "", "", 1, 0, "").utilisation == 1e9
