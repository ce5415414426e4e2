"""The course of a hole's calculation, and the tension across the grain at its corners."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import cite, formula, minimum, step
from screwdesk.engine.connections.hole.geometry import Geometry, geometry
from screwdesk.engine.connections.hole.inputs import BeamWithHole, HoleLoad
from screwdesk.engine.connections.hole.limits import check_size_and_place
from screwdesk.engine.connections.hole.timber import NetSection
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.reinforcing.geometry import Crossing
from screwdesk.engine.kits.reinforcing.placing import require_near, require_place
from screwdesk.engine.kits.reinforcing.tension import check_crack
from screwdesk.engine.kits.screwed_beam import design_moment
from screwdesk.language import _

CRACKS_AT_A_HOLE = Interpretation(
    "Cracks at a hole",
    "Shear opens two opposite corners, and reversed shear the other two. Where the moment pulls more than the shear, "
    "all four are checked. Only the first screw along the grain counts, so a row has one on each side. The moment is "
    "taken in Nmm.",
)
ROUND_HOLE = Interpretation(
    "A round hole",
    "The cracks start 0.15 diameters inside its top and bottom. The force from shear takes the diameter, or 70 % of it "
    "where the assessment says so. h_r always takes 70 %, which is the safe side.",
)


def calculate(beam: BeamWithHole, fastener: Fastener) -> None:
    shape = geometry(beam)
    check_size_and_place(beam, shape, fastener.sheet)
    fastener.sheet.condition(_("No load acts on the timber above or below the hole."))
    if beam.hole.shape == "rectangular":
        fastener.sheet.condition(_("The hole's corners are rounded, and no saw cut runs past them."))
    section = NetSection(beam, shape, fastener)
    thread = min(_check_load_case(beam, shape, section, load).shorter for load in beam.loads)
    end, path = min(beam.pattern.end, shape.beyond), shape.usual[0].path
    require_place(fastener, beam.member, beam.pattern, path, thread, shape.spacing, end)
    require_near(fastener, section.h, beam.pattern.end)


def _check_load_case(beam: BeamWithHole, shape: Geometry, section: NetSection, load: HoleLoad) -> Crossing:
    """Returns the screw and crack that govern."""
    sheet, clause = section.sheet, section.clause
    sheet.interpret(CRACKS_AT_A_HOLE)
    shear = section.force(load.shear, "V_Ed", "Design shear")
    moment = design_moment(sheet, load.moment)
    h_d, h_r = section.h_d, minimum(section.h_ro, section.h_ru)
    if not section.rectangular:
        sheet.interpret(ROUND_HOLE)
        h_r += 0.15 * (0.7 * h_d)
        if rule := section.fastener.rules.round_holes:
            h_d = step(0.7 * h_d, "h_d,ef", "mm", "Depth that counts", section.fastener.cite(rule))
    by_shear = cite(tension_from_shear(shear, h_d, section.h), clause)
    by_moment = cite(tension_from_moment(moment, step(h_r, "h_r", "mm", "Depth beside the hole", clause)), clause)

    corners: list[Crossing] = []
    if load.shear >= 0 or by_moment > by_shear:
        corners += shape.usual
    if load.shear < 0 or by_moment > by_shear:
        corners += shape.reverse
        if beam.angle < 90:
            reason = _(
                "Inclined screws cross only the two corners that positive shear opens; {load} opens the others",
                load=load.name,
            )
            sheet.outside(reason, clause)
    weakest = min(corners, key=lambda crossing: crossing.shorter)
    force = step(by_shear + by_moment, "F_t,90,Ed", "N", "Tension across the grain", clause)
    check_crack(section, weakest, beam.pattern.rows, load, force)
    section.check_shear(load, shear)
    section.check_bending(load, shear, moment)
    return weakest


@formula("F_t,V,Ed", "N", "From shear")
def tension_from_shear(shear: float, h_d: float, h: float) -> float:
    return shear * h_d / (4 * h) * (3 - h_d**2 / h**2)


@formula("F_t,M,Ed", "N", "From the moment")
def tension_from_moment(moment: float, h_r: float) -> float:
    return 0.008 * moment / h_r
