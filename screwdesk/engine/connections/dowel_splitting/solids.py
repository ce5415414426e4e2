"""Dowels and their screws in space. The loaded end is at x = 0."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.dowel_splitting.geometry import geometry
from screwdesk.engine.connections.dowel_splitting.inputs import DowelSplitting
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.solids import screws_along, timber
from screwdesk.engine.solids.members import Hole
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import X, Z, every, level
from screwdesk.language import _


def solids(joint: DowelSplitting) -> Solids:
    shape, dowels = geometry(joint), joint.dowels
    steps = every(dowels.per_row, dowels.a1, X), every(dowels.rows, dowels.a2, Z)
    holes = Hole((shape.columns[0], shape.levels[0]), dowels.diameter, steps=steps, dowel=True)
    member = timber(joint.member, 0, holes=[holes])
    return Solids(joint.screw, (member,), (screws_along(shape.paths, joint.pattern, member),))


def forces(joint: DowelSplitting, result: Result) -> Iterator[Force]:
    load = governing_load(joint.loads, result)
    text = _("{force} a dowel and plane", force=kilonewtons(load.name, load.force))
    yield Force(ROLE, (joint.dowels.end, 0, joint.member.depth / 2), level(180), text)
