"""One connection in the report."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepTogether

from screwdesk.engine.calculation.display import MARKS, VERDICTS, causes, utilisation_text
from screwdesk.engine.calculation.disputes import valued_in
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import connection_type
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.materials import Material
from screwdesk.language import N_, _, source_text
from screwdesk.project.cases import by_label
from screwdesk.project.output import cautions
from screwdesk.project.schedule import quantity_in_words
from screwdesk.report.combinations import combinations
from screwdesk.report.elements import (
    HEIGHT,
    WIDTH,
    Bookmark,
    banner,
    heading,
    own,
    table,
    text,
    with_subscripts,
    with_symbols,
)
from screwdesk.report.ink import BoxFlowable, SketchFlowable, measure
from screwdesk.report.inputs import input_tables, material_values, product_values
from screwdesk.report.results import result_tables
from screwdesk.sketch.spatial.layout import inset
from screwdesk.sketch.spatial.scene import Scene
from screwdesk.typeset.ink import LIGHT
from screwdesk.typeset.working import Section, WorkingSetter, sections, step_result

LEAST_ENDING = HEIGHT / 4
_NEVER_CHECKED = N_("Fire, fatigue, earthquake and corrosion")


class Density(NamedTuple):
    working_size: float
    sketch_height: float  # for two views and the 3D view


DENSITIES = (Density(7.4, 90 * mm), Density(7.2, 75 * mm), Density(6.7, 64 * mm))


def chapter_key(number: int) -> str:
    return f"connection-{number}"


def chapter(
    number: int, connection: Connection, result: Result, short_working: bool = False, density: Density = DENSITIES[0]
) -> Iterator[Flowable]:
    """`result` must be traced."""
    yield KeepTogether(list(_opening(number, connection, result, density)))
    yield from heading(_("Inputs"))
    yield from input_tables(connection, skip=("name", "type", "quantity", "remarks"))
    yield from combinations(connection, result)
    yield from result_tables(by_label(result))
    yield from heading(_("Product and material values"))
    yield from product_values(connection.screw)
    materials = {each.name: each for each in valued_in(connection) if isinstance(each, Material)}
    yield from map(material_values, materials.values())
    worked = sections(result)
    working = _short_working(worked) if short_working else _working(worked, density.working_size)
    yield from _ending_together([*(working if worked else ()), *_remarks(connection, result)])


def _opening(number: int, connection: Connection, result: Result, density: Density) -> Iterator[Flowable]:
    kind = connection_type(connection.type)
    yield Bookmark(chapter_key(number), f"{number}  {connection.name}")
    yield text(f"{number}  {connection.name}", "chapter")
    screws = kind.screws_text(connection, connection.screw.name)
    yield text(f"{screws}. {_(kind.summary)}.", lead=f"{_(kind.title)}:")
    if connection.quantity != 1:
        yield text(quantity_in_words(connection), lead=_("Quantity:"))
    if connection.remarks:
        yield text(connection.remarks, lead=_("Remarks:"))
    yield from verdict(result)
    yield from (text(caution, lead=_("Caution:")) for caution in cautions(connection))
    yield from (with_subscripts(each, "text", _("Condition:")) for each in result.conditions)
    drawing = kind.draw(connection, result)
    height = density.sketch_height * (1 if len(drawing) < 3 else 1.35)
    yield SketchFlowable((*drawing, inset(Scene(connection, result))), WIDTH, height, 0.92 * density.working_size)


def _ending_together(flowables: list[Flowable]) -> list[Flowable]:
    """The last of them stay on one page, so that it is never nearly empty."""
    cut, height = len(flowables), 0.0
    while cut and (height < LEAST_ENDING or getattr(flowables[cut - 1], "keepWithNext", False)):
        cut -= 1
        height += flowables[cut].wrap(WIDTH, HEIGHT)[1]
    return [*flowables[:cut], KeepTogether(flowables[cut:])]


def _working(worked: Sequence[Section], size: float) -> Iterator[Flowable]:
    yield _title(_("Working"))
    setter = WorkingSetter(measure, LIGHT, size, WIDTH)
    for section in worked:
        yield BoxFlowable(setter.heading(section), keep_with_next=True)
        rows = list(setter.rows(section))
        kept = {0, len(rows) - 2} - {len(rows) - 1}  # neither the first nor the last row stands alone
        yield from (BoxFlowable(row, place in kept) for place, row in enumerate(rows))


def _short_working(worked: Sequence[Section]) -> Iterator[Flowable]:
    """Each step's result and clause, without its formula."""
    yield from heading(_("Working in short: the result of each step"))
    for section in worked:
        steps = [
            [own(_(label.title)), own(f"{label.symbol} = {step_result(line, label)}"), source_text(label.source)]
            for line in section.lines
            if section.check and line.operator == "step" and (label := line.label)
        ]
        if steps:
            yield table([[section.title, _("Result"), _("Clause")], *steps], (5, 3, 3))


def verdict(result: Result) -> Iterator[Flowable]:
    parts = [f"{MARKS[result.verdict]} {_(VERDICTS[result.verdict]).upper()}"]
    if result.verdict == "fail" and result.utilisation <= 1:
        parts.append(_("a distance or size falls short"))
    elif (governing := result.governing) and not result.exclusions:
        figure = utilisation_text(result.utilisation)
        parts.append(_("utilisation {utilisation}: {check}", utilisation=figure, check=_(governing.title)))
    if result.verdict != "pass":
        parts.append(_("do not build as shown"))
    yield banner("  ·  ".join(parts), alarm=result.verdict != "pass")
    yield from (with_symbols(cause, "text", "✗") for cause in causes(result))


def _remarks(connection: Connection, result: Result) -> Iterator[Flowable]:
    if notes := [note for note in result.notes if note not in connection.screw.cautions]:
        yield _title(_("Notes"))
        yield from (with_symbols(note, "cell", "•") for note in notes)
    if result.interpretations:
        yield _title(_("Interpretations used"))
        yield from (
            with_subscripts(_(each.text), lead=f"{source_text(each.title)}.") for each in result.interpretations
        )
    left_out = (*connection_type(connection.type).not_checked, _NEVER_CHECKED)
    yield _title(_("Not checked"))
    yield with_subscripts(" ".join(f"•\N{NO-BREAK SPACE}{_(each)}." for each in left_out))


def _title(words: str) -> Flowable:
    title = text(words, "heading")
    title.keepWithNext = True
    return title
