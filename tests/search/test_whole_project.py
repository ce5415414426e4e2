from functools import cache
from itertools import combinations
from random import Random

import pytest

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import calculate, search_space
from screwdesk.project.schedule import schedule
from screwdesk.search.candidates import candidates
from screwdesk.search.spacings import Fitter
from screwdesk.search.trials import Bench
from screwdesk.search.whole import effort
from screwdesk.search.whole.cover import Cover
from screwdesk.search.whole.planning import ProjectWishes, plan_project
from tests.search.cases import FACTORS, changed_example, example
from tests.support import LIBRARY, result_of

FEW = {"makers": ("simpson",), "diameters": (6, 8), "heads": ("washer",), "predrilled": True, "room_along": 300}
MOST = 9  # screws; no joint here is allowed more
STOCK = """
screwdesk_sizes: 1
product: tenz/WAF
sizes:
  - {d: 8, length: 120, thread_length: 60, price: 0.9, stock: 2}
  - {d: 8, length: 160, thread_length: 80, price: 0.5}
"""


def joint(name, head, point, shear, **more):
    loads = [{"name": "Wind", "duration": "short", "shear": shear}]
    sizes = {"head_member.thickness": head, "point_member.thickness": point}
    return changed_example("joint", {"name": name, "angle": 0, **sizes, "loads": loads, **more})


def plan(connections, library=LIBRARY, locked=(), **wishes):
    return plan_project(connections, FACTORS, library, ProjectWishes(**FEW | wishes), locked)


def kinds(found):
    return len(schedule(found.connections).items)


@cache
def counts_by_screw(name):
    """The fewest of each screw that pass, from trying every grid with every size."""
    wishes, connection = ProjectWishes(**FEW), next(each for each in POOL if each.name == name)
    bench, counts = Bench(search_space(connection, wishes.bounds), wishes, FACTORS, LIBRARY), {}
    grids = sorted((count, grid) for grid, count in bench.lattice.counts.items() if count <= MOST and grid.rows <= 3)
    for screw in (item.screw(LIBRARY) for line in candidates(bench) for item in line.items):
        if count := next((count for count, grid in grids if not Fitter(bench).fit(screw, True, grid).failures), None):
            counts[screw.choice] = count
    return counts


POOL = [
    joint(f"Joint {number}", *sizes)
    for number, sizes in enumerate([(30, 45, 4), (40, 80, 7), (60, 60, 8), (80, 70, 6), (110, 100, 9), (150, 60, 5)])
]


@pytest.mark.parametrize("seed", range(6))
def test_no_combination_has_fewer_different_screws(seed):
    random = Random(seed)
    joints, allowance = random.sample(POOL, 4), random.choice([0, 50, 100])
    limits = [min(counts_by_screw(each.name).values()) * (1 + allowance / 100) for each in joints]
    will_do = [
        {screw for screw, count in counts_by_screw(each.name).items() if count <= limit}
        for each, limit in zip(joints, limits, strict=True)
    ]
    screws = set().union(*will_do)
    least = next(
        number
        for number in range(1, 5)
        if any(all(each.intersection(chosen) for each in will_do) for chosen in combinations(screws, number))
    )
    found = plan(joints, allowance=allowance)
    assert (kinds(found), found.proven, found.obstacles) == (least, True, {})
    for design, limit in zip(found.designs.values(), limits, strict=True):
        assert design.count <= limit and result_of(design.draft).verdict == "pass"


@pytest.mark.parametrize("frequent", [1, 2])
def test_quantities_count(frequent):
    joints = [each.model_copy(update={"quantity": 50 if each is POOL[frequent] else 1}) for each in POOL[1:4]]
    tables = [counts_by_screw(each.name) for each in POOL[1:4]]
    totals = [
        sum(each.quantity * table[screw] for each, table in zip(joints, tables, strict=True))
        for screw in set.intersection(*map(set, tables))
    ]
    found = plan(joints, allowance=300)
    assert (kinds(found), schedule(found.connections).to_order) == (1, min(totals)) and min(totals) < max(totals)


def test_a_locked_connection_stays_and_lends_its_screw():
    locked = example("joint")
    found = plan([locked, joint("Other", 60, 100, 6)], locked={locked.name})
    assert found.connections[0] is locked and found.connections[1].screw == locked.screw


def test_what_cannot_pass_is_named_and_kept():
    narrow, weak = joint("Narrow", 60, 100, 6, **{"head_member.width": 20}), joint("Weak", 60, 100, 60)
    found = plan([narrow, POOL[1], weak], locked={"Weak"})
    assert list(found.designs) == [POOL[1].name] and found.connections[::2] == [narrow, weak]
    assert "Nothing passes for “Narrow”" in found.obstacles["Narrow"] and "too narrow" in found.obstacles["Narrow"]
    assert found.obstacles["Weak"] == "“Weak” is locked, and does not pass as it is."


def test_equal_connections_keep_their_own_names_and_quantities():
    found = plan([joint("A", 60, 100, 6, quantity=3), joint("B", 60, 100, 6, remarks="North")])
    assert [(each.name, each.quantity, each.remarks) for each in found.connections] == [
        ("A", 3, None),
        ("B", 1, "North"),
    ]


def test_it_keeps_to_the_stock_and_says_where_that_is_short(user_folder):
    (user_folder / "sizes").mkdir(parents=True)
    (user_folder / "sizes" / "waf.yaml").write_text(STOCK)
    found = plan([joint("A", 60, 100, 6, quantity=10)], Library(user_folder), makers=(), in_stock=True)
    (item,) = schedule(found.connections).items
    assert (item.screw.length, item.cost) == (120, pytest.approx(item.needed * 0.9))
    assert f"{item.needed} are needed, and only 2 in stock" in found.notes[0]


def test_a_search_that_ends_at_its_limit_passes_and_says_so(monkeypatch):
    monkeypatch.setattr(effort, "LEAST_TRIALS", 1)
    monkeypatch.setattr(effort, "TRIALS_PER_CONNECTION", 0)
    solve = Cover.solve
    monkeypatch.setattr(Cover, "solve", lambda cover: (solve(cover), cover.tick()))  # as if more were left to try
    found = plan(POOL)
    assert not found.proven and found.notes[0].startswith("Not proven best")
    assert all(calculate(each, FACTORS).verdict == "pass" for each in found.connections)


def test_progress_never_falls_and_can_cancel():
    told = []

    def progress(done, total):
        told.append(done / total)
        if told[-1] > 0.8:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        plan_project(POOL[:3], FACTORS, LIBRARY, ProjectWishes(**FEW), (), progress)
    assert told == sorted(told) and len(set(told)) > 3
