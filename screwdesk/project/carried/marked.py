"""Screws and materials that the project holds otherwise than they are installed. They say so wherever they go."""

from dataclasses import dataclass, field, fields, replace
from typing import Literal

from screwdesk.engine.calculation.disputes import Valued, valued_in
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import ENTERED, SIZE_LIST, Screw
from screwdesk.language import _, some
from screwdesk.project.carried.essence import Difference

MOST_SHOWN = 6
Side = Literal["installed", "carried"]


@dataclass(frozen=True, eq=False)
class Origin:
    """One entry of the section, held against what is installed."""

    original: Valued  # as the file holds it; this is what is saved, and what enters the fingerprint
    carried: Valued  # the same, with what it does not know yet
    installed: Valued  # what is not installed stands here as it is carried
    differences: tuple[Difference, ...]  # in a connection, only those that its calculation uses
    keep: bool
    confirmed: bool  # whether this very screw or material is installed
    disputed: bool  # whether any value differs, used or not, and the user has not chosen

    @property
    def name(self) -> str:
        return self.original.name

    @property
    def undecided(self) -> bool:
        return bool(self.differences) and not self.keep

    @property
    def needs_saying(self) -> bool:
        return bool(self.differences) or not self.confirmed

    @property
    def comparison(self) -> str:
        texts = [
            _(
                "{value} is {carried}, installed {installed}",
                value=each.value,
                carried=value_text(each.carried),
                installed=value_text(each.installed),
            )
            for each in self.differences
        ]
        return some(texts, MOST_SHOWN)

    @property
    def caution(self) -> str:
        said = []
        if self.differences:
            differ = _(
                "The values of {name} are carried in the project and differ from the installed ones: {comparison}.",
                name=self.name,
                comparison=self.comparison,
            )
            said.append(differ)
        if self.undecided:
            said.append(
                _(
                    "Both are computed, and the less favourable result stands until you choose: in the window, or in "
                    "the section “carried” by adding “keep: true” to the entry or deleting it."
                )
            )
        if not self.confirmed:
            unconfirmed = _(
                "The values of {name} are carried in the project. They are not built in, and no installed catalogue "
                "confirms them.",
                name=self.name,
            )
            said.append(unconfirmed)
        return " ".join(said)


def value_text(value: object) -> str:
    """One side of a `Difference`."""
    if isinstance(value, dict):
        return ", ".join(f"{key} {value_text(each)}" for key, each in value.items()) or _("given")
    if isinstance(value, list):
        return ", ".join(map(value_text, value))
    return _("not set") if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)


@dataclass(frozen=True, kw_only=True)
class StoredScrew(Screw):
    origin: Origin = field(repr=False, compare=False)
    rivals: tuple[Valued, ...] = field(repr=False, compare=False)

    @property
    def cautions(self) -> list[str]:
        if not self.origin.needs_saying:
            return super().cautions
        return list(dict.fromkeys([self.origin.caution, *super().cautions, *self.doubts]))


class StoredMaterial(Material):
    origin: Origin
    rivals: tuple[Valued, ...]


class CarriedMaterial(StoredMaterial):
    """One whose values are the project's, and are printed as such."""


def marked(origin: Origin, side: Side) -> Valued:
    """With the values of one side. While they are disputed, a calculation takes both, the installed ones first."""
    rivals = (_marked(origin, "installed", ()), _marked(origin, "carried", ())) if origin.disputed else ()
    return _marked(origin, side, rivals)


def _marked(origin: Origin, side: Side, rivals: tuple[Valued, ...]) -> Valued:
    valued = origin.carried if side == "carried" else origin.installed
    as_carried = not origin.confirmed or (side == "carried" and bool(origin.differences))
    if isinstance(valued, Screw):
        values = {each.name: getattr(valued, each.name) for each in fields(Screw)}
        if as_carried:
            values["facts"] = {
                key: fact if fact.source in (ENTERED, SIZE_LIST) else fact._replace(source=_carried(fact.source))
                for key, fact in valued.facts.items()
            }
        return StoredScrew(**values, origin=origin, rivals=rivals)
    values = {name: getattr(valued, name) for name in Material.model_fields}
    if as_carried:
        values["source"] = _carried(valued.source)
    return (CarriedMaterial if as_carried else StoredMaterial).model_construct(**values, origin=origin, rivals=rivals)


def _carried(source: str) -> str:
    return f"carried, {source}"


def origin_of(valued: Valued) -> Origin | None:
    return valued.origin if isinstance(valued, StoredScrew | StoredMaterial) else None


def as_stored(valued: Valued) -> Valued:
    return origin.original if (origin := origin_of(valued)) else valued


def origins(value: object) -> list[Origin]:
    """The carried values of an input that need a caution. Each stands once, with all differences that are used."""
    found: dict[int, Origin] = {}
    for origin in filter(None, map(origin_of, valued_in(value))):
        known = found.setdefault(id(origin.original), origin)
        if more := [each for each in origin.differences if each not in known.differences]:
            found[id(origin.original)] = replace(known, differences=(*known.differences, *more))
    return [origin for origin in found.values() if origin.needs_saying]
