"""Tables as spreadsheets and analysis programs export them."""

import csv

import pytest
from openpyxl import load_workbook

from screwdesk.catalogue.size_lists import SizeRow
from screwdesk.files.importing.header import find_table
from screwdesk.files.problems import InputError
from screwdesk.files.tables import read_sheets, split_text, write_table
from screwdesk.project.export import result_rows
from screwdesk.project.file import starter
from tests.files.samples import LOAD_VALUES, LOADS, SAVED, imported, replaced, workbook, written
from tests.support import changed, project_of

WITH_COMMAS = LOADS.replace(".", ",")
LAYOUTS = {
    **{way: save(LOADS) for way, save in SAVED.items()},
    **{f"separated by {each!r}": LOADS.replace(";", each) for each in (",", "\t", "|", " ; ", "   ")},
    **{f"decimal commas and {each!r}": WITH_COMMAS.replace(";", each) for each in (";", "\t", "|", "   ")},
    "single spaces": "LC Duration V[kN] Fax[N]\nSüd short 7,5 1250,5\nDead permanent -3,25 0\n",
    "quoted": "\n".join(",".join(f'"{cell}"' for cell in line.split(";")) for line in WITH_COMMAS.splitlines()),
    "declared separator": "sep=:\n" + LOADS.replace(";", ":"),
    "title and empty rows": "Barn, node 12\nRevision;3\n\n" + LOADS.replace("\n", "\n;;;\n\n"),
    "row of units": replaced(LOADS, " [kN];Tension [N]", ";Tension\n-;;kN;[N]"),
    "empty first column": "".join(f";{line}\n" for line in LOADS.splitlines()),
    "grouped by commas": replaced(LOADS, "1250.5", "1,250.5"),
    "grouped by points": replaced(WITH_COMMAS, "1250,5", "1.250,5"),
    "grouped by spaces": replaced(WITH_COMMAS, "1250,5", "1\xa0250,5"),
    "minus sign and exponent": replaced(LOADS, "-3.25", "−3.25E+00"),
    "units after the titles": replaced(LOADS, " [kN];Tension [N]", "_kN;Tension in N"),
    "units in the cells": "Load case;Duration;Shear;Tension\nSüd;short;7500 N;1.2505kN\nDead;permanent;-3.25 kN;0\n",
    "unit in a caption": "All forces in N\n\nLC;Duration;V;Fax\nSüd;short;7500;1250.5\nDead;permanent;-3250;0\n",
    "two rows of titles": "LC;Duration;Forces [MN];\n;;V;Fax [N]\nSüd;short;0.0075;1250.5\nDead;permanent;-0.00325;0\n",
    "full title with figures": "Project;17;Node;B\n" + LOADS,
    "header on each page": replaced(LOADS, "Dead", LOADS.splitlines()[0] + "\nDead"),
    "German": "Lastfall;KLED;V_Ed [kN];Zugkraft [N]\nSüd;kurz;7,5;1250,5\nDead;Ständig;-3,25;0\n",
    "numbers of nodes, and a force that is nil": "Node;LC;Duration;V;Fax;Mx\n3;Süd;Short-term;7.5;1.2505;0.0\n"
    "4;Dead;permanent;-3.25;0;-0.0\n",
    "workbook": workbook(
        [
            ["Barn"],
            ["LC", "Duration", "V", "Tension"],
            [None, None, "kN", "N"],
            ["Süd", "Short", 7.5, 1250.5],
            [],
            ["Dead", "permanent", "-3,25", 0],
        ]
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_layout_changes_nothing(tmp_path, layout):
    assert imported(tmp_path, LAYOUTS[layout]) == LOAD_VALUES


@pytest.mark.parametrize(
    ("length", "price", "mark", "read"),
    [
        ("1.200", "0,45", "", 1200),
        ("1,200", "0.45", "", 1200),
        ("1.200", "0.45", "", 1.2),
        ("1.200", "1", ",", 1200),
        ("1,200", "1", ",", 1.2),
        ("1.200", "1", "", "row 2: length: “1.200” has two readings: choose the decimal mark"),
        ("1,200", "1", "", "row 2: length: “1,200” has two readings: choose the decimal mark"),
        ("140.5", "1", ",", "row 2: length: “140.5” does not have “,” as its decimal mark"),
    ],
)
def test_three_digits_after_a_mark_need_the_table_or_the_user_to_settle_them(tmp_path, length, price, mark, read):
    (row,) = imported(tmp_path, f"d;Length;Thread;Price\n8;{length};80;{price}", SizeRow, mark)
    assert (row if isinstance(row, str) else row["length"]) == read


@pytest.mark.parametrize("mark", ["", ","])
def test_a_number_of_a_workbook_has_one_reading(tmp_path, mark):
    (row,) = imported(tmp_path, workbook([["LC", "Duration", "V"], ["Snow", "short", 1.125]]), mark=mark)
    assert row["shear"] == 1.125


@pytest.mark.parametrize("cell", ["", "NaN", "inf", "n/a", "#DIV/0!", "7.5 t", "(7.5)", "7.5-", "7.5.1"])
def test_a_row_with_a_bad_number_is_marked_and_never_dropped(tmp_path, cell):
    first, second = imported(tmp_path, replaced(LOADS, "7.5", cell))
    assert first.startswith("row 2: shear: ")
    assert second == LOAD_VALUES[1]


def test_an_unknown_unit_is_not_taken_for_ours(tmp_path):
    assert "The unit “kip” does not fit Shear" in imported(tmp_path, replaced(LOADS, "kN", "kip"))[0]


def test_one_column_keeps_its_decimal_commas():
    table = find_table(split_text("Shear [N]\n7,5\n3,2\n", "file"))
    assert (table.columns[0][:3], table.rows) == (("Shear", "Shear", "N"), [(2, ["7,5"]), (3, ["3,2"])])


def test_a_sparse_first_row_is_no_title():
    assert len(find_table(split_text("Snow;;;;75\nWind;short;1;2;3\n", "file")).rows) == 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("LC,Duration,V\nSnow,short,7,5\n", "line 2: has more cells than the header; if “7,5” is one number"),
        ("Load case V N\nSnow 7 2\nWind 3 1\n", "line 1: has 4 cells, and other rows 3"),
        ("LC V N\nSnow 7 2\nCO 2 3 1\nWind 3 1\n", "line 3: has 4 cells, and other rows 3"),
        ('LC;V;Remark\nSnow;7;"east\nWind;30;west\n', "line 2: is not a table: a quotation mark is never closed"),
        ("sep=a\n1a2", "cannot separate columns"),
        (";;\n\n", "is empty"),
        (b"\xd0\xcf\x11\xe0", "save it as XLSX or CSV"),
        (workbook([[1]])[:-30], "is not a sound XLSX workbook"),
    ],
    ids=range(8),
)
def test_a_table_that_would_be_misread_is_refused(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read_sheets(written(tmp_path, content, "table"))


@pytest.mark.parametrize("name", ["=1+1", "+1", "-A1", "@SUM(A1)"])
def test_exported_names_stay_text(tmp_path, name):
    rows = result_rows(project_of(changed(starter("joint"), {"name": name, "loads.0.name": "Łódź"})))
    write_table(tmp_path / "results.xlsx", "Results", rows)
    write_table(tmp_path / "results.CSV", "Results", rows)

    sheet = load_workbook(tmp_path / "results.xlsx")["Results"]
    assert [(sheet[at].value, sheet[at].data_type) for at in ("A2", "G2")] == [(name, "s"), (7.5, "n")]
    with (tmp_path / "results.CSV").open(encoding="utf-8-sig", newline="") as file:
        first = next(csv.DictReader(file))
    assert (first["Connection"], first["Load case"], first["Action or required"]) == (f"'{name}", "Łódź", "7.5")
