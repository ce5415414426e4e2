"""Seeded variations of the example connections, and a search that prunes nothing."""

from itertools import product

from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import calculate, search_space
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.engine.kits.search import steps
from screwdesk.files.problems import InputError
from screwdesk.project.file import example_path, read_project
from screwdesk.search import ranking
from screwdesk.search.trials import Bench
from tests.support import LIBRARY, changed, project_of

FACTORS = Factors()
FORCES = ("shear", "tension", "force", "moment", "line_load", "snow", "suction", "uplift", "thrust", "down")
SIZES = ("width", "end", "to_end")


def example(type_name, place=0):
    return read_project(example_path(type_name), LIBRARY).connections[place]


def connection_of(draft):
    return project_of(draft).connections[0]


def changed_example(type_name, changes, place=0):
    return connection_of(changed(to_plain(example(type_name, place)), changes))


def varied(type_name, random):
    """One of the type's examples, with other loads, widths and ends."""
    examples = read_project(example_path(type_name), LIBRARY).connections
    while True:
        draft = _scaled(to_plain(random.choice(examples)), random, random.uniform(0.2, 1.3))
        if type_name == "joint":
            draft["angle"] = random.choice([0, 0, 45, 90])
            axial = random.random() < 0.25
            for load in draft["loads"]:
                load["direction"] = random.choice([0, 30, 90, 180])
                if axial:
                    load["tension"] = load.pop("shear")
        try:
            return connection_of(draft)
        except InputError:
            continue


def _scaled(value, random, load_factor, key=""):
    if isinstance(value, dict) and key not in ("screw", "pattern"):
        return {name: _scaled(each, random, load_factor, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_scaled(each, random, load_factor) for each in value]
    if key in FORCES:
        return round(value * load_factor, 2)
    return round(value * random.uniform(0.6, 1.3)) if key in SIZES else value


def bench_of(connection, wishes, space=None, keep=lambda grid: True):
    """With only the grids that `keep` admits."""
    space = space or search_space(connection, wishes.bounds)
    grids = list(filter(keep, space.all_grids()))
    space.all_grids = lambda: grids
    return Bench(space, wishes, FACTORS, LIBRARY)


def exhaustive(bench, line, predrilled):
    """The key of the best design, from every size and grid at every spacing in whole 5 mm."""
    space = bench.space
    designs = [
        (ranking.key(bench.wishes.rank, item, count, predrilled), grid, item.screw(LIBRARY))
        for item in line
        for grid, count in bench.lattice.counts.items()
    ]
    for key, grid, screw in sorted(designs, key=lambda design: design[0]):
        for spacings in _all_spacings(space, screw.d, grid):
            result = calculate(space.design(screw, predrilled, grid, spacings), FACTORS)
            if result.verdict == "pass" and result.utilisation <= bench.wishes.utilisation:
                return key
    return None


def _all_spacings(space, d, grid):
    ranges = {field: steps.between(2 * d, most) for field, most in space.widest(d, grid).items()}
    if space.connection.type == "shear-reinforcement":
        ranges["a1"] = steps.between(space.connection.zone.length / grid.along, 400)
    return (dict(zip(ranges, values, strict=True)) for values in product(*ranges.values()))
