"""The course of the calculation of a floor on a wall, and its screws as each member sees them."""

import math

from screwdesk.engine.calculation.trace import sin
from screwdesk.engine.connections.wall_floor.geometry import Geometry, geometry
from screwdesk.engine.connections.wall_floor.inputs import WallFloor
from screwdesk.engine.connections.wall_floor.statics import resolve
from screwdesk.engine.connections.wall_floor.timber import Timber
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.inclined_screws.rows import require_crossing
from screwdesk.engine.kits.lateral.checks import check_group
from screwdesk.engine.kits.lateral.group import Group, group_of
from screwdesk.engine.kits.lateral.line import Seating, leaning_group, name_distances, report_slip
from screwdesk.engine.kits.lateral.resistance import Resistance
from screwdesk.engine.kits.lines import Line
from screwdesk.language import _


def calculate(job: WallFloor, fastener: Fastener) -> None:
    sheet, shape = fastener.sheet, geometry(job)
    sheet.condition(_("The members lie tight on each other, with no acoustic strip or gap between them."))
    if shape.wall.clt_edge and job.leaning != "across" and any(load.out_of_plane for load in job.loads):
        sheet.note(_("Screws that lean across the wall carry a force out of its plane along their axes."))
    line = Line(sheet, job.pattern, job.length, job.ways)
    group = _group(job, shape, fastener, line)._replace(line=line, rope_effect=job.rope_effect)
    forces = [resolve(job, load, line) for load in job.loads]
    if not any(each.uplift for each in forces):  # an assessment's own n_ef for inclined screws is for shear
        group = group._replace(inclination=job.angle)
    name_distances(sheet, group)
    resistance = check_group(fastener, group, [each.on_screws for each in forces])
    timber = Timber(job, shape, fastener, line, group.point.reach * sin(job.angle))
    for each in forces:
        timber.check(each)
    line.report_count(job.pattern.per_metre)
    if resistance:
        _report_slip(job, resistance)


def _group(job: WallFloor, shape: Geometry, fastener: Fastener, line: Line) -> Group:
    in_cover = in_wall = Seating.of(line)
    if job.leaning == "along":
        in_cover, in_wall = _leaning_along(job, shape, in_wall)
        require_crossing(fastener, shape.rows, in_wall.spacing)
    head = in_cover.in_face(shape.cover, job.runs_across(job.cover), shape.to_edge, -90, head=True)
    point = in_wall.along(shape.wall, shape.rooms)
    if not shape.courses:
        return group_of(job.screw, head, point._replace(path=job.wall.depth or math.inf), job.pattern.rows)
    weaker = min(shape.courses, key=lambda course: course.in_point.length)
    return leaning_group(fastener, weaker, head, point, 1, job.inclination)


def _leaning_along(job: WallFloor, shape: Geometry, seating: Seating) -> tuple[Seating, Seating]:
    """Screws that are only pulled keep their distance from the next parallel one, and bent ones from any."""
    bent, (back, ahead) = (
        any(load.out_of_plane for load in job.loads),
        (run.centroid[0] for run in shape.courses[0].runs),
    )
    apart = seating._replace(spacing=(1 if bent else 2) * seating.spacing * sin(job.inclination))
    return apart._replace(end=seating.end + back), apart._replace(end=seating.end + min(ahead, seating.spacing - ahead))


def _report_slip(job: WallFloor, resistance: Resistance) -> None:
    ways = ("along", "shear", _("along the joint")), ("across", "out-of-plane", _("out of the wall's plane"))
    for leaning, name, words in ways:
        if job.leaning == leaning:
            report_slip(resistance, name, words, job.inclination, share=0.5)
        elif leaning == "along" or not resistance.group.point.part.clt_edge:
            report_slip(resistance, name, words)
    report_slip(resistance, "uplift", _("in uplift"), 90 - job.angle)
