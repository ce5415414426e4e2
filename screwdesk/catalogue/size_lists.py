"""Sizes that the user adds to a product from a supplier's list. They are kept in the user's data folder."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal
from urllib.parse import quote

from pydantic import Field

from screwdesk.catalogue.choosing import find_series
from screwdesk.catalogue.products import Series, Size
from screwdesk.engine.inputs.fields import Choice, FieldError, Length, Model, Quantity, Text, fold
from screwdesk.engine.inputs.schema import to_plain
from screwdesk.engine.parts.screws import SIZE_LIST, Fact, HeadShape, ScrewChoice, Steel
from screwdesk.files.problems import InputError, Problem, validate
from screwdesk.files.text import write_atomically
from screwdesk.files.yaml_file import YamlFile, to_yaml
from screwdesk.language import _


class SizeRow(Model):
    d: Length = Field(title="Diameter d")
    length: Length
    thread_length: Length
    article: Text | None = Field(None, title="Article number")
    price: Annotated[float, Quantity("", 0, 1e6)] | None = Field(None, description="Of one screw")
    stock: Annotated[int, Quantity("", 0, 1e9, whole=True)] | None = Field(None, description="How many you have")


class SizeList(Model):
    screwdesk_sizes: Annotated[Literal[1], Choice()]
    product: Text
    head: HeadShape | None = None
    steel: Steel | None = None
    tip: Text | None = None
    sizes: tuple[SizeRow, ...]

    def place(self, of_product: list[Series], row: SizeRow) -> tuple[Series, Size]:
        """Raises `FieldError` for a row that the assessment does not cover."""
        choice = ScrewChoice.model_construct(
            product=self.product, d=row.d, length=row.length, head=self.head, steel=self.steel, tip=self.tip
        )
        series, _tip = find_series(of_product, choice)
        if row.length not in series.lengths:
            cause = _("is {value:g}, but the assessment covers {span}", value=row.length, span=series.lengths)
            raise FieldError("length", cause)
        listed = any((size.length, size.threads[:1]) == (row.length, (row.thread_length,)) for size in series.sizes)
        if not listed and row.thread_length not in series.thread_lengths:
            cause = _(
                "is {value:g}, but the assessment covers {span}", value=row.thread_length, span=series.thread_lengths
            )
            raise FieldError("thread_length", cause)
        if row.thread_length > (longest := series.longest_thread(row.length)):
            raise FieldError("thread_length", _("is longer than the screw allows, {longest:g} mm", longest=longest))
        return series, Size(row.length, (row.thread_length,), Fact(SIZE_LIST), row.article or "", row.price, row.stock)

    def placed(self, of_product: list[Series]) -> list[tuple[Series, Size]]:
        placed = []
        for index, row in enumerate(self.sizes):
            try:
                placed.append(self.place(of_product, row))
            except FieldError as error:
                raise InputError(Problem(str(error), ("sizes", index, error.field))) from None
        return placed


def add_sizes(folder: Path, variant: SizeList, rows: Sequence[SizeRow]) -> Path:
    """Store `rows` with those that the variant already has. A size that is there already is replaced."""
    parts = (*variant.product.split("/", 1), variant.head, variant.steel, variant.tip)
    stem = "-".join(quote(fold(part), safe="+") for part in parts if part)  # no two products share a file
    path = folder / "sizes" / f"{stem}.yaml"
    known: tuple[SizeRow, ...] = ()
    if path.exists():
        source = YamlFile.read(path)
        with source.blamed():
            known = validate(SizeList, source.data).sizes
    merged = {(row.d, row.length, row.thread_length): row for row in (*known, *rows)}
    stored = variant.model_copy(update={"sizes": tuple(merged[key] for key in sorted(merged))})
    write_atomically(path, to_yaml(to_plain(stored)).encode(), make_folder=True)
    return path
