"""The whole report, page by page."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from io import BytesIO
from typing import Any, NamedTuple

from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageBreak, PageTemplate

from screwdesk import __version__
from screwdesk.engine.connections import calculate
from screwdesk.engine.results import Verdict
from screwdesk.project.fingerprint import fingerprint
from screwdesk.project.model import Project
from screwdesk.project.output import overall_verdict
from screwdesk.report.chapter import chapter
from screwdesk.report.cover import cover
from screwdesk.report.elements import BOTTOM, LEFT, TOP, WIDTH
from screwdesk.report.ink import font, measure, paint
from screwdesk.sketch.labels import text_box
from screwdesk.typeset.boxes import Setter
from screwdesk.typeset.ink import LIGHT, Stroke

Progress = Callable[[int, int], None]  # told what is done of how much; it may raise to cancel


class Report(NamedTuple):
    pdf: bytes
    verdict: Verdict


class Margins(NamedTuple):
    """What every page carries."""

    title: str
    reference: str
    footer: str


def make_report(project: Project, progress: Progress = lambda done, total: None) -> Report:
    results = [calculate(connection, project.factors) for connection in project.connections]
    mark, details = fingerprint(project)[:16], project.header.project

    def parts() -> Iterator[Iterable[Flowable]]:
        yield cover(project, results, mark)
        for number, connection in enumerate(project.connections, 1):
            progress(number - 1, len(results))
            yield chapter(number, connection, calculate(connection, project.factors, traced=True))

    reference = " · ".join(filter(None, (details.number, f"Revision {details.revision or '–'}")))
    pdf = write_pages(Margins(project.name, reference, f"ScrewDesk {__version__} · Fingerprint {mark}"), parts())
    return Report(pdf, overall_verdict(results))


def write_pages(margins: Margins, parts: Iterable[Iterable[Flowable]]) -> bytes:
    """Each part starts a page, and is made only when its turn comes, so that memory stays flat."""
    output = BytesIO()
    document = _Document(output, margins, iter(parts))
    document.build([_NextPart(first=True)])
    return output.getvalue()


class _NextPart(Flowable):
    def __init__(self, first: bool = False) -> None:
        super().__init__()
        self.first = first


class _Document(BaseDocTemplate):
    def __init__(self, output: BytesIO, margins: Margins, parts: Iterator[Iterable[Flowable]]) -> None:
        frame = Frame(LEFT, BOTTOM, WIDTH, A4[1] - TOP - BOTTOM, 0, 0, 0, 0)
        super().__init__(
            output,
            pagesize=A4,
            pageTemplates=[PageTemplate(frames=[frame], onPage=self._paint_margins)],
            title=margins.title,
            author="",
            subject="Screwed timber connections",
            creator=f"ScrewDesk {__version__}",
            initialFontName=font(),
            lang="en",
        )
        self.margins, self.parts = margins, parts

    def filterFlowables(self, flowables: list[Any]) -> None:
        if isinstance(marker := flowables[0], _NextPart):
            part = next(self.parts, None)
            if part is None:
                flowables[0] = None
                self._paint_page_numbers()
            else:
                flowables[:1] = [None if marker.first else PageBreak(), *part, _NextPart()]

    def _paint_margins(self, canvas: Canvas, document: BaseDocTemplate) -> None:
        setter, top, bottom = Setter(measure, 7.5, LIGHT.ink), A4[1] - TOP + 5 * mm, BOTTOM - 6 * mm
        reference = text_box(setter, self.margins.reference, longest=50)
        title = text_box(setter, self.margins.title, "bold", 90).within(WIDTH - reference.width - 10)
        rules: Sequence[float] = (top - 3.5, bottom + 9)
        paint(canvas, (Stroke(((LEFT, y), (LEFT + WIDTH, y)), LIGHT.faint, 0.4) for y in rules))
        paint(canvas, title.ink(LEFT, top))
        paint(canvas, reference.ink(LEFT + WIDTH - reference.width, top))
        paint(canvas, setter.text(self.margins.footer).ink(LEFT, bottom))
        canvas.doForm(f"page-{canvas.getPageNumber()}")

    def _paint_page_numbers(self) -> None:
        """Each page refers to a form, which can be filled in only now that the pages are counted."""
        canvas, total = self.canv, self.canv.getPageNumber()
        for page in range(1, total + 1):
            canvas.beginForm(f"page-{page}")
            canvas.setFont(font(), 7.5)
            canvas.drawRightString(LEFT + WIDTH, BOTTOM - 6 * mm, f"Page {page} of {total}")
            canvas.endForm()
