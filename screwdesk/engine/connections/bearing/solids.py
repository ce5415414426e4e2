"""A reinforced bearing in space. The grain is level, so a sloping beam's seat is tilted."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.bearing.geometry import geometry
from screwdesk.engine.connections.bearing.inputs import Bearing
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.reinforcing.solids import screws_along, timber
from screwdesk.engine.solids.members import ON, Stuff, box
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import pitched, rising
from screwdesk.language import _

PLATE = 15  # mm; only drawn


def solids(bearing: Bearing) -> Solids:
    shape, angle, support = geometry(bearing), bearing.angle, bearing.support
    left, (x, z) = -ON if shape.end is None else 0, shape.heel
    underside = []
    if angle < 90:
        plumb = x - z * cos(angle) / sin(angle)  # where the seat's plumb cut meets the underside
        outer = [(left, 0), (plumb, 0)] if plumb > left else [(left, z - x * sin(angle) / cos(angle))]
        underside = [*outer, shape.heel, shape.toe]
    member = timber(bearing.member, left, underside=underside)
    steel, seat = Stuff(_("Steel plate"), "steel"), pitched(angle - 90, (x, 0, z))
    plate = box("plate", steel, (0, support.length), member.sides, (-PLATE, 0), seat)
    return Solids(bearing.screw, (member, plate), (screws_along(shape.paths, bearing.pattern, member),))


def forces(bearing: Bearing, result: Result) -> Iterator[Force]:
    load, shape = governing_load(bearing.loads, result), geometry(bearing)
    middle = (shape.heel[0] + shape.toe[0]) / 2, 0, shape.heel[1] / 2
    yield Force("plate", middle, rising(bearing.angle), kilonewtons(load.name, load.force), pushes=True)
