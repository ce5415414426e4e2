"""One page for the site: a substitute beside the specified screw, or all that may stand in for it."""

from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepInFrame

from screwdesk import __version__
from screwdesk.engine.calculation.display import VERDICTS, utilisation_text
from screwdesk.engine.connections import connection_type
from screwdesk.engine.views.drawing import View
from screwdesk.report.document import Margins, write_pages
from screwdesk.report.elements import HEIGHT, WIDTH, Cell, banner, table, text
from screwdesk.report.ink import SketchFlowable
from screwdesk.search.designs import CONFIRM, Design, threads_text
from screwdesk.search.substitutes import changes, side_by_side

SKETCH_HEIGHT = 125 * mm
NO_APPROVAL = "This sheet is no approval. The engineer responsible for the design must accept a substitute."


def comparison_sheet(project: str, specified: Design, substitute: Design) -> bytes:
    connection, result = substitute.connection, substitute.result
    passes = result.verdict == "pass"
    rows = [("", "Specified", "Substitute"), *side_by_side(specified, substitute)]
    views = tuple(each for each in connection_type(connection.type).draw(connection, result) if isinstance(each, View))
    return _page(
        project,
        specified,
        "Substitute",
        [
            banner(
                f"{VERDICTS[result.verdict]}{'' if passes else ', do not use'}: {substitute.screw_text}", not passes
            ),
            table(rows, (1, 3, 3), size=8.2),
            text("What changes" if passes else "Why not", "heading"),
            *(text(change, lead="•") for change in changes(specified, substitute)),
            *(text(caution, lead="Caution:") for caution in connection.screw.cautions),
            text("With the substitute", "heading"),
            SketchFlowable(views, WIDTH, SKETCH_HEIGHT, text_size=8),
        ],
    )


def list_sheet(project: str, specified: Design, passing: Sequence[Design]) -> bytes:
    connection = specified.connection
    drilling = "pre-drilled" if connection.predrilled else "not pre-drilled"
    story: list[Flowable] = [
        text(f"{specified.screws_text}; {specified.pattern_text}; {drilling}.", lead="Specified:"),
        text(
            "These screws pass in the same pattern, without a washer. A range stands for every listed length in it. "
            f"After a stroke stands the thread of a size that the assessment does not list: {CONFIRM}."
        ),
    ]
    for predrilled in (connection.predrilled, not connection.predrilled):
        if designs := [design for design in passing if design.connection.predrilled == predrilled]:
            otherwise = "Only with pre-drilling" if predrilled else "Only without pre-drilling"
            story.append(
                text(f"As specified, {drilling}" if predrilled == connection.predrilled else otherwise, "heading")
            )
            story.append(
                table([("Maker", "Products", "d × length (mm)", "Util. up to"), *_rows(designs)], (2.9, 10, 5, 1.7))
            )
    cautions = {each: None for design in passing for each in design.connection.screw.cautions if CONFIRM not in each}
    return _page(project, specified, "Substitutes", [*story, *(text(each, lead="Caution:") for each in cautions)])


def _rows(designs: Iterable[Design]) -> list[list[Cell]]:
    """Products of one maker that pass in the same sizes share a row."""
    variants: dict[tuple[str, str, str], list[Design]] = {}
    for design in designs:
        screw = design.connection.screw
        choice, expired = screw.choice, " (expired)" * bool(screw.assessment.expired)
        variant = " ".join(
            filter(None, (choice.head and f"{choice.head} head", choice.steel, choice.tip and f"{choice.tip} tip"))
        )
        variants.setdefault((screw.assessment.maker_name + expired, screw.product, variant), []).append(design)
    shared: dict[tuple[str, str], list[tuple[str, str, str]]] = {}
    for name in sorted(variants, key=lambda name: (name[0].endswith("(expired)"), name)):
        shared.setdefault((name[0], _sizes(variants[name])), []).append(name)
    rows: list[list[Cell]] = []
    for (maker, sizes), names in shared.items():
        products = "; ".join(
            _with_variants(product, [name[2] for name in group])
            for product, group in groupby(names, lambda name: name[1])
        )
        highest = max(design.result.utilisation for name in names for design in variants[name])
        rows.append([maker, products, sizes, utilisation_text(highest)])
    return rows


def _with_variants(product: str, variants: list[str]) -> str:
    return f"{product} ({', '.join(each or 'standard' for each in variants)})" if any(variants) else product


def _sizes(designs: list[Design]) -> str:
    screws = sorted((design.connection.screw for design in designs), key=lambda screw: (screw.d, screw.length))
    parts = []
    for d, group in groupby(screws, lambda screw: screw.d):
        of_d = list(group)
        listed = {screw.length for screw in of_d if screw.choice.thread_length is None}
        every = sorted({*listed, *(length for length, _ in of_d[0].listed)})
        runs = [list(run) for passes, run in groupby(every, listed.__contains__) if passes]
        lengths = [f"{run[0]:g}" + f"–{run[-1]:g}" * (len(run) > 1) for run in runs]
        lengths += [f"{screw.length:g}/{threads_text(screw)}" for screw in of_d if screw.choice.thread_length]
        parts.append(f"{d:g} × {', '.join(lengths)}")
    return "; ".join(parts)


def _page(project: str, specified: Design, title: str, story: list[Flowable]) -> bytes:
    connection = specified.connection
    head = [text(f"{title} · {connection_type(connection.type).title}", "aside"), text(connection.name, "title")]
    page = KeepInFrame(WIDTH, HEIGHT, [*head, *story, text(NO_APPROVAL, "aside")])
    return write_pages(Margins(project, date.today().isoformat(), f"ScrewDesk {__version__}"), [[page]])
