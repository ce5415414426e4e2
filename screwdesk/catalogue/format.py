"""The catalogue file."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, PlainValidator, create_model, model_validator

from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.engine.inputs.fields import Choice, FieldError, Length, Model, Quantity, Stress, Text, fold, unknown
from screwdesk.engine.parts.assessment import Assessment
from screwdesk.engine.parts.screws import QUANTITIES, HeadShape, Steel, Thread
from screwdesk.language import _

_SET_ELSEWHERE = ("d", "length", "thread_length", "head_thread_length", "d_w", "t_w", "f_head_washer")
RANGES = ("length_min", "length_max", "thread_min", "thread_max", "unthreaded_min")
NUMBERS = (*(key for key in QUANTITIES if key not in _SET_ELSEWHERE), *RANGES)
WORDS = ("drive", "coating", "m_y_rule")
FLAGS = ("self_drilling", "f_head_needs_thread")

# Upper bounds far above any screw, so that a value in the wrong unit is refused.
_MOST = {"m_y": 2e6, "pull_out": 1e5, "f_y": 3000, "f_u": 3000, "f_tor": 2000, "f_tens": 500, "min_angle": 90}
_MOST |= {"head_angle": 170, **dict.fromkeys(RANGES, 5000)}
_LENGTH = Quantity("mm", 0.1, 5000)


def _column(key: str) -> object:
    """One value for every diameter, or a list with one for each."""
    quantity = Quantity("", 0.1, _MOST.get(key, 100))

    def read(value: object) -> float | tuple[float | None, ...]:
        if isinstance(value, list):
            return tuple(None if each is None else quantity.read(each) for each in value)
        return quantity.read(value)

    return Annotated[object, PlainValidator(read)]


def _read_threads(value: object) -> tuple[float, ...]:
    if value is None:
        return ()
    threads = value if isinstance(value, list) else [value]
    if not 1 <= len(threads) <= 2:
        raise ValueError(_("needs a thread length, or [point thread, head thread]"))
    return tuple(map(_LENGTH.read, threads))


class Variants(Model):
    """Which variants a table holds for. A key that is left out admits all."""

    head: tuple[HeadShape, ...] = ()
    steel: tuple[Steel, ...] = ()
    tip: tuple[Text, ...] = ()

    def admits(self, head: str, steel: str, tip: str) -> bool:
        return all(
            not wanted or has in wanted for wanted, has in ((self.head, head), (self.steel, steel), (self.tip, tip))
        )


class TableBase(Model):
    source: Text
    reading: Text | None = None
    when: Variants = Variants.model_construct()
    d: tuple[Length, ...] = ()
    sizes: dict[Length, dict[Length, Annotated[tuple[float, ...], PlainValidator(_read_threads)]]] = {}
    drive: Text | tuple[Text | None, ...] | None = None
    coating: Text | None = None
    m_y_rule: Annotated[Literal["outer", "core", "core-yield"], Choice()] | None = None
    self_drilling: bool | None = None
    f_head_needs_thread: bool | None = None

    @model_validator(mode="after")
    def _columns_match(self) -> Self:
        if len(set(self.d)) < len(self.d):
            raise FieldError("d", _("lists a diameter twice"))
        for key, column in self.columns.items():
            if isinstance(column, tuple) and len(column) != len(self.d):
                raise FieldError(
                    key, _("has {values} values for {diameters} diameters", values=len(column), diameters=len(self.d))
                )
        for d, sizes in self.sizes.items():
            if self.d and d not in self.d:
                raise FieldError("sizes", _("has the diameter {d:g}, which d does not list", d=d))
            for length, threads in sizes.items():
                if sum(threads) > length:
                    raise FieldError(
                        "sizes", _("the thread of {d:g} × {length:g} is longer than the screw", d=d, length=length)
                    )
        return self

    @property
    def columns(self) -> dict[str, object]:
        return {key: column for key in (*NUMBERS, *WORDS, *FLAGS) if (column := getattr(self, key)) is not None}

    def at(self, d: float) -> dict[str, object]:
        """The values for one of its diameters."""
        cells = {key: each[self.d.index(d)] if isinstance(each, tuple) else each for key, each in self.columns.items()}
        return {key: cell for key, cell in cells.items() if cell is not None}


Table: type[TableBase] = create_model("Table", __base__=TableBase, **{key: (_column(key), None) for key in NUMBERS})  # type: ignore[call-overload]


class Combination(Model):
    head: HeadShape | None = None
    steel: Steel | None = None
    tip: Text | None = None
    d: Length | None = None

    def covers(self, head: str, steel: str, tip: str, d: float) -> bool:
        return (
            self.head in (None, head)
            and self.steel in (None, steel)
            and self.tip in (None, tip)
            and self.d in (None, d)
        )


class Product(Model):
    """The first head, steel and tip are the default variant."""

    name: Text
    description: Text
    thread: Thread
    heads: tuple[HeadShape, ...]
    steels: tuple[Steel, ...]
    tips: tuple[Text, ...]
    diameters: tuple[Length, ...]
    not_made: tuple[Combination, ...] = ()
    tables: tuple[Text, ...]

    @model_validator(mode="after")
    def _nothing_is_empty(self) -> Self:
        for key in ("heads", "steels", "tips", "diameters", "tables"):
            if not 1 <= len(getattr(self, key)) <= 30:
                raise FieldError(key, _("needs from 1 to 30 entries"))
        return self


class Washer(Model):
    name: Text
    products: tuple[Text, ...]
    source: Text
    reading: Text | None = None
    d: tuple[Length, ...]
    diameter: tuple[Length, ...] = ()  # without it and the thickness, the user enters both
    thickness: tuple[Length, ...] = ()
    f_head: tuple[Stress, ...] = ()  # without it, the head's own parameter and diameter count

    @model_validator(mode="after")
    def _columns_match(self) -> Self:
        for key in ("diameter", "thickness", "f_head"):
            given = self.f_head if key == "f_head" else self.diameter or self.thickness
            if given and len(getattr(self, key)) != len(self.d):
                raise FieldError(key, _("needs {diameters} values, one for each diameter", diameters=len(self.d)))
        if len(set(self.d)) < len(self.d):
            raise FieldError("d", _("lists a diameter twice"))
        return self


def _with_known_uses(assessment: Assessment) -> Assessment:
    """A use has the name of the type of connection that it was made for."""
    names, rules = {fold(name): name for name in TYPE_NAMES}, assessment.rules
    for key in rules.uses:
        if fold(key) not in names:
            raise FieldError(f"rules.uses.{key}", unknown("use", key, list(TYPE_NAMES)))
    uses = {names[fold(key)]: use for key, use in rules.uses.items()}
    return assessment.model_copy(update={"rules": rules.model_copy(update={"uses": uses})})


class CatalogueFile(Model):
    screwdesk_catalogue: Annotated[Literal[1], Choice()]
    assessment: Annotated[Assessment, AfterValidator(_with_known_uses)]
    products: tuple[Product, ...]
    washers: tuple[Washer, ...] = ()
    tables: dict[Text, Table]  # type: ignore[valid-type]

    @model_validator(mode="after")
    def _names_refer_to_something(self) -> Self:
        if "/" in self.assessment.maker:
            raise FieldError("assessment.maker", _("may not hold a slash"))
        names = [product.name for product in self.products]
        for index, product in enumerate(self.products):
            if fold(product.name) in map(fold, names[:index]):
                raise FieldError(f"products.{index}.name", _("“{product}” names two products", product=product.name))
            for name in product.tables:
                if name not in self.tables:
                    raise FieldError(f"products.{index}.tables", _("there is no table “{name}”", name=name))
        named = {f"washers.{index}.products": washer.products for index, washer in enumerate(self.washers)}
        rules = self.assessment.rules
        named |= {f"assessment.rules.uses.{name}.products": use.products for name, use in rules.uses.items()}
        named["assessment.rules.materials.only"] = tuple(rules.materials.only)
        named["assessment.rules.compression.products"] = rules.compression.products if rules.compression else ()
        for index, axial in enumerate(rules.axial_spacings):
            named[f"assessment.rules.axial_spacings.{index}.tips_of"] = axial.tips_of
        for index, joist in enumerate(rules.joist_spacings):
            named[f"assessment.rules.joist_spacings.{index}.products"] = joist.products
        for field, products in named.items():
            for name in products:
                if name not in names:
                    raise FieldError(field, _("there is no product “{name}”", name=name))
        return self

    @model_validator(mode="after")
    def _tables_are_used(self) -> Self:
        """A table that is overlooked may hold a limit, such as a least angle."""
        tips = {tip for product in self.products for tip in product.tips}
        tables: dict[str, TableBase] = self.tables
        for name, table in tables.items():
            if not any(name in product.tables for product in self.products):
                raise FieldError(f"tables.{name}", _("no product names this table"))
            if strays := [tip for tip in table.when.tip if tip not in tips]:
                raise FieldError(f"tables.{name}.when.tip", _("no product has the tip “{tip}”", tip=strays[0]))
        return self
