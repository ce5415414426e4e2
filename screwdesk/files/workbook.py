"""The cells of an XLSX workbook, as its user sees them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from screwdesk.files.cells import MOST_ROWS, Exact, Rows, Uncomputed, within_limits
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.units import is_unit
from screwdesk.language import _

LARGEST_UNPACKED, MOST_CELLS = 20_000_000, 200_000  # with all its sheets


def read_workbook(data: bytes, name: str) -> dict[str, Rows]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        has_formulas = any(re.search(rb"<(?:\w+:)?f\b", part) for part in _sheet_parts(archive, name))
        with warnings.catch_warnings(action="ignore"):
            values = _sheets(data, computed=True)
            formulas = _sheets(data, computed=False) if has_formulas else [None] * len(values)
            zero_is_unknown = has_formulas and _asks_to_be_computed(archive)
            return {
                sheet.title: within_limits(_rows(sheet, written, zero_is_unknown), name)
                for sheet, written in zip(values, formulas, strict=True)
            }
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever zip, XML and its own parsers raise
        cause = _("is not a sound XLSX workbook ({error})", error=type(error).__name__)
        raise InputError(Problem(cause, file=name)) from None


def _sheet_parts(archive: zipfile.ZipFile, name: str) -> list[bytes]:
    """Their XML, if it is within the limits. Counting tags is a hundred times quicker than reading them."""
    if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED:
        cause = _("unpacks to more than the limit of {size:g} MB", size=LARGEST_UNPACKED / 1e6)
        raise InputError(Problem(cause, file=name))
    parts = [archive.read(entry) for entry in archive.infolist() if "worksheets/" in entry.filename]
    rows = max((len(re.findall(rb"<(?:\w+:)?row\b", part)) for part in parts), default=0)
    if rows > MOST_ROWS or sum(len(re.findall(rb"</(?:\w+:)?c>", part)) for part in parts) > MOST_CELLS:
        cause = _("goes past the limit of {rows:,} rows and {cells:,} cells", rows=MOST_ROWS, cells=MOST_CELLS)
        raise InputError(Problem(cause, file=name))
    return parts


def _asks_to_be_computed(archive: zipfile.ZipFile) -> bool:
    """Programs that write formulas and cannot compute them say so, and some store 0 for each value."""
    books = (archive.read(entry) for entry in archive.infolist() if entry.filename.endswith("workbook.xml"))
    return any(re.search(rb'fullCalcOnLoad="(1|true)"', book) for book in books)


def _sheets(data: bytes, computed: bool) -> list[Any]:
    import openpyxl

    sheets: list[Any] = list(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=computed).worksheets)
    for sheet in sheets:
        sheet.reset_dimensions()  # exporters often declare a wrong size
    return sheets


def _rows(sheet: Any, written: Any, zero_is_unknown: bool) -> Iterator[list[object]]:
    for cells, sources in zip(sheet.iter_rows(), written.iter_rows() if written else repeat(()), strict=False):
        row = list(map(_shown, cells))
        for place, (cell, source) in enumerate(zip(cells, sources, strict=False)):
            missing = cell.value is None and cell.data_type != "str"  # or else its value is an empty text
            if source.data_type == "f" and (missing or (zero_is_unknown and cell.value == 0)):
                row[place] = Uncomputed(source.value if isinstance(source.value, str) else "=")
        yield row


def _shown(cell: Any) -> object:
    """With the unit that its format prints behind it."""
    if type(cell.value) in (int, float) and (quoted := re.search(r'"([^"]+)"|(?:\\.)+', cell.number_format)):
        unit = (quoted[1] or quoted[0].replace("\\", "")).strip()
        if is_unit(unit):
            return Exact(f"{cell.value} {unit}")
    return cell.value
