"""Seeded connections of every type, made from its examples by what its model says of each input."""

import copy
import os
import random
from functools import cache

from screwdesk.engine.actions.forces import Accompanying, OneWay, direction_of, marks
from screwdesk.engine.actions.loading import loading_of
from screwdesk.engine.calculation.results import UNBOUNDED
from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.schema import describe, to_plain
from screwdesk.files.problems import InputError
from screwdesk.project.loading import with_loads
from tests.engine.connections.test_every_type import EXAMPLES
from tests.support import LIBRARY, changed, result_of

MATERIALS = ("C14", "C24", "C40", "D30", "GL20c", "GL32h", "CLT-C24", "OSB/3", "S235")
SCALES = (0.3, 0.5, 0.7, 0.85, 1.2, 1.5, 2, 3)
DURATIONS = ("permanent", "medium", "short", "instantaneous")
KINDS = ("permanent", "imposed-A", "snow", "wind")
HARDLY_ANY = 1e-4
COUNT = int(os.environ.get("VARIATIONS", 2))  # of each example


def loading(draft):
    return loading_of(connection_type(draft["type"]).model)


def inputs(model, draft, path=""):
    """Each input that is no load, with its dotted path and its present value."""
    for spec in describe(model):
        value = draft.get(spec.name, spec.default)
        if spec.kind == "group" and spec.name in draft:
            yield from inputs(spec.model, value, f"{path}{spec.name}.")
        elif spec.kind in ("number", "choice", "flag", "material", "screw") and spec.name != "quantity":
            yield path + spec.name, spec, value


@cache
def listed_screws():
    return [to_plain(offer.choice()) for offer in LIBRARY.offers() if offer.size]


def another_value(spec, value, chance, wild):
    if spec.kind == "screw":
        alike = [each for each in listed_screws() if 0.7 < each["length"] / float(value["length"]) < 1.3]
        return chance.choice(listed_screws() if wild or not alike else alike)
    if spec.kind != "number":
        return chance.choice({"choice": spec.choices, "flag": (False, True), "material": MATERIALS}[spec.kind])
    least, most = spec.quantity.least, min(spec.quantity.most, 40 if spec.quantity.whole else 1e9)
    if wild and chance.random() < 0.4:
        return chance.choice((least, most, max(least, 0)))
    number = (float(value or 0) or chance.choice((-20, 1, 15, 100, 400))) * chance.choice(SCALES)
    return min(max(round(number) if spec.quantity.whole or abs(number) > 5 else number, least), most)


def forces(draft, chance):
    """One row of loads or actions, with any of the forces that the type knows."""
    row = {}
    for name, mark in marks(loading(draft).load_case).items():
        if not isinstance(mark, Accompanying):
            size = chance.uniform(0.2, 1) * (1 if isinstance(mark, OneWay) else chance.choice((1, 1, -1)))
            row[name] = size * (0.1 if name == "moment" else 1) * (chance.random() < 0.6)
        if direction := direction_of(mark):
            row[direction] = chance.choice((0, 90, 180, 270, chance.randrange(360)))
    return row


def with_rows(draft, chance, as_actions):
    """With one to three new load cases, or actions of which the first is permanent."""
    rows = [{"name": f"L{number}", **forces(draft, chance)} for number in range(chance.randint(1, 3))]
    if as_actions or loading(draft).characteristic:
        kinds = ["permanent", *chance.choices(KINDS, k=2)]
        return with_loads(draft, "actions", [row | {"kind": kind} for row, kind in zip(rows, kinds, strict=False)])
    return with_loads(draft, "loads", [row | {"duration": chance.choice(DURATIONS)} for row in rows])


def rows_of(draft):
    return draft["actions" if "actions" in draft else "loads"]


def scaled(draft, factor):
    draft = copy.deepcopy(draft)
    for row in rows_of(draft):
        row |= {name: float(row[name]) * factor for name in marks(loading(draft).load_case) if name in row}
    return draft


def solved(draft, **header):
    """None where the file would be refused."""
    try:
        return result_of(draft, **header)
    except InputError:
        return None


def _step(draft, chance, wild, as_actions):
    if chance.random() < 0.25:
        return with_rows(draft, chance, as_actions)
    path, spec, value = chance.choice(list(inputs(connection_type(draft["type"]).model, draft)))
    return changed(draft, {path: another_value(spec, value, chance, wild)})


def _walk(example, count, steps, keeps, wild, as_actions):
    chance = random.Random(f"{example['name']} {steps} {as_actions}")
    for _ in range(count):
        tries = (with_rows(example, chance, as_actions) for _ in range(200))
        draft = next(each for each in tries if keeps(each))
        for _ in range(steps):
            if keeps(further := _step(draft, chance, wild, as_actions)):
                draft = further
        yield draft


def any_valid(example):
    """Whatever the file accepts, with numbers at the ends of their ranges."""
    for as_actions in (False, True):
        yield from _walk(example, 2 * COUNT, 5, solved, True, as_actions)


def _buildable(example, as_actions):
    """They stray far from the example, but would pass under a small enough load."""

    def passes(draft):
        result = solved(scaled(draft, HARDLY_ANY))
        return result and result.verdict == "pass" and result.utilisation > 0

    return _walk(example, COUNT, 20, passes, False, as_actions)


def fully_loaded(draft, **header):
    """Under the most load that still passes. None where a few steps do not find it."""
    draft = scaled(draft, HARDLY_ANY)
    for _ in range(12):
        result = solved(draft, **header)
        if result is None or not 0 < result.utilisation < UNBOUNDED:
            return None
        if result.verdict == "pass" and result.utilisation > 0.97:
            return draft
        draft = scaled(draft, (0.995 / result.utilisation) ** (0.7 if result.utilisation > 1 else 1))
    return None


@cache
def _near_the_limit(key, as_actions):
    return [fully_loaded(draft) or draft for draft in _buildable(EXAMPLES[key], as_actions)]


def near_the_limit(example, as_actions=(False, True)):
    key = next(key for key, each in EXAMPLES.items() if each is example)
    return [draft for flag in as_actions for draft in _near_the_limit(key, flag)]
