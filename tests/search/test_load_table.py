import math

import pytest

from screwdesk.files.problems import InputError, validate
from screwdesk.report.load_table import load_table_pdf
from screwdesk.search.build_up import BuildUp, variants
from screwdesk.search.load_table import Cell, load_table
from tests.search.cases import FACTORS
from tests.support import LIBRARY, pdf_text

BUILD_UP = {"head_material": "C24", "point_material": "C24", "service_class": 1, "duration": "medium"}


def table_of(name="Simpson Strong-Tie SWW", d=8, **changes):
    build_up = validate(BuildUp, {**BUILD_UP, "thicknesses": [100, 40], **changes}, LIBRARY)
    return load_table([each for each in variants(LIBRARY)[name] if each.d == d], build_up, FACTORS, LIBRARY)


def row_of(table, length):
    return next(row for row in table.rows if row.screw.length == length)


def test_values_and_modes_are_those_of_the_clauses():
    row = row_of(table_of(rope_effect=False), 200)
    numbers, design = row.screw.numbers, 0.8 / 1.3 / 1000
    mode_f = 1.15 * math.sqrt(2 * numbers["m_y"] * 0.082 * 350 * 8**-0.3 * 8)
    assert row.cells["lateral"][1] == (pytest.approx(mode_f * design), "mode (f)")
    head = numbers["f_head"] * numbers["d_h"] ** 2
    assert row.cells["axial"][1] == (pytest.approx(head * design), "head pull-through")


def test_a_screw_that_is_too_short_or_outside_scope_has_no_value():
    thin, thick = row_of(table_of(), 120).cells["lateral"]
    assert thin.resistance and thick.resistance is None and thick.remark.endswith("is 20 mm, needs 32 mm")
    assert row_of(table_of(service_class=3), 200).cells["axial"][0] == (None, "Service class 3 needs a stainless screw")


@pytest.mark.parametrize(("head", "thickness"), [("S235", 6), ("OSB/3", 22), ("CLT C24", 60)])
def test_plates_panels_and_clt_can_be_the_head_member(head, thickness):
    assert row_of(table_of(head_material=head, thicknesses=[thickness]), 200).cells["lateral"][0].resistance > 1


def test_printed_values_are_rounded_down():
    assert Cell(1.999, "").figure == "1.99"


def test_the_plot_shows_the_values():
    table = table_of(thicknesses=[40, 50, 60, 70, 80, 100])
    curves = table.chart("axial", 8).curves
    assert [curve.name for curve in curves[::3]] == ["Head member 40 mm", "Head member 100 mm"]
    assert dict(curves[-1].points)[200] == row_of(table, 200).cells["axial"][-1].resistance


def test_the_pdf_has_values_modes_and_cautions():
    table = table_of("TENZ WAF")
    cell, text = row_of(table, 200).cells["lateral"][1], pdf_text(load_table_pdf(table))
    assert f"{cell.figure} (f)" in text and "8 × 200/150" in text and "confirm this size with the supplier" in text
    assert "expired on 2016-03-22" in pdf_text(load_table_pdf(table_of("Eurotec KonstruX")))
    assert "No size holds here. Service class 3" in pdf_text(load_table_pdf(table_of(service_class=3)))


def test_every_variant_has_each_diameter_once():
    assert all(len({series.d for series in each}) == len(each) for each in variants(LIBRARY).values())


def test_too_many_thicknesses_are_refused():
    with pytest.raises(InputError, match="from 1 to 10"):
        table_of(thicknesses=list(range(30, 41)))
