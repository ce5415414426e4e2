"""From a ledger's forces to those on its screws and on its contact, all per metre."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from screwdesk.engine.actions.forces import heading
from screwdesk.engine.calculation.cases import Gain
from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import cos, maximum, sin, step
from screwdesk.engine.connections.ledger.geometry import LEDGER, Geometry
from screwdesk.engine.connections.ledger.inputs import Ledger, LedgerLoad
from screwdesk.engine.ec5.groups import effective_in_tension
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.lateral.group import Load
from screwdesk.engine.kits.leaning_force import OnScrews, heavier, on_screws, resultant
from screwdesk.engine.kits.lines import PER_METRE

LEVER = Limit("lever", "z", "Lever of the screws that hold the eccentricity")
ECCENTRIC = Interpretation(
    "The eccentricity of a ledger",
    "A load q at e pulls on the upper row with q e/z, where z runs to a point one sixth of the contact's depth above "
    "its lower edge; uplift mirrors this. That lever is ScrewDesk's own. Forces along the ledger act in the support's "
    "face, and those away from it at the screws. One that presses the ledger on relieves nothing.",
)


class Forces(NamedTuple):
    on_screws: Load
    contact: float
    down: float
    along: float  # not negative
    away: float  # not negative


def resolve(job: Ledger, shape: Geometry, load: LedgerLoad, gains: Sequence[Gain], fastener: Fastener) -> Forces:
    """The load holds its `gains` already."""
    sheet, alpha = fastener.sheet, job.inclination
    sheet.interpret(ECCENTRIC)
    down = sheet.given(load.down, "q_Ed", PER_METRE, "Downwards")
    along = sheet.given(abs(load.along), "q_a,Ed", PER_METRE, "Along the ledger")
    away = sheet.given(max(load.away, 0), "w_Ed", PER_METRE, "Away from the wall")
    screws, prying = _on_screws(job, shape, down, away, fastener)
    if alpha < 90 and (gain := sum(each.amount for each in gains if each.field == "down")):
        acting = sheet.given(load.down - math.copysign(gain, load.down), "q_0,Ed", PER_METRE, "Before alternating")
        screws = heavier(screws, _on_screws(job, shape, acting, away, fastener)[0])
    contact = prying if alpha == 90 else screws.pull - away
    if load.away < 0:
        contact = contact + sheet.given(-load.away, "w_c,Ed", PER_METRE, "Towards the wall")
    shear, situation = resultant(along, screws.shear, PER_METRE), load.situation(job.service_class)
    carried = Load(load.name, situation, shear, heading(along, screws.shear), screws.tension)
    return Forces(carried, contact, down, along, away)


def _on_screws(job: Ledger, shape: Geometry, down: float, away: float, fastener: Fastener) -> tuple[OnScrews, float]:
    """With the pull on the outer row."""
    sheet, alpha = fastener.sheet, job.inclination
    rows, prying = sheet.given(job.pattern.rows, "m", "", "Rows"), _prying(job, shape, down, fastener)
    # The outer row's force counts as if all rows carried it. Leaning screws share what clamps the ledger evenly.
    pull = away + (effective_in_tension(rows) if alpha == 90 else rows) * prying if prying else away
    if alpha < 90 and down > 0:
        angle = sheet.given(alpha, "α_j", "°", "Screw axis to the support's face")
        pull = maximum(pull, down * sin(angle) / cos(angle))
    return on_screws(sheet, pull, -down, 90 - alpha, PER_METRE), prying


def _prying(job: Ledger, shape: Geometry, down: float, fastener: Fastener) -> float:
    """The pull on the outer row. Without a lever the connection fails by that."""
    if not down or not job.eccentricity:
        return 0.0
    sheet, upper, lower = fastener.sheet, shape.courses[0].crossing[1], shape.courses[-1].crossing[1]
    lever = upper + 5 * shape.contact / 6 if down > 0 else -lower - shape.contact / 6
    sheet.limit(LEVER, LEDGER, fastener.d, lever, OWN_LIMIT)
    e = sheet.given(job.eccentricity, "e", "mm", "Eccentricity")
    z = sheet.given(max(lever, fastener.screw.d), "z", "mm", "Lever of the outer row")
    return step(abs(down) * e / z, "q_e,Ed", PER_METRE, "Pull on the outer row", OWN_LIMIT)
