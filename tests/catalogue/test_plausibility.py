"""A slip in a user's catalogue loads, and is named on every result."""

import json

import pytest

from screwdesk.catalogue.library import Library
from screwdesk.engine.parts.plausibility import doubts
from screwdesk.project.model import Draft
from screwdesk.project.output import cautions
from tests.projects import JOINT, OWN_SCREW, install_own_catalogue, reopened, run, saved
from tests.support import LIBRARY, project_of

SCREW = project_of(JOINT).connections[0].screw
RULES = SCREW.assessment.rules


def said(rules=RULES, product="SWW", **numbers):
    return " ".join(doubts({"d": 8, **numbers}, product, rules))


def test_no_built_in_value_is_doubted():
    series = [each for catalogue in LIBRARY.catalogues() for some in catalogue.series.values() for each in some]
    assert len(series) > 100
    assert {said(each.assessment.rules, each.product.name, **each.numbers, d=each.d) for each in series} == {""}


@pytest.mark.parametrize(
    ("key", "value", "slip"),
    [
        ("m_y", 25.9, "in Nm, and would be 25900 Nmm"),
        ("m_y", 2590, "decimal point has slipped, and it is 25900."),
        ("f_ax", 80, "DIN 1052"),
        ("f_ax", 40, "f_ax is 40 N/mm², but real screws of this diameter have about 5 to 25."),
        ("f_head", 94, "and it is 9.4."),
        ("f_head_washer", 1.2, "and it is 12."),
        ("f_tens", 2100, "f_tens is 2.1 kN, but real screws of this diameter have about 6.4 to 58."),
        ("f_tor", 270, "and it is 27."),
        ("f_y", 1, "a thousand times as large, and would be 1000."),
        ("d_i", 0.52, "and it is 5.2."),
        ("d_i", 7.9, "another row or column"),
        ("d_h", 100, "and it is 10."),
    ],
)
def test_the_value_and_the_likely_slip_are_named(key, value, slip):
    assert said(**{key: value}).startswith(f"{key} is ") and slip in said(**{key: value})


def test_the_bounds_belong_to_the_usual_and_beech_has_its_own():
    assert [bool(said(f_ax=value)) for value in (4.9, 5, 25, 25.1)] == [True, False, False, True]
    assert [bool(said(f_ax=value, f_ax_edge=30)) for value in (40, 70, 71)] == [False, False, True]


def test_a_rule_is_doubted_for_the_products_that_it_holds_for():
    rules = RULES.model_copy(update={"compression": RULES.compression.model_copy(update={"modulus": 210})})
    assert "compression.modulus is 210 N/mm²" in said(rules, RULES.compression.products[0])
    assert said(rules, "SWW") == ""
    spacing = RULES.axial_spacings[0].model_copy(update={"end": 80})
    assert "in mm, and not a multiple of d" in said(RULES.model_copy(update={"axial_spacings": (spacing,)}))


def test_the_caution_goes_with_the_result_also_where_the_catalogue_is_missing(tmp_path, user_folder, capsys):
    install_own_catalogue(user_folder, "25900", "25.9")
    text = saved(Draft({"screwdesk": 1}, (OWN_SCREW,)).to_project(Library()))
    (file := tmp_path / "p.yaml").write_text(text, encoding="utf-8")
    (connection,) = json.loads(run(capsys, "check", file, "--json").out)["connections"]
    for notes in (connection["notes"], cautions(reopened(text, Library(tmp_path / "none")).connections[0])):
        assert sum("m_y is 25.9 Nmm" in note for note in notes) == 1
