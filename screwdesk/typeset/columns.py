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
