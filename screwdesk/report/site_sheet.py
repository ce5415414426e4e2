"""One page for each connection, with what is needed to build it."""

from collections.abc import Iterator

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepInFrame

from screwdesk.engine.calculation.display import number_text
from screwdesk.engine.connections import connection_type
from screwdesk.engine.views.drawing import View
from screwdesk.project.model import Project
from screwdesk.project.output import cautions
from screwdesk.report.chapter import verdict
from screwdesk.report.document import Progress, Report, margins_of, write_pages
from screwdesk.report.elements import HEIGHT, WIDTH, Bookmark, Cell, table, text
from screwdesk.report.ink import SketchFlowable
from screwdesk.report.inputs import group_rows
from screwdesk.report.office import Office
from screwdesk.report.subject import DEFAULTS, Entry, Options, Subject
from screwdesk.report.title_block import title_block
from screwdesk.sketch.page import Parts
from screwdesk.sketch.spatial.layout import inset
from screwdesk.sketch.spatial.scene import Scene

SMALLEST_SKETCH = 110 * mm


def make_site_sheets(
    project: Project, progress: Progress = lambda done, total: None, options: Options = DEFAULTS
) -> Report:
    subject = Subject(project, options)

    def sheets() -> Iterator[list[Flowable]]:
        for done, entry in enumerate(subject.entries):
            progress(done, len(subject.entries))
            yield _sheet(entry, options.office)

    pdf = write_pages(margins_of(subject, draft="until the calculation is approved"), sheets())
    return Report(pdf, subject.verdict, subject.standing)


def _sheet(entry: Entry, office: Office) -> list[Flowable]:
    number, connection, result = entry
    kind, title = connection_type(connection.type), f"{number}  {connection.name}"
    above = [
        title_block([text(f"Site sheet · {kind.title}", "aside"), text(title, "title")], office),
        *(verdict(result) if result.verdict != "pass" else ()),
        *(text(caution, lead="Caution:") for caution in cautions(connection)),
    ]
    below: list[Flowable] = [
        table(_facts(entry), (1, 5), header=False, size=9),
        table(group_rows(connection, skip=("loads",)), (1, 5), header=False),
    ]
    if rules := connection.screw.assessment.rules.installation:
        below += [text(f"Installation, after {connection.screw.assessment.edition}", "heading")]
        below += [text(rule, lead="•") for rule in rules]
    taken = sum(each.wrap(WIDTH, HEIGHT)[1] + each.getSpaceBefore() + each.getSpaceAfter() for each in (*above, *below))
    views: Parts = (
        *(each for each in kind.draw(connection, result) if isinstance(each, View)),
        inset(Scene(connection, result)),
    )
    sketch = SketchFlowable(views, WIDTH, max(HEIGHT - taken - 1, SMALLEST_SKETCH), text_size=9)
    return [Bookmark(f"connection-{number}", title), KeepInFrame(WIDTH, HEIGHT, [*above, sketch, *below])]


def _facts(entry: Entry) -> list[list[Cell]]:
    connection, screw = entry.connection, entry.connection.screw
    kind, article = connection_type(connection.type), screw.words.get("article")
    variant = f"{screw.variant}; thread {number_text(screw.numbers['thread_length'])} mm"
    return [
        ["Screw", screw.name + (f", article {article}" if article else "")],
        ["Variant", variant],
        ["Count", kind.count_text(connection)],
        ["Angle", kind.angles(connection)],
        ["Pre-drilling", _predrilling(entry)],
        ["Drive", screw.words.get("drive", "The assessment names none")],
    ]


def _predrilling(entry: Entry) -> str:
    if not entry.connection.predrilled:
        return "None in timber"
    largest = next((each.value for each in entry.result.figures if each.id == "predrilling"), None)
    return "REQUIRED" + (f", with a drill of at most {number_text(largest)} mm" if largest else "")
