"""The report's first page, and the tables that concern the whole project."""

from collections.abc import Iterator, Sequence

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether

from screwdesk import __version__
from screwdesk.engine.calculation.display import MARKS, VERDICTS, utilisation_text
from screwdesk.engine.connections import connection_type
from screwdesk.project.carried.marked import origins
from screwdesk.project.header import SIGNERS, Revision
from screwdesk.project.national_values import annex_title
from screwdesk.project.sign_off import Standing
from screwdesk.report.annex import factor_tables, to_confirm
from screwdesk.report.elements import Bookmark, Cell, banner, heading, table, text
from screwdesk.report.pdf_objects import SignatureField
from screwdesk.report.schedule import ScheduleTable
from screwdesk.report.subject import Entry, Subject
from screwdesk.report.title_block import title_block

SIGNATURE_HEIGHT = 11.5 * mm


def cover(subject: Subject) -> Iterator[Flowable]:
    project = subject.project
    yield Bookmark("summary", "Summary")
    titles = [text("Calculation of screwed timber connections", "aside"), text(project.name, "title")]
    yield title_block(titles, subject.options.office)
    yield _facts(subject)
    yield from _verdict(subject)
    yield from to_confirm(subject)
    yield KeepTogether(list(_sign_off(subject.standing)))
    yield from _connections(subject.entries)
    yield from _revisions(project.header.revisions)
    yield from _schedule(subject.entries)
    yield from factor_tables(subject)


def _facts(subject: Subject) -> Flowable:
    header = subject.project.header
    editions = sorted({each.connection.screw.assessment.edition for each in subject.entries})
    facts = {
        "Number": header.project.number,
        "Client": header.project.client,
        "Site": header.project.site,
        "Revision": header.revision,
        "Basis": f"EN 1995-1-1:2004+A1:2008+A2:2014 with {'; '.join(editions)}",
        "Annex": annex_title(subject.project.factors),
        "Fingerprint": subject.standing.fingerprint,
        "Program": f"ScrewDesk {__version__}. This PDF holds its project: open it in ScrewDesk, or verify it there.",
    }
    return table([[name, value] for name, value in facts.items() if value], (1, 7), header=False)


def _verdict(subject: Subject) -> Iterator[Flowable]:
    """It is the whole project's, also where only some connections are printed."""
    total, failing = len(subject.results), sum(result.verdict != "pass" for result in subject.results)
    if failing:
        yield banner(f"✗ NOT PASSED: {failing} of {total} failing or outside scope", alarm=True)
    else:
        yield banner("✓ All connections pass" if total > 1 else "✓ The connection passes", alarm=False)
    if len(subject.entries) < total:
        unseen = failing - sum(each.result.verdict != "pass" for each in subject.entries)
        others = f" Of those left out, {unseen} failing or outside scope." if unseen else ""
        yield text(f"{len(subject.entries)} of the project's {total} connections are printed.{others}", lead="Extract:")
    yield from (text(origin.caution, lead="Caution:") for origin in origins(subject.project.connections))


def _sign_off(standing: Standing) -> Iterator[Flowable]:
    yield text("Sign-off", "heading")
    if standing.void:
        yield text(standing.void, lead="✗")
    rows: list[Sequence[Cell]] = [["", "Name", "Role", "Date", "Signature"]]
    for stage, signer in SIGNERS.items():
        by = standing.signatories.get(stage)
        words = (by.name, by.role or "", by.date) if by else ("", "", "")
        rows.append([stage.capitalize(), *words, SignatureField(signer, SIGNATURE_HEIGHT)])
    yield table(rows, (1.5, 3.6, 3.1, 1.7, 5.4), ruled=True)


def _connections(entries: Sequence[Entry]) -> Iterator[Flowable]:
    yield from heading("Connections")
    rows: list[Sequence[Cell]] = [["No.", "Connection", "Type", "Screws", "Utilisation", "Verdict"]]
    for number, connection, result in entries:
        kind, screw = connection_type(connection.type), connection.screw
        screws = kind.screws_text(connection, screw.name) + (" (expired edition)" if screw.assessment.expired else "")
        verdict = f"{MARKS[result.verdict]} {VERDICTS[result.verdict]}"
        utilisation = utilisation_text(result.utilisation) if result.checks else "–"
        rows.append([str(number), connection.name, kind.title, screws, utilisation, verdict])
    failing = [row for row, entry in enumerate(entries, 1) if entry.result.verdict != "pass"]
    yield table(rows, (1, 5.4, 3.7, 7.4, 2.1, 3.2), right=(4,), failing=failing)


def _revisions(revisions: Sequence[Revision]) -> Iterator[Flowable]:
    if revisions:
        yield from heading("Revisions")
        rows = [[each.revision, each.date, each.description or ""] for each in revisions]
        yield table([["Revision", "Date", "Description"], *rows], (1, 1.2, 8))


def _schedule(entries: Sequence[Entry]) -> Iterator[Flowable]:
    yield from heading("Screw schedule")
    yield ScheduleTable(entries).flowable(priced=False)
