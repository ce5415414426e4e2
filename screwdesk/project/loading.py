"""Changes a connection's draft from its loads to characteristic actions, and back."""

import math

from screwdesk.engine.actions.forces import Accompanying, direction_of, marks
from screwdesk.engine.actions.inputs import ACCIDENTAL, action_model
from screwdesk.engine.actions.loading import ACTIONS, Loading, loading_of
from screwdesk.engine.calculation.factors import RECOMMENDED
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model, fold, read_number
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.kits.connection import Job
from screwdesk.language import N_
from screwdesk.project.file import in_language, starter
from screwdesk.project.model import type_name

PERMANENT_SHARE = 0.4  # of the example's load, in a new connection
_SNOW, _WIND, _IMPOSED = (N_("Snow"), "snow"), (N_("Wind"), "wind"), (N_("Imposed load"), "imposed-A")


def _loading(draft: Plain) -> Loading:
    model: type[Model] = connection_type(type_name(draft) or "").model
    loading = loading_of(model)
    assert loading
    return loading


def with_loads(draft: Plain, key: str, loads: object) -> Plain:
    """With these as its only loads."""
    rest = {name: value for name, value in draft.items() if name not in (_loading(draft).key, ACTIONS)}
    return rest if loads is None else {**rest, key: loads}


def _rows(draft: Plain, key: str) -> list[Plain]:
    rows = draft.get(key)
    return [row for row in rows if isinstance(row, dict)] if isinstance(rows, list) else []


def as_actions(draft: Plain) -> list[Plain]:
    """Names and numbers stay. A duration cannot tell snow from wind, so the kind of a variable action is left open."""
    loading = _loading(draft)
    if loading.characteristic and (convert := loading.characteristic.as_actions):
        return convert(group) if isinstance(group := draft.get(loading.key), dict) else []
    known, actions = action_model(loading.load_case).model_fields.keys() - {"duration"}, []
    for load in _rows(draft, loading.key):
        action = {name: cell for name, cell in load.items() if name in known}
        if fold(load.get(ACCIDENTAL)) == "true":
            action["kind"] = ACCIDENTAL
        elif fold(load.get("duration")) == "permanent":
            action["kind"] = "permanent"
        actions.append(action)
    return actions


def as_loads(draft: Plain, result: Result | None) -> list[Plain] | None:
    """The combinations that were checked. Without any, the names alone: a characteristic value is no design value."""
    loading = _loading(draft)
    if loading.characteristic and loading.characteristic.as_actions:
        return None
    if loading.characteristic or result is None or not result.cases:
        kept = ("name", *(marks(loading.load_case) if loading.characteristic else ()))
        return [{name: row[name] for name in kept if name in row} for row in _rows(draft, ACTIONS)]
    rows = []
    for case in result.cases:
        row, gains = to_plain(case.load), {gain.field: gain.amount for gain in case.gains}
        for name, mark in marks(case.model).items():
            if name in row:  # alternating forces are raised again when they are checked
                gain = gains.get(mark.of or "" if isinstance(mark, Accompanying) else name, 0)
                row[name] = round(row[name] - math.copysign(gain, row[name]), 6)
            if (direction := direction_of(mark)) in row:
                row[direction] = round(row[direction], 6)
        rows.append(row)
    return rows


def new_connection(name: str) -> Plain:
    """The type's example, with actions in place of its loads."""
    return in_language(_example_with_actions(name))


def _example_with_actions(name: str) -> Plain:
    draft, kind = starter(name), connection_type(name)
    model: type[Model] = kind.model
    if ACTIONS in draft or loading_of(model) is None:
        return draft
    loading = _loading(draft)
    usual = _SNOW if kind.job is Job.ROOFS else _IMPOSED
    if loading.characteristic:
        return with_loads(draft, ACTIONS, [{"kind": usual[1], **each} for each in as_actions(draft)])
    return with_loads(draft, ACTIONS, _shared_out(draft[loading.key][0], loading, usual))


def _shared_out(load: Plain, loading: Loading, usual: tuple[str, str]) -> list[Plain]:
    """Actions that add up to no more than this design load."""
    marked = marks(loading.load_case)
    directions = {key: load[key] for key in map(direction_of, marked.values()) if key and key in load}

    def action(title: str, kind: str, share: float) -> Plain:
        forces = {key: _rounded_down(share * read_number(load[key])) for key in marked if key in load}
        return {"name": title, "kind": kind, **forces, **directions}

    if load["duration"] == "permanent":
        return [action(N_("Dead load"), "permanent", 1 / RECOMMENDED["gamma_g"])]
    variable = next((each for each in (_SNOW, _WIND) if each[1] in fold(load["name"])), usual)
    if load["duration"] in ("short", "instantaneous") and variable is not _SNOW:
        variable = _WIND
    if variable is _WIND:  # nothing lasting acts its way
        return [action(*_WIND, 1 / RECOMMENDED["gamma_q"])]
    return [
        action(N_("Dead load"), "permanent", PERMANENT_SHARE / RECOMMENDED["gamma_g"]),
        action(*variable, (1 - PERMANENT_SHARE) / RECOMMENDED["gamma_q"]),
    ]


def _rounded_down(force: float) -> float:
    return math.trunc(force) if abs(force) >= 10 else math.trunc(force * 10) / 10
