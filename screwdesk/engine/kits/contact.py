"""Timber that is pressed across its grain by a support or by another member (6.1.5)."""

from typing import Annotated

from pydantic import Field

from screwdesk.engine.calculation.results import Change, Check, Limit
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.calculation.trace import indexed, step
from screwdesk.engine.ec5 import bearing as ec5
from screwdesk.engine.ec5.design_values import Situation
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.inputs.fields import Quantity
from screwdesk.engine.kits.section import Section
from screwdesk.engine.parts.materials import Material
from screwdesk.language import _

SEAT_DEPTH = Limit("seat-depth", "t_s", "Depth of the seat", upper=True)
BearingFactor = Annotated[
    float,
    Quantity("", 1, 1.75),
    Field(title="Factor k_c,90", description="With loads at least 2 h away: 1.5 for solid softwood, 1.75 for glulam"),
]


def require_k_c90(sheet: Sheet, material: Material, length: float, k_c90: float, field: str) -> None:
    """The user's factor, from the input `field`, on a contact of this length."""
    if k_c90 > (largest := ec5.largest_k_c90(material.kind, length)):
        reason = _(
            "k_c,90 is at most {largest:g} for {material} on {length:g} mm",
            largest=largest,
            material=material.name,
            length=length,
        )
        sheet.outside(reason, ec5.BEARING, change=Change(field, largest))
    elif k_c90 > 1:
        sheet.condition(_("k_c,90 = {k:g} holds only while the loads are at least 2 h away from the support.", k=k_c90))


def beside_seat(whole: Section, cut: float) -> Section:
    """The section that a seat leaves, `cut` deep square to the grain."""
    whole.sheet.limit(SEAT_DEPTH, whole.part.role, whole.h / 3, cut, OWN_LIMIT)
    return whole._replace(h=step(whole.h - cut, "h_ef", "mm", "Depth beside the seat"))


def contact(
    member: Section, load: str, situation: Situation, force: float, area: float, k_c90: float = 1, alpha: float = 90
) -> Check:
    """`area` is the effective one, and `alpha` the angle from force to grain."""
    f_c90 = member.strength("f_c90", situation)
    if alpha == 90:
        strength, source = k_c90 * f_c90, ec5.BEARING
    else:
        strength = ec5.strength_at_angle(member.strength("f_c0", situation), f_c90, k_c90, alpha)
        source = ec5.AT_AN_ANGLE
    resistance = step(strength * area, indexed("F_c,90,Rd", member.part.tag), "N", "Timber in bearing", source)
    cure = _("Use a longer or wider contact, or reinforce it.")
    return against("bearing", _("Bearing"), load, force, resistance, source, cure=cure, member=member.part.role)
