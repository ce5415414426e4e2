import io
import zipfile

import pytest

from screwdesk.cli import main
from screwdesk.files.cells import MOST_COLUMNS, MOST_ROWS
from screwdesk.files.problems import InputError
from screwdesk.files.tables import read_sheets
from screwdesk.files.workbook import LARGEST_UNPACKED, MOST_CELLS
from screwdesk.files.yaml_parser import MOST_VALUES, Parser
from tests.files.oversized import LARGE_JOBS, PAST_THE_LIMITS
from tests.files.samples import workbook, written


@pytest.mark.parametrize("limit", PAST_THE_LIMITS)
def test_a_project_past_a_limit_is_refused(tmp_path, capsys, limit):
    make, cause = PAST_THE_LIMITS[limit]
    assert main(["check", str(written(tmp_path, make()))]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize("job", ["1,000 connections, as saved", "2,000 load cases"])
def test_a_large_job_stays_well_inside(job):
    parser = Parser(LARGE_JOBS[job](), job)
    parser.parse()
    assert 2000 < parser.count < MOST_VALUES / 2


def with_sheet(content):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", content)
    return output.getvalue()


TABLES = {
    "rows": lambda: "a;1\n" * (MOST_ROWS + 1),
    "columns": lambda: "1;" * (MOST_COLUMNS + 1),
    "columns of a workbook": lambda: workbook([[1] * (MOST_COLUMNS + 1)]),
    "rows of a workbook": lambda: with_sheet("<row/>" * (MOST_ROWS + 1)),
    "cells of a workbook": lambda: with_sheet("<c><v>1</v></c>" * (MOST_CELLS + 1)),
    "unpacked size": lambda: with_sheet(" " * (LARGEST_UNPACKED + 1)),
}


@pytest.mark.parametrize("limit", TABLES)
def test_a_table_past_a_limit_is_refused(tmp_path, limit):
    with pytest.raises(InputError, match="the limit of"):
        read_sheets(written(tmp_path, TABLES[limit](), "table"))


def test_a_table_at_the_limit_is_read(tmp_path):
    (rows,) = read_sheets(written(tmp_path, "1;" * MOST_COLUMNS + "\na;1" * (MOST_ROWS - 1) + "\n", "table")).values()
    assert (len(rows), len(rows[0])) == (MOST_ROWS, MOST_COLUMNS)
