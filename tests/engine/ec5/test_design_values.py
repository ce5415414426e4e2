from math import sqrt

import pytest
from pytest import approx

from screwdesk.engine.calculation.factors import K_DEF, Factors
from screwdesk.engine.calculation.sheet import OutsideScope
from screwdesk.engine.ec5.design_values import Situation, for_connection, for_member, k_mod
from screwdesk.files.problems import InputError, validate
from tests.engine.bench import material, sheet

MEDIUM = Situation(1, "medium")
OVERRIDE = {"kind": "solid", "service_class": 1, "duration": "medium", "value": 0.75}


TABLED = ("permanent", "long", "medium", "short", "instantaneous")


@pytest.mark.parametrize(
    ("names", "service_classes", "row"),
    [
        (("C24", "GL24h", "D30", "LVL", "Plywood", "CLT-C24"), (1, 2), [0.6, 0.7, 0.8, 0.9, 1.1]),
        (("C24", "GL24h", "LVL", "Exterior plywood"), (3,), [0.5, 0.55, 0.65, 0.7, 0.9]),
        (("OSB/3", "OSB/4", "P7"), (1,), [0.4, 0.5, 0.7, 0.9, 1.1]),
        (("OSB/3", "OSB/4", "P7"), (2,), [0.3, 0.4, 0.55, 0.7, 0.9]),
        (("P5",), (1,), [0.3, 0.45, 0.65, 0.85, 1.1]),
        (("P5",), (2,), [0.2, 0.3, 0.45, 0.6, 0.8]),
        (("Hardboard",), (2,), [0.15, 0.3, 0.45, 0.6, 0.8]),  # as declared
    ],
)
def test_table_3_1(names, service_classes, row):
    for name in names:
        for service_class in service_classes:
            assert [k_mod(sheet(), material(name), Situation(service_class, each)) for each in TABLED] == row


def test_table_3_2():
    assert K_DEF == {1: 0.6, 2: 0.8, 3: 2.0}


@pytest.mark.parametrize(
    ("name", "service_class"), [("CLT-C24", 3), ("OSB/3", 3), ("Plywood", 3), ("Bare cement board", 1)]
)
def test_no_k_mod_is_outside_scope(name, service_class):
    with pytest.raises(OutsideScope, match="has no k_mod"):
        k_mod(sheet(), material(name), Situation(service_class, "short"))


@pytest.mark.parametrize(
    ("names", "expected"),
    [(("S235", "C24"), 0.8), (("OSB/3", "C24"), sqrt(0.7 * 0.8)), (("C24", "OSB/3", "P5"), sqrt(0.7 * 0.65))],
)
def test_k_mod_of_a_connection(names, expected):
    assert for_connection(sheet(), MEDIUM, *map(material, names)) == approx((expected, 1.3))


@pytest.mark.parametrize(("name", "gamma"), [("C24", 1.3), ("GL24h", 1.25), ("LVL", 1.2), ("OSB/3", 1.2), ("P5", 1.3)])
def test_partial_factors_of_members(name, gamma):
    assert for_member(sheet(), MEDIUM, material(name)).gamma_m == gamma
    assert for_member(sheet(), MEDIUM._replace(accidental=True), material(name)).gamma_m == 1


def test_a_project_overrides_only_what_it_names():
    paper = sheet(gamma_m_connection=1.5, k_mod=[OVERRIDE])
    assert for_connection(paper, MEDIUM, material("C24")).design(1000, "F", "Force") == approx(0.75 * 1000 / 1.5)
    assert k_mod(paper, material("GL24h"), MEDIUM) == k_mod(paper, material("C24"), Situation(2, "medium")) == 0.8


@pytest.mark.parametrize(
    ("entries", "problem"),
    [
        ([OVERRIDE | {"kind": "steel"}], "steel has no k_mod"),
        ([OVERRIDE | {"kind": "osb", "service_class": 3}], "may not be used in service class 3"),
        ([OVERRIDE, OVERRIDE | {"value": 0.7}], r"k_mod\[2\]: repeats"),
    ],
)
def test_an_override_that_would_go_unused_is_refused(entries, problem):
    with pytest.raises(InputError, match=problem):
        validate(Factors, {"k_mod": entries})


def test_solid_timber_takes_its_own_k_mod_outdoors():
    assert k_mod(sheet(k_mod=[OVERRIDE | {"service_class": 3}]), material("C24"), Situation(3, "medium")) == 0.75
