"""The two files that a report holds: its project, and the results that it printed."""

import json
from collections.abc import Sequence

from screwdesk import __version__
from screwdesk.engine.calculation.disputes import valued_in
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.schema import Plain
from screwdesk.language import ENGLISH, current, speaking
from screwdesk.project.carried.marked import origin_of
from screwdesk.project.carried.section import section_of
from screwdesk.project.file import to_text
from screwdesk.project.model import Project
from screwdesk.project.output import to_json

PROJECT_FILE = "screwdesk-project.yaml"
RESULTS_FILE = "screwdesk-results.json"


def results_record(project: Project, results: Sequence[Result]) -> Plain:
    """Always in English, since words name the load cases that are compared."""
    if current() is ENGLISH:
        return to_json(project.connections, results)
    with speaking(ENGLISH):
        return to_json(project.connections, [calculate(each, project.factors) for each in project.connections])


def attachments(project: Project, results: Sequence[Result], fingerprint: str) -> dict[str, bytes]:
    """Values that are installed otherwise than carried shaped the results too, so they are recorded with them."""
    record = {**results_record(project, results), "program": __version__, "fingerprint": fingerprint}
    if installed := section_of(origin.installed for origin in map(origin_of, valued_in(project.connections)) if origin):
        record["installed"] = installed
    return {PROJECT_FILE: to_text(project.to_draft()).encode(), RESULTS_FILE: json.dumps(record).encode()}
