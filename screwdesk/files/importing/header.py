"""Finds a table among the cells of a sheet: its titles, its units and its rows."""

import re
from typing import NamedTuple

from screwdesk.files.cells import Rows, Uncomputed, column_letters, is_number
from screwdesk.files.importing.words import is_choice, is_title
from screwdesk.files.units import force_units_in, is_unit, spelt, split_cell, split_title

LOWEST_HEADER = 60  # among the rows that hold something
_UNIT_CELL = re.compile(r"[\[(].*[\])]|[-–€$£%]?|EUR")


class Row(NamedTuple):
    line: int  # its number in the file
    cells: list[str]


class Column(NamedTuple):
    title: str  # empty if it has none
    name: str  # for the user; no two columns share it
    unit: str = ""
    above: tuple[str, ...] = ()  # the units of force in an upper header that spans it


class Table(NamedTuple):
    columns: list[Column]
    rows: list[Row]
    header: int = 0  # its line; 0 if there is none
    captions: tuple[str, ...] = ()  # the text above the header
    second_header: int = 0  # the line where other titles or units start

    def cells(self, place: int) -> list[str]:
        return [cell for row in self.rows if (cell := row.cells[place])]


def holds_figure(cell: str) -> bool:
    return bool(cell) and (isinstance(cell, Uncomputed) or is_number(split_cell(cell)[0]))


def find_table(rows: Rows, header: int | None = None) -> Table:
    """`header` is its line, if the user has named it; 0 says that there is none."""
    width = max(map(len, rows), default=0)
    filled = [Row(line, row + [""] * (width - len(row))) for line, row in enumerate(rows, 1) if row and any(row)]
    top = filled[:LOWEST_HEADER]
    at = _header_among(top) if header is None else next((n for n, row in enumerate(filled) if row.line == header), None)
    if at is None:
        return Table(_columns([""] * width, [""] * width, []), filled)
    titles, above, below = filled[at].cells, filled[:at], filled[at + 1 :]
    units = below.pop(0).cells if below and _is_unit_row(below[0].cells) else [""] * width
    body = [row for row in below if row.cells not in (titles, units)]  # a printout repeats them on each page
    second = next((row.line for row in body if _titles_in(row.cells) > 1 or _is_unit_row(row.cells)), 0)
    shape = next((found for row in body if any(found := _shape(row.cells))), None)
    astray = [row for row in above if _shape(row.cells) == shape and 2 * _size(row.cells) > _size(titles) > 2]
    captions = [row.cells for row in above if row not in astray]
    text = tuple(" ".join(filter(None, row)) for row in captions)
    return Table(_columns(titles, units, captions), astray + body, filled[at].line, text, second)


def _size(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _shape(cells: list[str]) -> list[bool]:
    return list(map(holds_figure, cells))


def _is_unit_row(cells: list[str]) -> bool:
    return all(_UNIT_CELL.fullmatch(cell) or is_unit(cell) for cell in cells)


def _may_be_header(cells: list[str]) -> bool:
    return not any(holds_figure(cell) or is_choice(cell) for cell in cells if cell)


def _titles_in(cells: list[str]) -> int:
    """How many known ones, if the row can be a header at all."""
    return sum(is_title(split_title(cell)[0]) for cell in cells if cell) if _may_be_header(cells) else 0


def _header_among(rows: list[Row]) -> int | None:
    """The first row of mostly known titles, or the lowest of several that stand together. Or else by its fullness."""
    known = [_titles_in(row.cells) for row in rows]
    fullest = max((_size(row.cells) for row in rows if any(_shape(row.cells))), default=0)
    for at, row in enumerate(rows):
        if known[at] > 1 or (known[at] and 2 * _size(row.cells) > fullest):
            while at + 1 < len(rows) and _continues(rows[at + 1].cells, known[at + 1]):
                at += 1
            return at
    first = next((n for n, row in enumerate(rows) if any(_shape(row.cells)) and 2 * _size(row.cells) > fullest), 0)
    texts = [n for n, row in enumerate(rows[:first]) if _may_be_header(row.cells) and not _is_unit_row(row.cells)]
    widest = max(texts, key=lambda n: _size(rows[n].cells), default=None)
    return widest if widest is not None and 2 * _size(rows[widest].cells) > fullest else None


def _continues(cells: list[str], known: int) -> bool:
    return 2 * known > _size(cells) and not _is_unit_row(cells)


def _columns(titles: list[str], units: list[str], captions: list[list[str]]) -> list[Column]:
    """A merged cell holds its text at its top left, so a caption reaches to the next one on its right."""
    upper = captions[-1] if captions else [""] * len(titles)
    columns, spanning = [], ""
    for written, below, over in zip(titles, units, upper, strict=True):
        spanning = over or spanning
        title, unit = split_title(" ".join((written or (over if is_title(split_title(over)[0]) else "")).split()))
        unit = spelt(below.strip("[]() ").strip("-–")) or unit
        columns.append(Column(title, title, unit, tuple(force_units_in(spanning))))
    taken = [column.title for column in columns]
    return [
        column._replace(name=_name(column.title, column_letters(place), taken.count(column.title) > 1))
        for place, column in enumerate(columns)
    ]


def _name(title: str, letters: str, shared: bool) -> str:
    return f"({letters})" if not title else f"{title} ({letters})" if shared else title
