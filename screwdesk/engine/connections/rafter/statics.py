"""From a rafter's forces to those on its screws and on its contact."""

import math
from typing import NamedTuple

from screwdesk.engine.actions.alternating import ALTERNATING, LASTING, SHARE
from screwdesk.engine.actions.forces import heading
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import cos, maximum, sin, step
from screwdesk.engine.connections.rafter.geometry import Geometry
from screwdesk.engine.connections.rafter.inputs import Rafter, RafterLoad
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.lateral.group import Load
from screwdesk.engine.kits.leaning_force import NEGLIGIBLE, heavier, on_screws, resultant
from screwdesk.language import _

ON_ITS_SUPPORT = Interpretation(
    "A rafter on its support",
    "Under pressure the members bear on each other, and friction is not counted. The screws carry all that acts along "
    "the contact, and the heel of a seat carries nothing.",
)
ROLLING_OVER = Interpretation(
    "A rafter or purlin that is not blocked",
    "A force across it acts at its top, and rolls it about a point one sixth of its width from its edge. The screws "
    "hold it down, each by its distance from that point. This lever is ScrewDesk's own.",
)


class Forces(NamedTuple):
    on_screws: Load
    contact: float  # presses the members together
    width: float  # of the rafter that bears
    across: float  # the whole force across the rafter's grain, in the plane of its depth


def resolve(job: Rafter, shape: Geometry, load: RafterLoad, sheet: Sheet) -> Forces:
    sheet.interpret(ON_ITS_SUPPORT)
    up = sheet.given(load.uplift * KILO, "U_Ed", "N", "Uplift")
    out = sheet.given(load.thrust * KILO, "H_Ed", "N", "Thrust")
    along = sheet.given(load.along * KILO, "A_Ed", "N", "Along the eaves")
    pitch = sheet.given(job.pitch, "β", "°", "Pitch")
    off_roof = step(up * cos(pitch) + out * sin(pitch), "F_⊥", "N", "Square to the slope, upwards")
    if job.seat:
        opening, slide = up, -out
    else:
        opening, slide = off_roof, step(up * sin(pitch) - out * cos(pitch), "F_∥", "N", "Up the slope")
    acting = slide
    if against := _reversal(job, load, float(slide)):
        sheet.interpret(ALTERNATING)
        against = sheet.given(math.copysign(against, slide), "F_∥,r", "N", "Largest lasting force the other way")
        slide = step(slide + SHARE * against, "F_∥,alt", "N", "Alternating", "EN 1995-1-1 8.1.5")

    width, moment, pull = sheet.given(job.rafter.width, "b_1", "mm", "Width of the rafter"), 0.0, opening
    if (sideways := slide if job.is_purlin else along) and job.blocked:
        sheet.condition(_("Blocking or cleats at this support keep the rafter or purlin from rolling over."))
    elif sideways:
        sheet.interpret(ROLLING_OVER)
        height = sheet.given(job.rafter.depth / cos(shape.grain - shape.face), "h_r", "mm", "Contact to the top")
        moment = step(abs(sideways) * height, "M_r", "Nmm", "Rolling moment")
        pull = opening + moment / sheet.given(_lever(job, shape), "z", "mm", "Lever of the screws")

    pull, lean = maximum(pull, 0), shape.square - shape.face
    screws = on_screws(sheet, pull, slide, lean, "N")
    if against and lean:
        screws = heavier(screws, on_screws(sheet, pull, acting, lean, "N"))
    lengthwise, across = (along, -slide) if job.is_purlin else (screws.shear, along)
    shear, situation = resultant(lengthwise, across, "N"), load.situation(job.service_class)
    contact = step(screws.pull - opening, "F_c,Ed", "N", "On the contact")
    if contact <= NEGLIGIBLE:
        contact = 0.0
    elif moment:
        width = step(width - 2 * moment / contact, "b_c", "mm", "Width that bears")
    return Forces(
        Load(load.name, situation, shear, heading(lengthwise, across), screws.tension), contact, width, off_roof
    )


def _reversal(job: Rafter, load: RafterLoad, slide: float) -> float:
    """The largest lasting force against this slide along the contact."""
    if load.duration not in LASTING or abs(slide) <= NEGLIGIBLE:
        return 0.0
    slope = 0 if job.seat else job.pitch
    slides = (other.uplift * sin(slope) - other.thrust * cos(slope) for other in job.loads if other.duration in LASTING)
    return KILO * max(0.0, *(-each if slide > 0 else each for each in slides))


def _lever(job: Rafter, shape: Geometry) -> float:
    """That which gives the most loaded row's force, as if all rows carried it."""
    middle = job.rafter.width / 3
    arms = [max(middle + y, 0) for y in shape.rows.planes()]
    return min(sum(arm**2 for arm in arms) / (len(arms) * arms[-1]), middle)
