"""A digest of all that shapes a project's results: inputs, factors, and the product and material values used."""

import hashlib
import json
from typing import Any

from screwdesk.engine.fields import Model
from screwdesk.engine.screws import Screw
from screwdesk.project.model import Project


def fingerprint(project: Project) -> str:
    return digest([project.factors, project.connections])


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(_canonical(value), sort_keys=True, default=str).encode()).hexdigest()


def _canonical(value: Any) -> Any:
    """Fields at their default are left out, so that a later version's new fields do not change old digests."""
    if isinstance(value, Screw):
        variant = (value.thread, value.head, value.steel, value.tip, sorted(value.flags), value.words.get("m_y_rule"))
        return _canonical(
            [value.choice, value.assessment.number, value.assessment.issued, variant, dict(value.numbers)]
        )
    if isinstance(value, Model):
        fields = type(value).model_fields.items()
        return {name: _canonical(each) for name, info in fields if (each := getattr(value, name)) != info.default}
    if isinstance(value, dict):
        return {str(key): _canonical(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_canonical(each) for each in value]
    return float(value) if isinstance(value, int) and not isinstance(value, bool) else value
