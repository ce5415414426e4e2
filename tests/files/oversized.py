"""Files past each limit, and large jobs within them. `python -m tests.files.oversized` times the program on them."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from screwdesk.engine.kits.connection import MOST_LOAD_CASES
from screwdesk.files.text import LARGEST_FILE
from screwdesk.files.yaml_parser import DEEPEST, MOST_ITEMS, MOST_KEYS, MOST_VALUES
from screwdesk.project.file import starter, to_text
from screwdesk.project.model import MOST_CONNECTIONS
from tests.files.samples import PROJECT, written
from tests.support import LIBRARY, changed, project_of

HEAD, CONNECTION = PROJECT[: PROJECT.index("  - name")], PROJECT[PROJECT.index("  - name") :]


def with_load_cases(count):
    return PROJECT + "".join(f"      - {{name: C{n}, duration: short, shear: {n / count}}}\n" for n in range(1, count))


def with_connections(count, connection=CONNECTION):
    return HEAD + "".join(connection.replace("Süd", str(n)) for n in range(count))


def with_aliases(first, levels, copies):
    lines = (f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * copies)}]\n" for n in range(levels))
    return f"{PROJECT}a0: &a0 {first}\n{''.join(lines)}"


def saved_with_many_screws(count):
    sizes = [offer for offer in LIBRARY.offers() if offer.size and offer.size.threads]
    screws = [offer.choice().model_dump(exclude_none=True) for offer in sizes]
    joint = starter("joint")
    joints = (changed(joint, {"name": f"Joint {n}", "screw": screws[n % len(screws)]}) for n in range(count))
    return to_text(project_of(*joints).to_draft())


PAST_THE_LIMITS = {
    "file size": (lambda: PROJECT + "#" * LARGEST_FILE, "larger than the limit of 10 MB"),
    "nesting": (lambda: PROJECT + "a: " + "[" * 100, f"deeper than the limit of {DEEPEST}"),
    "nesting by aliases": (lambda: with_aliases("1", 900, 1), f"deeper than the limit of {DEEPEST}"),
    "aliases that multiply": (lambda: with_aliases("1", 12, 9), f"limit of {MOST_VALUES:,} values"),
    "aliases of a long text": (lambda: with_aliases("x" * 1_000_000, 1, 1000), f"limit of {MOST_VALUES:,} values"),
    "values": (lambda: with_connections(400, with_load_cases(200)[len(HEAD) :]), f"limit of {MOST_VALUES:,} values"),
    "keys": (lambda: PROJECT + "".join(f"a{n}: 1\n" for n in range(100_000)), f"limit of {MOST_KEYS:,} keys"),
    "entries": (lambda: with_load_cases(5 * MOST_ITEMS), f"limit of {MOST_ITEMS:,} entries"),
    "connections": (lambda: with_connections(MOST_CONNECTIONS + 1), f"limit of {MOST_CONNECTIONS}"),
    "load cases": (lambda: with_load_cases(MOST_ITEMS), f"from 1 to {MOST_LOAD_CASES} load cases"),
    "screws": (lambda: PROJECT.replace("rows: 2", "rows: 1000000000"), "from 1 to 100"),
}
LARGE_JOBS = {
    "1,000 connections, as saved": lambda: saved_with_many_screws(1000),
    "5,000 connections": lambda: with_connections(5000),
    "2,000 load cases": lambda: with_load_cases(2000),
    "10,000 load cases": lambda: with_load_cases(10_000),
}


def measure(path):
    start = time.perf_counter()
    command = [sys.executable, "-m", "screwdesk", "check", path]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    times = f"{time.perf_counter() - start:.1f} s ({usage.ru_utime + usage.ru_stime:.1f} s of processor)"
    return f"exit {os.waitstatus_to_exitcode(status)}, {times}, at most {usage.ru_maxrss / 1000:.0f} MB"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, make in ({name: make for name, (make, _) in PAST_THE_LIMITS.items()} | LARGE_JOBS).items():
            print(f"{name:30}{measure(written(Path(folder), make()))}")
