"""Reads and writes tables, as CSV and XLSX files."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from screwdesk.files.cells import MOST_ROWS, within_limits
from screwdesk.files.cells import Rows as Rows
from screwdesk.files.delimited import split_text as split_text
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.text import decode, read_bytes, write_atomically

LARGEST_UNPACKED, MOST_CELLS = 20_000_000, 200_000  # of a workbook, with all its sheets


def read_sheets(path: Path) -> dict[str, Rows]:
    """Each sheet that holds something, by name. A text file is one sheet."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Problem("is an old or encrypted Excel file; save it as XLSX or CSV", file=str(path)))
    if data.startswith(b"PK\x03\x04"):
        sheets = _workbook(data, str(path))
    else:
        sheets = {path.stem: split_text(decode(data, str(path)), str(path))}
    sheets = {name: rows for name, rows in sheets.items() if any(map(any, rows))}
    if not sheets:
        raise InputError(Problem("is empty", file=str(path)))
    return sheets


def _workbook(data: bytes, name: str) -> dict[str, Rows]:
    try:
        _check_size(zipfile.ZipFile(io.BytesIO(data)), name)
        import openpyxl

        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {sheet.title: _sheet(sheet, name) for sheet in book.worksheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever zip, XML and its own parsers raise
        raise InputError(Problem(f"is not a sound XLSX workbook ({type(error).__name__})", file=name)) from None


def _check_size(archive: zipfile.ZipFile, name: str) -> None:
    """Counting tags is a hundred times quicker than reading them."""
    if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
        raise InputError(Problem(f"unpacks to more than the limit of {LARGEST_UNPACKED / 1e6:g} MB", file=name))
    parts = [archive.read(entry) for entry in archive.infolist() if "worksheets/" in entry.filename]
    rows = max((len(re.findall(rb"<(?:\w+:)?row\b", part)) for part in parts), default=0)
    if rows > MOST_ROWS or sum(len(re.findall(rb"</(?:\w+:)?c>", part)) for part in parts) > MOST_CELLS:
        raise InputError(Problem(f"goes past the limit of {MOST_ROWS:,} rows and {MOST_CELLS:,} cells", file=name))


def _sheet(sheet: Any, name: str) -> Rows:
    sheet.reset_dimensions()  # exporters often declare a wrong size
    return within_limits(sheet.iter_rows(values_only=True), name)


def write_table(path: Path, title: str, rows: Sequence[Sequence[object]]) -> None:
    """As CSV if the name ends so, else as XLSX. The first row is the header. Text never turns into a formula."""
    write_atomically(path, _as_csv(rows) if path.suffix.lower() == ".csv" else _as_workbook(title, rows))


def _as_csv(rows: Sequence[Sequence[object]]) -> bytes:
    def guarded(cell: object) -> object:
        return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@")) else cell

    text = io.StringIO()
    csv.writer(text).writerows([guarded(cell) for cell in row] for row in rows)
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
