"""The spline itself, between its two lines of screws."""

import math

from screwdesk.engine.calculation.results import Limit
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import step
from screwdesk.engine.connections.panel_joint.geometry import SPLINE, overlap
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint, Spline
from screwdesk.engine.ec5.design_values import Modification, for_member
from screwdesk.engine.ec5.normal_stress import TENSION
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.lateral.group import Load
from screwdesk.engine.kits.lines import PER_METRE, Line
from screwdesk.engine.kits.panels.section import between_holes
from screwdesk.engine.kits.section import STRESS
from screwdesk.engine.parts.materials import BOARDS
from screwdesk.language import N_, _

LENGTH = Limit(
    "spline-length", "L", "Length of one piece", cure=N_("Use longer pieces, or set the screws nearer to the joint.")
)
SLENDER = 10  # the couple that turns a piece then adds less than 5 % to the force on its outer screws
_IN_SHEAR = N_("The spline has a characteristic strength in panel shear of at least {strength:g} N/mm².")
_IN_TENSION = N_("Across the joint, the spline has a characteristic tensile strength of at least {strength:g} N/mm².")


class Strip:
    """A board whose strength is not declared gets a condition in place of the check."""

    def __init__(self, job: PanelJoint, spline: Spline, fastener: Fastener, line: Line) -> None:
        self.spline, self.material, self.sheet = spline, spline.material, fastener.sheet
        self.t = self.sheet.given(spline.thickness, "t_s", "mm", "Thickness of the spline")
        self.net = between_holes(fastener, line)
        self._needed: dict[str, float] = {}  # by the condition that states it
        shape = overlap(job)
        least = SLENDER * (shape.first + shape.last)
        self.sheet.limit(LENGTH, SPLINE, least, job.length, OWN_LIMIT)
        self.sheet.condition(_("Each piece of spline is at least {least:g} mm long.", least=least))

    def check(self, case: Load, along: float, pull: float) -> None:
        sheet, material, board = self.sheet, self.material, self.material.kind in BOARDS
        factors = for_member(sheet, case.situation, material)
        if along and board and material.f_v is None:
            self._need(_IN_SHEAR, along, factors)
        elif along:
            f_v = sheet.strength(material, "f_v_edge" if material.f_v_edge else "f_v", "s")
            f_v = factors.design(f_v, "f_v,d,s", "Shear strength", STRESS)
            self._record("spline-shear", _("Spline in shear"), case, along, self.t * f_v, SHEAR)
        if pull and board and self.spline.f_t is None:
            self._need(_IN_TENSION, pull / (self.net or 1), factors)
        elif pull:
            f_t = factors.design(self._tensile_strength(), "f_t,d,s", "Tensile strength", STRESS)
            self._record("spline-tension", _("Spline in tension"), case, pull, self.net * self.t * f_t, TENSION)

    def state_conditions(self) -> None:
        for text, strength in self._needed.items():
            self.sheet.condition(_(text, strength=math.ceil(10 * strength) / 10))

    def _tensile_strength(self) -> float:
        if self.spline.f_t is None:
            return self.sheet.strength(self.material, "f_t90", "s")
        return self.sheet.given(self.spline.f_t, "f_t,k,s", STRESS, "Strength across the joint", _("user's value"))

    def _need(self, text: str, force: float, factors: Modification) -> None:
        strength = float(force / self.t * factors.gamma_m / factors.k_mod)
        self._needed[text] = max(self._needed.get(text, 0), strength)

    def _record(self, id: str, title: str, case: Load, force: float, held: float, source: str) -> None:
        held, cure = step(held, "q_Rd", PER_METRE, "The spline", source), _("Use a thicker or stronger spline.")
        self.sheet.check(against(id, title, case.name, force, held, source, unit=PER_METRE, cure=cure, member=SPLINE))
