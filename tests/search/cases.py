"""Seeded variations of the example connections, and a search that prunes nothing."""

from functools import cache
from itertools import product

from screwdesk.engine.actions.forces import marks
from screwdesk.engine.actions.loading import load_case_of
from screwdesk.engine.connections import calculate, search_space
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.engine.kits.search import steps
from screwdesk.files.problems import InputError
from screwdesk.project.file import example_path, read_project
from screwdesk.search.sieve import Sieve
from screwdesk.search.trials import Bench
from tests.support import LIBRARY, changed, project_of

FACTORS = project_of().factors
OTHER_FORCES = ("line_load", "snow", "suction")
SIZES = ("width", "end", "to_end")


@cache
def examples_of(type_name):
    return read_project(example_path(type_name), LIBRARY).connections


def example(type_name, place=0):
    return examples_of(type_name)[place]


def connection_of(draft):
    return project_of(draft).connections[0]


def changed_example(type_name, changes, place=0):
    return connection_of(changed(to_plain(example(type_name, place)), changes))


def varied(type_name, random, actions=False):
    """One of the type's examples, with other loads, widths and ends."""
    for _attempt in range(200):
        connection = random.choice(examples_of(type_name))
        load_case = load_case_of(type(connection))
        forces = {*(marks(load_case) if load_case else ()), *OTHER_FORCES}
        draft = _scaled(to_plain(connection), random, forces, random.uniform(0.2, 1.3))
        if type_name == "joint":
            _vary_joint(draft, random)
        if actions and load_case and draft.get("loads"):
            draft["actions"] = _as_actions(draft.pop("loads"), forces, random)
        try:
            return connection_of(draft)
        except InputError:
            continue
    raise AssertionError(f"No variation of {type_name} is valid")


def _vary_joint(draft, random):
    draft["angle"] = random.choice([0, 0, 45, 90])
    kind = random.choice(["shear"] * 3 + ["tension", "compression", "moment", "end grain", "double shear"])
    for load in draft.get("loads", ()):
        load["direction"] = random.choice([0, 30, 90, 180])
        if kind in ("tension", "compression"):
            load[kind] = abs(load.pop("shear", 1))
        elif kind == "moment":
            load["moment"] = 0.05
    if kind == "compression":
        draft["compression_by"] = random.choice(["contact", "screws"])
    elif kind == "end grain":
        draft["point_member"] |= {"side": "end", "end": 100}
    elif kind == "double shear":
        outer = {"material": "C24", "thickness": 45, "width": 160, "end": 130}
        draft |= {"head_member": outer, "middle_member": {**outer, "thickness": 60}, "point_member": outer}


def _as_actions(loads, forces, random):
    """The first load as dead load and snow, and the last as wind."""
    parts = (("permanent", loads[0], 0.25), ("snow", loads[0], 0.3), ("wind", loads[-1], 0.3))
    return [
        {key: value * share if key in forces else value for key, value in load.items() if key != "accidental"}
        | {"name": kind, "kind": kind, "duration": "permanent" if kind == "permanent" else "short"}
        for kind, load, share in random.sample(parts, random.choice([2, 3]))
    ]


def _scaled(value, random, forces, load_factor, key=""):
    if isinstance(value, dict) and key not in ("screw", "pattern"):
        return {name: _scaled(each, random, forces, load_factor, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_scaled(each, random, forces, load_factor) for each in value]
    if not isinstance(value, int | float):
        return value
    if key in forces:
        return round(value * load_factor, 2)
    return round(value * random.uniform(0.6, 1.3)) if key in SIZES else value


def bench_of(connection, wishes, space=None, keep=lambda grid: True):
    """With only the grids that `keep` admits."""
    space = space or search_space(connection, wishes.bounds)
    grids = list(filter(keep, space.all_grids()))
    space.all_grids = lambda: grids
    return Bench(space, wishes, FACTORS, LIBRARY)


def every_design(bench, line, predrilled):
    """Every size and grid at every spacing in whole 5 mm, each with its key, the best first."""
    sieve, grids = Sieve(bench), list(enumerate(bench.lattice.grids))
    spacings = {grid: list(_all_spacings(bench.space, line.series.d, grid)) for _place, grid in grids}
    pairs = [(sieve.key(item, predrilled, place), item, grid) for item in line.items for place, grid in grids]
    pairs.sort(key=lambda pair: pair[0])
    return [(key, item, predrilled, grid, each) for key, item, grid in pairs for each in spacings[grid]]


def first_that_passes(bench, designs):
    for key, item, *pattern in designs:
        result = calculate(bench.space.design(item.screw(bench.library), *pattern), FACTORS)
        if result.verdict == "pass" and result.utilisation <= bench.wishes.utilisation:
            return key
    return None


def _all_spacings(space, d, grid):
    ranges = {field: steps.between(2 * d, most) for field, most in space.widest(d, grid).items()}
    if space.connection.type == "shear-reinforcement":
        ranges["a1"] = steps.between(space.connection.zone.length / grid.along, 400)
    return (dict(zip(ranges, values, strict=True)) for values in product(*ranges.values()))
