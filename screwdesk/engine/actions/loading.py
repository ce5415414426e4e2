"""Lets a connection take actions in place of loads, and gives it the design cases that its type reads."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Annotated, Any, NamedTuple, TypeVar

from pydantic import AfterValidator, Field, create_model, model_validator

from screwdesk.engine.actions.alternating import ALTERNATING, with_alternation
from screwdesk.engine.actions.combining import Combiner
from screwdesk.engine.actions.forces import OneWay, Reversible, Slope, marks
from screwdesk.engine.actions.inputs import Action, action_model, check_actions
from screwdesk.engine.actions.rules import COMBINATIONS, question_actions
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.inputs.fields import FieldError, Model
from screwdesk.engine.inputs.schema import Plain, describe
from screwdesk.language import Language, _, current

LOADS, ACTIONS = "loads", "actions"
M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Characteristic:
    """Marks the field that holds a type's loads, where they are no design loads. The type then calls `combine`."""

    load_case: type[Model]  # what its actions add up to
    as_actions: Callable[[Plain], list[Plain]] | None = None  # where the field is a group, and no table


class Loading(NamedTuple):
    """The field that actions take the place of."""

    key: str
    title: str
    load_case: type[Model]
    characteristic: Characteristic | None = None


@cache
def loading_of(model: type[Model]) -> Loading | None:
    for spec in describe(model):
        for mark in model.model_fields[spec.name].metadata:
            if isinstance(mark, Characteristic):
                return Loading(spec.name, spec.title, mark.load_case, mark)
        if spec.name == LOADS and spec.model and marks(spec.model):
            return Loading(LOADS, spec.title, spec.model)
    return None


def load_case_of(model: type[Model]) -> type[Model] | None:
    """None for a type that has no design loads."""
    loading = loading_of(model)
    return loading.load_case if loading and not loading.characteristic else None


def actions_of(connection: Model) -> tuple[Action, ...]:
    return getattr(connection, ACTIONS, ())


def with_actions(model: type[M]) -> type[M]:
    """The model with `actions` beside its loads. A connection has one of the two."""
    loading = loading_of(model)
    if loading is None or ACTIONS in model.model_fields:
        return model
    loads, row = model.model_fields[loading.key], action_model(loading.load_case)
    none = () if loads.is_required() else loads.default
    fields: dict[str, Any] = {
        loading.key: (Annotated[loads.annotation, *loads.metadata], Field(none, title=loads.title)),
        ACTIONS: (
            Annotated[tuple[row, ...], AfterValidator(check_actions)],  # type: ignore[valid-type]
            Field((), title="Characteristic actions"),
        ),
    }
    validators: dict[str, Any] = {"_has_one_kind_of_load": model_validator(mode="after")(_has_one_kind_of_load)}
    return create_model(
        model.__name__, __base__=model, __module__=model.__module__, __validators__=validators, **fields
    )


def _has_one_kind_of_load(connection: M) -> M:
    loading = loading_of(type(connection))
    assert loading
    loads, actions = getattr(connection, loading.key), actions_of(connection)
    if loads and actions:
        raise FieldError(ACTIONS, _("cannot stand beside {key}: give one of the two", key=loading.key))
    if not loads and not actions:
        raise FieldError(loading.key, _("is missing: give it, or characteristic actions under actions"))
    if actions and not loading.characteristic:
        _hold_against_the_type(_with_loads(connection, [_as_load(connection, action) for action in actions]))
    return connection


def _hold_against_the_type(connection: Model) -> None:
    """What a type refuses in a load case, it refuses in an action."""
    try:
        for name, validator in type(connection).__pydantic_decorators__.model_validators.items():
            if validator.info.mode == "after":
                getattr(connection, name)()
    except FieldError as error:
        raise FieldError(error.field.replace(LOADS, ACTIONS, 1), str(error)) from None


def _as_load(connection: Model, action: Action, scale: float = 1) -> Model:
    load_case = load_case_of(type(connection))
    assert load_case
    values = {name: value for name, value in vars(action).items() if name in load_case.model_fields}
    for name, mark in marks(load_case).items():
        if values[name] is not None:
            values[name] = scale * (max(values[name], 0) if isinstance(mark, OneWay) else values[name])
    return load_case.model_construct(None, **{**values, "duration": action.duration or "permanent"})


def _with_loads(connection: M, loads: Sequence[Model]) -> M:
    return connection.model_copy(update={LOADS: tuple(loads), ACTIONS: ()})


def turns_of(connection: Model, load_case: type[Model]) -> tuple[float, ...]:
    reversible = (mark for mark in marks(load_case).values() if isinstance(mark, Reversible))
    return tuple(getattr(connection, name) for mark in reversible for name in mark.axes)


Chooser = Callable[[Combiner], Sequence[int]]  # gives the places of the sums to check; it must be hashable


@dataclass(frozen=True)
class _Heaviest:
    turns: tuple[float, ...]
    slope: Slope | None

    def __call__(self, combiner: Combiner) -> list[int]:
        return combiner.governing(self.turns, self.slope)


@lru_cache(maxsize=256)
def _combined(
    actions: tuple[Action, ...], load_case: type[Model], choose: Chooser, factors: Factors, language: Language
) -> Result:
    """Remembered, since neither a search nor most keystrokes change the actions."""
    sheet = Sheet(factors, traced=False)
    combiner = Combiner(sheet, actions, load_case)
    sheet.cases, sheet.possible_cases = combiner.cases(choose(combiner)), len(combiner.sums)
    question_actions(sheet, actions)
    return sheet.result()


def combine(sheet: Sheet, actions: tuple[Action, ...], load_case: type[Model], choose: Chooser) -> None:
    """Gives the sheet its design cases."""
    sheet.action_kinds = frozenset(action.kind for action in actions)
    combined = _combined(actions, load_case, choose, sheet.factors, current())
    sheet.cases, sheet.possible_cases = combined.cases, combined.possible_cases
    sheet.second_hand |= dict.fromkeys(combined.second_hand)
    sheet.interpret(COMBINATIONS)
    for note in combined.notes:
        sheet.note(note)
    for exclusion in combined.exclusions:
        sheet.outside(exclusion.reason, exclusion.source)


def loaded(connection: M, sheet: Sheet) -> M:
    """The connection with `loads` as they are checked. The sheet keeps how they came about."""
    load_case = load_case_of(type(connection))
    if load_case is None:
        return connection
    if actions := actions_of(connection):
        combine(
            sheet, actions, load_case, _Heaviest(turns_of(connection, load_case), getattr(connection, "slope", None))
        )
    else:
        sheet.cases = with_alternation(getattr(connection, LOADS))
    if any(case.gains for case in sheet.cases):
        sheet.interpret(ALTERNATING)
    elif not actions:
        return connection
    return _with_loads(connection, [case.load for case in sheet.cases])


def short_names(result: Result) -> dict[str, str]:
    """For the names of combinations. C1 is the governing one, and the others follow by their utilisation."""
    if not result.possible_cases:
        return {}
    ranked = [check.load for check in sorted(result.checks, key=lambda check: -check.utilisation)]
    names = {case.load.name: None for case in result.cases}
    ordered = dict.fromkeys(name for name in ranked if name in names) | names
    return {name: _("C{number}", number=number) for number, name in enumerate(ordered, 1)}


def with_names(result: Result, names: Mapping[str, str]) -> Result:
    """With its cases renamed, all or none."""
    if not names:
        return result
    renamed: dict[str, Any] = {
        key: tuple(each._replace(load=names.get(each.load, each.load)) for each in getattr(result, key))
        for key in ("checks", "comparisons", "detailing")
    }
    loads = (case.load.model_copy(update={"name": names[case.load.name]}) for case in result.cases)
    cases = tuple(case._replace(load=load) for case, load in zip(result.cases, loads, strict=True))
    return replace(result, cases=cases, **renamed)


def as_checked(connection: M, result: Result) -> M:
    """The same again, for drawing. Where the actions could not be combined, it carries no force."""
    if load_case_of(type(connection)) is None:
        return connection
    loads = [case.load for case in result.cases] or getattr(connection, LOADS)
    return _with_loads(connection, loads or [_as_load(connection, getattr(connection, ACTIONS)[0], scale=0)])
