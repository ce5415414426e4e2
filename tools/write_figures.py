"""Draws the figure of each type's page into docs/types/figures. The window's manual draws its own.

python -m tools.write_figures [TYPE ...]
"""

import sys
from pathlib import Path

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.report.drawing import as_svg
from screwdesk.report.ink import measure
from screwdesk.sketch.keyed import keyed_figure
from screwdesk.typeset.ink import LIGHT

FOLDER = Path(__file__).parent.parent / "docs" / "types" / "figures"


def figure(name: str, library: Library) -> bytes:
    return as_svg(keyed_figure(name, library, measure, LIGHT))


if __name__ == "__main__":
    library = Library(FOLDER / "no-user-folder")
    for name in sys.argv[1:] or TYPE_NAMES:
        (FOLDER / f"{name}.svg").write_bytes(figure(name, library))
