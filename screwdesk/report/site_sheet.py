"""A sheet for each connection, from which a carpenter with a tape can build it."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, Table

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec
from screwdesk.engine.kits.connection import Connection
from screwdesk.language import _
from screwdesk.project.model import Project
from screwdesk.project.output import cautions
from screwdesk.report.chapter import verdict
from screwdesk.report.document import Progress, Report, margins_of, write_pages
from screwdesk.report.elements import HEIGHT, WIDTH, Bookmark, Cell, Look, table, text, with_subscripts
from screwdesk.report.ink import BoxFlowable, SketchFlowable, font, measure
from screwdesk.report.inputs import applicable, values_of
from screwdesk.report.office import Office
from screwdesk.report.site_facts import draft_note, facts, legend
from screwdesk.report.subject import DEFAULTS, Entry, Options, Subject
from screwdesk.report.title_block import title_block
from screwdesk.sketch.labels import Style
from screwdesk.sketch.setting_out.drawing import group_titles, setting_out
from screwdesk.sketch.setting_out.layout import lay_out
from screwdesk.sketch.spatial.layout import inset
from screwdesk.sketch.spatial.scene import Scene
from screwdesk.typeset.ink import LIGHT

LONG_TITLE = 120  # characters
SMALLEST_DRAWING = 110 * mm  # rather than shrink it further, the words run on to a second page
PICTURE = 66 * mm, 46 * mm
STYLE = Style(measure, LIGHT, 8.5)


def make_site_sheets(
    project: Project, progress: Progress = lambda done, total: None, options: Options = DEFAULTS
) -> Report:
    subject = Subject(project, options)
    return for_the_site(subject, progress, lambda entry: [_sheet(entry, options.office)])


def for_the_site(subject: Subject, progress: Progress, pages: Callable[[Entry], Iterable[list[Flowable]]]) -> Report:
    def parts() -> Iterator[list[Flowable]]:
        for done, entry in enumerate(subject.entries):
            progress(done, len(subject.entries))
            yield from pages(entry)

    return Report(write_pages(margins_of(subject, draft_note()), parts()), subject.verdict, subject.standing)


def _sheet(entry: Entry, office: Office) -> list[Flowable]:
    number, connection, result = entry
    title, kind = f"{number}  {connection.name}", _(connection_type(connection.type).title)
    look: Look = "title" if len(title) <= LONG_TITLE else "strong-cell"
    above = [
        title_block([text(_("Site sheet · {type}", type=kind), "aside"), text(title, look)], office),
        *(verdict(result) if result.verdict != "pass" else ()),
        *(text(caution, lead=_("Caution:")) for caution in cautions(connection)),
        _facts_and_picture(entry),
    ]
    below = [text(legend(), "aside"), *_words(entry)]
    rooms = HEIGHT - _height([*above, *below]), HEIGHT - _height(above)
    room = max(rooms[0], SMALLEST_DRAWING) if rooms[1] > SMALLEST_DRAWING else HEIGHT / 2
    drawing = lay_out(setting_out(connection), WIDTH, room - 6, STYLE)
    padded = drawing._replace(descent=drawing.descent + 6)
    return [Bookmark(f"connection-{number}", title), *above, BoxFlowable(padded), *below]


def _facts_and_picture(entry: Entry) -> Flowable:
    rows = table(list(facts(entry).items()), (1, 4.2), header=False, width=WIDTH - PICTURE[0] - 6, size=8.6)
    picture = SketchFlowable([inset(Scene(entry.connection, entry.result))._replace(title="")], *PICTURE, text_size=6.5)
    commands: list[Any] = [
        ("FONT", (0, 0), (-1, -1), font()),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        *((side, (0, 0), (-1, -1), 0) for side in ("LEFTPADDING", "RIGHTPADDING", "TOPPADDING", "BOTTOMPADDING")),
    ]
    return Table([[rows, picture]], [WIDTH - PICTURE[0], PICTURE[0]], style=commands, splitInRow=1)


def _words(entry: Entry) -> Iterator[Flowable]:
    connection, assessment = entry.connection, entry.connection.screw.assessment
    if entry.result.conditions:
        yield text(_("The calculation holds only if"), "heading")
        yield from (with_subscripts(condition, "text", "☐") for condition in entry.result.conditions)
    yield text(_("Members and layout"), "heading")
    yield table(list(_members_and_layout(connection)), (1, 5), header=False)
    if assessment.rules.installation:
        yield text(_("Installation, after {edition}", edition=assessment.edition), "heading")
        yield from (text(_(rule), "cell", "•") for rule in assessment.rules.installation)


def _members_and_layout(connection: Connection) -> Iterator[list[Cell]]:
    specs, titles = _to_build_by(connection), group_titles(connection)
    own = [spec for spec in specs if spec.name not in Connection.model_fields]
    if general := [spec for spec in own if spec.kind in ("number", "choice")]:
        yield [_("General"), values_of(connection, general)]
    for spec in own:
        if spec.kind == "group" and not spec.name.endswith("loads"):
            group = getattr(connection, spec.name)
            if shown := _to_build_by(group):
                yield [titles[spec.name], values_of(group, shown)]


def _to_build_by(model: Model) -> list[FieldSpec]:
    """Without factors, strengths, and offsets of nothing."""

    def is_size_or_count(spec: FieldSpec) -> bool:
        return bool(spec.quantity and (spec.unit in ("mm", "°") or spec.quantity.whole) and getattr(model, spec.name))

    return [spec for spec in applicable(model) if spec.kind != "number" or is_size_or_count(spec)]


def _height(flowables: list[Flowable]) -> float:
    return sum(each.wrap(WIDTH, HEIGHT)[1] + each.getSpaceBefore() + each.getSpaceAfter() for each in flowables)
