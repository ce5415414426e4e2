"""Splitting of a member that is loaded across its grain: by (8.4), or by the formula that the annex has for it."""

from typing import NamedTuple

from screwdesk.engine.calculation.factors import DURATIONS, DurationName
from screwdesk.engine.calculation.results import ROUNDING, Check, Interpretation
from screwdesk.engine.calculation.sheet import Sheet, against
from screwdesk.engine.calculation.trace import cite, indexed, maximum, step
from screwdesk.engine.ec5 import brittle, transverse
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.kits.connection import KILO
from screwdesk.engine.parts.members import Part
from screwdesk.language import N_, _

TRANSVERSE = Interpretation(
    "Transverse connections",
    "The annex's formula takes the whole force across the grain, and t_pen is the screw's reach into the member. It "
    "holds for one connection, clear of others and of a cantilever's end. (8.4) stays for screws in tension, end "
    "grain, the shear from a moment, a line of screws, other fasteners, the edge of LVL, and timber without a value of "
    "f_t,90,k.",
)
_CURE = N_("Move the screws away from the loaded edge, or reinforce the member.")


class Rows(NamedTuple):
    """The screws of a connection that pulls across the grain, in rows along it."""

    d: float
    duration: DurationName  # of the load
    number: int = 1
    spacing: float = 0
    length: float = 0  # of a row, between its outermost screws
    through_steel: bool = False
    both_sides: bool = False
    endless: bool = False  # a line of screws, which the formula does not cover


class Crack(NamedTuple):
    """The sizes of (8.4). Without `rows`, no annex has another formula for it."""

    part: Part
    b: float
    h_e: float
    h: float
    rows: Rows | None = None


def by_the_annex(sheet: Sheet, part: Part) -> bool:
    """LVL's f_t,90,k holds in the plane of its veneers, so not for screws in its edge."""
    has_strength = part.material.kind in transverse.F_T90 or (part.material.f_t90 and not part.lvl_edge)
    return "splitting" in sheet.factors.annex.values and bool(has_strength)


def splitting(
    sheet: Sheet, crack: Crack, load: str, force: float, member_shear: float | None, factors: Modification
) -> Check:
    role, tag = _(crack.part.role), crack.part.tag
    inside = 0 < crack.h_e < crack.h - ROUNDING
    if "splitting" in sheet.factors.annex.values:
        sheet.interpret(TRANSVERSE)
        if crack.rows and inside and _too_low(crack, crack.rows):
            return _not_allowed(sheet, crack, load, force)
        if crack.rows and inside and not crack.rows.endless and by_the_annex(sheet, crack.part):
            return _transverse(sheet, crack, crack.rows, load, force, factors)
    if member_shear is not None:
        shear = sheet.given_in(crack.part, member_shear * KILO, "V_Ed", "N", "Shear in the {role} member")
        force = step(maximum(shear, force / 2), indexed("F_90,Ed", tag), "N", "Across the grain", "EN 1995-1-1 (8.3)")
    capacity = 0.0
    if inside:
        b = sheet.given_in(crack.part, crack.b, "b", "mm", "Width that splits, {role} member")
        capacity = cite(brittle.splitting(b, *_heights(sheet, crack)), index=tag)
        capacity = factors.design(capacity, indexed("F_90,Rd", tag), "Splitting")
    return against("splitting", _("Splitting"), load, force, capacity, brittle.SPLITTING, remark=role, cure=_(_CURE))


def _too_low(crack: Crack, rows: Rows) -> bool:
    """For a lasting load, wherever no cross layers hold the grain together."""
    lasting = DURATIONS.index(rows.duration) < DURATIONS.index("short")
    return lasting and not crack.part.layers and crack.h_e / crack.h < transverse.SHORT_ONLY_BELOW


def _not_allowed(sheet: Sheet, crack: Crack, load: str, force: float) -> Check:
    _note_source(sheet)
    least, role = transverse.SHORT_ONLY_BELOW * crack.h, _(crack.part.role)
    cure = _("A lasting load needs a row at least {least:g} mm from the loaded edge.", least=least)
    return against("splitting", _("Splitting"), load, force, 0.0, transverse.SOURCE, remark=role, cure=cure)


def _note_source(sheet: Sheet) -> None:
    if sheet.factors.annex.values["splitting"].second_hand:
        sheet.second_hand[_("the formula for transverse connections")] = None


def _heights(sheet: Sheet, crack: Crack) -> tuple[float, float]:
    h_e = sheet.given(crack.h_e, indexed("h_e", crack.part.tag), "mm", "Loaded edge to the screws")
    return h_e, sheet.given_in(crack.part, crack.h, "h", "mm", "Size along the force, {role} member")


def _transverse(sheet: Sheet, crack: Crack, rows: Rows, load: str, force: float, factors: Modification) -> Check:
    role, share = _(crack.part.role), crack.h_e / crack.h
    _note_source(sheet)
    if share > transverse.NO_CHECK_ABOVE:
        sheet.note(
            _("In the {role} member h_e/h is {share:.2f}. Above 0.7 it does not split.", role=role, share=float(share))
        )
        return Check("splitting", _("Splitting"), load, None, None, "", 0.0, transverse.SOURCE, role)
    capacity = _transverse_resistance(sheet, crack, rows, factors)
    if rows.length > crack.h:
        capacity = step(
            0.5 * capacity, indexed("F_90,max", crack.part.tag), "N", "A row longer than h", transverse.SOURCE
        )
    return against("splitting", _("Splitting"), load, force, capacity, transverse.SOURCE, remark=role, cure=_(_CURE))


def _transverse_resistance(sheet: Sheet, crack: Crack, rows: Rows, factors: Modification) -> float:
    given, material, tag = sheet.given, crack.part.material, crack.part.tag
    h_e, h = _heights(sheet, crack)
    if material.f_t90:
        f_t90 = sheet.strength(material, "f_t90", tag)
    else:
        value, source = transverse.F_T90[material.kind]
        f_t90 = given(value, indexed("f_t,90,k", tag), "N/mm²", "Tension across the grain", source)
    a_r = given(rows.length, indexed("a_r", tag), "mm", "Between the outermost screws of a row")
    heights = [
        given(crack.h - crack.h_e + row * rows.spacing, f"h_{tag},{row + 1}", "mm", "Unloaded edge to a row")
        for row in range(rows.number)
    ]
    t_pen = given(crack.b, indexed("t_pen", tag), "mm", "Reach of the screws into the member")
    t_ef = transverse.effective_depth(t_pen, rows.d, rows.through_steel, rows.both_sides)
    k_s, k_r = cite(transverse.spread_factor(a_r, h), index=tag), cite(transverse.rows_factor(heights), index=tag)
    f_t90d = factors.design(f_t90, indexed("f_t,90,d", tag), "Tension across the grain", "N/mm²")
    return cite(transverse.resistance(k_s, k_r, h_e, h, cite(t_ef, index=tag), f_t90d), index=tag)
