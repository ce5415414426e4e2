"""The screws at each dowel, and the effective number of dowels that follows."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, formula
from screwdesk.engine.connections.dowel_splitting.geometry import geometry
from screwdesk.engine.connections.dowel_splitting.inputs import Dowels, DowelSplitting
from screwdesk.engine.connections.dowel_splitting.timber import Timber
from screwdesk.engine.ec5.dowel_rows import DOWEL_ROW, effective_dowels
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.scope import OWN_LIMIT
from screwdesk.engine.kits.reinforcing.inputs import ROLE
from screwdesk.engine.kits.reinforcing.placing import NEARNESS, require_place
from screwdesk.engine.kits.reinforcing.tension import check_crack
from screwdesk.language import N_, _

GAP = NEARNESS._replace(title=N_("Dowel to the screw's thread"))
SCREWS_AT_DOWELS = Interpretation(
    "Screws at dowels",
    "Each dowel's screws stand on the side that it presses on, and pass all rows. They are held by the thread outside "
    "the outer rows. The assessments set no limit to the gap; ScrewDesk allows two dowel diameters.",
)


def calculate(joint: DowelSplitting, fastener: Fastener) -> None:
    sheet, shape, dowels = fastener.sheet, geometry(joint), joint.dowels
    member = Timber(joint, shape, fastener)
    sheet.interpret(SCREWS_AT_DOWELS)
    first, a1 = shape.paths[0], dowels.a1 if dowels.with_screws > 1 else None
    require_place(fastener, joint.member, joint.pattern, first, shape.crossing.shorter, a1, first.entry[0], dowels.slot)
    sheet.limit(GAP, ROLE, 2 * member.d, dowels.gap, OWN_LIMIT)
    for load in joint.loads:
        force = member.force(load.force, "F_v,0,Ed", "On one dowel in one shear plane")
        check_crack(
            member, shape.crossing, joint.pattern.rows, load, cite(wedging(force, member.planes), member.clause)
        )
        member.check(load, force)
    _report_effective_number(member, dowels)


def _report_effective_number(member: Timber, dowels: Dowels) -> None:
    sheet, n = member.sheet, dowels.per_row
    if dowels.a1 is None or n == 1:
        return
    a_1 = member.length(dowels.a1, "a_1,dowels", "Spacing of the dowels")
    without = effective_dowels(member.per_row, a_1, member.d)
    sheet.figure(
        "effective-dowels-unreinforced", _("Effective dowels in a row, without screws"), without, "", DOWEL_ROW
    )
    if dowels.with_screws == n and sheet.result().verdict == "pass":
        sheet.figure("effective-dowels", _("Effective dowels in a row"), n, "", member.clause)
        sheet.note(_("The timber at every dowel is reinforced, so n_ef = n = {n} may be taken for the dowels.", n=n))
    else:
        sheet.figure("effective-dowels", _("Effective dowels in a row"), without, "", DOWEL_ROW)
        sheet.note(
            _("n_ef = n may not be taken for the dowels: that needs screws at every dowel, and all checks to pass.")
        )


@formula("F_t,90,Ed", "N", "Tension across the grain")
def wedging(force: float, planes: float) -> float:
    return 0.3 * planes * force
