"""Tables in CSV and XLSX files, and from the clipboard."""

import csv
import io
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from screwdesk.files.problems import InputError, Problem
from screwdesk.files.text import decode, read_bytes, write_atomically

MOST_ROWS, MOST_COLUMNS = 20_000, 100
LARGEST_UNPACKED = 20_000_000  # bytes of a workbook

Rows = list[list[str]]
_SEPARATORS = "\t;|,"  # in order of trust: a comma may be a decimal mark


def read_sheets(path: Path) -> dict[str, Rows]:
    """Each sheet that holds something, by name. A text file is one sheet."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Problem("is an old or encrypted Excel file; save it as XLSX or CSV", file=str(path)))
    if data.startswith(b"PK"):
        sheets = _workbook(data, str(path))
    else:
        sheets = {path.stem: split_text(decode(data, str(path)), str(path))}
    sheets = {name: rows for name, rows in sheets.items() if any(map(any, rows))}
    if not sheets:
        raise InputError(Problem("is empty", file=str(path)))
    return sheets


def split_text(text: str, name: str) -> Rows:
    """Empty rows stay, so that row numbers are those of the file."""
    if declared := re.match(r"sep=(.)\r?\n", text):
        return _split("\n" + text[declared.end() :], declared[1], name)
    sample = text[:20_000]
    agreement = {separator: _agreement(_split(sample, separator, name, cut=True)) for separator in _SEPARATORS}
    best = max(agreement.values())
    if not best:
        return _split(re.sub(r"(?m)^ +| +(?=\r?$)", "", text), " ", name)
    return _split(text, next(each for each in _SEPARATORS if agreement[each] >= 0.6 * best), name)


def _agreement(rows: Rows) -> int:
    """How many rows share the commonest width above one."""
    return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)


def _split(text: str, separator: str, name: str, cut: bool = False) -> Rows:
    if separator.isalnum() or separator in '"\r\n':
        raise InputError(Problem(f"“{separator}” cannot separate columns", file=name, line=1))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        return list(islice(reader, 200)) if cut else _within_limits(reader, name)
    except csv.Error as error:
        raise InputError(Problem(f"is not a table: {error}", file=name, line=reader.line_num)) from None


def _within_limits(rows: Iterable[Sequence[object]], name: str) -> Rows:
    table: Rows = []
    for row in rows:
        cells = ["" if cell is None else str(cell).strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if len(table) == MOST_ROWS or len(cells) > MOST_COLUMNS:
            cause = f"goes past the limit of {MOST_ROWS:,} rows and {MOST_COLUMNS} columns"
            raise InputError(Problem(cause, file=name, line=len(table) + 1))
        table.append(cells)
    return table


def _workbook(data: bytes, name: str) -> dict[str, Rows]:
    import openpyxl

    try:
        if sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()) > LARGEST_UNPACKED:
            raise InputError(Problem(f"unpacks to more than the limit of {LARGEST_UNPACKED / 1e6:g} MB", file=name))
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return {sheet.title: _sheet(sheet, name) for sheet in book.worksheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever zip, XML and its own parsers raise
        raise InputError(Problem(f"is not a sound XLSX workbook ({type(error).__name__})", file=name)) from None


def _sheet(sheet: Any, name: str) -> Rows:
    sheet.reset_dimensions()  # exporters often declare a wrong size
    return _within_limits(sheet.iter_rows(values_only=True), name)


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
