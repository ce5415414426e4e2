"""A reinforced member on the sheet: its sizes, its sections and the clause that covers it."""

from screwdesk.engine.calculation.results import Check
from screwdesk.engine.calculation.trace import maximum, step
from screwdesk.engine.ec5.design_values import Modification, Situation, for_connection
from screwdesk.engine.ec5.rectangle_shear import SHEAR
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.connection import KILO, LoadCase
from screwdesk.engine.kits.reinforcing.inputs import Reinforcement
from screwdesk.engine.kits.screwed_beam import beside_screws, design_moment
from screwdesk.engine.kits.section import Section
from screwdesk.language import _


class Member:
    def __init__(self, connection: Reinforcement, fastener: Fastener) -> None:
        self.fastener, self.sheet = fastener, fastener.sheet
        self.service_class, self.part = connection.service_class, connection.member.part
        self.b = self.length(connection.member.width, "b", "Width")
        self.h = self.length(connection.member.depth, "h", "Depth")
        self.whole = Section(self.sheet, self.part, self.b, self.h)
        use = fastener.rules.uses.get(connection.type)
        self.clause = (use.formulas or fastener.cite(use)) if use else fastener.screw.assessment.number

    def length(self, value: float, symbol: str, title: str) -> float:
        return self.sheet.given(value, symbol, "mm", title)

    def force(self, kilonewtons: float, symbol: str, title: str) -> float:
        return self.sheet.given(abs(kilonewtons) * KILO, symbol, "N", title)

    def situation(self, load: LoadCase) -> Situation:
        return load.situation(self.service_class)

    def screw_factors(self, load: LoadCase) -> Modification:
        return for_connection(self.sheet, self.situation(load), self.part.material)

    def design_strength(self, name: str, load: LoadCase) -> float:
        """`name` is a field of `Material`. A pressure acts along the depth."""
        return self.whole.strength(name, self.situation(load), along_h=True)

    def shear_beside(self, section: Section, load: LoadCase, force: float, given: float | None) -> Check:
        """Beside a force across the grain that the beam carries both ways. `given` is the load case's, in kN."""
        if given is None:
            shear, remark = force / 2, _("half the force, the least it can be")
            self.sheet.condition(
                _("The beam's shear on either side is half the force. Where it is more, enter it in the load case.")
            )
        else:
            shear = maximum(self.force(given, "V_Ed,0", "Shear in the beam, as given"), force / 2)
            remark = _("as given") if given * KILO >= force / 2 else _("half the force, the least it can be")
        shear = step(shear, "V_Ed", "N", "Shear in the beam", SHEAR)
        return section.shear(load.name, self.situation(load), shear)._replace(remark=remark)

    def check_bending_at_screws(self, load: LoadCase, moment: float | None, rows: int, section: Section) -> None:
        """Under the load case's moment in kNm, if it gives one."""
        if moment and (net := beside_screws(self.fastener, section, rows)).stands():
            self.sheet.check(net.bending(load.name, self.situation(load), design_moment(self.sheet, moment)))
