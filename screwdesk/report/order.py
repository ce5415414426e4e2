"""The screw schedule as a file of its own, to order by. Unlike the signed report, it has spares and prices."""

from collections.abc import Iterator
from pathlib import Path

from reportlab.platypus import Flowable

from screwdesk.engine.calculation.display import MARKS, VERDICTS
from screwdesk.engine.connections import connection_type
from screwdesk.files.tables import write_table
from screwdesk.files.text import write_atomically
from screwdesk.language import _
from screwdesk.project.schedule import is_less_than_a_line, quantity_in_words, screws_needed
from screwdesk.report.document import margins_of, write_pages
from screwdesk.report.elements import banner, heading, table, text
from screwdesk.report.schedule import ScheduleTable
from screwdesk.report.site_facts import draft_note
from screwdesk.report.subject import Subject
from screwdesk.report.title_block import title_block

SUFFIXES = (".xlsx", ".csv", ".pdf")


def write_schedule(path: Path, subject: Subject, allowance: float) -> None:
    screws = ScheduleTable(subject.entries, allowance)
    if path.suffix.lower() == ".pdf":
        margins = margins_of(subject, draft_note())
        write_atomically(path, write_pages(margins, [_pages(subject, screws)]))
    else:
        write_table(path, _("Screws"), screws.rows())


def _pages(subject: Subject, screws: ScheduleTable) -> Iterator[Flowable]:
    yield title_block([text(_("Screw schedule"), "aside"), text(subject.project.name, "title")], subject.options.office)
    failing = [row for row, each in enumerate(subject.entries, 1) if each.result.verdict != "pass"]
    if failing:
        yield banner(_("✗ NOT PASSED: the screws of some connections may change"), alarm=True)
    yield screws.flowable()
    yield from (text(note, "cell", "•") for note in screws.notes())
    yield from heading(_("By connection"))
    rows = [[_("No."), _("Connection"), _("Screw"), _("Each"), _("Quantity"), _("Count"), _("Verdict")]]
    for number, connection, result in subject.entries:
        kind, verdict = connection_type(connection.type), f"{MARKS[result.verdict]} {_(VERDICTS[result.verdict])}"
        counts = kind.count_text(connection), kind.quantity_text(connection), str(screws_needed(connection))
        rows.append([str(number), connection.name, connection.screw.name, *counts, verdict])
    yield table(rows, right=(3, 4, 5), failing=failing)
    for number, connection, _result in subject.entries:
        if is_less_than_a_line(connection):
            yield text(quantity_in_words(connection), "cell", f"{number}  {connection.name}:")
