"""A digest of all that shapes a project's results: inputs, factors, and the products, rules and materials used."""

import hashlib
import json
from typing import NamedTuple

from screwdesk.engine.calculation.disputes import exchanged
from screwdesk.project.annex import counting_factors
from screwdesk.project.carried.essence import essence
from screwdesk.project.carried.marked import as_stored
from screwdesk.project.model import Project


class Digests(NamedTuple):
    """The parts of a fingerprint, which tell what has changed."""

    factors: str
    connections: dict[str, str]  # by name, so their order does not count

    @property
    def fingerprint(self) -> str:
        return _digest([self.factors, self.connections])


def digests(project: Project) -> Digests:
    """Of the values as the file holds them, so that no change to a catalogue changes a saved project's."""
    connections = {each.name: _digest(exchanged(each, as_stored)) for each in project.connections}
    return Digests(_digest(counting_factors(project.factors)), connections)


def fingerprint(project: Project) -> str:
    return digests(project).fingerprint


def _digest(value: object) -> str:
    """The first 128 bits of SHA-256. Signed reports hold these for good, so this must never change."""
    return hashlib.sha256(json.dumps(essence(value), sort_keys=True).encode()).hexdigest()[:32]
