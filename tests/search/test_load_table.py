import math

import pytest

from screwdesk.files.problems import InputError, validate
from screwdesk.report.load_table import load_table_pdf
from screwdesk.search.build_up import BuildUp, starting_point, variants
from screwdesk.search.load_table import Cell, load_table
from tests.search.cases import FACTORS, changed_example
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
    assert row.cells["lateral"][1][:2] == (pytest.approx(mode_f * design), "mode (f)")
    head = numbers["f_head"] * numbers["d_h"] ** 2
    assert row.cells["axial"][1][:2] == (pytest.approx(head * design), "head pull-through")


def test_a_screw_that_is_too_short_or_outside_scope_has_no_value():
    thin, thick = row_of(table_of(), 120).cells["lateral"]
    assert thin.resistance and thick.resistance is None and thick.remark.endswith("is 20 mm, needs 32 mm")
    assert row_of(table_of(service_class=3), 200).cells["axial"][0][:2] == (
        None,
        "Service class 3 needs a stainless screw",
    )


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


def table_like(joint):
    offered = variants(LIBRARY)
    draft, name = starting_point(joint, offered, LIBRARY)
    series = [each for each in offered[name] if each.d == joint.screw.d]
    return load_table(series, validate(BuildUp, draft, LIBRARY), FACTORS, LIBRARY)


@pytest.mark.parametrize(
    ("point", "said"),
    [
        ({"material": "CLT C24", "side": "edge", "layers": [40, 40, 40], "width": 120}, "the middle of its edge"),
        ({"material": "GL24h", "side": "end", "width": 160, "end": 80}, "screwed into its end grain"),
    ],
)
def test_the_side_that_the_screw_enters_is_kept_and_printed(point, said):
    changes = {"angle": 0, "screw.product": "simpson/SDCF", "screw.length": 240}
    joint = changed_example("joint", {**changes, "point_member": {"thickness": 300, **point}})
    table, in_face = table_like(joint), table_like(changed_example("joint", changes))
    shear, in_a_face = (row_of(each, 240).cells["lateral"][1].resistance for each in (table, in_face))
    assert shear < 0.9 * in_a_face
    assert said in " ".join(pdf_text(load_table_pdf(table)).split())
    assert any(said in str(record[-1]) for record in table.records() if record)


def test_the_size_of_the_holes_is_used_and_printed():
    def plate(**hole):
        return table_of(head_material="S235", thicknesses=[10], **hole)

    tight, wide = plate(), plate(hole=10)
    thick, thin = (row_of(each, 200).cells["lateral"][0] for each in (tight, wide))
    assert thin.resistance < thick.resistance
    assert "smaller than 8.8 mm" in pdf_text(load_table_pdf(tight))
    assert "no larger than 10 mm" in pdf_text(load_table_pdf(wide))
    assert any("smaller than 8.8 mm" in str(record[-1]) for record in tight.records() if record)
    assert row_of(plate(hole=7), 200).cells["lateral"][0].remark == "The screw is thicker than the holes"
    assert table_like(changed_example("joint", {"head_member.hole": 9}, place=1)).build_up.hole == 9


def test_a_condition_of_some_sizes_marks_their_values():
    table = table_of(thicknesses=[45])  # 80 mm leaves too little thread for a rafter
    conditions = table.conditions(8)
    assert {conditions.marks(cell) for row in table.rows for cell in row.cells["axial"]} == {"", " [1]"}
    assert f"[1] {conditions.of_some[0]}"[:40] in pdf_text(load_table_pdf(table))
