"""What to order, and how to set it."""

import math

from screwdesk.engine.calculation.results import ROUNDING, Result
from screwdesk.engine.calculation.sheet import Sheet
from screwdesk.engine.connections.insulation.geometry import Geometry
from screwdesk.engine.connections.insulation.inputs import Insulation
from screwdesk.engine.eta.sizes import PENETRATION
from screwdesk.language import _


def per_rafter(roof: Insulation) -> int:
    """Each kind of screw stands at both ends of the rafter, and between them at no more than its spacing."""
    pattern = roof.pattern
    spacings = (pattern.spacing, pattern.alternating and pattern.spacing, pattern.suction_spacing)
    return sum(math.ceil(roof.rafter.length / spacing - ROUNDING) + 1 for spacing in spacings if spacing)


def in_all(roof: Insulation) -> int:
    return per_rafter(roof) * roof.rafter.count


def angles(roof: Insulation) -> str:
    pattern = roof.pattern
    angle, down = pattern.angle or 90, pattern.compression_angle
    if angle == 90:
        clauses = [_("90° to the rafter")]
    else:
        clauses = [_("{angle:g}° to the rafter, pointing up the slope", angle=angle)]
    if down == 90:
        clauses.append(_("each with one {offset:g} mm below it at 90°", offset=pattern.offset))
    elif down:
        clauses.append(
            _("each with one {offset:g} mm below it at {angle:g}°, pointing down", offset=pattern.offset, angle=down)
        )
    if pattern.suction_spacing:
        clauses.append(_("further screws at 90° every {spacing:g} mm", spacing=pattern.suction_spacing))
    return "; ".join(clauses)


def report_quantities(roof: Insulation, sheet: Sheet) -> None:
    area = roof.rafter.length * roof.rafter.spacing / 1e6
    sheet.figure("screws-per-rafter", "Screws per rafter", per_rafter(roof), "")
    sheet.figure("screws-per-m2", "Screws per m² of roof", per_rafter(roof) / area, "")
    sheet.figure("screws", "Screws in all", in_all(roof), "")


def report_shortest_screw(roof: Insulation, shape: Geometry, sheet: Sheet, result: Result) -> None:
    """The shortest that has its least thread in the rafter. Whether that thread is strong enough is another matter."""
    required = {each.member: float(each.required) for each in result.detailing if each.limit is PENETRATION}
    least = max(path.enters_rafter + required[path.member] for path in shape.paths)
    sheet.figure("least-length", "Least length that reaches into the rafter", math.ceil(least - ROUNDING), "mm")
    thread = max(required.values())
    reaching = [
        length
        for length, threads in roof.screw.listed
        if length >= least - ROUNDING and (not threads or threads[0] >= thread)
    ]
    if reaching:
        sheet.figure("shortest-screw", "Shortest listed screw that reaches", min(reaching), "mm")
    elif roof.screw.listed:
        figures = {"product": roof.screw.product, "d": roof.screw.d}
        sheet.note(_("No listed length of {product} {d:g} reaches far enough into the rafter.", **figures))
