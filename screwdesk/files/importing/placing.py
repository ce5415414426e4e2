"""What each column of a table is: as far as its title says so beyond doubt, and else as the user does."""

from collections import Counter
from collections.abc import Mapping
from typing import Literal, NamedTuple

from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec
from screwdesk.files.cells import DecimalMark
from screwdesk.files.importing.header import Table, holds_figure
from screwdesk.files.importing.targets import targets_of
from screwdesk.files.importing.words import is_label, names
from screwdesk.files.units import FORCE_UNITS, UNITS, force_units_in, is_force_unit, split_cell, units_for

Sign = Literal["as-given", "reversed", "magnitude", "positive", "negative"]
OPEN, LEFT_OUT = "", "-"


class Place(NamedTuple):
    target: str = OPEN  # a target's key, or `LEFT_OUT`
    unit: str = ""  # in place of the one that the table states
    sign: Sign = "as-given"


class Placement(NamedTuple):
    places: tuple[Place, ...]  # one for each column
    constants: Mapping[str, str] = {}  # by field: one value for all rows
    mark: DecimalMark = ""  # without one, the table's own numbers show which it has

    def with_place(self, column: int, place: Place) -> "Placement":
        return self._replace(places=(*self.places[:column], place, *self.places[column + 1 :]))


def signed(value: float, sign: Sign) -> float:
    """`positive` and `negative` take the size of such values, and 0 for the others."""
    sizes = {"reversed": -value, "magnitude": abs(value), "positive": max(value, 0), "negative": max(-value, 0)}
    return sizes.get(sign, value)


def by_titles(table: Table, model: type[Model]) -> Placement:
    """Of two columns that name one field, the first gives a name; for anything else the user must choose."""
    fields = [target for target in targets_of(model).values() if not target.axis]
    keys = [next((each.key for each in fields if names(column.title, each.spec)), OPEN) for column in table.columns]
    counts = Counter(keys)
    sure = (counts[key] == 1 or (key == "name" and keys.index(key) == place) for place, key in enumerate(keys))
    return Placement(tuple(Place(key if is_sure else OPEN) for key, is_sure in zip(keys, sure, strict=True)))


def stated_units(table: Table, column: int, spec: FieldSpec) -> list[str]:
    """From the nearest place that names any: title, upper header, captions. More than one leaves doubt."""
    own = table.columns[column]
    if own.unit and spec.unit:
        return [own.unit]
    if spec.unit not in FORCE_UNITS:
        return []
    units = list(own.above) or [unit for text in (*table.captions, *_footers(table)) for unit in force_units_in(text)]
    if fitting := [unit for unit in units if unit in units_for(spec.unit)]:
        return list(dict.fromkeys(fitting))
    return [unit for unit in dict.fromkeys(units) if unit not in FORCE_UNITS]  # under "[MN]", moments are not in kNm


def _footers(table: Table) -> list[str]:
    return [" ".join(row.cells).strip() for row in table.rows[-5:] if not any(map(holds_figure, row.cells))]


def may_hold_forces(table: Table, column: int) -> bool:
    """Unless its title or its unit rules that out, or all that it holds is text or zero."""
    title, unit = table.columns[column].title, table.columns[column].unit
    if not is_force_unit(unit) and (is_label(title) or unit in UNITS["mm"]):
        return False
    figures = (cell for cell in table.cells(column) if is_force_unit(unit) or holds_figure(cell) or cell[0] == "#")
    return any(split_cell(cell)[0].strip("+-−–0.,") for cell in figures)
