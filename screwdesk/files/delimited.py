"""Splits text into a table, whatever separates its columns."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise

from screwdesk.files.cells import Rows, is_number, within_limits
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import _

_SEPARATORS = "\t;|,"  # in order of trust: a comma may be a decimal mark
_LONE_DECIMAL = re.compile(r"(?<!\S)[-+−]?\d+,\d+(?!\S)")
_END = "\uffff"  # no character: it stands as a last line, which an open quote would swallow


def split_text(text: str, name: str) -> Rows:
    """Empty rows stay, so that row numbers are those of the file."""
    if declared := re.match(r"sep=(.)\r?\n", text):
        text, separator = "\n" + text[declared.end() :], declared[1]
        if separator.isalnum() or separator in '"\r':
            raise InputError(
                Problem(_("“{separator}” cannot separate columns", separator=separator), file=name, line=1)
            )
    else:
        separator = _separator(text[:20_000])
    if separator == " ":
        return _split_at_spaces(text, name)
    rows = _split(text, separator, name)
    if separator == ",":
        _refuse_split_numbers(rows, name)
    return rows


def _separator(sample: str) -> str:
    sample = _LONE_DECIMAL.sub("0", sample).strip()
    agreement = {separator: _agreement(sample, separator) for separator in (*_SEPARATORS, " ")}
    best = max(agreement[each] for each in _SEPARATORS)
    if best < 2 <= agreement[" "]:
        return " "
    return next(each for each in _SEPARATORS if agreement[each] >= 0.6 * best)


def _agreement(sample: str, separator: str) -> int:
    """How many rows share the commonest width above one."""
    rows = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    return max(Counter(len(row) for row in islice(rows, 200) if len(row) > 1).values(), default=0)


def _split(text: str, separator: str, name: str) -> Rows:
    return within_limits(_rows(text, separator, name), name)


def _rows(text: str, separator: str, name: str) -> Iterator[list[str]]:
    lines = io.StringIO(text.rstrip("\r\n\x1a") + "\n" + _END, newline="")
    reader, line = csv.reader(lines, delimiter=separator, skipinitialspace=True), 1
    try:
        for row in reader:
            if row == [_END]:
                return
            if row and row[-1].endswith("\n" + _END):
                raise csv.Error(_("a quotation mark is never closed"))
            yield row
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(Problem(_("is not a table: {error}", error=error), file=name, line=line)) from None


def _split_at_spaces(text: str, name: str) -> Rows:
    """Nothing marks an empty cell or a space in a name here, so a row of another width cannot be placed."""
    lines = [line.strip() for line in text.splitlines()]
    aligned = [re.sub(r"  +", "\t", line) for line in lines]
    in_columns = _agreement("\n".join(aligned)[:20_000], "\t") > 1
    rows = _split("\n".join(aligned if in_columns else lines), "\t" if in_columns else " ", name)
    widths = Counter(len(row) for row in rows if any(map(is_number, row)))
    width = max(widths, key=lambda each: (widths[each], each), default=0)
    first = next((place for place, row in enumerate(rows) if len(row) == width and any(map(is_number, row))), 0)
    header = max((place for place in range(first) if rows[place]), default=first)
    for line, row in enumerate(rows[header:], header + 1):
        if row and len(row) != width:
            cause = _(
                "has {cells} cells, and other rows {width}; separate the columns with tabs or semicolons",
                cells=len(row),
                width=width,
            )
            raise InputError(Problem(cause, file=name, line=line))
    return rows


def _refuse_split_numbers(rows: Rows, name: str) -> None:
    """Between commas, 7,5 would be a 7 and a cell too many."""
    width = max((len(row) for row in rows if not any(map(is_number, row))), default=0)
    for line, row in enumerate(rows, 1):
        for whole, decimals in pairwise(row if len(row) > width > 1 else ()):
            if whole.lstrip("+-−").isdigit() and decimals.isdigit():
                cause = _(
                    "has more cells than the header; if “{whole},{decimals}” is one number, write it with a point",
                    whole=whole,
                    decimals=decimals,
                )
                raise InputError(Problem(cause, file=name, line=line))
