"""The screws of a project, summed by product and size."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from screwdesk.engine.calculation.results import ROUNDING
from screwdesk.engine.connections import connection_type
from screwdesk.engine.parts.screws import Screw, ScrewChoice
from screwdesk.report.subject import Entry


class Item(NamedTuple):
    screw: Screw
    entries: list[Entry]

    @property
    def quantity(self) -> int:
        connections = [each.connection for each in self.entries]
        return math.ceil(sum(connection_type(each.type).count(each) * each.quantity for each in connections) - ROUNDING)

    @property
    def warning(self) -> str:
        failing = [str(each.number) for each in self.entries if each.result.verdict != "pass"]
        return f"Not passed: no. {', '.join(failing)}" if failing else ""


def schedule(entries: Iterable[Entry]) -> list[Item]:
    items: dict[ScrewChoice, Item] = {}
    for entry in entries:
        screw = entry.connection.screw
        items.setdefault(screw.choice, Item(screw, [])).entries.append(entry)
    return sorted(items.values(), key=lambda item: (item.screw.choice.product, item.screw.d, item.screw.length))


def schedule_rows(entries: Iterable[Entry]) -> list[list[str | float]]:
    """For a spreadsheet, with the titles first."""
    titles = "Maker|Product|d (mm)|Length (mm)|Thread (mm)|Variant|Article|Assessment|Count|Connections|Remarks"
    rows: list[list[str | float]] = [[*titles.split("|")]]
    for item in schedule(entries):
        screw = item.screw
        rows.append(
            [
                screw.assessment.maker_name,
                screw.product,
                screw.d,
                screw.length,
                screw.numbers["thread_length"],
                screw.variant,
                screw.words.get("article", ""),
                screw.assessment.edition,
                item.quantity,
                "; ".join(each.connection.name for each in item.entries),
                " ".join(filter(None, (item.warning and f"{item.warning}.", *screw.cautions))),
            ]
        )
    return rows
