"""A screw as it is installed: what all rules of an assessment start from."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import OutsideScope, Sheet
from screwdesk.engine.calculation.trace import indexed, minimum, step
from screwdesk.engine.parts.assessment import Rule
from screwdesk.engine.parts.materials import HARDWOOD
from screwdesk.engine.parts.members import Part
from screwdesk.engine.parts.screws import QUANTITIES, Screw
from screwdesk.language import _

HARDWOOD_DENSITY = Interpretation(
    "Hardwood",
    "An assessment that covers hardwood without values of its own is used with the softwood formulas, pre-drilled, and "
    "with a capped density.",
)
SOFTWOOD_CAPS = {"solid": 480.0, "glulam": 480.0, "clt": 480.0, "solid-panel": 480.0, "lvl": 550.0}  # kg/m³
SOFTWOOD_DENSITY = Interpretation(
    "Density of softwood",
    "In embedment, withdrawal and pull-through it counts up to 480 kg/m³, and up to 550 kg/m³ in LVL, as ETA-21/0670 "
    "B.3 and B.5 say, for every maker. Spacing and pre-drilling go by the entered value.",
)

NOT_COVERED = "not-covered"  # a kind of exclusion


class Fastener:
    """Hands out a screw's values as givens, each with its clause."""

    __slots__ = ("d", "predrilled", "rules", "screw", "sheet")

    def __init__(self, sheet: Sheet, screw: Screw, predrilled: bool) -> None:
        self.sheet = sheet
        self.screw = screw
        self.predrilled = predrilled
        self.rules = screw.assessment.rules
        self.d = self.value("d")

    def value(self, key: str) -> float:
        """One of QUANTITIES. If the assessment does not give it, the check that asks is outside scope."""
        screw = self.screw
        number = screw.numbers.get(key)
        if number is None:
            names = {"quantity": _(QUANTITIES[key].title), "product": screw.product}
            raise self.lacks(_("{quantity}: the assessment gives none for {product}", **names))
        source, reading = screw.facts[key]
        if reading:
            self.sheet.interpret(Interpretation(source, reading))
        if not self.sheet.traced:
            return number
        label = QUANTITIES[key]
        return self.sheet.given(number, label.symbol, label.unit, label.title, source)

    def lacks(self, reason: str) -> OutsideScope:
        """`reason` is a whole sentence on what the assessment does not give."""
        return OutsideScope(reason, self.screw.assessment.number)

    def uncovered(self, reason: str, rule: Rule | None = None) -> OutsideScope:
        """For want of a rule, which no other length, head, washer or strength would supply."""
        return OutsideScope(reason, self.cite(rule) if rule else self.screw.assessment.number, NOT_COVERED)

    def cite(self, rule: Rule) -> str:
        return self.screw.assessment.cite(rule.source)

    def density(self, part: Part) -> float:
        """ρ_k, up to the assessment's cap."""
        rho_k = self.sheet.strength(part.material, "rho_k", part.tag)
        kind, own_caps = part.material.kind, self.rules.materials.density_caps
        cap = own_caps.get(kind) or SOFTWOOD_CAPS.get(kind)
        if cap is None or rho_k <= cap:
            return rho_k
        if kind in HARDWOOD:
            self.sheet.interpret(HARDWOOD_DENSITY)
        elif kind in SOFTWOOD_CAPS:
            self.sheet.interpret(SOFTWOOD_DENSITY)
        source = self.cite(self.rules.materials) if kind in own_caps else "ETA-21/0670 B.5"
        return step(minimum(rho_k, cap), indexed("ρ_cap", part.tag), "kg/m³", "Density that counts", source)

    @property
    def drills(self) -> bool:
        """Whether the hole is there before the thread, by pre-drilling or by the screw's own tip."""
        return self.predrilled or "self_drilling" in self.screw.flags
