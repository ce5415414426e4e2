"""Lets a connection take actions in place of loads, and gives it the design cases that its type reads."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Annotated, Any, NamedTuple, TypeVar

from pydantic import AfterValidator, Field, create_model, model_validator

from screwdesk.engine.actions.alternating import ALTERNATING, with_alternation
from screwdesk.engine.actions.combining import Combiner
from screwdesk.engine.actions.forces import OneWay, Reversible, marks
from screwdesk.engine.actions.inputs import Action, action_model, check_actions
from screwdesk.engine.actions.rules import COMBINATIONS
from screwdesk.engine.calculation.cases import DesignCase
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.results import Exclusion, Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.inputs.fields import FieldError, Model
from screwdesk.engine.inputs.schema import describe
from screwdesk.language import Language, _, current

LOADS, ACTIONS = "loads", "actions"
M = TypeVar("M", bound=Model)


@cache
def load_case_of(model: type[Model]) -> type[Model] | None:
    """None for a type that has no design loads."""
    row = next((spec.model for spec in describe(model) if spec.name == LOADS), None)
    return row if row and marks(row) else None


def with_actions(model: type[M]) -> type[M]:
    """The model with `actions` beside its `loads`. A connection has one of the two."""
    load_case = load_case_of(model)
    if load_case is None or ACTIONS in model.model_fields:
        return model
    loads, row = model.model_fields[LOADS], action_model(load_case)
    fields: dict[str, Any] = {
        LOADS: (Annotated[loads.annotation, *loads.metadata], Field((), title=loads.title)),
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
    loads, actions = getattr(connection, LOADS), getattr(connection, ACTIONS)
    if loads and actions:
        raise FieldError(ACTIONS, _("cannot stand beside loads: give characteristic actions or design loads"))
    if not loads and not actions:
        raise FieldError(LOADS, _("is missing: give design loads here, or characteristic ones under actions"))
    if actions:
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


class _Combined(NamedTuple):
    cases: tuple[DesignCase, ...]
    possible: int
    exclusions: tuple[Exclusion, ...]
    second_hand: dict[str, None]


@lru_cache(maxsize=256)
def _combined(
    actions: tuple[Action, ...], load_case: type[Model], turns: tuple[float, ...], factors: Factors, language: Language
) -> _Combined:
    """Remembered, since neither a search nor most keystrokes change the actions."""
    sheet = Sheet(factors, traced=False)
    combiner = Combiner(sheet, actions, load_case)
    cases = combiner.cases(combiner.governing(turns))
    return _Combined(cases, len(combiner.sums), sheet.result().exclusions, sheet.second_hand)


def loaded(connection: M, sheet: Sheet) -> M:
    """The connection with `loads` as they are checked. The sheet keeps how they came about."""
    load_case = load_case_of(type(connection))
    if load_case is None:
        return connection
    if actions := getattr(connection, ACTIONS, ()):
        sheet.action_kinds = frozenset(action.kind for action in actions)
        combined = _combined(actions, load_case, turns_of(connection, load_case), sheet.factors, current())
        sheet.cases, sheet.possible_cases = combined.cases, combined.possible
        sheet.second_hand |= combined.second_hand
        sheet.interpret(COMBINATIONS)
        for exclusion in combined.exclusions:
            sheet.outside(exclusion.reason, exclusion.source)
    else:
        sheet.cases = with_alternation(getattr(connection, LOADS))
    if any(case.gains for case in sheet.cases):
        sheet.interpret(ALTERNATING)
    elif not actions:
        return connection
    return _with_loads(connection, [case.load for case in sheet.cases])


def as_checked(connection: M, result: Result) -> M:
    """The same again, for drawing. Where the actions could not be combined, it carries no force."""
    if load_case_of(type(connection)) is None:
        return connection
    loads = [case.load for case in result.cases] or getattr(connection, LOADS)
    return _with_loads(connection, loads or [_as_load(connection, getattr(connection, ACTIONS)[0], scale=0)])
