"""One page for the site: a substitute beside the specified screw, or all that may stand in for it."""

from collections.abc import Iterable, Sequence
from datetime import date
from itertools import groupby
from typing import NamedTuple

from reportlab.lib.units import mm
from reportlab.platypus import Flowable, KeepInFrame

from screwdesk import __version__
from screwdesk.engine.calculation.display import VERDICTS, utilisation_text
from screwdesk.engine.connections import connection_type
from screwdesk.engine.parts.screws import Screw
from screwdesk.engine.views.drawing import View
from screwdesk.language import N_, _, decimal
from screwdesk.report.document import Margins, write_pages
from screwdesk.report.elements import HEIGHT, WIDTH, Cell, banner, table, text
from screwdesk.report.ink import SketchFlowable
from screwdesk.search.designs import CONFIRM, Design, cautions_of, threads_text, variant_words
from screwdesk.search.substitutes import changes, kept_conditions, side_by_side

SKETCH_HEIGHT = 125 * mm
NO_APPROVAL = N_("This sheet is no approval. The engineer responsible for the design must accept a substitute.")


def comparison_sheet(project: str, specified: Design, substitute: Design) -> bytes:
    connection, result = substitute.connection, substitute.result
    passes, named = result.verdict == "pass", {"verdict": _(VERDICTS[result.verdict]), "screw": substitute.screw_text}
    rows = [("", _("Specified"), _("Substitute")), *side_by_side(specified, substitute)]
    views = tuple(each for each in connection_type(connection.type).draw(connection, result) if isinstance(each, View))
    return _page(
        project,
        specified,
        _("Substitute"),
        [
            banner(
                _("{verdict}: {screw}", **named) if passes else _("{verdict}, do not use: {screw}", **named), not passes
            ),
            table(rows, (1, 3, 3), size=8.2),
            text(_("What changes") if passes else _("Why not"), "heading"),
            *(text(change, lead="•") for change in changes(specified, substitute)),
            *(text(condition, lead=_("As before:")) for condition in kept_conditions(specified, substitute)),
            *(text(caution, lead=_("Caution:")) for caution in connection.screw.cautions),
            text(_("With the substitute"), "heading"),
            SketchFlowable(views, WIDTH, SKETCH_HEIGHT, text_size=8),
        ],
    )


def list_sheet(project: str, specified: Design, passing: Sequence[Design]) -> bytes:
    connection = specified.connection
    drilling = _("pre-drilled") if connection.predrilled else _("not pre-drilled")
    story: list[Flowable] = [
        text(f"{specified.screws_text}; {specified.pattern_text}; {drilling}.", lead=_("Specified:")),
        text(
            _(
                "These screws pass in the same pattern, without a washer. A range stands for every listed length in "
                "it. After a stroke stands the thread of a size that the assessment does not list: {do}.",
                do=_(CONFIRM),
            )
        ),
    ]
    conditions = list({each: None for design in passing for each in design.result.conditions})
    for predrilled in (connection.predrilled, not connection.predrilled):
        if designs := [design for design in passing if design.connection.predrilled == predrilled]:
            otherwise = _("Only with pre-drilling") if predrilled else _("Only without pre-drilling")
            same = _("As specified, {drilling}", drilling=drilling)
            titles = _("Maker"), _("Products"), _("d × length (mm)"), _("Util. up to")
            story.append(text(same if predrilled == connection.predrilled else otherwise, "heading"))
            story.append(table([titles, *_rows(designs, conditions)], (2.9, 9, 6, 1.7)))
    story += [text(each, lead=_("Condition [{number}]:", number=n)) for n, each in enumerate(conditions, 1)]
    story += [text(each, lead=_("Caution:")) for each in cautions_of(each.connection.screw for each in passing)]
    return _page(project, specified, _("Substitutes"), story)


class _Variant(NamedTuple):
    expired: bool
    maker: str
    product: str
    words: str


def _rows(designs: Iterable[Design], conditions: list[str]) -> list[list[Cell]]:
    """Products of one maker that pass in the same sizes, on the same conditions, share a row."""
    variants: dict[_Variant, list[Design]] = {}
    for design in designs:
        screw = design.connection.screw
        expired, maker = bool(screw.assessment.expired), screw.assessment.maker_name
        maker = _("{maker} (expired)", maker=maker) if expired else maker
        variants.setdefault(_Variant(expired, maker, screw.product, " ".join(variant_words(screw))), []).append(design)
    shared: dict[tuple[str, str], list[_Variant]] = {}
    for name in sorted(variants):
        shared.setdefault((name.maker, _marked_sizes(variants[name], conditions)), []).append(name)
    rows: list[list[Cell]] = []
    for (maker, sizes), names in shared.items():
        products = "; ".join(
            _with_variants(product, [name.words for name in group])
            for product, group in groupby(names, lambda name: name.product)
        )
        highest = max(design.result.utilisation for name in names for design in variants[name])
        rows.append([maker, products, sizes, utilisation_text(highest)])
    return rows


def _with_variants(product: str, variants: list[str]) -> str:
    return f"{product} ({', '.join(each or _('standard') for each in variants)})" if any(variants) else product


def _marked_sizes(designs: list[Design], conditions: list[str]) -> str:
    """Each diameter's sizes, followed by the numbers of the conditions that they rest on."""
    alike: dict[tuple[float, str], list[Screw]] = {}
    for design in designs:
        marks = "".join(f" [{n}]" for n, each in enumerate(conditions, 1) if each in design.result.conditions)
        alike.setdefault((design.connection.screw.d, marks), []).append(design.connection.screw)
    return "; ".join(_sizes(alike[d, marks]) + marks for d, marks in sorted(alike))


def _sizes(screws: list[Screw]) -> str:
    """Of one diameter."""
    listed = {screw.length for screw in screws if screw.choice.thread_length is None}
    every = sorted({*listed, *(length for length, _threads in screws[0].listed)})
    runs = [list(run) for passes, run in groupby(every, listed.__contains__) if passes]
    lengths = [f"{run[0]:g}" + f"–{run[-1]:g}" * (len(run) > 1) for run in runs]
    others = sorted((screw for screw in screws if screw.choice.thread_length), key=lambda screw: screw.length)
    lengths += [f"{screw.length:g}/{threads_text(screw)}" for screw in others]
    return decimal(f"{screws[0].d:g} × {', '.join(lengths)}")


def _page(project: str, specified: Design, title: str, story: list[Flowable]) -> bytes:
    connection = specified.connection
    head = [text(f"{title} · {_(connection_type(connection.type).title)}", "aside"), text(connection.name, "title")]
    page = KeepInFrame(WIDTH, HEIGHT, [*head, *story, text(_(NO_APPROVAL), "aside")])
    return write_pages(Margins(project, date.today().isoformat(), f"ScrewDesk {__version__}"), [[page]])
