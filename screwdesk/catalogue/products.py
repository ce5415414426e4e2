"""A catalogue's products, gathered from its tables by variant and diameter."""

import math
from dataclasses import dataclass, field
from itertools import product as combinations
from pathlib import Path
from typing import NamedTuple

from screwdesk.catalogue.format import NUMBERS, RANGES, WORDS, CatalogueFile, Product, TableBase, Washer
from screwdesk.engine.inputs.fields import fold
from screwdesk.engine.parts.assessment import Assessment
from screwdesk.engine.parts.screws import Fact, HeadShape, Steel
from screwdesk.files.problems import InputError, Problem, validate
from screwdesk.files.yaml_file import YamlFile
from screwdesk.language import _

STRONGEST_STEEL = 2000  # N/mm²; a value that needs more, over the whole diameter, has a slipped decimal point


class Size(NamedTuple):
    """A length with its threads, at the point and under the head, as far as they are known."""

    length: float
    threads: tuple[float, ...]
    fact: Fact
    article: str = ""
    price: float | None = None
    stock: int | None = None


class Span(NamedTuple):
    least: float
    most: float

    def __contains__(self, value: object) -> bool:
        return isinstance(value, int | float) and self.least <= value <= self.most

    def __str__(self) -> str:
        return _("{least:g} to {most:g} mm", least=self.least, most=self.most)


@dataclass(eq=False)
class Series:
    """One variant of a product in one diameter, in all its lengths. Tips that change no value share a series."""

    assessment: Assessment
    product: Product
    head: HeadShape
    steel: Steel
    tips: list[str]
    d: float
    from_user: bool
    washers: list[Washer]
    numbers: dict[str, float] = field(default_factory=dict)
    words: dict[str, str] = field(default_factory=dict)
    flags: set[str] = field(default_factory=set)
    facts: dict[str, Fact] = field(default_factory=dict)
    ranges: dict[str, float] = field(default_factory=dict)
    sizes: list[Size] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.assessment.maker}/{self.product.name}"

    @property
    def lengths(self) -> Span:
        """The assessment's range, or else what its listed sizes span."""
        listed = [size.length for size in self.sizes]
        return Span(self.ranges.get("length_min") or min(listed), self.ranges.get("length_max") or max(listed))

    def longest_thread(self, length: float) -> float:
        return length - self.ranges.get("unthreaded_min", 0)

    @property
    def thread_lengths(self) -> Span:
        listed = [size.threads[0] for size in self.sizes if size.threads]
        longest = self.ranges.get("thread_max") or max(listed, default=self.lengths.most)
        return Span(self.ranges.get("thread_min") or min([*listed, 4 * self.d]), longest)


class Catalogue:
    def __init__(self, path: Path, from_user: bool = False) -> None:
        """Raises `InputError` for a file that is not sound."""
        source = YamlFile.read(path)
        self.path, self.from_user = path, from_user
        with source.blamed():
            self.file = validate(CatalogueFile, source.data)
            self.assessment = self.file.assessment
            self.series = {
                fold(product.name): self._gather(index, product) for index, product in enumerate(self.file.products)
            }

    def _gather(self, index: int, product: Product) -> list[Series]:
        tables: dict[str, TableBase] = self.file.tables
        found: dict[object, Series] = {}
        for head, steel, tip, d in combinations(product.heads, product.steels, product.tips, product.diameters):
            if any(each.covers(head, steel, tip, d) for each in product.not_made):
                continue
            names = tuple(name for name in product.tables if tables[name].when.admits(head, steel, tip))
            names = tuple(name for name in names if d in (tables[name].d or tables[name].sizes or (d,)))
            if known := found.get((head, steel, d, names)):
                known.tips.append(tip)
                continue
            washers = [each for each in self.file.washers if product.name in each.products and d in each.d]
            series = Series(self.assessment, product, head, steel, [tip], d, self.from_user, washers)
            try:
                for name in names:
                    self._add(series, name, tables[name])
                _check(series)
            except ValueError as error:
                cause = f"{product.name} {d:g}, {head}, {steel}, {tip}: {error}"
                raise InputError(Problem(cause, ("products", index, "tables"))) from None
            found[head, steel, d, names] = series
        if not found:
            raise InputError(Problem(_("leaves nothing of the product"), ("products", index, "not_made")))
        return list(found.values())

    def _add(self, series: Series, name: str, table: TableBase) -> None:
        source = self.assessment.cite(table.source)
        fact = Fact(f"user's catalogue, {source}" if self.from_user else source, table.reading or "")
        for key, value in table.at(series.d).items():
            if key in series.facts:
                raise ValueError(_("the table “{name}” gives {key} a second time", name=name, key=key))
            series.facts[key] = fact
            if key in NUMBERS and isinstance(value, float):
                (series.ranges if key in RANGES else series.numbers)[key] = value * 1000 if key == "f_tens" else value
            elif key in WORDS:
                series.words[key] = str(value)
            elif value:
                series.flags.add(key)
        if sizes := table.sizes.get(series.d):
            if series.sizes:
                raise ValueError(_("the table “{name}” gives sizes a second time", name=name))
            series.sizes = [Size(length, threads, fact) for length, threads in sorted(sizes.items())]


def _check(series: Series) -> None:
    """What must be true of any screw."""
    if not series.sizes and not {"length_min", "length_max"} <= series.ranges.keys():
        raise ValueError(_("needs sizes, or length_min and length_max"))
    if series.numbers.get("d_i", 0) >= series.d:
        raise ValueError(_("d_i must be less than d"))
    if series.numbers.get("d_h", 2 * series.d) <= series.d:
        raise ValueError(_("d_h must be more than d"))
    for key, section in (("f_tens", math.pi * series.d**2 / 4), ("m_y", series.d**3 / 6)):
        if series.numbers.get(key, 0) > STRONGEST_STEEL * section:
            raise ValueError(_("{key} is more than any steel of this diameter gives", key=key))
    if series.lengths.least > series.lengths.most or series.thread_lengths.least > series.thread_lengths.most:
        raise ValueError(_("a range ends before it starts"))
    if "m_y" in series.numbers and "m_y_rule" in series.words:
        raise ValueError(_("has both m_y and m_y_rule"))
    most_threads = 2 if series.product.thread == "double" else 1
    if any(len(size.threads) > most_threads for size in series.sizes):
        raise ValueError(_("only a double thread has two thread lengths"))
