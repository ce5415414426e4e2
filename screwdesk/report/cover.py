"""The report's first page, and the tables that concern the whole project."""

from collections.abc import Iterator, Sequence

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether

from screwdesk.engine.calculation.display import MARKS, VERDICTS, utilisation_text
from screwdesk.engine.connections import connection_type
from screwdesk.language import N_, _
from screwdesk.project.carried.marked import origins
from screwdesk.project.header import SIGNERS, Revision
from screwdesk.project.national_values import annex_title
from screwdesk.project.sign_off import Standing
from screwdesk.report.annex import factor_tables, to_confirm
from screwdesk.report.chapter import chapter_key
from screwdesk.report.elements import Bookmark, Cell, PageLink, banner, heading, table, text
from screwdesk.report.pdf_objects import SignatureField
from screwdesk.report.schedule import ScheduleTable
from screwdesk.report.subject import Entry, Subject
from screwdesk.report.title_block import title_block

SIGNATURE_HEIGHT = 11.5 * mm
_STAGES = {"prepared": N_("Prepared"), "checked": N_("Checked"), "approved": N_("Approved")}


def cover(subject: Subject) -> Iterator[Flowable]:
    project = subject.project
    yield Bookmark("summary", _("Summary"))
    titles = [text(_("Calculation of screwed timber connections"), "aside"), text(project.name, "title")]
    yield title_block(titles, subject.options.office)
    yield _facts(subject)
    yield from _verdict(subject)
    yield from to_confirm(subject)
    yield KeepTogether(list(_sign_off(subject.standing)))
    yield from _connections(subject.entries)
    yield from _revisions(project.header.revisions)
    if len(subject.entries) > 1:  # a single connection says it all itself
        yield from _schedule(subject.entries)
    yield from factor_tables(subject)


def _facts(subject: Subject) -> Flowable:
    header = subject.project.header
    editions = sorted({each.connection.screw.assessment.edition for each in subject.entries})
    standard = "EN 1995-1-1:2004+A1:2008+A2:2014"
    holds = _("This PDF holds its project: open it in ScrewDesk, or verify it there.")
    particulars = {
        _("Number"): header.project.number,
        _("Client"): header.project.client,
        _("Site"): header.project.site,
        _("Revision"): header.revision,
    }
    facts = {
        _("Project"): "  ·  ".join(f"{name}: {value}" for name, value in particulars.items() if value),
        _("Basis"): _("{standard} with {assessments}", standard=standard, assessments="; ".join(editions)),
        _("Annex"): annex_title(subject.project.factors),
        _("Fingerprint"): f"{subject.standing.fingerprint}. {holds}",
    }
    return table([[name, value] for name, value in facts.items() if value], (1, 8), header=False)


def _verdict(subject: Subject) -> Iterator[Flowable]:
    """It is the whole project's, also where only some connections are printed."""
    total, failing = len(subject.results), sum(result.verdict != "pass" for result in subject.results)
    if failing:
        words = _("✗ NOT PASSED: {failing} of {total} failing or outside scope", failing=failing, total=total)
    else:
        words = _("✓ All connections pass") if total > 1 else _("✓ The connection passes")
    yield banner(words, alarm=bool(failing))
    if (printed := len(subject.entries)) < total:
        sentences = [_("{printed} of the project's {total} connections are printed.", printed=printed, total=total)]
        if unseen := failing - sum(each.result.verdict != "pass" for each in subject.entries):
            sentences.append(_("Of those left out, {unseen} failing or outside scope.", unseen=unseen))
        yield text(" ".join(sentences), lead=_("Extract:"))
    yield from (text(origin.caution, lead=_("Caution:")) for origin in origins(subject.project.connections))


def _sign_off(standing: Standing) -> Iterator[Flowable]:
    yield text(_("Sign-off"), "heading")
    if standing.void:
        yield text(standing.void, lead="✗")
    people = []
    for stage in SIGNERS:
        by = standing.signatories.get(stage)
        words = ", ".join(filter(None, (by.name, by.role, by.date))) if by else _("(name, date and signature)")
        people.append(text(words, "cell", _(_STAGES[stage])))
    fields = [SignatureField(signer, SIGNATURE_HEIGHT) for signer in SIGNERS.values()]
    yield table([people, fields], [1] * len(fields), header=False, ruled=True)


def _connections(entries: Sequence[Entry]) -> Iterator[Flowable]:
    yield from heading(_("Connections"))
    rows: list[Sequence[Cell]] = [
        [_("No."), _("Connection"), _("Type"), _("Screws"), _("Utilisation"), _("Verdict"), _("Page")]
    ]
    for number, connection, result in entries:
        kind, screw = connection_type(connection.type), connection.screw
        screws = kind.screws_text(connection, screw.name)
        screws = _("{screws} (expired edition)", screws=screws) if screw.assessment.expired else screws
        verdict = f"{MARKS[result.verdict]} {_(VERDICTS[result.verdict])}"
        utilisation = utilisation_text(result.utilisation) if result.checks else "–"
        page = PageLink(chapter_key(number))
        rows.append([str(number), connection.name, _(kind.title), screws, utilisation, verdict, page])
    failing = [row for row, entry in enumerate(entries, 1) if entry.result.verdict != "pass"]
    yield table(rows, (1, 5.4, 3.6, 7.4, 2.3, 3.1, 1.2), right=(4,), failing=failing)


def _revisions(revisions: Sequence[Revision]) -> Iterator[Flowable]:
    if revisions:
        yield from heading(_("Revisions"))
        rows = [[each.revision, each.date, each.description or ""] for each in revisions]
        yield table([[_("Revision"), _("Date"), _("Description")], *rows], (1, 1.2, 8))


def _schedule(entries: Sequence[Entry]) -> Iterator[Flowable]:
    yield from heading(_("Screw schedule"))
    yield ScheduleTable(entries).flowable(priced=False)
