"""The national annex and the factors, on the report's first pages."""

from collections.abc import Iterator, Sequence

from reportlab.platypus import Flowable, KeepTogether

from screwdesk.engine.calculation.factors import BY_THE_PROJECT, Factors
from screwdesk.engine.calculation.national import National
from screwdesk.language import _
from screwdesk.project.national_values import annex_title, listed_factors, listed_kinds, marked, value_text
from screwdesk.report.elements import Cell, own, table, text, with_subscripts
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
    rows: list[Sequence[Cell]] = [[_("Factor"), "", _("Value"), _("Source")]]
    for symbol, meaning, value, origin in listed_factors(factors):
        source = _(origin.source) if origin else ""
        if origin and origin.source == BY_THE_PROJECT:
            replaced = of_the_annex.get((symbol, meaning))
            source = _("SET BY THE PROJECT")
            if replaced and replaced.origin:
                source = _("SET BY THE PROJECT; the annex has {value}", value=replaced.text)
        rows.append([own(symbol), own(meaning), own(marked(value, origin)), source])
    title = text(_("Factors: {annex}", annex=annex_title(factors)), "heading")
    yield KeepTogether([title, table(rows, (1.1, 5, 1.5, 5), right=(2,))])
    yield from _kinds(subject)
    if any(each.second_hand for each in (*factors.annex.values.values(), *factors.annex.crack_rules)):
        yield text(_("* Second-hand: it rests on one source that is not the annex's own text."), "aside")
    if factors.k_mod:
        yield text(_("The project sets these values of the modification factor:"))
        yield rows_table(factors.k_mod, "")


def _kinds(subject: Subject) -> Iterator[Flowable]:
    """Those that the project uses, or sets a value for."""
    factors = subject.project.factors
    used = {kind for result in subject.results for kind in result.action_kinds}
    rows = [
        [kind, *(marked(value_text(each), each) for each in values), _sources(values)]
        for kind, values in listed_kinds(factors)
        if kind in used or any(each and each.source == BY_THE_PROJECT for each in values)
    ]
    if rows:
        titles = [_("Action"), "ψ₀", "ψ₁", "ψ₂", _("Duration"), _("Source")]
        yield table([titles, *rows], (1.3, 0.8, 0.8, 0.8, 2.2, 6.7), right=(1, 2, 3))


def _sources(values: Sequence[National | None]) -> str:
    sources = dict.fromkeys(each.source for each in values if each)
    return "; ".join(_("SET BY THE PROJECT") if each == BY_THE_PROJECT else _(each) for each in sources)
