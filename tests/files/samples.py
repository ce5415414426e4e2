"""Small sound files, and the ways in which people and their programs save them."""

import io

from openpyxl import Workbook

from screwdesk.engine.connections.joint.inputs import JointLoad
from screwdesk.files.importing.header import find_table
from screwdesk.files.importing.placing import by_titles
from screwdesk.files.importing.reading import read_table
from screwdesk.files.tables import read_sheets
from tests.support import ROOT

PROJECT = """\
screwdesk: 1
project: {name: Größe – 45°}
connections:
  - name: Kehlbalken Süd
    type: joint
    service_class: 2
    screw: {product: simpson/SWW, d: 8, length: 140}
    angle: 45.0
    head_member: {material: C24, thickness: 60, width: 180, end: 130}
    point_member: {material: GL24h, thickness: 120, width: 240}
    pattern: {per_row: 2, rows: 2, a1: 100, a2: 70}
    loads:
      - {name: Snow, duration: short, shear: 7.5}
"""
_TENZ = (ROOT / "catalogues/tenz.yaml").read_text(encoding="utf-8")
CATALOGUE = _TENZ.encode("cp1252", "replace").decode("cp1252")  # so that it can be saved in every way
LOADS = "Load case;Duration;Shear [kN];Tension [N]\nSüd;short;7.5;1250.5\nDead;permanent;-3.25;0\n"
LOAD_VALUES = [
    {"name": "Süd", "duration": "short", "shear": 7.5, "tension": 1.2505},
    {"name": "Dead", "duration": "permanent", "shear": -3.25},
]

SAVED = {
    **{name: lambda text, name=name: text.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")},
    "utf-32": lambda text: text.encode("utf-32"),
    "Windows-1252 with CRLF": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "trailing spaces": lambda text: text.replace("\n", "  \n").encode(),
}


def replaced(text, old, new):
    assert old in text
    return text.replace(old, new, 1)


def written(folder, content, name="project.yaml"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def workbook(rows, change=None):
    book, output = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.save(output)
    return output.getvalue()


def imported(folder, content, model=JointLoad, mark=""):
    """Each row's values or its problem, with the columns as their titles say. Or else the questions to the user."""
    table = find_table(next(iter(read_sheets(written(folder, content, "table")).values())))
    rows, questions, _ = read_table(table, model, by_titles(table, model)._replace(mark=mark))
    return [each.text for each in questions] or [
        f"row {row.line}: {row.problem}" if row.problem else row.values for row in rows
    ]
