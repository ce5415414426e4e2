"""A jointed column in space. It stands along z."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.jointed_column.geometry import geometry
from screwdesk.engine.connections.jointed_column.inputs import JointedColumn
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.jointed.solids import jointed_solids
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import DOWN, UPRIGHT


def solids(column: JointedColumn) -> Solids:
    return jointed_solids(geometry(column), UPRIGHT)


def forces(column: JointedColumn, result: Result) -> Iterator[Force]:
    load, at = governing_load(column.loads, result), UPRIGHT.world((0, 0, -column.point_member.depth / 2))
    yield Force("point", at, DOWN, kilonewtons(load.name, load.compression), pushes=True)
