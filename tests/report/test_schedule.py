import csv

import pytest

from screwdesk.catalogue.library import Library
from screwdesk.cli import main
from screwdesk.engine.inputs.schema import describe
from screwdesk.project.file import starter, to_text
from screwdesk.project.model import Draft
from screwdesk.project.schedule import quantity_in_words, schedule
from screwdesk.report.document import make_report
from screwdesk.report.order import write_schedule
from screwdesk.report.subject import Options, Subject
from tests.support import changed, pdf_text, project_of

COLLARS = changed(starter("joint"), {"name": "Collars", "quantity": 26, "remarks": "Axes A to N"})  # 4 screws each
LONGER = changed(starter("joint"), {"name": "Ties", "quantity": 3, "screw.length": 160})
DRAFT = Draft({"screwdesk": 1}, (COLLARS, LONGER, changed(starter("joint"), {"name": "One more"})))


@pytest.fixture
def priced(tmp_path):
    (tmp_path / "sizes").mkdir()
    sizes = "[{d: 8, length: 140, thread_length: 80, article: W-8140, price: 0.42}]"
    (tmp_path / "sizes/w.yaml").write_text(f"screwdesk_sizes: 1\nproduct: simpson/SWW\nsizes: {sizes}\n")
    library = Library(tmp_path)
    assert not library.problems
    return DRAFT.with_values(library).to_project(library)


@pytest.mark.parametrize(("allowance", "spares"), [(0, [0, 0]), (5, [6, 1]), (25, [27, 3])])
def test_it_multiplies_and_rounds_spares_up_for_each_screw(allowance, spares):
    whole = schedule(project_of(*DRAFT.connections).connections, allowance)
    assert [item.needed for item in whole.items] == [26 * 4 + 4, 3 * 4]
    assert [item.spares for item in whole.items] == spares
    assert (whole.to_order, whole.cost) == (120 + sum(spares), None)


def test_a_line_is_ordered_by_the_metre():
    ledger = changed(starter("ledger"), {"pattern.spacing": 300, "pattern.rows": 2, "quantity": 12.5})
    (connection,) = project_of(ledger).connections
    assert quantity_in_words(connection) == "12.5 m: 84 screws in all"  # 2 · 12.5 / 0.3 = 83.3
    assert [spec.unit for spec in describe(type(connection)) if spec.name == "quantity"] == ["m"]


def test_a_line_with_short_ends_orders_every_screw_that_it_has():
    changes = {"length": 3800, "quantity": 7.6, "pattern.spacing": 600, "pattern.end": 100}
    (connection,) = project_of(changed(starter("ledger"), changes)).connections
    assert quantity_in_words(connection) == "7.6 m: 28 screws in all"  # twice 7 pairs, though 7.6 · 2 / 0.6 is 25.3


def test_a_quantity_below_the_length_of_one_line_is_pointed_out(tmp_path):
    ledgers = ({"name": str(metres), "length": 4000, "quantity": metres} for metres in (3.9, 4))
    short, whole = project_of(*(changed(starter("ledger"), each) for each in ledgers)).connections
    assert quantity_in_words(short) == "3.9 m, which is less than one line: 20 screws"
    assert quantity_in_words(whole) == "4 m: 20 screws in all"
    write_schedule(
        tmp_path / "s.pdf", Subject(project_of(changed(starter("ledger"), {"quantity": None})), Options()), 0
    )
    assert "1 m, which is less than one line" in pdf_text(tmp_path / "s.pdf")


def test_only_a_line_takes_a_fraction_for_its_quantity():
    with pytest.raises(Exception, match="but must be a whole number"):
        project_of(changed(starter("joint"), {"quantity": 2.5}))


def test_a_sum_of_costs_says_what_it_leaves_out(priced, tmp_path):
    write_schedule(tmp_path / "s.pdf", Subject(priced, Options()), 5)
    words = " ".join(pdf_text(tmp_path / "s.pdf").split())
    assert "108 6 114 0.42 47.88" in words and "W-8140" in words
    assert "leaves out 1 screw that has no price" in words and "Axes A to N" in words


def test_the_report_has_quantity_and_remarks_but_no_price(priced):
    words = " ".join(pdf_text(make_report(priced, options=Options(("Collars",), True)).pdf).split())
    assert "Quantity: 26 times: 104 screws in all" in words and "Remarks: Axes A to N" in words
    assert "Price" not in words


def test_the_command(tmp_path, capsys):
    (project := tmp_path / "p.yaml").write_text(to_text(DRAFT), encoding="utf-8")
    assert main(["schedule", str(project), "-o", str(tmp_path / "s.csv"), "--spares", "10"]) == 0
    rows = csv.DictReader((tmp_path / "s.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [(row["Count"], row["To order"], row["Cost"]) for row in rows] == [("108", "119", ""), ("12", "14", "")]
    assert main(["schedule", str(project), "-o", str(tmp_path / "t.csv"), "--spares", "nan"]) == 2
    assert main(["schedule", str(project), "-o", str(tmp_path / "t.doc")]) == 2
    assert "from 0 to 100" in capsys.readouterr().err
    assert not list(tmp_path.glob("t.*"))
