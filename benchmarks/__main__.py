"""Measures speed and memory, each as a ratio to a baseline in the same run: python -m benchmarks [GROUP ...]"""

import compileall
import os
import sys
import tempfile
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path

from benchmarks.measuring import (
    FOLDER,
    function,
    hundred_screws,
    in_turn,
    joints,
    mixed,
    peer_check,
    process,
    ten_actions,
)
from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import TYPE_NAMES, calculate
from screwdesk.project.file import example_path, read_project
from screwdesk.project.model import Project
from screwdesk.search.finding import find_screws
from screwdesk.search.wishes import Wishes
from screwdesk.typeset.working import sections

PROCESSES = FOLDER / "processes.py"
FORCES = {"shear": (0.1, 0.5), "direction": (-20, 20), "tension": (0, 0.1)}  # the ranges of ten actions on a joint
Row = tuple[str, str, str, bool]


def _time(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def faster(work: str, seconds: float, peer: float, target: float) -> Row:
    return work, f"{_time(seconds)}, {peer / seconds:.0f} times faster", f"{target}", peer / seconds >= target


def within(work: str, seconds: float, baseline: float, target: float, unit: str = "times") -> Row:
    measured = f"{_time(seconds)}, {seconds / baseline:.3g} {unit}" + f" {_time(baseline)}" * (unit == "times")
    return work, measured, f"{target}", seconds / baseline <= target


def engine(folder: Path, peer: float) -> Iterator[Row]:
    project = read_project(joints(folder, 1), Library())
    (joint,), factors = project.connections, project.factors
    traced = function(lambda: sections(calculate(joint, factors, traced=True)), 200)
    yield faster("One joint, with its working", traced, peer, 60)
    yield faster("One joint, numbers only", function(lambda: calculate(joint, factors), 1000), peer, 170)
    hundred, thousand = (process("-m", "screwdesk", "check", joints(folder, n), "--json") for n in (100, 1000))
    yield faster("1,000 joints from file to JSON, per joint", thousand.seconds / 1000, peer, 40)
    yield within("Check 1,000 connections against 100", thousand.seconds, hundred.seconds, 12)
    few, many = (process("-m", "screwdesk", "check", joints(folder, 1, n), "--json") for n in (200, 2000))
    yield within("Check 2,000 load cases against 200", many.seconds, few.seconds, 12)
    for work, large, small in (("connections", thousand, hundred), ("load cases", many, few)):
        ratio = large.megabytes / small.megabytes
        yield f"Memory for ten times the {work}", f"{large.megabytes:.0f} MB, {ratio:.2f} times", "12", ratio <= 12


def search(folder: Path, peer: float) -> Iterator[Row]:
    """Of each type's examples, the slowest. The catalogues are read beforehand, as in the window."""
    library = Library()
    examples = {name: read_project(example_path(name), library) for name in TYPE_NAMES}

    def slowest(projects: Iterable[Project], wishes: Wishes) -> float:
        searches = (
            partial(find_screws, each, project.factors, library, wishes)
            for project in projects
            for each in project.connections
        )
        return max(function(each, 1, repeat=2) for each in searches)

    for name, project in examples.items():
        target = 10 if name == "joint" else 30
        yield within(f"Search of all makers: {name}", slowest([project], Wishes()), peer, target, "peer checks")
    for work, projects, wishes in (
        ("Search of listed sizes, any type", examples.values(), Wishes(listed_only=True)),
        ("Search by least steel, any type", examples.values(), Wishes(rank="steel")),
        ("Search where nothing passes, any type", examples.values(), Wishes(utilisation=0.05)),
    ):
        yield within(work, slowest(projects, wishes), peer, 30, "peer checks")


def whole_project(folder: Path, peer: float) -> Iterator[Row]:
    small, large = (process(PROCESSES, "find_all", mixed(folder, count), repeat=1) for count in (20, 200))
    yield within("Screws for a project of 200 mixed connections", large.seconds, peer, 1500, "peer checks")
    yield "Memory for that", f"{large.megabytes:.0f} MB", "500", large.megabytes <= 500
    yield within("Screws for 200 connections against 20", large.seconds, small.seconds, 12)


def window(folder: Path, peer: float) -> Iterator[Row]:
    start, bare = in_turn((PROCESSES, "window", joints(folder, 1)), (PROCESSES, "bare_window"))
    yield within("Start to a window with its sketch", start, bare, 1.2)
    hundred, thousand = (process(PROCESSES, "window", joints(folder, n)).seconds for n in (100, 1000))
    yield within("Open 1,000 connections against 100", thousand, hundred, 12)
    with_actions = ten_actions(folder, 1000, **FORCES)
    for work, program, project in (
        ("An edit, repainted, in a project of 1", "edit", joints(folder, 1)),
        ("An edit, repainted, in a project of 1,000", "edit", joints(folder, 1000)),
        ("The same with ten actions: a spacing", "edit", with_actions),
        ("The same with ten actions: an action's force", "edit_action", with_actions),
    ):
        edit, plot = map(float, process(PROCESSES, program, project, repeat=3).output.split())
        yield within(work, edit, plot, 1.5)
    turn, plot = map(float, process(PROCESSES, "turn", hundred_screws(folder), repeat=3).output.split())
    yield within("Turning the 3D view of 100 screws, repainted", turn, plot, 2)


def report(folder: Path, peer: float) -> Iterator[Row]:
    pdf = folder / "report.pdf"
    one, hundred, thousand = (
        process("-m", "screwdesk", "report", joints(folder, count), "-o", pdf, repeat=repeat)
        for count, repeat in ((1, 5), (100, 2), (1000, 1))
    )
    yield within("Report of one joint, whole process", one.seconds, process(PROCESSES, "bare_report", pdf).seconds, 2)
    yield within("Each further joint in a report", (hundred.seconds - one.seconds) / 99, peer, 8, "peer checks")
    yield "Memory for a report of 100 joints", f"{hundred.megabytes:.0f} MB", "500", hundred.megabytes <= 500
    yield within("Report 1,000 connections against 100", thousand.seconds, hundred.seconds, 12)


GROUPS = {group.__name__: group for group in (engine, search, whole_project, window, report)}


def main(names: list[str]) -> None:
    compileall.compile_dir(FOLDER.parent / "screwdesk", quiet=1)  # as an installed program is
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(SCREWDESK_DATA=folder, PYTHONPATH=str(FOLDER.parent))
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        peer = peer_check()
        print(f"One peer check: {_time(peer)}\n\n| Work | Measured | Target | Met |\n| --- | --- | --- | --- |")
        for name in names or GROUPS:
            for work, measured, target, met in GROUPS[name](Path(folder), peer):
                print(f"| {work} | {measured} | {target} | {'yes' if met else 'no'} |", flush=True)


main(sys.argv[1:])
