"""The cells of a table, and the numbers in them."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from screwdesk.engine.inputs.fields import read_number
from screwdesk.files.problems import InputError, Problem

MOST_ROWS, MOST_COLUMNS = 20_000, 100

Rows = list[list[str]]
DecimalMark = Literal["", ",", "."]  # empty where it is not known

_MARKS: tuple[DecimalMark, ...] = (",", ".")
_GROUPING = "'’ \u00a0\u202f"
_SPELLINGS = {
    mark: re.compile(
        rf"[-+−]?(?=[{mark}]?\d)([1-9]\d{{0,2}}([{other}{_GROUPING}]\d{{3}})+|\d*)([{mark}]\d*)?([eE][-+]?\d+)?",
        re.ASCII,
    )
    for mark, other in (_MARKS, reversed(_MARKS))
}


class Exact(str):
    """A cell that a workbook holds as a number. Its point is a decimal point, whatever the other cells have."""


def within_limits(rows: Iterable[Sequence[object]], name: str) -> Rows:
    """As trimmed text, without the empty cells that end a row."""
    table: Rows = []
    for row in rows:
        if len(table) == MOST_ROWS or any(row[MOST_COLUMNS:]):
            cause = f"goes past the limit of {MOST_ROWS:,} rows and {MOST_COLUMNS} columns"
            raise InputError(Problem(cause, file=name, line=len(table) + 1))
        cells = [_text(cell) for cell in row[:MOST_COLUMNS]]
        while cells and not cells[-1]:
            cells.pop()
        table.append(cells)
    return table


def _text(cell: object) -> str:
    return Exact(cell) if isinstance(cell, float) else "" if cell is None else str(cell).strip()


def _marks_that_fit(cell: str) -> list[DecimalMark]:
    return [mark for mark in _MARKS if _SPELLINGS[mark].fullmatch(cell)]


def is_number(cell: str) -> bool:
    return bool(_marks_that_fit(cell))


def decimal_mark_of(cells: Iterable[str]) -> DecimalMark:
    """The mark, if some cells can be read with it alone and none with the other alone."""
    fitting = (_marks_that_fit(cell) for cell in set(cells) if not isinstance(cell, Exact))
    shown = {marks[0] for marks in fitting if len(marks) == 1}
    return shown.pop() if len(shown) == 1 else ""


def read_cell(cell: str, mark: DecimalMark) -> float:
    """Raises `ValueError` for what is no number, and for one such as 1.250 while the mark is not known."""
    fitting = _marks_that_fit(cell)
    if isinstance(cell, Exact) or not fitting:
        return read_number(cell)
    if mark and mark not in fitting:
        raise ValueError(f"“{cell}” does not have “{mark}” as its decimal mark")
    readings = {read_number(_plain(cell, each)) for each in ([mark] if mark else fitting)}
    if len(readings) > 1:
        raise ValueError(f"“{cell}” has two readings: choose the decimal mark")
    return readings.pop()


def _plain(cell: str, mark: str) -> str:
    return "".join("." if each == mark else each for each in cell if each == mark or each not in f",.{_GROUPING}")
