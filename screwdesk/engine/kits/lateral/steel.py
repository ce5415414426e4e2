"""A steel plate under the heads of a group."""

from collections.abc import Sequence

from screwdesk.engine.calculation.trace import cos, sin, step
from screwdesk.engine.kits.lateral.group import Load
from screwdesk.engine.kits.lateral.moment import ScrewForce, cuts, eccentric_moment
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.kits.plate import strength
from screwdesk.engine.kits.plate.holes import Plate


def check_plate(resistance: Resistance, plate: Plate, load: Load, forces: Sequence[ScrewForce]) -> None:
    """`forces` are those on the screws, under a moment."""
    sheet, fastener, seat, name = resistance.sheet, resistance.fastener, resistance.group.head, load.name
    shear, angle = sheet.given(load.shear, "F_v,Ed", "N", "Design shear"), resistance.force_angle(seat, load.heading)
    bearing = shear
    if forces:
        bearing = resistance.n * sheet.given(
            max(each.size for each in forces), "F_max", "N", "Largest force on a screw"
        )
    if bearing:
        sheet.check(strength.bearing(fastener, plate, name, bearing))

    along = step(shear * cos(angle), "F_0,Ed,1", "N", "Force along the plate")
    pulls = plate.layout.end is None or cos(seat.force_angle(load.heading)) > 0
    tension, compression = (along, 0.0) if pulls else (0.0, along)
    if (own := load.member_tensions.get(seat.part.role)) is not None:
        tension = sheet.given(own, "N_Ed,1", "N", "Tension in the plate")
        compression = along - tension if along > tension else 0.0
    if tension:
        sheet.check(strength.tension(fastener, plate, name, tension))
    if along and pulls and (tearing := strength.block_tearing(fastener, plate, name, along)):
        sheet.check(tearing)
    if compression:
        sheet.check(strength.compression(fastener, plate, name, compression))

    if forces:
        inside = cuts(seat, forces, None)
        across = sheet.given(inside.shear, "V_Ed,1", "N", "Largest shear at a cut through the group")
        moment = sheet.given(inside.moment, "M_Ed,1", "Nmm", "Largest moment at the group")
    else:
        across = step(shear * sin(angle), "F_90,1", "N", "Force across the plate")
        moment = eccentric_moment(sheet, seat, load.heading, along, across)
        across = across / 2 if plate.layout.end is None else across
    if across:
        sheet.check(strength.shear(fastener, plate, name, across))
    if moment:
        sheet.check(strength.bending(fastener, plate, name, moment, max(tension, compression)))
