"""A digest of all that shapes a project's results: inputs, factors, and the products, rules and materials used."""

import hashlib
import json
from typing import NamedTuple

from screwdesk.project.essence import essence
from screwdesk.project.model import Project


class Digests(NamedTuple):
    """The parts of a fingerprint, which tell what has changed."""

    factors: str
    connections: dict[str, str]  # by name, so their order does not count

    @property
    def fingerprint(self) -> str:
        return _digest([self.factors, self.connections])


def digests(project: Project) -> Digests:
    return Digests(_digest(project.factors), {each.name: _digest(each) for each in project.connections})


def fingerprint(project: Project) -> str:
    return digests(project).fingerprint


def _digest(value: object) -> str:
    """The first 128 bits of SHA-256. Signed reports hold these for good, so this must never change."""
    return hashlib.sha256(json.dumps(essence(value), sort_keys=True).encode()).hexdigest()[:32]
