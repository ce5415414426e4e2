"""Reads and writes tables, as CSV and XLSX files."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

from screwdesk.files.cells import Rows as Rows
from screwdesk.files.delimited import split_text as split_text
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.text import decode, fit_for_xml, read_bytes, write_atomically
from screwdesk.files.workbook import read_workbook
from screwdesk.language import _, current, decimal


def read_sheets(path: Path) -> dict[str, Rows]:
    """Each sheet that holds something, by name. A text file is one sheet."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Problem(_("is an old or encrypted Excel file; save it as XLSX or CSV"), file=str(path)))
    if data.startswith(b"PK\x03\x04"):
        sheets = read_workbook(data, str(path))
    else:
        sheets = {path.stem: split_text(decode(data, str(path)), str(path))}
    sheets = {name: rows for name, rows in sheets.items() if any(map(any, rows))}
    if not sheets:
        raise InputError(Problem(_("is empty"), file=str(path)))
    return sheets


def write_table(path: Path, title: str, rows: Sequence[Sequence[object]]) -> None:
    """As CSV if the name ends so, else as XLSX. The first row is the header. Text never turns into a formula."""
    rows = [[fit_for_xml(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
    write_atomically(path, _as_csv(rows) if path.suffix.lower() == ".csv" else _as_workbook(title, rows))


def _as_csv(rows: Sequence[Sequence[object]]) -> bytes:
    """Where numbers have a decimal comma, spreadsheets expect semicolons between the cells."""

    def guarded(cell: object) -> object:
        if isinstance(cell, float):
            return decimal(str(float(cell)))
        return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if current().decimal_mark == "," else ",")
    writer.writerows([guarded(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel misreads all but ASCII


def _as_workbook(title: str, rows: Sequence[Sequence[object]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = title
    for row in rows:
        sheet.append(list(row))
    for column in sheet.columns:
        column[0].font = Font(bold=True)
        longest = 0
        for cell in column:
            if isinstance(cell.value, str):
                cell.data_type = "s"
                longest = max(longest, len(cell.value))
        sheet.column_dimensions[column[0].coordinate.rstrip("1")].width = min(max(longest + 3, 10), 60)
    sheet.freeze_panes = "A2"
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
