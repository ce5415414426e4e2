"""A hanging load in space. The attachment's centre is at x = 0, and the loaded edge is the underside."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections.hanging_load.geometry import geometry
from screwdesk.engine.connections.hanging_load.inputs import HangingLoad
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.reinforcing.solids import screws_along, timber
from screwdesk.engine.solids.members import ON, Stuff, about, box
from screwdesk.engine.solids.model import Force, Solids, kilonewtons
from screwdesk.engine.solids.space import DOWN
from screwdesk.language import _

HANGER = 6  # mm; only drawn


def solids(hanging: HangingLoad) -> Solids:
    attachment, member = hanging.attachment, timber(hanging.member, -(hanging.attachment.to_end or ON))
    x, z = about(0, attachment.length + HANGER), (-hanging.member.depth / 8, attachment.height)
    hanger = box("attachment", Stuff(_("Attachment"), "steel"), x, (member.sides[0] - HANGER, member.sides[0]), z)
    return Solids(hanging.screw, (member, hanger), (screws_along(geometry(hanging).paths, hanging.pattern, member),))


def forces(hanging: HangingLoad, result: Result) -> Iterator[Force]:
    load, at = governing_load(hanging.loads, result), (0, -(hanging.member.width + HANGER) / 2, 0)
    yield Force("attachment", at, DOWN, kilonewtons(load.name, load.force))
