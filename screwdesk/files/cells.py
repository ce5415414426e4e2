"""The cells of a table, and the numbers in them."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

from screwdesk.engine.inputs.fields import read_number
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import _

MOST_ROWS, MOST_COLUMNS = 20_000, 100  # of those that hold something
LAST_ROW = 1_048_576  # of a worksheet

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


class Uncomputed(str):
    """A formula that a workbook holds without its value."""


def within_limits(rows: Iterable[Sequence[object]], name: str) -> Rows:
    """As trimmed text, without the empty cells that end a row."""
    table: Rows = []
    empty: list[str] = []  # shared, since a stray cell may stand a million rows down
    filled = 0
    for row in rows:
        cells = [_text(cell) for cell in row[:MOST_COLUMNS]] if row else empty
        while cells and not cells[-1]:
            cells.pop()
        filled += bool(cells)
        if filled > MOST_ROWS or len(table) == LAST_ROW or any(row[MOST_COLUMNS:]):
            cause = _(
                "goes past the limit of {rows:,} rows and {columns} columns", rows=MOST_ROWS, columns=MOST_COLUMNS
            )
            raise InputError(Problem(cause, file=name, line=len(table) + 1))
        table.append(cells or empty)
    return table


def _text(cell: object) -> str:
    if isinstance(cell, Exact | Uncomputed):
        return cell
    return Exact(cell) if isinstance(cell, float) else "" if cell is None else str(cell).strip()


def column_letters(place: int) -> str:
    """As a spreadsheet names it, counting from 0."""
    return (column_letters(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)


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
        raise ValueError(_("“{cell}” does not have “{mark}” as its decimal mark", cell=cell, mark=mark))
    readings = {read_number(_plain(cell, each)) for each in ([mark] if mark else fitting)}
    if len(readings) > 1:
        raise ValueError(_("“{cell}” has two readings: choose the decimal mark", cell=cell))
    return readings.pop()


def _plain(cell: str, mark: str) -> str:
    return "".join("." if each == mark else each for each in cell if each == mark or each not in f",.{_GROUPING}")
