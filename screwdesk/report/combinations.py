"""How the design forces came about: the combinations that govern, and the governing one in full."""

from collections.abc import Iterator, Sequence

from reportlab.platypus import Flowable

from screwdesk.engine.actions.forces import direction_of, marks, vector
from screwdesk.engine.actions.inputs import Action, netted
from screwdesk.engine.actions.loading import actions_of
from screwdesk.engine.calculation.cases import DesignCase, factor_text
from screwdesk.engine.calculation.display import number_text, utilisation_text, with_unit
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.inputs.schema import FieldSpec
from screwdesk.engine.kits.connection import Connection
from screwdesk.language import _
from screwdesk.project.cases import (
    Role,
    count_text,
    force_specs,
    force_text,
    gain_texts,
    ranked_roles,
)
from screwdesk.report.elements import Cell, heading, table, text


def combinations(connection: Connection, result: Result) -> Iterator[Flowable]:
    if not result.possible_cases:
        yield from (text(each, "cell", f"{case.load.name}:") for case in result.cases for each in gain_texts(case))
        return
    shown, specs = _tabled(result), force_specs(result.cases)
    yield from heading(_("Combinations, with design values"))
    yield text(" ".join([count_text(result), _("These govern a check or a distance:")]))
    titles = ["", _("Combination to EN 1990"), _("Duration"), *map(_title, specs), _("Utilisation")]
    rows = [_row(label, role, specs) for label, role in shown.items()]
    yield table([titles, *rows], right=range(3, 4 + len(specs)))
    for label, role in shown.items():
        if role.governing and (actions := netted(actions_of(connection))):
            yield from heading(_("The governing combination, {label}", label=label))
            yield from _in_full(role.case, {action.name: action for action in actions}, specs)
    yield from (text(each, "cell", f"{label}:") for label, role in shown.items() for each in gain_texts(role.case))


def _tabled(result: Result) -> dict[str, Role]:
    return {each.label: each for each in ranked_roles(result) if each.governs or each.governing}


def _title(spec: FieldSpec) -> str:
    return f"{_(spec.title)} ({spec.unit})"


def _row(label: str, role: Role, specs: Sequence[FieldSpec]) -> list[Cell]:
    case = role.case
    return [
        label,
        f"({case.equation}) {case.load.name}",
        _(case.load.duration),
        *(force_text(case, spec) for spec in specs),
        "–" if role.utilisation is None else utilisation_text(role.utilisation),
    ]


def _in_full(case: DesignCase, actions: dict[str, Action], specs: Sequence[FieldSpec]) -> Iterator[Flowable]:
    """A force with a direction is added by its components."""
    marked = marks(case.model)
    columns = [
        (spec, axis, f"{_(spec.title)}{suffix} ({spec.unit})")
        for spec in specs
        if spec.name in marked and any(getattr(actions[term.action], spec.name) for term in case.terms)
        for axis, suffix in enumerate((", 0°", ", 90°") if _turns(case, actions, spec) else ("",))
    ]
    parts = [
        [vector(actions[term.action], spec.name, marked[spec.name])[axis] for spec, axis, _heading in columns]
        for term in case.terms
    ]
    rows: list[Sequence[Cell]] = [[_("Action"), _("Kind"), "γ", "ψ", *(title for _spec, _axis, title in columns)]]
    for term, own in zip(case.terms, parts, strict=True):
        products = [
            f"{factor_text(term.factor)} · {number_text(each)} = {number_text(term.factor * each)}" if each else "0"
            for each in own
        ]
        psi = "–" if term.psi is None else factor_text(term.psi)
        rows.append([term.action, _(actions[term.action].kind), factor_text(term.gamma), psi, *products])
    totals = [
        sum(term.factor * each for term, each in zip(case.terms, column, strict=True))
        for column in zip(*parts, strict=True)
    ]
    yield table([*rows, [_("Sum"), "", "", "", *map(number_text, totals)]], right=range(2, 4 + len(columns)))
    yield from _conclusions(
        case, [(spec, total) for (spec, _axis, _heading), total in zip(columns, totals, strict=True)]
    )


def _turns(case: DesignCase, actions: dict[str, Action], spec: FieldSpec) -> bool:
    mark = marks(case.model)[spec.name]
    return any(vector(actions[term.action], spec.name, mark)[1] for term in case.terms)


def _conclusions(case: DesignCase, totals: Sequence[tuple[FieldSpec, float]]) -> Iterator[Flowable]:
    sentences = []
    for spec in dict.fromkeys(spec for spec, _total in totals):
        x, *y = (total for each, total in totals if each is spec)
        direction = direction_of(marks(case.model)[spec.name])
        if y and direction:
            sentences.append(
                _(
                    "{force}: √({x}² + {y}²) = {size}, at {direction}°.",
                    force=_(spec.title),
                    x=number_text(abs(x)),
                    y=number_text(abs(y[0])),
                    size=with_unit(number_text(abs(complex(x, y[0]))), spec.unit),
                    direction=number_text(getattr(case.load, direction)),
                )
            )
        elif x < 0 and not getattr(case.load, spec.name):
            sentences.append(_("{force} below zero counts as none.", force=_(spec.title)))
    sentences.append(_("The duration is that of its shortest action: {duration}.", duration=_(case.load.duration)))
    yield text(" ".join(sentences))
