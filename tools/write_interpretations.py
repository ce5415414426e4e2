"""Writes docs/interpretations.md from the interpretations in the engine and the readings in the catalogues."""

import pkgutil
import textwrap
from collections import defaultdict
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

from screwdesk import engine
from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.results import Interpretation

PAGE = Path(__file__).parent.parent / "docs" / "interpretations.md"
INTRODUCTION = """\
# Interpretations

Where the Eurocode or an assessment leaves a question open, ScrewDesk takes the reading with the lower resistance. A
report names each one that shaped its result. `tools/write_interpretations.py` writes this page from the program.

Throughout, a dimension with a tolerance counts with its minimum for the head and the core, its maximum for the shank,
and its nominal value for diameter and lengths. Where two tables differ, the lower value counts.
"""


def _heading(module: str) -> str:
    parts = module.split(".")
    return parts[3].replace("_", " ").capitalize() if parts[2] == "connections" and parts[3:] else "General"


def _entries() -> Iterator[tuple[str, Interpretation]]:
    modules = sorted(each.name for each in pkgutil.walk_packages(engine.__path__, f"{engine.__name__}."))
    for name in sorted(modules, key=lambda name: ".connections." in name):
        yield from (
            (_heading(name), each) for each in vars(import_module(name)).values() if type(each) is Interpretation
        )
    for catalogue in Library(PAGE.parent / "no-user-folder").catalogues():
        for table in (*catalogue.file.tables.values(), *catalogue.file.washers):
            if table.reading:
                yield catalogue.assessment.number, Interpretation(table.source, table.reading)


def page() -> str:
    headings: dict[Interpretation, str] = {}
    for heading, interpretation in _entries():
        headings.setdefault(interpretation, heading)  # a type may import a general one
    sections: dict[str, list[str]] = defaultdict(list)
    for interpretation, heading in headings.items():
        line = f"- **{interpretation.title}.** {interpretation.text}"
        sections[heading].append(textwrap.fill(line, 120, subsequent_indent="  ", break_on_hyphens=False))
    return INTRODUCTION + "".join(f"\n## {name}\n\n" + "\n".join(lines) + "\n" for name, lines in sections.items())


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
