"""A beam that screws run through along its depth, so that they take from its width."""

from typing import Annotated

from pydantic import Field

from screwdesk.engine.actions.forces import Reversible
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import step
from screwdesk.engine.ec5.normal_stress import NET_SECTION
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.sizes import deducted_diameter
from screwdesk.engine.inputs.fields import Quantity
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.kits.section import Section

BeamMoment = Annotated[
    float,
    Quantity("kNm", -100_000, 100_000),
    Reversible(alternates=False),  # it does not pass through the screws
    Field(description="In the member at the screws; without it, bending is not checked"),
]


def design_moment(sheet: Sheet, kilonewton_metres: float) -> float:
    return sheet.given(abs(kilonewton_metres) * KILO**2, "M_Ed", "Nmm", "Design moment")


def beside_screws(fastener: Fastener, section: Section, rows: int) -> Section:
    """What this many screws side by side leave of it."""
    if not (diameter := deducted_diameter(fastener)):
        return section
    given = fastener.sheet.given
    lost = given(rows, "n_90", "", "Screws side by side") * given(diameter, "d_net", "mm", "Diameter to deduct")
    return section._replace(b=step(section.b - lost, "b_net", "mm", "Width at the screws", NET_SECTION))
