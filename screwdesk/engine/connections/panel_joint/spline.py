"""The spline itself, between its two lines of screws."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Check, Limit
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import step
from screwdesk.engine.connections.panel_joint.geometry import SPLINE, overlap
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint, Spline
from screwdesk.engine.ec5.design_values import for_member
from screwdesk.engine.ec5.normal_stress import TENSION
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.lateral.group import Load
from screwdesk.engine.kits.lines import PER_METRE, Line
from screwdesk.engine.kits.panels.section import between_holes
from screwdesk.engine.parts.materials import BOARDS
from screwdesk.language import N_, _

LENGTH = Limit(
    "spline-length", "L", "Length of one piece", cure=N_("Use longer pieces, or set the screws nearer to the joint.")
)
SLENDER = 10  # the couple that turns a piece then adds less than 5 % to the force on its outer screws


def require_length(job: PanelJoint, line: Line) -> None:
    shape = overlap(job)
    line.sheet.limit(LENGTH, SPLINE, SLENDER * (shape.first + shape.last), job.length, OWN_LIMIT)


def spline_checks(
    spline: Spline, fastener: Fastener, line: Line, case: Load, along: float, pull: float
) -> Iterator[Check]:
    """A board whose strength is not declared gets a condition in place of the check."""
    sheet, material = fastener.sheet, spline.material
    t, board = sheet.given(spline.thickness, "t_s", "mm", "Thickness of the spline"), material.kind in BOARDS
    factors = for_member(sheet, case.situation, material)

    def check(id: str, title: str, force: float, held: float, source: str) -> Check:
        held, cure = step(held, "q_Rd", PER_METRE, "The spline", source), _("Use a thicker or stronger spline.")
        return against(id, title, case.name, force, held, source, unit=PER_METRE, cure=cure, member=SPLINE)

    if along and board and material.f_v is None:
        sheet.condition(_("The spline carries the force along the joint in panel shear; its f_v,k is not entered."))
    elif along:
        f_v = sheet.strength(material, "f_v_edge" if material.f_v_edge else "f_v", "s")
        f_v = factors.design(f_v, "f_v,d,s", "Shear strength", "N/mm²")
        yield check("spline-shear", _("Spline in shear"), along, t * f_v, SHEAR)
    if pull and board and spline.f_t is None:
        sheet.condition(_("The spline carries the force across the joint in tension; its strength is not entered."))
    elif pull:
        if spline.f_t:
            f_t = sheet.given(spline.f_t, "f_t,k,s", "N/mm²", "Tensile strength across the joint", _("user's value"))
        else:
            f_t = sheet.strength(material, "f_t90", "s")
        f_t = factors.design(f_t, "f_t,d,s", "Tensile strength", "N/mm²")
        yield check("spline-tension", _("Spline in tension"), pull, between_holes(fastener, line) * t * f_t, TENSION)
