"""Characteristic actions as the user gives them. Each type's are made from the marks on its load case."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import Field, create_model, model_validator

from screwdesk.engine.actions.forces import Accompanying, OneWay, direction_of, marks, oppose
from screwdesk.engine.calculation.factors import Duration, VariableKind
from screwdesk.engine.inputs.fields import Choice, FieldError, Model, Quantity, Text, require_own_names
from screwdesk.language import N_, _

MOST_ACTIONS = 50
MOST_SETS = 25_000  # twelve variable actions that may all act together
PERMANENT = ("permanent", "self-weight")
ACCIDENTAL = "accidental"
ActionKind = Annotated[Literal["permanent", "self-weight", VariableKind, "accidental"], Choice()]
KIND_TITLES = {
    "self-weight": N_("of the structure, where the annex tells it from other permanent loads"),
    "imposed-A": N_("homes"),
    "imposed-B": N_("offices"),
    "imposed-C": N_("assembly"),
    "imposed-D": N_("shops"),
    "imposed-E": N_("storage"),
    "imposed-F": N_("vehicles up to 30 kN"),
    "imposed-G": N_("vehicles of 30 to 160 kN"),
    "imposed-H": N_("roofs"),
    "snow-high": N_("above 1000 m"),
}


class Action(Model):
    name: Text
    kind: ActionKind = Field(
        description="imposed-A to H are the categories of EN 1991-1-1, and snow-high lies above 1000 m. self-weight is "
        "permanent too, with the lower factor that some annexes give the structure"
    )
    group: Text | None = Field(None, description="Actions of one group never act together, such as two winds")
    duration: Duration | None = Field(None, description="Without it, the annex gives it")

    @model_validator(mode="after")
    def _permanent_is_permanent(self) -> Self:
        if self.permanent and self.group is not None:
            raise FieldError("group", _("has no meaning: a permanent action always acts"))
        if self.permanent and self.duration not in (None, "permanent"):
            raise FieldError("duration", _("must be permanent or empty, for a permanent action"))
        return self

    def own_psi(self, column: str) -> float | None:
        """A value that takes the place of its kind's."""
        return None

    @property
    def permanent(self) -> bool:
        return self.kind in PERMANENT

    @property
    def variable(self) -> bool:
        return not self.permanent and self.kind != ACCIDENTAL


@cache
def action_model(load_case: type[Model]) -> type[Action]:
    """Name, kind and forces come first, since a table has room for little more."""
    directions = set(map(direction_of, marks(load_case).values()))
    first: dict[str, Any] = {"name": Text, "kind": ActionKind}
    last: dict[str, Any] = {}
    for name, info in load_case.model_fields.items():
        mark = marks(load_case).get(name)
        if mark is None and name not in directions:
            continue
        metadata = info.metadata
        if isinstance(mark, OneWay):
            metadata = [replace(each, least=-each.most) if isinstance(each, Quantity) else each for each in metadata]
        field = Field(info.default, title=info.title, description=info.description)
        (last if isinstance(mark, Accompanying) else first)[name] = (Annotated[info.annotation, *metadata], field)
    columns: Any = create_model("Columns", __base__=Model, **first)
    model: type[Action] = create_model(f"{load_case.__name__}Action", __base__=(Action, columns), **last)
    return model


def netted(actions: Sequence[Action]) -> Sequence[Action]:
    """Where any action acts the way of a force with an opposite, both fields hold their difference, and so offset."""
    done = set()
    for name, mark in marks(type(actions[0])).items() if actions else ():
        other = mark.opposite if isinstance(mark, OneWay) else None
        if other and name not in done and any(vars(each)[name] or vars(each)[other] < 0 for each in actions):
            nets = [(each, vars(each)[name] - vars(each)[other]) for each in actions]
            actions = [each.model_copy(update={name: net, other: -net}) for each, net in nets]
            done.add(other)
    return actions


def groups_of(actions: Sequence[Action]) -> list[list[Action]]:
    """The variable actions. Of each list, one at most acts at a time."""
    groups: dict[tuple[bool, str], list[Action]] = {}
    for action in actions:
        if action.variable:
            groups.setdefault(group_key(action), []).append(action)
    return list(groups.values())


def group_key(action: Action) -> tuple[bool, str]:
    return (True, action.group.casefold()) if action.group else (False, action.name)


def sources_of(actions: Sequence[Action]) -> list[list[Action]]:
    """The permanent actions. Those of one list are favourable together, and none of them acts against another."""
    permanent = [action for action in actions if action.permanent]
    alike: dict[tuple[bool, ...], list[Action]] = {}
    for action in permanent:
        alike.setdefault(tuple(oppose(action, other) for other in permanent), []).append(action)
    return list(alike.values())


def check_actions(actions: Sequence[Action]) -> Sequence[Action]:
    if not 1 <= len(actions) <= MOST_ACTIONS:
        raise ValueError(_("needs from 1 to {most} actions", most=MOST_ACTIONS))
    require_own_names([action.name for action in actions], N_("“{name}” names two actions"))
    for name, mark in marks(type(actions[0])).items():
        left_out = [getattr(action, name) is None for action in actions]
        if isinstance(mark, Accompanying) and any(left_out) and not all(left_out):
            cause = _("is missing: give it for every action or for none, with 0 where an action causes none")
            raise FieldError(f"{left_out.index(True)}.{name}", cause)
    if (count := _sets(netted(actions))) > MOST_SETS:
        cause = _(
            "can act together in {count} ways, and the limit is {most}. Put those that exclude each other into a "
            "group, or add up those that always act together",
            count=count,
            most=MOST_SETS,
        )
        raise ValueError(cause)
    return actions


def _sets(actions: Sequence[Action]) -> int:
    """Each set of variable actions with each of its members leading, in each situation."""
    sizes = [len(group) for group in groups_of(actions)]
    sets = math.prod(size + 1 for size in sizes)
    led = 1 + sum(sets // (size + 1) * size for size in sizes)
    accidents = sum(action.kind == ACCIDENTAL for action in actions)
    return led * ((1 << max(len(sources_of(actions)) - 1, 0)) + accidents)
