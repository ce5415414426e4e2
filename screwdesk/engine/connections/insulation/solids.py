"""One bay of a rafter in space. In the roof's own axes, x runs up the slope and z = 0 is the rafter's top."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos
from screwdesk.engine.connections.insulation.geometry import Path, build_up, geometry
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.solids.members import ON, Stuff, about, box
from screwdesk.engine.solids.model import Force, Screws, Solids
from screwdesk.engine.solids.space import DOWN, Vector, Z, every, pitched, rising, scaled
from screwdesk.language import _

_ENDLESS = (-ON, ON)


def solids(roof: Insulation) -> Solids:
    shape, pattern, slope, top = geometry(roof), roof.pattern, pitched(roof.pitch), build_up(roof)
    under_batten, width = top - roof.batten.thickness, roof.batten.width
    rafter = box("rafter", roof.rafter.material, _ENDLESS, about(0, roof.rafter.width), (-roof.rafter.depth, 0), slope)
    sides = about(0, width) if width else _ENDLESS
    batten = box("batten", roof.batten.material, _ENDLESS, sides, (under_batten, top), slope)
    batten = batten.glued(roof.batten.layers, Z)
    between = [
        box(role, stuff, _ENDLESS, _ENDLESS, z, slope)
        for role, stuff, z in (
            ("insulation", Stuff(_("Insulation"), "insulation"), (roof.sheathing, under_batten)),
            ("sheathing", Stuff(_("Sheathing"), "osb"), (0, roof.sheathing)),
        )
        if z[1] > z[0]
    ]

    def line(path: Path, x: float, axis: Vector, number: int = 2) -> Screws:
        steps = (every(number, pattern.spacing, slope.x),)
        return Screws(slope.world((x, 0, top)), slope.outwards(axis), (batten, rafter), steps, 0, path.member)

    screws, next_bay = [line(shape.main, 0, rising(-shape.main.angle))], pattern.spacing - (pattern.offset or 0)
    length = screws[0].reach(roof.screw)
    if push := shape.compression:
        screws.append(line(push, -(pattern.offset or 0), scaled(rising(push.angle), -1)))
        next_bay -= length * cos(push.angle)
    if shape.suction:
        # It stands in the middle of the room that the others leave.
        screws.append(line(shape.suction, (length * cos(shape.main.angle) + next_bay) / 2, DOWN, 1))
    return Solids(roof.screw, (batten, *between, rafter), tuple(screws), stretch=True)


def forces(roof: Insulation, result: Result) -> Iterator[Force]:
    at = pitched(roof.pitch).world((roof.pattern.spacing / 2, 0, build_up(roof) - roof.batten.thickness / 2))
    yield Force("batten", at, DOWN, _("Weight"), pushes=True)
