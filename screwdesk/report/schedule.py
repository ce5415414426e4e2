"""The screw schedule as a table: in the report, on pages of its own, and for a spreadsheet."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportlab.platypus import Flowable

from screwdesk.engine.calculation.display import number_text
from screwdesk.engine.parts.screws import Screw
from screwdesk.language import _, decimal, ngettext
from screwdesk.project.schedule import Item, schedule
from screwdesk.report.elements import table
from screwdesk.report.subject import Entry

MOST_LISTED = 40  # connections of one screw


class Column(NamedTuple):
    title: str
    cells: list[str]  # one for each screw, and then the sum
    numeric: bool = False


def ordering_name(screw: Screw) -> str:
    article = screw.words.get("article")
    return _("{screw}, article {article}", screw=screw.name, article=article) if article else screw.name


class ScheduleTable:
    def __init__(self, entries: Sequence[Entry], allowance: float = 0) -> None:
        self.schedule = schedule((each.connection for each in entries), allowance)
        self._entries = {each.connection.name: each for each in entries}

    def columns(self, priced: bool = True) -> list[Column]:
        """Spares and costs have theirs only where there are any."""
        whole, items = self.schedule, self.schedule.items

        def counts(title: str, values: list[int]) -> Column:
            return Column(title, [*map(str, values), str(sum(values))], True)

        threads = [f"{number_text(item.screw.numbers['thread_length'])} mm" for item in items]
        columns = [
            Column(_("Screw"), [*(ordering_name(item.screw) for item in items), _("All")]),
            Column(_("Variant"), [*(item.screw.variant for item in items), ""]),
            Column(_("Thread"), [*threads, ""], True),
            counts(_("Count"), [item.needed for item in items]),
        ]
        if whole.allowance:
            columns.append(counts(_("Spares"), [item.spares for item in items]))
            columns.append(counts(_("To order"), [item.to_order for item in items]))
        if priced and whole.cost is not None:
            prices = ["–" if item.screw.price is None else number_text(item.screw.price, 6) for item in items]
            sums = [*(item.cost for item in items), whole.cost]
            costs = ["–" if cost is None else decimal(f"{cost:.2f}") for cost in sums]
            columns += [Column(_("Price"), [*prices, ""], True), Column(_("Cost"), costs, True)]
        return [*columns, Column(_("In connections"), [*map(self._numbers, items), ""])]

    def flowable(self, priced: bool = True) -> Flowable:
        columns = self.columns(priced)
        rows = list(zip(*([each.title, *each.cells] for each in columns), strict=True))
        return table(rows, right=[place for place, each in enumerate(columns) if each.numeric])

    def notes(self) -> Iterator[str]:
        whole = self.schedule
        if whole.allowance:
            yield _("Spares are {share:g} % of each screw, rounded up.", share=float(whole.allowance))
        if whole.cost is not None and whole.unpriced:
            yield ngettext(
                "The sum of costs leaves out {count} screw that has no price.",
                "The sum of costs leaves out {count} screws that have no price.",
                whole.unpriced,
            )
        for item in whole.items:
            if remarks := self._remarks(item):
                yield f"{item.screw.name}: {remarks}"

    def rows(self) -> list[list[object]]:
        """For a spreadsheet, with the titles first. It has no row of sums, so that it can be sorted."""
        records = [self._record(item) for item in self.schedule.items]
        return [list(records[0]), *(list(each.values()) for each in records)] if records else [[_("Maker")]]

    def _record(self, item: Item) -> dict[str, object]:
        screw = item.screw
        return {
            _("Maker"): screw.assessment.maker_name,
            _("Product"): screw.product,
            _("d (mm)"): screw.d,
            _("Length (mm)"): screw.length,
            _("Thread (mm)"): screw.numbers["thread_length"],
            _("Variant"): screw.variant,
            _("Article"): screw.words.get("article", ""),
            _("Assessment"): screw.assessment.edition,
            _("Count"): item.needed,
            _("Connections"): "; ".join(each.name for each in item.connections),
            _("Remarks"): self._remarks(item),
            _("Spares"): item.spares,
            _("To order"): item.to_order,
            _("Price"): screw.price,
            _("Cost"): item.cost,
        }

    def _numbers(self, item: Item) -> str:
        numbers = [str(self._entries[each.name].number) for each in item.connections]
        listed, more = ", ".join(numbers[:MOST_LISTED]), len(numbers) - MOST_LISTED
        return _("{numbers} and {count} more", numbers=listed, count=more) if more > 0 else listed

    def _remarks(self, item: Item) -> str:
        entries = [self._entries[each.name] for each in item.connections]
        failing = ", ".join(str(each.number) for each in entries if each.result.verdict != "pass")
        said = [f"{each.name}: {each.remarks}" for each in item.connections if each.remarks]
        warnings = [_("Not passed: no. {numbers}.", numbers=failing)] if failing else []
        return " ".join(filter(None, (*warnings, *item.screw.cautions, "; ".join(said))))
