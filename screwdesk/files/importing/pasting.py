"""Cells from the clipboard, each of which keeps its row and its column."""

import re
from collections.abc import Sequence
from contextlib import suppress

from screwdesk.engine.inputs.schema import FieldSpec
from screwdesk.files.cells import DecimalMark, Rows, decimal_mark_of, read_cell
from screwdesk.files.delimited import split_text
from screwdesk.files.importing.header import find_table, holds_figure
from screwdesk.files.importing.words import own_word
from screwdesk.files.units import split_cell, units_for
from screwdesk.language import _

_END = "¶"  # closes each line, so that empty cells at its end and empty lines at the block's end stay


def split_block(text: str) -> Rows:
    """As a rectangle. A spreadsheet puts tabs between cells, and ends each row with a line break."""
    separator = ";" if ";" in text and "\t" not in text else "\t"
    lines = re.split(r"\r\n|\r|\n", re.sub(r"(\r\n|\r|\n)\Z", "", text)) if text else []
    closed = "".join(f"{line}{separator}{_END}\n" for line in lines)
    rows = [row[:-1] for row in split_text(f"sep={separator}\n{closed}", _("Clipboard"))[1:]]
    rows = [[cell.replace(f"{separator}{_END}", "") for cell in row] for row in rows]  # a quoted cell of two lines
    width = max(map(len, rows), default=0)
    return [row + [""] * (width - len(row)) for row in rows]


def has_titles(block: Rows) -> bool:
    """Text above figures is a header. Names or durations alone are cells."""
    table = find_table(block)
    return bool(table.header) and any(holds_figure(cell) for row in table.rows for cell in row.cells)


def as_typed(block: Rows, specs: Sequence[FieldSpec], usual: DecimalMark) -> Rows:
    """In the form's own words, units and spelling. A cell that cannot be read stays, and the form marks it.

    `usual` is the system's decimal mark, which settles a number such as 1.250 where the block does not.
    """
    numbers = [cell for row in block for cell, spec in zip(row, specs, strict=False) if spec.kind == "number"]
    mark = decimal_mark_of(split_cell(cell)[0] for cell in numbers) or usual
    return [[_as_typed(cell, spec, mark) for cell, spec in zip(row, specs, strict=False)] for row in block]


def _as_typed(cell: str, spec: FieldSpec, mark: DecimalMark) -> str:
    if spec.kind != "number":
        return own_word(cell, spec)
    figure, unit = split_cell(cell)
    with suppress(ValueError, KeyError):
        return f"{read_cell(figure, mark) * units_for(spec.unit)[unit or spec.unit]:.12g}"
    return cell
