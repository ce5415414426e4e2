"""The section `carried` of a project file."""

from collections.abc import Iterable
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from screwdesk.catalogue.format import FLAGS, WORDS
from screwdesk.engine.inputs.fields import FieldError, Model, Quantity, Text, fold, unknown
from screwdesk.engine.inputs.schema import Plain, to_plain
from screwdesk.engine.parts.assessment import Assessment
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import ENTERED, QUANTITIES, Fact, HeadShape, Screw, ScrewChoice, Steel, Thread
from screwdesk.files.problems import InputError, validate, within
from screwdesk.language import _

KEY = "carried"
Keep = Annotated[bool, Field(description="Use these values although the installed ones differ")]
_SIZES = {
    "thread_length": "thread_length",
    "head_thread_length": "head_thread_length",
    "head_diameter": "d_h",
    "washer_diameter": "d_w",
    "washer_thickness": "t_w",
}


class MaterialEntry(Material):
    keep: Keep = False

    def to_material(self) -> Material:
        return Material.model_construct(**{name: getattr(self, name) for name in Material.model_fields})


class Values(Model):
    """The values that one clause or table gives."""

    source: Text
    reading: Text | None = None
    numbers: dict[Literal[*QUANTITIES], Annotated[float, Quantity("", 0.001, 1e7)]] = {}  # type: ignore[valid-type]
    words: dict[Literal[*WORDS], Text] = {}  # type: ignore[valid-type]
    flags: tuple[Literal[*FLAGS], ...] = ()  # type: ignore[valid-type]


class ScrewEntry(Model):
    screw: ScrewChoice
    keep: Keep = False
    assessment: Text = Field(description="A key of `assessments`")
    description: Text
    article: Text | None = None
    thread: Thread
    head: HeadShape
    steel: Steel
    tip: Text
    values: tuple[Values, ...]

    @property
    def numbers(self) -> dict[str, float]:
        return {key: number for each in self.values for key, number in each.numbers.items()}

    @model_validator(mode="after")
    def _is_a_screw(self) -> Self:
        numbers, choice = self.numbers, self.screw
        if (numbers.get("d"), numbers.get("length")) != (choice.d, choice.length):
            raise FieldError("values", _("must give the d and length of `screw`"))
        if not 0 < numbers.get("thread_length", 0) <= choice.length - numbers.get("head_thread_length", 0):
            raise FieldError("values", _("must give a thread_length that fits on the screw"))
        if not numbers.get("d_i", 0) < choice.d < numbers.get("d_h", 2 * choice.d):
            raise FieldError("values", _("d must lie between d_i and d_h"))
        return self

    def answers(self, wanted: ScrewChoice) -> bool:
        """Whether `wanted` names this screw. It may spell out what is the default, and leave out a listed size."""
        own = self.screw
        if (wanted.d, wanted.length, fold(wanted.product)) != (own.d, own.length, fold(own.product)):
            return False
        numbers, entered = self.numbers, {key for each in self.values if each.source == ENTERED for key in each.numbers}
        sizes = (
            key not in entered if getattr(wanted, name) is None else getattr(wanted, name) == numbers.get(key)
            for name, key in _SIZES.items()
        )
        variants = (
            fold(getattr(wanted, name)) in (fold(getattr(own, name)), fold(getattr(self, name, own.washer)))
            for name in ("head", "steel", "tip", "washer")
        )
        return all(sizes) and all(variants)

    def to_screw(self, assessment: Assessment) -> Screw:
        words = {key: word for each in self.values for key, word in each.words.items()}
        return Screw(
            choice=self.screw,
            assessment=assessment,
            product=self.screw.product.partition("/")[2],
            description=self.description,
            thread=self.thread,
            head=self.head,
            steel=self.steel,
            tip=self.tip,
            numbers=self.numbers,
            words={**words, "article": self.article} if self.article else words,
            flags=frozenset(flag for each in self.values for flag in each.flags),
            facts={
                key: Fact(each.source, each.reading or "")
                for each in self.values
                for key in (*each.numbers, *each.words, *each.flags)
            },
        )


class Carried(Model):
    materials: tuple[MaterialEntry, ...] = ()
    screws: tuple[ScrewEntry, ...] = ()
    assessments: dict[Text, Assessment] = {}

    @model_validator(mode="after")
    def _assessments_are_there(self) -> Self:
        for index, entry in enumerate(self.screws):
            if entry.assessment not in self.assessments:
                cause = unknown("assessment", entry.assessment, list(self.assessments))
                raise FieldError(f"screws.{index}.assessment", cause)
        return self


def read_carried(header: Plain) -> Carried:
    """Raises `InputError`."""
    if not header.get(KEY):
        return Carried.model_construct()
    try:
        return validate(Carried, header[KEY])
    except InputError as error:
        raise InputError(*within((KEY,), error.problems)) from None


def to_section(materials: Iterable[tuple[Material, bool]], screws: Iterable[tuple[Screw, bool]]) -> Plain:
    """Each comes with its `keep`. They are sorted, so that a change to the project makes a small diff."""
    assessments: dict[str, Assessment] = {}
    section = {
        "materials": [
            to_plain(MaterialEntry.model_construct(**{**dict(material), "keep": keep}))
            for material, keep in sorted(materials, key=lambda each: each[0].name)
        ],
        "screws": [
            to_plain(_entry(screw, keep, _label(screw.assessment, assessments)))
            for screw, keep in sorted(screws, key=lambda each: _order(each[0].choice))
        ],
        "assessments": {label: _plain_assessment(each) for label, each in assessments.items()},
    }
    return {key: value for key, value in section.items() if value}


def _order(choice: ScrewChoice) -> tuple[str, float, float, str]:
    return choice.product, choice.d, choice.length, str(to_plain(choice))


def _label(assessment: Assessment, labelled: dict[str, Assessment]) -> str:
    """Two states of one assessment may be in use: a kept one and the installed one."""
    label, count = assessment.number, 1
    while labelled.setdefault(label, assessment) != assessment:
        count += 1
        label = f"{assessment.number} ({count})"
    return label


def _plain_assessment(assessment: Assessment) -> Plain:
    return {key: str(value) if key in ("issued", "expired") else value for key, value in to_plain(assessment).items()}


def _entry(screw: Screw, keep: bool, assessment: str) -> ScrewEntry:
    by_fact: dict[Fact, list[str]] = {}
    for key in (*QUANTITIES, *WORDS, *FLAGS):
        if key in screw.numbers or key in screw.words or key in screw.flags:
            by_fact.setdefault(screw.facts[key], []).append(key)
    values = tuple(
        Values.model_construct(
            source=fact.source,
            reading=fact.reading or None,
            numbers={key: screw.numbers[key] for key in keys if key in screw.numbers},
            words={key: screw.words[key] for key in keys if key in screw.words},
            flags=tuple(key for key in keys if key in screw.flags),
        )
        for fact, keys in by_fact.items()
    )
    variant = {name: getattr(screw, name) for name in ("description", "thread", "head", "steel", "tip")}
    return ScrewEntry.model_construct(
        screw=screw.choice,
        keep=keep,
        assessment=assessment,
        article=screw.words.get("article"),
        values=values,
        **variant,
    )
