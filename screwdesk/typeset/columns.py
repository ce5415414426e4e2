"""Shares a table's width among its columns."""

from collections.abc import Sequence


def share_out(wanted: Sequence[float], room: float) -> list[float]:
    """Fills `room`. Where it is short, narrow columns get what they want and the widest share the rest equally."""
    if sum(wanted) <= room:
        return [each + (room - sum(wanted)) / len(wanted) for each in wanted]
    widths = list(wanted)
    for done, column in enumerate(sorted(range(len(wanted)), key=lambda column: wanted[column])):
        widths[column] = min(wanted[column], room / (len(wanted) - done))
        room -= widths[column]
    return widths


def levelled(wanted: Sequence[float], room: float) -> list[float]:
    """Fills `room` by widening the narrowest, so that the columns are equal wherever they can be."""
    widths = list(wanted)
    for done, column in enumerate(sorted(range(len(wanted)), key=lambda column: -wanted[column])):
        widths[column] = max(wanted[column], room / (len(wanted) - done))
        room -= widths[column]
    return widths


def at_least(widths: Sequence[float], least: Sequence[float]) -> list[float]:
    """Columns that are too narrow take what they lack from those with room to spare, as far as that goes."""
    spare = [width - each for width, each in zip(widths, least, strict=True)]
    lacking, free = -sum(each for each in spare if each < 0), sum(each for each in spare if each > 0)
    moved = min(lacking, free)
    if not moved:
        return list(widths)
    return [width - each * moved / (free if each > 0 else lacking) for width, each in zip(widths, spare, strict=True)]
