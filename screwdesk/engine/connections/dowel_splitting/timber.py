"""What the screws do not relax: the dowels' own distances, and the timber that they press on and weaken."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.sheet import OutsideScope, against
from screwdesk.engine.calculation.trace import maximum, step
from screwdesk.engine.connections.dowel_splitting.geometry import Geometry
from screwdesk.engine.connections.dowel_splitting.inputs import DowelLoad, DowelSplitting
from screwdesk.engine.ec5 import brittle, embedment
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.member import Member
from screwdesk.engine.kits.screwed_beam import beside_screws
from screwdesk.language import _

A1 = Limit("dowel-a1", "a_1", "Spacing of the dowels along the grain")
A2 = Limit("dowel-a2", "a_2", "Spacing of the dowels across the grain")
END = Limit("dowel-end", "a_3,t", "Dowel to the loaded end")
EDGE = Limit("dowel-edge", "a_4,c", "Dowel to the edge")
DOWEL_TABLE, BOLT_TABLE = "EN 1995-1-1 Table 8.5", "EN 1995-1-1 Table 8.4"
EMBEDMENT = "EN 1995-1-1 8.5.1.1"
LARGEST_DOWEL = 30  # mm, for the embedment strength
BOLT_CLEARANCE = 1  # mm, by 10.4.3(1)
TIMBER_AT_DOWELS = Interpretation(
    "The timber at dowels",
    "The net section loses the dowels' holes and the screws together. No dowel carries more than the embedment "
    "strength over its whole length in the member, whatever its own strength.",
)


class Timber(Member):
    def __init__(self, joint: DowelSplitting, shape: Geometry, fastener: Fastener) -> None:
        super().__init__(joint, fastener)
        self.dowels, given = joint.dowels, self.sheet.given
        self.sheet.interpret(TIMBER_AT_DOWELS)
        self.d = self.length(self.dowels.diameter, "d_dowel", "Dowel diameter")
        self.hole = step(self.d + BOLT_CLEARANCE, "d_0", "mm", "Hole of a bolt") if self.dowels.bolts else self.d
        self.t = self.b
        if self.dowels.slot:
            self.t = step(self.b - self.length(self.dowels.slot, "t_s", "Slot"), "t", "mm", "Width beside the slot")
        self.planes = given(self.dowels.shear_planes, "m", "", "Shear planes")
        self.per_row = given(self.dowels.per_row, "n_dowels", "", "Dowels per row")
        self.rows = given(self.dowels.rows, "r_dowels", "", "Rows of dowels")
        holes = [level - joint.member.depth / 2 for level in shape.levels]
        drilled = self.whole._replace(b=self.t, holes=holes, diameter=self.hole)
        self.net = beside_screws(fastener, drilled, joint.pattern.rows)
        self._require_distances(shape.levels[0])

    def check(self, load: DowelLoad, force: float) -> None:
        """`force` acts on one dowel in one shear plane."""
        sheet, one = self.sheet, step(self.planes * force, "F_v,Ed", "N", "On one dowel")
        whole = step(self.per_row * self.rows * one, "F_t,Ed", "N", "On all dowels")
        with sheet.part():
            self._check_embedment(load, one)
        with sheet.part():
            if self.net.stands():
                sheet.check(self.net.tension(load.name, self.situation(load), whole))
            if self.dowels.steel_plates:
                self._check_block_shear(load, whole)

    def _require_distances(self, edge: float) -> None:
        sheet, dowels, d = self.sheet, self.dowels, self.d
        table = BOLT_TABLE if dowels.bolts else DOWEL_TABLE
        if dowels.per_row > 1 and dowels.a1:
            sheet.limit(A1, ROLE, 5 * d, dowels.a1, table)
        if dowels.rows > 1 and dowels.a2:
            sheet.limit(A2, ROLE, (4 if dowels.bolts else 3) * d, dowels.a2, table)
        sheet.limit(END, ROLE, maximum(7 * d, 80), dowels.end, table)
        sheet.limit(EDGE, ROLE, 3 * d, edge, table)
        if not dowels.bolts:
            sheet.condition(_("These are dowels in tight holes. Bolts need a₂ = 4 d (EN 1995-1-1 Table 8.4)."))
        if not dowels.steel_plates:
            sheet.condition(_("The dowels join timber to timber. With steel plates, block shear must be checked."))

    def _check_embedment(self, load: DowelLoad, one: float) -> None:
        if self.d > LARGEST_DOWEL:
            reason = _("The embedment strength is given for dowels up to {most} mm", most=LARGEST_DOWEL)
            raise OutsideScope(reason, EMBEDMENT)
        f_h = embedment.bolt(self.sheet.strength(self.part.material, "rho_k"), self.d, 1, 0)
        held = self.screw_factors(load).design(f_h * self.t * self.d, "F_h,Rd", "Timber under one dowel")
        title, cure = _("Timber under one dowel"), _("Use more or thicker dowels, or a wider member.")
        self.sheet.check(against("embedment", title, load.name, one, held, EMBEDMENT, cure=cure))

    def _check_block_shear(self, load: DowelLoad, whole: float) -> None:
        sheet, dowels, material = self.sheet, self.dowels, self.part.material
        side = self.length(dowels.end, "a_3,t", "Dowel to the loaded end") - self.hole / 2
        side += (self.per_row - 1) * (self.length(dowels.a1 or 0, "a_1,dowels", "Spacing of the dowels") - self.hole)
        across = (self.rows - 1) * (self.length(dowels.a2 or 0, "a_2,dowels", "Spacing of the rows") - self.hole)
        if min(side, self.t) <= 0 or across < 0:  # the holes run into each other, and fail their distances
            return
        a_net_t = step(across * self.t, "A_net,t", "mm²", "Area in tension", "EN 1995-1-1 (A.2)")
        a_net_v = step(2 * side * self.t, "A_net,v", "mm²", "Area in shear", "EN 1995-1-1 (A.3)")
        f_t0, f_v = sheet.strength(material, "f_t0"), sheet.strength(material, "f_v")
        block = brittle.block_shear(a_net_t, f_t0, a_net_v, f_v)
        if (dowels.slot or dowels.shear_planes == 1) and block > brittle.block_shear(a_net_t, f_t0, 0, f_v):
            sheet.condition(_("The dowels stay straight. Where they bend, plug shear (Annex A) is checked separately."))
        held = self.screw_factors(load).design(block, "F_bs,Rd", "Block shear")
        cure = _("Spread the dowels, or move them away from the end.")
        sheet.check(against("block-shear", _("Block shear"), load.name, whole, held, brittle.BLOCK_SHEAR, cure=cure))
