"""The whole report, page by page."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from io import BytesIO
from typing import Any, NamedTuple

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageBreak, PageTemplate

from screwdesk import __version__
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Verdict
from screwdesk.engine.connections import calculate
from screwdesk.engine.kits.connection import Connection
from screwdesk.language import _, current
from screwdesk.project.model import Project
from screwdesk.project.sign_off import FIRST_REVISION, Standing
from screwdesk.report.chapter import DENSITIES, Density, chapter
from screwdesk.report.cover import cover
from screwdesk.report.elements import BOTTOM, CELL_SIZE, HEIGHT, LEFT, TOP, WIDTH, Bookmark
from screwdesk.report.ink import font, measure, paint
from screwdesk.report.pdf_objects import attach
from screwdesk.report.record import attachments
from screwdesk.report.subject import DEFAULTS, Options, Subject
from screwdesk.sketch.labels import text_box
from screwdesk.typeset.boxes import Setter, row
from screwdesk.typeset.ink import LIGHT, Stroke

# The report of one connection is set closer if that saves its fourth page, or a last one that is thinly filled.
PLAIN_PAGES, THIN_PAGE = 3, 0.35
FOOT = BOTTOM - 5 * mm
Progress = Callable[[int, int], None]  # told what is done of how much; it may raise to cancel


class Report(NamedTuple):
    pdf: bytes
    verdict: Verdict  # of the whole project
    standing: Standing


class Margins(NamedTuple):
    """What every page carries."""

    title: str
    reference: str
    footer: str
    draft: str = ""  # the words after DRAFT; without any, it is no draft


def make_report(project: Project, progress: Progress = lambda done, total: None, options: Options = DEFAULTS) -> Report:
    """Raises `InputError` for options that do not fit the project."""
    subject = Subject(project, options)

    def parts(density: Density) -> Iterator[Iterable[Flowable]]:
        yield cover(subject)
        for done, (number, connection, _result) in enumerate(subject.entries):
            progress(done, len(subject.entries))
            traced = calculate(connection, project.factors, traced=True)
            yield chapter(number, connection, traced, options.short_working, density)

    files = attachments(project, subject.results, subject.standing.fingerprint)
    margins = margins_of(subject, draft=_("until approved in the sign-off block"))
    attempts = (_Document(margins, parts(density), files, continuous=True).written() for density in DENSITIES)
    chosen = next(attempts)
    if len(subject.entries) == 1 and (chosen.pages == PLAIN_PAGES + 1 or chosen.last_page < THIN_PAGE):
        chosen = next((each for each in attempts if each.pages < chosen.pages), chosen)
    return Report(chosen.pdf, subject.verdict, subject.standing)


def preview(title: str, number: int, connection: Connection, factors: Factors) -> bytes:
    """One connection's pages. They need nothing of the other connections, and so have no fingerprint."""
    margins = Margins(title, _("Preview of one connection"), f"ScrewDesk {__version__}")
    return write_pages(margins, [chapter(number, connection, calculate(connection, factors, traced=True))])


def margins_of(subject: Subject, draft: str) -> Margins:
    header = subject.project.header
    revision = _("Revision {revision}", revision=header.revision or FIRST_REVISION)
    reference = " · ".join(filter(None, (header.project.number, revision)))
    footer = _("ScrewDesk {version} · Fingerprint {digest}", version=__version__, digest=subject.standing.fingerprint)
    return Margins(subject.project.name, reference, footer, draft if subject.is_draft else "")


def write_pages(margins: Margins, parts: Iterable[Iterable[Flowable]]) -> bytes:
    """Each part starts a page."""
    return _Document(margins, parts, {}, continuous=False).written().pdf


class _Written(NamedTuple):
    pdf: bytes
    pages: int
    last_page: float  # the share of it that is filled


class _NextPart(Flowable):
    def __init__(self, first: bool = False) -> None:
        super().__init__()
        self.first = first


class _Document(BaseDocTemplate):
    """Each part is made only when its turn comes, so that memory stays flat."""

    def __init__(
        self, margins: Margins, parts: Iterable[Iterable[Flowable]], files: dict[str, bytes], continuous: bool
    ) -> None:
        """A `continuous` part starts below the one before it, and any other on a new page."""
        self.output = BytesIO()
        frame = Frame(LEFT, BOTTOM, WIDTH, HEIGHT, 0, 0, 0, 0)
        super().__init__(
            self.output,
            pagesize=A4,
            pageTemplates=[PageTemplate(frames=[frame], onPage=self._paint_margins)],
            title=margins.title,
            author="",
            subject=_("Screwed timber connections"),
            creator=f"ScrewDesk {__version__}",
            initialFontName=font(),
            lang=current().code,
        )
        self.margins, self.parts, self.files, self.continuous = margins, iter(parts), files, continuous
        self.bookmarked: dict[str, int] = {}
        self.filled = 0.0

    def written(self) -> _Written:
        self.build([_NextPart(first=True)], canvasmaker=partial(Canvas, pdfVersion=(1, 7)))
        return _Written(self.output.getvalue(), self.page, self.filled)

    def afterFlowable(self, flowable: Flowable) -> None:
        if isinstance(flowable, Bookmark):
            self.bookmarked[flowable.key] = self.canv.getPageNumber()

    def filterFlowables(self, flowables: list[Any]) -> None:
        if isinstance(marker := flowables[0], _NextPart):
            part = next(self.parts, None)
            if part is None:
                flowables[0] = None
                self.filled = 1 - (self.frame._y - BOTTOM) / HEIGHT  # type: ignore[attr-defined]
                self._paint_page_numbers()
                if self.files:
                    attach(self.canv, self.files)
            else:
                flowables[:1] = [None if marker.first or self.continuous else PageBreak(), *part, _NextPart()]

    def _paint_margins(self, canvas: Canvas, document: BaseDocTemplate) -> None:
        setter, top, bottom = Setter(measure, 7.5, LIGHT.ink), A4[1] - TOP + 3 * mm, FOOT
        reference = text_box(setter, self.margins.reference, longest=50)
        title = text_box(setter, self.margins.title, "bold", 90).within(WIDTH - reference.width - 10)
        rules: Sequence[float] = (top - 3.5, bottom + 9)
        paint(canvas, (Stroke(((LEFT, y), (LEFT + WIDTH, y)), LIGHT.faint, 0.4) for y in rules))
        paint(canvas, title.ink(LEFT, top))
        paint(canvas, reference.ink(LEFT + WIDTH - reference.width, top))
        paint(canvas, setter.text(self.margins.footer).ink(LEFT, bottom))
        if self.margins.draft:
            stamp = row(setter.smaller(1.9).text(_("DRAFT"), "bold"), setter.text(f"  {self.margins.draft}"))
            paint(canvas, stamp.ink(LEFT + (WIDTH - stamp.width) / 2, top + 3.5 * mm))
        canvas.doForm(f"page-{canvas.getPageNumber()}")

    def _paint_page_numbers(self) -> None:
        """Each page refers to a form, which can be filled in only now that the pages are counted."""
        canvas, total = self.canv, self.canv.getPageNumber()
        for page in range(1, total + 1):
            canvas.beginForm(f"page-{page}")
            canvas.setFont(font(), 7.5)
            canvas.drawRightString(LEFT + WIDTH, FOOT, _("Page {page} of {total}", page=page, total=total))
            canvas.endForm()
        for key, page in self.bookmarked.items():
            canvas.beginForm(key, lowery=-round(CELL_SIZE))
            paint(canvas, Setter(measure, CELL_SIZE, LIGHT.focus).text(str(page)).ink())
            canvas.endForm()
