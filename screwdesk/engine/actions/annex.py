"""A national annex as its file holds it: groups of values, each with its source."""

from collections.abc import Callable, Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from screwdesk.engine.calculation.factors import (
    CrackFactor,
    Duration,
    Equations,
    Factors,
    ServiceClass,
    Share,
    VariableKind,
)
from screwdesk.engine.calculation.national import Annex, National
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.inputs.fields import Choice, FieldError, Length, Model, Quantity, Stress, Text, unknown
from screwdesk.engine.inputs.schema import describe
from screwdesk.engine.parts.materials import MaterialKind
from screwdesk.language import _

Number = Annotated[float, Quantity("", 0, 3)]
Kind = Annotated[VariableKind, Choice()]
# Where a file is silent on these, its country makes no such difference.
_SAME_AS = {"gamma_g_own": "gamma_g", "gamma_g_own_favourable": "gamma_g_favourable"}
_NO_CLASSES = National(1.0, "no consequence classes")
_SPELT_OUT = {"psi0_snow": "psi0.snow", "psi0_wind": "psi0.wind"}
GAMMA_G_REDUCED = "gamma_g_reduced"  # in (6.10b), where an annex gives it in place of ξ


class CrackRule(Model):
    """k_cr is `value`, or `over_f_v` divided by f_v,k. What is left empty admits all."""

    kinds: tuple[MaterialKind, ...] = ()
    service_classes: tuple[ServiceClass, ...] = ()
    larger_than: Length | None = None
    value: CrackFactor | None = None
    over_f_v: Stress | None = None

    @model_validator(mode="after")
    def _gives_one_value(self) -> Self:
        if (self.value is None) == (self.over_f_v is None):
            raise FieldError("value", _("give either this or over_f_v"))
        return self

    def covers(self, kind: str, service_class: int, size: float) -> bool:
        return (
            kind in (self.kinds or (kind,))
            and service_class in (self.service_classes or (service_class,))
            and (self.larger_than is None or size > self.larger_than)
        )


class Values(Model):
    source: Text
    second_hand: bool = False
    factors: dict[Text, Number] = {}
    by_class: dict[Text, tuple[Number, Number, Number]] = {}
    combination: Equations | None = None
    psi0: dict[Kind, Share] = {}
    psi1: dict[Kind, Share] = {}
    psi2: dict[Kind, Share] = {}
    duration: dict[Kind, Duration] = {}
    k_cr: tuple[CrackRule, ...] = Field((), description="The first that covers a member holds")
    splitting: Annotated[Literal["transverse-connection"], Choice()] | None = None
    spruce_splits: bool = False

    @model_validator(mode="after")
    def _factors_are_in_range(self) -> Self:
        ranges = _ranges()
        for key, table in (
            ("factors", {name: (each,) for name, each in self.factors.items()}),
            ("by_class", self.by_class),
        ):
            for name, numbers in table.items():
                if name not in ranges:
                    raise FieldError(f"{key}.{name}", unknown("factor", name, list(ranges)))
                try:
                    list(map(ranges[name].read, numbers))
                except ValueError as error:
                    raise FieldError(f"{key}.{name}", str(error)) from None
        return self

    def entries(self, consequence_class: int) -> Iterator[tuple[str, Any]]:
        yield from self.factors.items()
        yield from ((name, numbers[consequence_class - 1]) for name, numbers in self.by_class.items())
        for column in ("psi0", "psi1", "psi2", "duration"):
            yield from ((f"{column}.{kind}", value) for kind, value in getattr(self, column).items())
        yield from (
            (name, value) for name in ("combination", "splitting", "spruce_splits") if (value := vars(self)[name])
        )


def _ranges() -> dict[str, Quantity]:
    ranges = {spec.name: spec.quantity for spec in describe(Factors) if spec.quantity and spec.name not in _SPELT_OUT}
    return ranges | {GAMMA_G_REDUCED: ranges["gamma_g"]}


class AnnexFile(Model):
    code: Text = Field(description="As a project names it")
    name: Text
    same_as: dict[Text, Text] = Field({}, description="Factors that take the value of another")
    values: tuple[Values, ...]

    @model_validator(mode="after")
    def _each_value_once(self) -> Self:
        seen = set(self.same_as)
        for index, group in enumerate(self.values):
            for name, _value in group.entries(1):
                if name in seen:
                    raise FieldError(f"values.{index}", _("gives {name} a second time", name=name))
                seen.add(name)
        ranges = _ranges()
        for name, other in self.same_as.items():
            if name not in ranges or ranges[name] != ranges.get(other) or other in (*self.same_as, *_SAME_AS):
                raise FieldError(f"same_as.{name}", _("must pair a factor with one of its kind that has a value"))
        return self

    @property
    def has_classes(self) -> bool:
        return any(group.by_class for group in self.values)

    def for_class(self, consequence_class: int, caution: Callable[[], str] = str) -> Annex:
        values = {
            name: National(value, group.source, group.second_hand)
            for group in self.values
            for name, value in group.entries(consequence_class)
        }
        same_as = {name: other for name, other in _SAME_AS.items() if name not in values} | _SPELT_OUT | self.same_as
        rules = (National(rule, group.source, group.second_hand) for group in self.values for rule in group.k_cr)
        used_class = consequence_class if self.has_classes else None
        return Annex(self.code, self.name, {"k_fi": _NO_CLASSES} | values, same_as, used_class, tuple(rules), caution)


def report_annex(sheet: Sheet) -> None:
    annex = sheet.factors.annex
    if annex.caution:
        sheet.note(annex.caution)
    if sheet.second_hand:
        values = ", ".join(sheet.second_hand)
        sheet.note(
            _("Second-hand values of the annex {code}, to be confirmed: {values}.", code=annex.code, values=values)
        )
