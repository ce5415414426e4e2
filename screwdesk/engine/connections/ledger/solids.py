"""A few bays of a ledger in space. It runs along x from its end, and the support lies on the side of positive y."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.ledger.geometry import LEDGER, SUPPORT, geometry
from screwdesk.engine.connections.ledger.inputs import Ledger, Support
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.lines import BAYS_SHOWN, kilonewtons_per_metre
from screwdesk.engine.solids.members import ON, Member, about, box
from screwdesk.engine.solids.model import Force, Screws, Solids
from screwdesk.engine.solids.space import DOWN, UPRIGHT, Vector, X, every, scaled
from screwdesk.language import N_

OUT: Vector = (0, -1, 0)
STUDS = {SUPPORT: N_("Stud"), N_("next stud"): N_("Next stud")}


def solids(job: Ledger) -> Solids:
    shape, pattern, support = geometry(job), job.pattern, job.support
    board = box(LEDGER, job.ledger.material, (0, ON), (-job.ledger.thickness, 0), (-job.ledger.depth, 0))
    (out, level), axis = shape.courses[0].entry, (0, sin(job.inclination), cos(job.inclination))
    rows, places = every(pattern.rows, pattern.a2, DOWN), min(shape.places, BAYS_SHOWN + 1)
    if not support.width:
        behind = _support(support, SUPPORT, (0, ON))
        screws = Screws((pattern.end, -out, level), axis, (board, behind), (every(places, pattern.spacing, X), rows))
        return Solids(job.screw, (board, behind), (screws,), stretch=True)
    centres = [pattern.end + place * pattern.spacing for place in range(min(places, 2))]
    studs = [
        _support(support, role, about(x, support.width))._replace(name=name)
        for (role, name), x in zip(STUDS.items(), centres, strict=False)
    ]
    arrays = (Screws((x, -out, level), axis, (board, stud), (rows,)) for x, stud in zip(centres, studs, strict=True))
    return Solids(job.screw, (board, *studs), tuple(arrays), stretch=True)


def _support(support: Support, role: str, along: tuple[float, float]) -> Member:
    height, thickness = (support.drop - support.height, support.drop), (0, support.thickness)
    if support.upright:
        member = box(role, support.material, height, thickness, (-along[1], -along[0]), UPRIGHT)
    else:
        member = box(role, support.material, along, thickness, height)
    return member.glued(support.layers, OUT)


def forces(job: Ledger, result: Result) -> Iterator[Force]:
    load, board = governing_load(job.loads, result), job.ledger
    at = job.pattern.end + job.pattern.spacing / 2, -min(job.eccentricity, board.thickness), -board.depth / 2
    for size, way, pushes in (
        (load.down, DOWN, load.down > 0),
        (load.along, X, load.along > 0),
        (load.away, OUT, load.away < 0),
    ):
        if size:
            yield Force(LEDGER, at, scaled(way, 1 if size > 0 else -1), kilonewtons_per_metre(load.name, size), pushes)
