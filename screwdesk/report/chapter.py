"""One connection in the report."""

from collections.abc import Iterator, Sequence

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from screwdesk.engine.calculation.display import (
    MARKS,
    VERDICTS,
    causes,
    check_numbers,
    number_text,
    requirement_numbers,
    utilisation_text,
    with_unit,
)
from screwdesk.engine.calculation.disputes import valued_in
from screwdesk.engine.calculation.results import Check, Requirement, Result
from screwdesk.engine.calculation.trace import Traced, lines
from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.label import Label
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.materials import Material
from screwdesk.language import _
from screwdesk.project.output import cautions
from screwdesk.project.schedule import quantity_in_words
from screwdesk.report.combinations import by_label, combinations
from screwdesk.report.elements import (
    WIDTH,
    Bookmark,
    Cell,
    banner,
    heading,
    own,
    table,
    text,
    with_subscripts,
)
from screwdesk.report.ink import BoxFlowable, SketchFlowable, measure
from screwdesk.report.inputs import input_tables, material_values, product_values
from screwdesk.sketch.spatial.layout import inset
from screwdesk.sketch.spatial.scene import Scene
from screwdesk.typeset.ink import LIGHT
from screwdesk.typeset.notation import on_one_line, written
from screwdesk.typeset.working import Section, WorkingSetter, sections


def chapter(number: int, connection: Connection, result: Result, short_working: bool = False) -> Iterator[Flowable]:
    """`result` must be traced."""
    kind = connection_type(connection.type)
    yield Bookmark(f"connection-{number}", f"{number}  {connection.name}")
    yield text(f"{number}  {connection.name}", "chapter")
    yield text(f"{kind.screws_text(connection, connection.screw.name)}. {kind.summary}.", lead=f"{kind.title}:")
    if connection.quantity != 1:
        yield text(quantity_in_words(connection), lead=_("Quantity:"))
    if connection.remarks:
        yield text(connection.remarks, lead=_("Remarks:"))
    yield from verdict(result)
    yield from (text(caution, lead="Caution:") for caution in cautions(connection))
    drawing = kind.draw(connection, result)
    yield SketchFlowable((*drawing, inset(Scene(connection, result))), WIDTH, (105 if len(drawing) < 3 else 135) * mm)
    yield from heading("Inputs")
    yield from input_tables(connection, skip=("name", "type", "quantity", "remarks"))
    yield from combinations(connection, result)
    yield from _results(by_label(result))
    yield from heading("Product and material values")
    yield from product_values(connection.screw)
    materials = {each.name: each for each in valued_in(connection) if isinstance(each, Material)}
    yield from map(material_values, materials.values())
    if worked := sections(result):
        yield from _short_working(worked) if short_working else _working(worked)
    yield from _remarks(connection, result)


def _working(worked: Sequence[Section]) -> Iterator[Flowable]:
    yield from heading("Working")
    setter = WorkingSetter(measure, LIGHT, 7.6, WIDTH)
    for section in worked:
        yield BoxFlowable(setter.heading(section), keep_with_next=True)
        rows = list(setter.rows(section))
        yield from (BoxFlowable(row, keep_with_next=place == len(rows) - 2) for place, row in enumerate(rows))


def _short_working(worked: Sequence[Section]) -> Iterator[Flowable]:
    """Each step's result and clause, without its formula."""
    yield from heading("Working in short: the result of each step")
    for section in worked:
        steps = [
            [own(label.title), own(f"{label.symbol} = {_step_result(line, label)}"), label.source]
            for line in section.lines
            if section.check and line.operator == "step" and (label := line.label)
        ]
        if steps:
            yield table([[section.title, "Result", "Clause"], *steps], (5, 3, 3))


def _step_result(value: float, label: Label) -> str:
    return utilisation_text(value) if label.symbol == "η" else with_unit(number_text(value), label.unit)


def verdict(result: Result) -> Iterator[Flowable]:
    words = f"{MARKS[result.verdict]} {VERDICTS[result.verdict].upper()}"
    if result.verdict == "fail" and result.utilisation <= 1:
        words += "  ·  a distance or size falls short"
    elif (governing := result.governing) and not result.exclusions:
        words += f"  ·  utilisation {utilisation_text(result.utilisation)}: {governing.title.lower()}"
    if result.verdict != "pass":
        words += "  ·  do not build as shown"
    yield banner(words, alarm=result.verdict != "pass")
    yield from (text(cause, lead="✗") for cause in causes(result))


def _results(result: Result) -> Iterator[Flowable]:
    if result.checks:
        yield from heading("Checks")
        yield _check_table(result.checks, decisive=True)
    if result.comparisons:
        yield from heading("Without screws, for information: this does not decide the verdict")
        yield _check_table(result.comparisons, decisive=False)
    if result.detailing:
        yield from heading("Spacings, distances and sizes")
        titles: list[Cell] = ["Rule", "Member", "Load case", "From", "Required", "Provided", "", "Clause"]
        rows = [titles, *map(_requirement_row, result.detailing)]
        failing = [index for index, each in enumerate(result.detailing, 1) if not each.ok]
        yield table(rows, right=(4, 5), failing=failing)
    if result.figures:
        yield from heading("Further results")
        figures = [
            [own(each.title), with_unit(number_text(each.value), each.unit), each.source] for each in result.figures
        ]
        yield table(figures, (5, 2, 4), header=False, right=(1,))


def _check_table(checks: Sequence[Check], decisive: bool) -> Flowable:
    titles = ["Check", "Load case", "Action", "Resistance", "Utilisation", "", "Governs", "Clause"]
    rows = [
        [
            check.title,
            check.load,
            *check_numbers(check),
            utilisation_text(check.utilisation),
            _mark(check.ok) if decisive else "",
            check.remark,
            check.source,
        ]
        for check in checks
    ]
    failing = [index for index, check in enumerate(checks, 1) if decisive and not check.ok]
    return table([titles, *rows], right=(2, 3, 4), failing=failing)


def _requirement_row(requirement: Requirement) -> list[Cell]:
    limit = requirement.limit
    provided, required = (with_unit(each, limit.unit) for each in requirement_numbers(requirement))
    return [
        own(f"{limit.title} {limit.symbol}"),
        requirement.member,
        requirement.load,
        own(_rule(requirement.required)),
        f"≤ {required}" if limit.upper else required,
        provided,
        _mark(requirement.ok),
        requirement.source,
    ]


def _rule(required: float) -> str:
    """The formula of a required value, with the angles that entered it."""
    if not isinstance(required, Traced):
        return ""
    expression = required.operands[0] if required.operator == "step" else required
    angles = [
        f"{line.label.symbol} = {number_text(line)}°"
        for line in lines([expression], set())
        if line.label and line.label.unit == "°"
    ]
    return ", ".join([on_one_line(written(expression, numbers=False)), *angles])


def _mark(ok: bool) -> str:
    return "✓" if ok else "✗ FAILS"


def _remarks(connection: Connection, result: Result) -> Iterator[Flowable]:
    if notes := [note for note in result.notes if note not in connection.screw.cautions]:
        yield from heading("Notes")
        yield from (text(note, "cell", "•") for note in notes)
    if result.interpretations:
        yield from heading("Interpretations used")
        yield from (with_subscripts(each.text, lead=f"{each.title}.") for each in result.interpretations)
    yield from heading("Not checked")
    for each in (*connection_type(connection.type).not_checked, "Fire, fatigue, earthquake and corrosion"):
        yield with_subscripts(f"{each}.", lead="•")
