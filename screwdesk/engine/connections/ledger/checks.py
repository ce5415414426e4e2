"""The course of a ledger's calculation, and its screws as each member sees them."""

from screwdesk.engine.connections.ledger.geometry import Geometry, geometry
from screwdesk.engine.connections.ledger.inputs import Ledger
from screwdesk.engine.connections.ledger.statics import resolve
from screwdesk.engine.connections.ledger.timber import Timber
from screwdesk.engine.eta import scope
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.spacing import Layout
from screwdesk.engine.kits.lateral.checks import check_group
from screwdesk.engine.kits.lateral.detailing import require_distances
from screwdesk.engine.kits.lateral.group import Group, Seat, group_of
from screwdesk.engine.kits.lateral.line import leaning_group, name_distances, report_slip
from screwdesk.engine.kits.lines import Line
from screwdesk.language import _


def calculate(job: Ledger, fastener: Fastener) -> None:
    sheet, shape = fastener.sheet, geometry(job)
    sheet.condition(_("The ledger lies tight against the timber, with no board or gap between them."))
    if job.support.form == "studs":
        sheet.condition(_("Each screw meets its stud on the centre line."))
        scope.check_count(fastener, job.pattern.rows)  # each stud has a connection of its own
    else:
        sheet.condition(_("The beam or wall reaches at least to both ends of the ledger."))
    if any(load.away > 0 for load in job.loads):
        sheet.condition(_("What pulls the ledger away from the wall does so at the level of its screws."))
    if job.eccentricity > job.ledger.thickness:
        text = _(
            "The joists, hangers or brackets bear against the ledger from its upper screws to its lower edge, so that "
            "their moment does not bend it across its grain."
        )
        sheet.condition(text)
    line = Line(sheet, job.pattern, job.length)
    group = _group(job, shape, fastener)._replace(line=line, rope_effect=job.rope_effect)
    forces = [resolve(job, shape, case.load, case.gains, fastener) for case in sheet.cases]
    loads = [each.on_screws for each in forces]
    name_distances(sheet, group)
    resistance = check_group(fastener, group, loads)
    if job.support.upright:  # it has a second end
        below = group.point._replace(to_end=-90, layout=group.point.layout._replace(end=shape.rooms(1)[1]))
        require_distances(fastener, group._replace(point=below), loads)
    timber = Timber(job, shape, fastener, line)
    for each in forces:
        timber.check(each)
    line.report_count(job.pattern.per_metre)
    if resistance:
        report_slip(resistance, "down", _("downwards"), job.inclination)
        report_slip(resistance, "along", _("along the ledger"))


def _group(job: Ledger, shape: Geometry, fastener: Fastener) -> Group:
    pattern, support, course = job.pattern, job.support, shape.weakest
    rows, places, spacing, end = pattern.rows, shape.places, pattern.spacing, pattern.end
    head = Seat(course.in_head.host.part, 180, Layout(spacing, shape.between, end, shape.rooms(0)), rows, places)
    part, (above, below) = course.in_point.host.part, shape.rooms(1)
    if support.width:
        point = Seat(part, 90, Layout(shape.between, None, above, (support.width / 2,) * 2), 1, rows)
    elif support.upright:
        point = Seat(part, 90, Layout(shape.between, spacing, above, (end, end)), places, rows)
    else:
        point = Seat(part, 0, Layout(spacing, shape.between, end, (below, above)), rows, places)
    if job.inclination == 90:
        return group_of(job.screw, head, point, rows)
    return leaning_group(fastener, course, head, point, rows, job.inclination)._replace(inclination=job.inclination)
