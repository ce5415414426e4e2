"""What tests in several folders need."""

import copy
import math
import re
from io import BytesIO
from pathlib import Path

from pypdf import PdfReader

from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.trace import lines
from screwdesk.engine.connections import calculate
from screwdesk.project.model import Draft
from screwdesk.typeset.notation import on_one_line, written

ROOT = Path(__file__).parent.parent
LIBRARY = Library(ROOT / "no-user-folder")


def changed(draft, changes):
    """A copy with values set by dotted path, such as {"loads.0.shear": 3}. None removes a key."""
    draft = copy.deepcopy(draft)
    for path, value in changes.items():
        *parents, last = (int(part) if part.isdigit() else part for part in path.split("."))
        target = draft
        for parent in parents:
            target = target[parent]
        if value is None:
            target.pop(last, None)
        else:
            target[last] = copy.deepcopy(value)
    return draft


def project_of(*connections, **header):
    return Draft({"screwdesk": 1, **header}, connections).to_project(LIBRARY)


def result_of(connection, traced=False, **header):
    project = project_of(connection, **header)
    return calculate(project.connections[0], project.factors, traced)


def check_of(result, id, load=None):
    (found,) = [check for check in result.checks if check.id == id and load in (None, check.load)]
    return found


def pdf_text(pdf):
    data = pdf if isinstance(pdf, bytes) else Path(pdf).read_bytes()
    return "\n".join(page.extract_text() for page in PdfReader(BytesIO(data)).pages)


def pocket_calculator(text):
    """Evaluate a formula as it is printed with numbers."""
    for printed, python in (("−", "-"), ("·", "*"), ("^", "**"), ("√", "sqrt"), (";", ","), ("°", "")):
        text = text.replace(printed, python)
    assert re.fullmatch(r"([-+*/(),.\de ]|sqrt|sin|cos|min|max|abs)+", text), text
    names = {"sin": lambda x: math.sin(math.radians(x)), "cos": lambda x: math.cos(math.radians(x)), "sqrt": math.sqrt}
    return eval(text, names)


def printed_steps(result):
    """Each step of a traced result's working, with its formula as printed with numbers."""
    values = [figure.value for figure in result.figures] + [each.required for each in result.detailing]
    for check in (*result.checks, *result.comparisons):
        values += [check.action, check.resistance, *check.also, check.utilisation]
    steps = [line for line in lines(values, set()) if line.operator == "step"]
    return [(step, on_one_line(written(step.operands[0], numbers=True))) for step in steps]
