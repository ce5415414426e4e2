"""The means to measure: the peer, projects of any size, and clocks for functions and for processes."""

import os
import shutil
import subprocess
import sys
import timeit
from collections.abc import Callable
from itertools import starmap
from pathlib import Path
from random import Random
from typing import NamedTuple

from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.inputs.schema import describe
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import example_path, starter, to_draft, to_text
from screwdesk.project.model import FORMAT_VERSION, Draft

FOLDER = Path(__file__).parent
PEER, PEER_ENVIRONMENT = "ourocode==2.1.7", FOLDER.parent / "build" / "peer"
# A small process of its own starts each run, because a child's peak memory includes its parent's.
_TIMER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(f"\\n{time.perf_counter() - start} {usage.ru_maxrss / 1024}", end="")
sys.exit(bool(status))
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def peer_python() -> Path:
    """Installed once. PEER_PYTHON names a Python 3.12, if `python3.12` is not one."""
    python = PEER_ENVIRONMENT / "bin" / "python"
    if not (PEER_ENVIRONMENT / PEER).exists():
        base = os.environ.get("PEER_PYTHON") or shutil.which("python3.12")
        if not base or subprocess.call([base, "-m", "venv", PEER_ENVIRONMENT]):
            sys.exit("The peer needs Python 3.12: set PEER_PYTHON to one.")
        subprocess.check_call([python, "-m", "pip", "install", "--quiet", PEER])
        (PEER_ENVIRONMENT / PEER).touch()
    return python


def peer_check() -> float:
    return float(subprocess.check_output([peer_python(), FOLDER / "peer.py"]))


def function(work: Callable[[], object], number: int, repeat: int = 7) -> float:
    """The best of several rounds, as for the peer."""
    return min(timeit.repeat(work, number=number, repeat=repeat)) / number


def process(*arguments: object, repeat: int = 5) -> Run:
    """The quickest of several runs of Python."""
    runs = []
    for _ in range(repeat):
        command = [sys.executable, "-S", "-c", _TIMER, sys.executable, *map(str, arguments)]
        output, _, figures = subprocess.check_output(command, text=True, timeout=900).rpartition("\n")
        runs.append(Run(*map(float, figures.split()), output))
    return min(runs)


def in_turn(first: tuple[object, ...], second: tuple[object, ...], rounds: int = 12) -> tuple[float, float]:
    """The quickest run of each of two processes. They take turns, so that a slow spell meets both."""
    pairs = [(process(*first, repeat=1).seconds, process(*second, repeat=1).seconds) for _ in range(rounds)]
    return min(each for each, _ in pairs), min(each for _, each in pairs)


def joints(folder: Path, count: int, load_cases: int = 1) -> Path:
    """A project of passing joints that all differ."""
    joint = starter("joint")
    connections = tuple(
        {
            **joint,
            "name": f"Joint {number}",
            "pattern": {**joint["pattern"], "a1": 100 + number / 100},
            "loads": [
                {"name": f"Case {case}", "duration": "short", "shear": 7.5 - case / 1000, "direction": case % 5}
                for case in range(load_cases)
            ],
        }
        for number in range(count)
    )
    path = folder / f"{count}x{load_cases}.yaml"
    path.write_text(to_text(Draft({"screwdesk": FORMAT_VERSION}, connections)), encoding="utf-8")
    return path


def ten_actions(folder: Path, count: int, type_name: str = "joint", **ranges: tuple[float, float]) -> Path:
    """Connections that each have a permanent action and nine variable ones of their own, with forces in `ranges`."""
    kinds = ("permanent", *(f"imposed-{each}" for each in "ABCDEF"), "snow", "wind", "wind")
    random, example = Random(1), {key: value for key, value in starter(type_name).items() if key != "loads"}

    def action(place: int, kind: str) -> dict:
        forces = {name: round(random.uniform(*between), 3) for name, between in ranges.items()}
        return {"name": f"Action {place}", "kind": kind, **forces}

    connections = tuple(
        example | {"name": f"Connection {number}", "actions": list(starmap(action, enumerate(kinds)))}
        for number in range(count)
    )
    path = folder / f"ten-{count}-{type_name}-{'-'.join(ranges)}.yaml"
    path.write_text(to_text(Draft({"screwdesk": FORMAT_VERSION}, connections)), encoding="utf-8")
    return path


def hundred_screws(folder: Path) -> Path:
    """A joint of ten rows of ten."""
    joint = starter("joint")
    wide = {name: {**joint[name], "width": 1000} for name in ("head_member", "point_member")}
    connection = {**joint, **wide, "pattern": {**joint["pattern"], "per_row": 10, "rows": 10}}
    path = folder / "hundred-screws.yaml"
    path.write_text(to_text(Draft({"screwdesk": FORMAT_VERSION}, (connection,))), encoding="utf-8")
    return path


def mixed(folder: Path, count: int) -> Path:
    """A project of the examples of all types in turn, each with loads and a quantity of its own."""
    examples = [to_draft(YamlFile.read(example_path(name))).connections for name in TYPE_NAMES]
    random, connections = Random(count), []
    for number in range(count):
        turn, place = divmod(number, len(examples))
        example = examples[place][turn % len(examples[place])]
        own = {"name": f"Connection {number}", "quantity": random.randint(1, 20)}
        connections.append(_lighter(example, random.uniform(0.5, 1)) | own)
    path = folder / f"mixed-{count}.yaml"
    path.write_text(to_text(Draft({"screwdesk": FORMAT_VERSION}, tuple(connections))), encoding="utf-8")
    return path


def _lighter(connection: dict, share: float) -> dict:
    key = "loads" if "loads" in connection else "actions"
    model = next((spec.model for spec in describe(connection_type(connection["type"]).model) if spec.name == key), None)
    forces = {spec.name for spec in describe(model) if spec.unit.startswith("kN")} if model else set()

    def scaled(load: dict) -> dict:
        return {name: round(float(value) * share, 3) if name in forces else value for name, value in load.items()}

    loads = connection.get(key)
    if not loads:
        return connection
    return connection | {key: scaled(loads) if isinstance(loads, dict) else list(map(scaled, loads))}
