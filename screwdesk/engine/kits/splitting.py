"""Splitting of a member that is loaded across its grain."""

from typing import NamedTuple

from screwdesk.engine.calculation.results import ROUNDING, Check
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.calculation.trace import cite, indexed, maximum, step
from screwdesk.engine.ec5 import brittle
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.parts.members import Part


class Crack(NamedTuple):
    """The sizes of (8.4)."""

    part: Part
    b: float
    h_e: float
    h: float


def splitting(
    sheet: Sheet, crack: Crack, load: str, force: float, member_shear: float | None, factors: Modification
) -> Check:
    given, role, tag = sheet.given, crack.part.role, crack.part.tag
    if member_shear is not None:
        shear = given(member_shear * KILO, indexed("V_Ed", tag), "N", f"Shear in the {role} member")
        force = step(maximum(shear, force / 2), indexed("F_90,Ed", tag), "N", "Across the grain", "EN 1995-1-1 (8.3)")
    capacity = 0.0
    if 0 < crack.h_e < crack.h - ROUNDING:
        b = given(crack.b, indexed("b", tag), "mm", f"Width that splits, {role} member")
        h_e = given(crack.h_e, indexed("h_e", tag), "mm", "Loaded edge to the screws")
        h = given(crack.h, indexed("h", tag), "mm", f"Size along the force, {role} member")
        capacity = factors.design(cite(brittle.splitting(b, h_e, h), index=tag), indexed("F_90,Rd", tag), "Splitting")
    cure = "Move the screws away from the loaded edge, or reinforce the member."
    return against("splitting", "Splitting", load, force, capacity, brittle.SPLITTING, remark=role, cure=cure)
