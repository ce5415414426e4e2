"""The header and the joist around their screws."""

from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.calculation.trace import indexed, sin
from screwdesk.engine.connections.joist_header.geometry import Geometry
from screwdesk.engine.connections.joist_header.inputs import JoistLoad, JoistOnHeader
from screwdesk.engine.ec5.bearing import SPREAD
from screwdesk.engine.ec5.design_values import Modification
from screwdesk.engine.kits.inclined_screws import members
from screwdesk.engine.kits.inclined_screws.course import DOWN, UP
from screwdesk.engine.kits.inclined_screws.truss import SPLITTING, Truss, design_shear
from screwdesk.engine.kits.panels.out_of_plane import Strip
from screwdesk.engine.kits.section import Section
from screwdesk.engine.kits.splitting import Crack, Rows, splitting
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

JOIST_SPLITTING = Interpretation(
    "Splitting of a hung joist",
    "The timber beyond the screws hangs on the rest. It is checked by (8.4) with the whole force, the joist's width, "
    "and h_e to the farthest end of a thread.",
)


def check_members(
    connection: JoistOnHeader, shape: Geometry, truss: Truss, load: JoistLoad, factors: Modification
) -> None:
    sheet, situation = truss.sheet, load.situation(connection.service_class)
    force, uplift = design_shear(sheet, load.shear), load.shear < 0
    sheet.interpret(SPLITTING)
    row = Rows(truss.fastener.d, load.duration, length=(connection.pattern.rows - 1) * (connection.pattern.a2 or 0))
    crack = _header_crack(connection, shape, UP if uplift else DOWN)._replace(rows=row)
    sheet.check(splitting(sheet, crack, load.name, force, load.header_shear, factors))
    crack = _joist_crack(shape, DOWN if uplift else UP)
    if crack.h_e < crack.h:  # otherwise the thread reaches the far face, and no timber hangs beyond it
        sheet.interpret(JOIST_SPLITTING)
        check = splitting(sheet, crack, load.name, force, None, factors)
        sheet.check(check._replace(id="joist-splitting", title=_("Splitting of the joist"), remark=""))
    header, joist = _section(sheet, shape.header.host.part), _section(sheet, shape.joist.host.part)
    beside = members.shear_beside(sheet, header.part, force, load.header_shear, ends=bool(connection.header.end))
    for id, title, beam, section, shear in (
        ("joist-shear", _("Joist in shear"), connection.joist, joist, force),
        ("header-shear", _("Header in shear"), connection.header, header, beside),
    ):
        with sheet.part():
            if beam.flat:
                strip = Strip(sheet, section.part, section.b, beam.rolling_shear)
                check = strip.shear(load.name, situation, shear)
            else:
                check = section.shear(load.name, situation, shear)
            sheet.check(check._replace(id=id, title=title, member=section.part.role))
    if not uplift and not connection.crossed:
        area = _contact(connection, shape)
        sheet.check_worst(members.contact(header, load.name, situation, truss.pressure(force), area))


def _section(sheet: Sheet, part: Part) -> Section:
    b = sheet.given(part.width, indexed("b_0", part.tag), "mm", "Width of the section")
    return Section(sheet, part, b, sheet.given(part.thickness, indexed("h_0", part.tag), "mm", "Depth of the section"))


def _contact(connection: JoistOnHeader, shape: Geometry) -> float:
    """The joist's end on the header's side, where the pressure spreads along the grain towards at least one side."""
    header, joist = shape.header.host.block, shape.joist.host.block
    depth = min(header.top, joist.top) - max(header.bottom, joist.bottom)
    return depth * (connection.joist.width + SPREAD * (1 if connection.header.end else 2))


def _header_crack(connection: JoistOnHeader, shape: Geometry, loaded_face: int) -> Crack:
    host, runs = shape.header.host, shape.header.runs
    h_e = sum(host.block.room(run.centroid, loaded_face) for run in runs) / len(runs)
    return Crack(host.part, min(run.length for run in runs) * sin(connection.inclination), h_e, host.part.thickness)


def _joist_crack(shape: Geometry, loaded_face: int) -> Crack:
    part, block = shape.joist.host.part, shape.joist.host.block
    h_e = max(block.room(end, loaded_face) for run in shape.joist.runs for end in run.held)
    return Crack(part, part.width, round(h_e, 6), part.thickness)
