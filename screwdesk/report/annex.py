"""The national annex and the factors, on the report's first pages."""

from collections import Counter
from collections.abc import Iterator, Sequence

from reportlab.platypus import Flowable, KeepTogether

from screwdesk.engine.calculation.factors import BY_THE_PROJECT, Factors
from screwdesk.engine.calculation.national import National
from screwdesk.language import _, source_text
from screwdesk.project.national_values import annex_title, listed_factors, listed_kinds, marked, value_text
from screwdesk.report.elements import Cell, table, text, unbroken, with_subscripts
from screwdesk.report.inputs import rows_table
from screwdesk.report.subject import Subject


def to_confirm(subject: Subject) -> Iterator[Flowable]:
    """It stands above the signatures."""
    annex = subject.project.factors.annex
    if annex.caution:
        yield text(annex.caution, lead=_("Caution:"))
    if used := dict.fromkeys(symbol for result in subject.results for symbol in result.second_hand):
        request = _(
            "These values of the annex {code} were used, and rest on a second-hand source: {values}. Confirm them "
            "against the annex itself before you sign.",
            code=annex.code,
            values=", ".join(used),
        )
        yield with_subscripts(request, "text", lead=_("To be confirmed:"))


def factor_tables(subject: Subject) -> Iterator[Flowable]:
    factors = subject.project.factors
    of_the_annex = {each[:2]: each for each in listed_factors(Factors.model_construct(annex=factors.annex))}
    by_source: dict[str, list[str]] = {}
    listed = list(listed_factors(factors))
    symbols = Counter(each.symbol for each in listed)
    for symbol, meaning, value, origin in listed:
        source = source_text(origin.source) if origin else ""
        if origin and origin.source == BY_THE_PROJECT:
            replaced = of_the_annex.get((symbol, meaning))
            source = _("SET BY THE PROJECT")
            if replaced and replaced.origin:
                source = _("SET BY THE PROJECT; the annex has {value}", value=replaced.text)
        equation = unbroken(" = ".join(filter(None, (symbol, marked(value, origin)))))
        explained = f"{equation} ({meaning})" if symbol else meaning + equation
        speaks_for_itself = "_" in symbol and symbols[symbol] == 1  # and the working explains it where it is used
        by_source.setdefault(source, []).append(equation if speaks_for_itself else explained)
    rows: list[Sequence[Cell]] = [[with_subscripts("; ".join(each)), source] for source, each in by_source.items()]
    title = text(_("Factors: {annex}", annex=annex_title(factors)), "heading")
    yield KeepTogether([title, table(rows, (3, 2), header=False)])
    if kinds := _kinds(subject):
        titles = [_("Action"), "ψ₀", "ψ₁", "ψ₂", _("Duration"), _("Source")]
        rows = [
            [_(kind), *(marked(value_text(each), each) for each in values), _sources(values)] for kind, values in kinds
        ]
        yield table([titles, *rows], right=(1, 2, 3))
    printed = [*(each.origin for each in listed), *(each for _kind, values in kinds for each in values)]
    if any(each and each.second_hand for each in printed):
        yield text(_("* Second-hand: it rests on one source that is not the annex's own text."), "aside")
    if factors.k_mod:
        yield text(_("The project sets these values of the modification factor:"))
        yield rows_table(factors.k_mod, "")


def _kinds(subject: Subject) -> list[tuple[str, list[National | None]]]:
    """Those that the project uses, or sets a value for."""
    factors = subject.project.factors
    used = {kind for result in subject.results for kind in result.action_kinds}
    return [
        (kind, values)
        for kind, values in listed_kinds(factors)
        if kind in used or any(each and each.source == BY_THE_PROJECT for each in values)
    ]


def _sources(values: Sequence[National | None]) -> str:
    sources = dict.fromkeys(each.source for each in values if each)
    return "; ".join(_("SET BY THE PROJECT") if each == BY_THE_PROJECT else source_text(each) for each in sources)
