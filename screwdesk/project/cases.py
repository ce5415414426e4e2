"""A result's design cases, as the window, the report and the JSON show them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from screwdesk.engine.actions.forces import direction_of, marks
from screwdesk.engine.actions.loading import short_names, with_names
from screwdesk.engine.calculation.cases import DesignCase
from screwdesk.engine.calculation.display import number_text, with_unit
from screwdesk.engine.calculation.results import Check, Result, worst_of_each
from screwdesk.engine.inputs.schema import FieldSpec, Plain, describe
from screwdesk.language import _, ngettext


class Role(NamedTuple):
    """What one design case decides."""

    label: str  # empty for a case that has a short name of its own
    case: DesignCase
    utilisation: float | None
    governing: bool
    governs: tuple[str, ...]  # the titles of the checks and distances for which it is the worst


def worst_checks(checks: Sequence[Check], governing: str | None) -> list[Check]:
    """Each check once, under the case that strains it most. Of equals, that is the `governing` one."""
    governing_first = sorted(checks, key=lambda check: check.load != governing)
    return worst_of_each(governing_first, lambda check: (check.id, check.title, check.member))


def roles(result: Result) -> list[Role]:
    highest: dict[str, float] = {}
    for check in result.checks:
        highest[check.load] = max(highest.get(check.load, 0), float(check.utilisation))
    governing = result.governing.load if result.governing else None
    governs: dict[str, dict[str, None]] = {}
    for check in worst_checks((*result.checks, *result.comparisons), governing):
        governs.setdefault(check.load, {})[_(check.title)] = None
    for requirement in result.detailing:
        governs.setdefault(requirement.load, {})[_("Distances")] = None
    labels = short_names(result)
    return [
        Role(labels.get(name, ""), case, highest.get(name), name == governing, tuple(governs.get(name, ())))
        for case in result.cases
        for name in [case.load.name]
    ]


def ranked_roles(result: Result) -> list[Role]:
    """In the order of their labels, or else of their utilisations."""
    order = list(short_names(result))
    return sorted(
        roles(result), key=lambda each: order.index(each.case.load.name) if order else -(each.utilisation or 0)
    )


def telling(result: Result, checks: Sequence[Check]) -> Sequence[Check]:
    """Of combinations, the governing one's checks, then each check's worst. The user's own cases keep all."""
    if not result.possible_cases:
        return checks
    governing = result.governing.load if result.governing else None
    names, worst = {case.load.name for case in result.cases}, set(map(id, worst_checks(checks, governing)))
    kept = [check for check in checks if check.load == governing or check.load not in names or id(check) in worst]
    return sorted(kept, key=lambda check: check.load != governing)


def by_label(result: Result) -> Result:
    """For the tables of results: the `telling` checks, under short names."""
    if not result.possible_cases:
        return result
    checks, comparisons = tuple(telling(result, result.checks)), tuple(telling(result, result.comparisons))
    return with_names(replace(result, checks=checks, comparisons=comparisons), short_names(result))


def force_specs(cases: Sequence[DesignCase]) -> list[FieldSpec]:
    """The forces and directions that any of the cases has."""
    model = cases[0].model
    names = {*marks(model), *map(direction_of, marks(model).values())}
    return [each for each in describe(model) if each.name in names and any(vars(c.load)[each.name] for c in cases)]


def force_text(case: DesignCase, spec: FieldSpec) -> str:
    value = getattr(case.load, spec.name)
    return "–" if value is None else number_text(value)


def gain_texts(case: DesignCase) -> list[str]:
    specs = {spec.name: spec for spec in describe(case.model)}
    return [
        _(
            "{force} alternates with that of {other}: {own} + 0.5 · {against} = {raised} (EN 1995-1-1 8.1.5).",
            force=_(specs[gain.field].title),
            other=gain.against,
            own=number_text(size - gain.amount),
            against=number_text(2 * gain.amount),
            raised=with_unit(number_text(size), specs[gain.field].unit),
        )
        for gain in case.gains
        for size in [abs(getattr(case.load, gain.field))]
    ]


def count_text(result: Result) -> str:
    return ngettext(
        "The actions give {count} combination under the annex {annex}.",
        "The actions give {count} combinations under the annex {annex}. Those that can govern were checked: {checked}.",
        result.possible_cases,
        annex=result.annex,
        checked=len(result.cases),
    )


def cases_as_json(result: Result) -> list[Plain]:
    specs = force_specs(result.cases) if result.cases else []
    return [
        {
            "name": case.load.name,
            "equation": case.equation or None,
            "duration": case.load.duration,
            "accidental": getattr(case.load, "accidental", False),
            "factors": {term.action: term.factor for term in case.terms},
            "forces": {spec.name: getattr(case.load, spec.name) for spec in specs},
            "alternating": [{"force": each.field, "gain": each.amount, "against": each.against} for each in case.gains],
            "governing": governing,
        }
        for _label, case, _utilisation, governing, _governs in roles(result)
        if case.terms or case.gains
    ]
