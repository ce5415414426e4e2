"""The contact with its screws, and the plane of their tips."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.sheet import against
from screwdesk.engine.calculation.trace import cite, formula, minimum, step
from screwdesk.engine.connections.bearing.beam import check_beam
from screwdesk.engine.connections.bearing.geometry import Geometry, geometry
from screwdesk.engine.connections.bearing.inputs import Bearing, BearingLoad
from screwdesk.engine.ec5 import bearing as ec5
from screwdesk.engine.eta.buckling import buckling
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.withdrawal import withdrawal
from screwdesk.engine.kits.contact import contact, require_k_c90
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.reinforcing.placing import require_place
from screwdesk.language import N_, _

ON_PLATE = Limit("on-plate", "e", "Screw to the plate's edge")
FLUSH_HEADS = ("countersunk", "cylinder")
IN_COMPRESSION = Interpretation(
    "Reinforcement in compression",
    "Every screw counts, with its whole thread as l_ef. Timber and screws each take their own partial factor before "
    "they are added.",
)
SLOPING_BEAM = Interpretation(
    "Bearing at an angle to the grain",
    "Force and screws stand square to the seat. The reinforced contact takes the strength across the grain, which is "
    "the lower one, and gains 30 mm · sin α on each side.",
)
STEEL_PLATE = N_(
    "A steel plate is required between timber and support, stiff enough to load all screws evenly. The heads must be "
    "flush with the timber, so that the plate touches both."
)
_MODES = {"pushing in": N_("One screw: pushing in governs"), "buckling": N_("One screw: buckling governs")}
_CURES = {
    "pushing in": N_("Use more or longer screws, or a longer support."),
    "buckling": N_("Use more or thicker screws, or a longer support."),
}


def calculate(bearing: Bearing, fastener: Fastener) -> None:
    shape = geometry(bearing)
    member = _Contact(bearing, shape, fastener)
    first = shape.paths[0]
    require_place(
        fastener, bearing.member, bearing.pattern, first, first.thread.length, bearing.pattern.pitch, shape.end
    )
    _require_support(bearing, shape, member)
    for load in bearing.loads:
        with fastener.sheet.part():
            member.check(load)
    check_beam(bearing, member)


def _require_support(bearing: Bearing, shape: Geometry, member: Member) -> None:
    sheet, screw, support, material = member.sheet, bearing.screw, bearing.support, bearing.member.material
    sheet.condition(_(STEEL_PLATE))
    sheet.interpret(IN_COMPRESSION)
    if bearing.angle < 90:
        sheet.interpret(SLOPING_BEAM)
        sheet.condition(_("The support's force stands square to the seat: no thrust acts along it."))
    head = member.fastener.value("d_h" if "d_h" in screw.numbers else "d")
    sheet.limit(ON_PLATE, ROLE, head / 2, shape.margin, "geometry")
    if screw.head not in FLUSH_HEADS or screw.choice.washer:
        reason = _("Only a countersunk or cylinder head without a washer lies flush under the plate")
        sheet.outside(reason, member.clause)
    require_k_c90(sheet, material, support.length, support.k_c90, "support.k_c90")


class _Contact(Member):
    def __init__(self, bearing: Bearing, shape: Geometry, fastener: Fastener) -> None:
        super().__init__(bearing, fastener)
        given, support, pattern = self.sheet.given, bearing.support, bearing.pattern
        self.alpha = given(bearing.angle, "α", "°", "Force and screws to grain")
        self.k_c90 = given(support.k_c90, "k_c,90", "", "Factor for the support")
        self.n = given(pattern.count, "n", "", "Screws")
        self.l_ef = self.length(shape.paths[0].thread.length, "l_ef", "Thread in the beam")
        overhang, end, row = None, None, None
        if shape.end is not None:
            overhang = self.length(support.overhang, "a", "Overhang")
            end = self.length(shape.end, "a_1,c", "End distance")
        if pattern.pitch:
            row = (given(pattern.per_row, "n_0", "", "Screws per row") - 1) * self.length(
                pattern.pitch, "a_1", "Spacing"
            )
        self.l_ef_1 = ec5.effective_length(self.length(support.length, "l_c", "Contact length"), overhang, self.alpha)
        self.l_ef_2 = cite(length_at_tips(self.l_ef, row, end), self.clause)

    def check(self, load: BearingLoad) -> None:
        sheet, clause = self.sheet, self.clause
        force = self.force(load.force, "F_c,Ed", "Design force")
        f_c90 = self.design_strength("f_c90", load)
        with sheet.part():
            self._check_contact(load, force, f_c90)
        tips = step(self.b * self.l_ef_2 * f_c90, "F_90,Rd,2", "N", "Plane of the tips", clause)
        title, cure = _("Plane of the tips"), _("Use longer screws, or spread them along the grain.")
        sheet.check(against("bearing-tips", title, load.name, force, tips, clause, cure=cure))
        alone = contact(
            self.whole, load.name, self.situation(load), force, self.b * self.l_ef_1, self.k_c90, self.alpha
        )
        sheet.compare(alone._replace(title=_("Bearing without screws"), cure=""))

    def _check_contact(self, load: BearingLoad, force: float, f_c90: float) -> None:
        held = withdrawal(self.fastener, self.part, self.l_ef, self.alpha)
        pushing_in = self.screw_factors(load).design(held, "F_w,Rd", "Pushing in")
        buckles = buckling(self.fastener, self.part, self.alpha)
        mode = N_("pushing in") if pushing_in <= buckles else N_("buckling")
        one = step(minimum(pushing_in, buckles), "F_c,Rd", "N", _(_MODES[mode]), self.clause)
        resistance = cite(with_screws(self.k_c90, self.b, self.l_ef_1, f_c90, self.n, one), self.clause)
        title, cure = _("Contact with screws"), _(_CURES[mode])
        self.sheet.check(
            against("bearing-contact", title, load.name, force, resistance, self.clause, remark=_(mode), cure=cure)
        )


@formula("F_90,Rd,1", "N", "Contact with screws")
def with_screws(k_c90: float, b: float, l_ef_1: float, f_c90: float, n: float, one_screw: float) -> float:
    return k_c90 * b * l_ef_1 * f_c90 + n * one_screw


@formula("l_ef,2", "mm", "Length in the plane of the tips")
def length_at_tips(l_ef: float, row: float | None, end: float | None) -> float:
    """`row` runs from a row's first screw to its last. `end` is None at a middle support."""
    spread = 2 * l_ef if end is None else l_ef + minimum(l_ef, end)
    return spread if row is None else spread + row
