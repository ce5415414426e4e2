"""The sheet that one calculation is written on."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from typing import Any

from screwdesk.engine.calculation import trace
from screwdesk.engine.calculation.cases import DesignCase
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.calculation.national import National, cited
from screwdesk.engine.calculation.results import (
    UNBOUNDED,
    Change,
    Check,
    Exclusion,
    Figure,
    Interpretation,
    Limit,
    Requirement,
    Result,
    bounded,
    worst_of_each,
)
from screwdesk.engine.inputs.label import Label
from screwdesk.engine.parts.materials import Material, UserMaterial, origin
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

_NOT_ENTERED = N_("{material} has no value for {symbol}. Enter it under Materials ({key})")
_NOT_BUILT_IN = N_("{material} has no value for {symbol}. Enter a material of your own that has one ({key})")


class OutsideScope(Exception):
    """A value or rule is missing, so this part of the calculation cannot go on."""

    def __init__(self, reason: str, source: str, kind: str = "") -> None:
        super().__init__(reason)
        self.exclusion = Exclusion(reason, source, kind)


class _Excluding:
    """Turns `OutsideScope` into an exclusion."""

    def __init__(self, exclusions: dict[Exclusion, None]) -> None:
        self.exclusions = exclusions

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, stop: BaseException | None, traceback: object) -> bool:
        if isinstance(stop, OutsideScope):
            self.exclusions[stop.exclusion] = None
            return True
        return False


class Sheet:
    """Hands out the givens, traced or plain, and collects what the checks find."""

    def __init__(self, factors: Factors, traced: bool, service_class: int = 3) -> None:
        self.factors = factors
        self.service_class = service_class
        self.second_hand: dict[str, None] = {}  # the symbols of such values that were used
        self.traced = traced
        self.cases: tuple[DesignCase, ...] = ()
        self.possible_cases, self.action_kinds = 0, frozenset[str]()
        self._given_factors: dict[str, float] = {}
        self._checks: list[Check] = []
        self._comparisons: list[Check] = []
        self._figures: list[Figure] = []
        self._detailing: dict[tuple[str, str], Requirement] = {}
        self._names: dict[tuple[str, str], dict[str, Any]] = {}
        self._exclusions: dict[Exclusion, None] = {}
        self._excluding = _Excluding(self._exclusions)
        self._notes: dict[str, None] = {}
        self._conditions: dict[str, None] = {}
        self._interpretations: dict[Interpretation, None] = {}

    def given(self, value: float, symbol: str, unit: str = "", title: str = "", source: str = "") -> float:
        return trace.given(value, Label(symbol, unit, title, source)) if self.traced else value

    def given_in(self, part: Part, value: float, symbol: str, unit: str, title: str) -> float:
        """A given of one member. The symbol takes its tag, and the title has a place for its {role}."""
        if not self.traced:
            return value
        return self.given(value, trace.indexed(symbol, part.tag), unit, _(title, role=_(part.role)))

    def factor(self, name: str) -> float:
        """A field of `Factors`: the project's value, or else the annex's."""
        if name not in self._given_factors:
            self._given_factors[name] = self._factor(name)
        return self._given_factors[name]

    def _factor(self, name: str) -> float:
        found = self.factors.value(name)
        if found and not self.traced and not found.second_hand:
            value: float = found.value
            return value
        info = Factors.model_fields[name]
        if found is None:
            raise self.missing(info.title or name, f"factors.{name}")
        return self.national(found, found.value, info.title or name, info.description or "")

    def national(self, origin: National, value: float, symbol: str, title: str, unit: str = "") -> float:
        """A given that the annex or the project sets."""
        if origin.second_hand:
            self.second_hand[symbol] = None
        return self.given(value, symbol, unit, title, cited(origin)) if self.traced else value

    def missing(self, symbol: str, key: str) -> OutsideScope:
        annex = self.factors.annex
        reason = _(
            "The annex {annex} has no value for {symbol}. Enter one under Factors ({key})",
            annex=annex.code,
            symbol=symbol,
            key=key,
        )
        return OutsideScope(reason, _("national annex"))

    def strength(self, material: Material, name: str, index: str = "") -> float:
        """A numeric field of `Material`."""
        value: float | None = getattr(material, name)
        if value is not None and not self.traced:
            return value
        title, _space, symbol = _(Material.model_fields[name].title or name).rpartition(" ")
        if value is None:
            text = _NOT_ENTERED if isinstance(material, UserMaterial) else _NOT_BUILT_IN
            raise OutsideScope(_(text, material=material.name, symbol=symbol, key=name), origin(material))
        unit = "kg/m³" if name.startswith("rho") else "" if name == "size_exponent" else "N/mm²"
        return self.given(value, trace.indexed(symbol, index), unit, f"{title}, {material.name}", origin(material))

    def check(self, check: Check) -> None:
        self._checks.append(check)

    def check_worst(self, checks: Iterable[Check]) -> None:
        """Of the checks that several members have under one id, the highest stays."""
        self._checks += worst_of_each(checks, lambda check: check.id)

    def compare(self, check: Check) -> None:
        """Record a check of the member without screws, for information."""
        self._comparisons.append(check)

    def require(self, requirement: Requirement) -> None:
        """Record a detailing rule. Of those for one id and member, the one with the least margin stays."""
        key = (requirement.limit.id, requirement.member)
        known = self._detailing.get(key)
        if known is None or requirement.margin < known.margin:
            self._detailing[key] = requirement

    def limit(self, limit: Limit, member: str, required: float, provided: float, source: str) -> None:
        self.require(Requirement(limit, member, required, provided, source))

    def rename(self, id: str, member: str, **name: str) -> None:
        """Give a rule in this member the `symbol` or `title` that its distance has in the type's form."""
        self._names[id, member] = name

    def figure(self, id: str, title: str, value: float, unit: str, source: str = "") -> None:
        self._figures.append(Figure(id, title, value, unit, source))

    def outside(
        self,
        reason: str,
        source: str,
        kind: str = "",
        required: float | None = None,
        provided: float | None = None,
        change: Change | None = None,
    ) -> None:
        """Put the connection outside scope, and go on."""
        self._exclusions[Exclusion(reason, source, kind, required, provided, change)] = None

    def part(self) -> AbstractContextManager[None, bool]:
        """A part of the calculation that may end in `OutsideScope` without stopping the rest."""
        return self._excluding

    def note(self, text: str) -> None:
        self._notes[text] = None

    def condition(self, text: str) -> None:
        """Something that must be so on site. It stands wherever the result is handed on."""
        self._conditions[text] = None

    def interpret(self, interpretation: Interpretation) -> None:
        self._interpretations[interpretation] = None

    def result(self) -> Result:
        for key, name in self._names.items():
            if known := self._detailing.get(key):
                self._detailing[key] = known._replace(limit=known.limit._replace(**name))
        return Result(
            checks=tuple(self._checks),
            detailing=tuple(self._detailing.values()),
            exclusions=tuple(self._exclusions),
            comparisons=tuple(self._comparisons),
            figures=tuple(self._figures),
            notes=tuple(self._notes),
            conditions=tuple(self._conditions),
            interpretations=tuple(self._interpretations),
            cases=self.cases,
            annex=self.factors.annex.code,
            action_kinds=self.action_kinds,
            possible_cases=self.possible_cases,
            second_hand=tuple(self.second_hand),
        )


def against(
    id: str,
    title: str,
    load: str,
    action: float,
    resistance: float,
    source: str,
    *,
    unit: str = "N",
    remark: str = "",
    cure: str = "",
    also: tuple[float, ...] = (),
    member: str = "",
) -> Check:
    """Hold an action of zero or more against a resistance. No resistance under load is a failure."""
    if resistance > 0:
        utilisation = bounded(trace.step(action / resistance, "η", "", "Utilisation", source))
    else:
        utilisation = UNBOUNDED if action else 0.0
    return Check(id, title, load, action, resistance, unit, utilisation, source, remark, cure, also, member)
