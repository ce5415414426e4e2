"""A joist on a header in space. The joint is x = 0, the header's top z = 0, and the joist's axis y = 0."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.joist_header.geometry import geometry
from screwdesk.engine.connections.joist_header.inputs import JoistOnHeader
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.inclined_screws.solids import screws_on
from screwdesk.engine.solids.members import ON, about, box
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import DOWN, Z, turned

ACROSS = turned(90)


def solids(connection: JoistOnHeader) -> Solids:
    beam, hung, shape = connection.header, connection.joist, geometry(connection)
    length = -ON, shape.rows.spread / 2 + (beam.end or ON)
    header = box("header", beam.material, length, (0, beam.width), (-beam.depth, 0), ACROSS)
    joist = box("joist", hung.material, (0, ON), about(0, hung.width), (-hung.drop - hung.depth, -hung.drop))
    header, joist = header.glued(beam.layers, Z if beam.flat else (0, -1, 0)), joist.glued(hung.layers, Z)
    members = {"header": header, "joist": joist}
    screws = (screws_on(course, members, shape.rows, which) for which, course in enumerate(shape.courses))
    return Solids(connection.screw, (header, joist), tuple(screws))


def forces(connection: JoistOnHeader, result: Result) -> Iterator[Force]:
    load, joist = governing_load(connection.loads, result), connection.joist
    at, down = (0.7 * joist.depth, 0, -joist.drop - joist.depth / 2), load.shear >= 0
    yield Force("joist", at, DOWN if down else Z, kilonewtons(load.name, load.shear), pushes=down)
