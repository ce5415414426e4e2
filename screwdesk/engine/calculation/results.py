"""What a calculation found. Numbers are in the engine's units, and traced if the run was.

Each reason for a failure has a kind and figures beside its words. Only people read the words.
"""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from screwdesk.engine.calculation.cases import DesignCase

Verdict = Literal["pass", "fail", "outside-scope"]
UNBOUNDED = 1e9  # the utilisation of no resistance under load; finite, so that JSON can hold it
ROUNDING = 1e-9  # mm; forgives only the last bits of a sine


class Change(NamedTuple):
    """An input that is no size, such as "support.k_c90", and the value that would lift an exclusion."""

    path: str
    value: float


class Check(NamedTuple):
    """One action against one resistance, for one load case. A check that is only a ratio has neither."""

    id: str
    title: str
    load: str
    action: float | None
    resistance: float | None
    unit: str
    utilisation: float
    source: str
    remark: str = ""  # what governs
    cure: str = ""  # what would help, if it fails
    also: tuple[float, ...] = ()  # further traced values that belong in its working
    member: str = ""  # the role of the member that it is about, where it is about one

    @property
    def ok(self) -> bool:
        return self.utilisation <= 1

    @property
    def kind(self) -> str:
        return self.id


class Limit(NamedTuple):
    """A kind of detailing rule. It sets a least value, unless it is an `upper` one."""

    id: str
    symbol: str
    title: str
    unit: str = "mm"
    upper: bool = False
    cure: str = ""  # what would help, where the title does not say it
    cause: str = ""  # the fault in plain words, where other failures follow from it


class Requirement(NamedTuple):
    """A detailing rule in one member, for the load case that leaves the least margin."""

    limit: Limit
    member: str
    required: float
    provided: float
    source: str
    load: str = ""
    in_any_set: float | None = None  # it is unmet, and any one of several sets would do: the least that they ask

    @property
    def kind(self) -> str:
        return self.limit.id

    @property
    def margin(self) -> float:
        margin = float(self.provided) - float(self.required)
        return -margin if self.limit.upper else margin

    @property
    def shortfall(self) -> float:
        """What is lacking, as a share of what is required."""
        return -self.margin / max(float(self.required), 1)

    @property
    def ok(self) -> bool:
        return self.margin >= -ROUNDING


class Figure(NamedTuple):
    """A result that is reported and not checked, such as a slip modulus."""

    id: str
    title: str
    value: float
    unit: str
    source: str = ""


class Interpretation(NamedTuple):
    """A reading of something that the documents leave open."""

    title: str
    text: str


class Exclusion(NamedTuple):
    """Why a connection is outside scope."""

    reason: str
    source: str
    kind: str = ""  # named where another screw or pattern of the same line may lift it
    required: float | None = None
    provided: float | None = None
    change: Change | None = None


Failure = Check | Requirement | Exclusion
TOO_FEW_SCREWS = "too-few-screws"  # a kind of exclusion


@dataclass(frozen=True)
class Result:
    checks: tuple[Check, ...]
    detailing: tuple[Requirement, ...]
    exclusions: tuple[Exclusion, ...]
    comparisons: tuple[Check, ...]  # the member without screws; they do not decide the verdict
    figures: tuple[Figure, ...]
    notes: tuple[str, ...]
    conditions: tuple[str, ...]  # what a pass rests on, and the inputs cannot show
    interpretations: tuple[Interpretation, ...]
    cases: tuple[DesignCase, ...] = ()
    annex: str = ""  # its code
    action_kinds: frozenset[str] = frozenset()
    possible_cases: int = 0  # the combinations of the actions, with those that cannot govern; 0 for design loads
    second_hand: tuple[str, ...] = ()  # the annex's values that were used, and that the signer must confirm

    @cached_property
    def verdict(self) -> Verdict:
        if self.exclusions:
            return "outside-scope"
        return "pass" if all(each.ok for each in self.checks) and all(each.ok for each in self.detailing) else "fail"

    def failures(self, highest: float = 1) -> list[Failure]:
        """All that keeps it from passing with at most this utilisation."""
        unmet = [each for each in self.detailing if not each.ok]
        return [*self.exclusions, *unmet, *[each for each in self.checks if not each.utilisation <= highest]]

    @cached_property
    def governing(self) -> Check | None:
        return max(self.checks, key=lambda check: check.utilisation, default=None)

    @property
    def utilisation(self) -> float:
        return float(self.governing.utilisation) if self.governing else 0.0

    def requirement(self, id: str, member: str) -> Requirement | None:
        return next((each for each in self.detailing if each.limit.id == id and each.member == member), None)


def worst_of_each(checks: Iterable[Check], key: Callable[[Check], Hashable]) -> list[Check]:
    """Of the checks that share a key, the highest; of equals, the first."""
    worst: dict[Hashable, Check] = {}
    for check in checks:
        if (kind := key(check)) not in worst or check.utilisation > worst[kind].utilisation:
            worst[kind] = check
    return list(worst.values())


def bounded(utilisation: float) -> float:
    """A utilisation that can be compared and written. NaN counts as a failure."""
    return UNBOUNDED if math.isnan(utilisation) or utilisation > UNBOUNDED else utilisation
