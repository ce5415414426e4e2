"""The two files that a report holds: its project, and the results that it printed."""

import json
import math
from collections.abc import Iterator, Sequence

from screwdesk import __version__
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.inputs.schema import Plain
from screwdesk.project.file import to_text
from screwdesk.project.model import Project
from screwdesk.project.output import to_json

PROJECT_FILE = "screwdesk-project.yaml"
RESULTS_FILE = "screwdesk-results.json"
TOLERANCE = 1e-9  # forgives only the last bits, which differ between machines

# For each list in a connection's results: the keys that name an item, and those that must come out the same again.
_COMPARED = {
    "checks": (("id", "load"), ("action", "resistance", "utilisation")),
    "unreinforced": (("id", "load"), ("action", "resistance", "utilisation")),
    "detailing": (("id", "member"), ("required", "provided", "ok")),
    "values": (("id",), ("value",)),
}


def attachments(project: Project, results: Sequence[Result], fingerprint: str) -> dict[str, bytes]:
    record = {**to_json(project.connections, results), "program": __version__, "fingerprint": fingerprint}
    return {PROJECT_FILE: to_text(project.to_draft()).encode(), RESULTS_FILE: json.dumps(record).encode()}


def discrepancies(recorded: Plain, recomputed: Plain) -> Iterator[str]:
    """Where results, as `to_json` gives them, fail to come out again. A later version may have more checks."""
    if [each["name"] for each in recorded["connections"]] != [each["name"] for each in recomputed["connections"]]:
        yield "the results are those of other connections"
        return
    yield from _unequal("the project's", recorded, recomputed, ("verdict",))
    for then, now in zip(recorded["connections"], recomputed["connections"], strict=True):
        yield from _unequal(f"“{now['name']}”:", then, now, ("verdict", "utilisation"))
        for group, (names, keys) in _COMPARED.items():
            alike: dict[str, list[Plain]] = {}
            for item in now[group]:
                alike.setdefault(_label(item, names), []).append(item)
            for item in then[group]:
                label = _label(item, names)
                again = alike[label].pop(0) if alike.get(label) else {}
                yield from _unequal(f"“{now['name']}”, {label}:", item, again, keys)


def _label(item: Plain, names: Sequence[str]) -> str:
    return ", ".join(str(item[name]) for name in names if item[name])


def _unequal(place: str, then: Plain, now: Plain, keys: Sequence[str]) -> Iterator[str]:
    for key in keys:
        before, after = then[key], now.get(key)
        if isinstance(before, float) and isinstance(after, float):
            if not math.isclose(before, after, rel_tol=TOLERANCE, abs_tol=TOLERANCE):
                yield f"{place} {key} was {before:.10g}, and is now {after:.10g}"
        elif before != after:
            yield f"{place} {key} was {before}, and is now {'missing' if after is None else after}"
