"""From the forces between a floor and a wall to those on the screws and on the contact, all per metre."""

from typing import NamedTuple

from screwdesk.engine.actions.forces import heading
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cos, maximum, sin, step
from screwdesk.engine.connections.wall_floor.inputs import WallFloor, WallLoad
from screwdesk.engine.eta.inclined import TRUSS
from screwdesk.engine.kits.lateral.group import Load
from screwdesk.engine.kits.leaning_force import resultant
from screwdesk.engine.kits.lines import PER_METRE, Line

ON_A_WALL = Interpretation(
    "A floor on a wall", "A force that presses the joint together passes by contact, and gives no friction or relief."
)
IN_TURN = Interpretation(
    "Screws that lean one way and the other in turn",
    "A force in their plane pulls every second screw, which presses the members together; the others are not counted "
    "in compression. Uplift pulls them all. A force square to their plane bends them, and is combined by (8.28).",
)


class Forces(NamedTuple):
    on_screws: Load
    shear: float
    uplift: float
    out_of_plane: float  # its size
    outwards: bool
    contact: float


def resolve(job: WallFloor, load: WallLoad, line: Line) -> Forces:
    sheet, case = line.sheet, Load(load.name, load.situation(job.service_class))
    sheet.interpret(ON_A_WALL)
    shear = line.force(load.shear, "q_∥,Ed", "Along the joint")
    uplift = line.force(max(load.uplift, 0), "q_u,Ed", "Uplift")
    out = line.force(load.out_of_plane, "q_⊥,Ed", "Out of the wall's plane")
    contact = line.force(min(load.uplift, 0), "q_c,Ed", "Pressing the joint together")
    along, across = (0 if job.leaning == "along" else shear), (0 if job.leaning == "across" else out)
    tension, outwards = uplift, load.out_of_plane > 0
    if job.leaning != "straight":
        sheet.interpret(IN_TURN)
        alpha = sheet.given(job.inclination, "α_j", "°", "Screw axis to the joint face")
        slide = shear if job.leaning == "along" else out
        tension = maximum(slide / cos(alpha), (slide / cos(alpha) + uplift / sin(alpha)) / 2)
        tension = step(tension, "q_ax,Ed", PER_METRE, "Along the screws that lean one way", TRUSS)
        contact = step(contact + slide * sin(alpha) / cos(alpha), "q_c,90,Ed", PER_METRE, "On the contact", TRUSS)
    way = heading(along, across if outwards else -across)
    on_screws = case._replace(shear=resultant(along, across, PER_METRE), heading=way, tension=tension)
    return Forces(on_screws, shear, uplift, out, outwards, contact)
