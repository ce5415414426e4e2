"""A few bays of a panel joint in space. It runs along x, from the panels' ends."""

from collections.abc import Iterator

from screwdesk.engine.calculation.results import Result
from screwdesk.engine.calculation.trace import cos, sin
from screwdesk.engine.connections.panel_joint.geometry import LEFT, RIGHT, SPLINE, butt_course, outlines, overlap
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint
from screwdesk.engine.kits.connection import governing_load
from screwdesk.engine.kits.lines import kilonewtons_per_metre
from screwdesk.engine.kits.panels.solids import bays
from screwdesk.engine.solids.members import ON, Member, about, box
from screwdesk.engine.solids.model import Force, Screws, Solids
from screwdesk.engine.solids.space import DOWN, X, Y, Z, every, scaled, turned
from screwdesk.language import N_

ACROSS = turned(90)  # its x is the section's y
NAMES = {LEFT: N_("Left panel"), RIGHT: N_("Right panel")}


def solids(job: PanelJoint) -> Solids:
    panel, pattern, along = job.panel, job.pattern, bays(job.pattern, job.length, job.ways)
    grain = X if panel.outer_layers == "across" else Y
    left, right = (
        Member(role, panel.material, outline, (-ON, 0), ACROSS, grain, name=NAMES[role]).glued(panel.layers, Z)
        for role, outline in zip((LEFT, RIGHT), outlines(job, ON), strict=True)
    )
    if job.form == "butt":
        y, inwards, down = butt_course(job).entry[0], sin(job.inclination), -cos(job.inclination)
        first = Screws((pattern.end, y, 0), (0, inwards, down), (left, right), (along,))
        second = Screws((pattern.end + pattern.spacing, -y, 0), (0, -inwards, down), (right, left), (along,))
        return Solids(job.screw, (left, right), (first, second), stretch=True)
    shape, steps = overlap(job), (along, every(pattern.rows, pattern.a2, Y))
    if not job.spline:
        screws = Screws((pattern.end, shape.first, 0), DOWN, (left, right), steps)
        return Solids(job.screw, (left, right), (screws,), stretch=True)
    spline = box(SPLINE, job.spline.material, (0, ON), about(0, job.spline.width), (shape.level, shape.top))
    sides = (shape.first, right), (-shape.last, left)
    arrays = (Screws((pattern.end, y, shape.top), DOWN, (spline, below), steps) for y, below in sides)
    return Solids(job.screw, (spline, right, left), tuple(arrays), stretch=True)


def forces(job: PanelJoint, result: Result) -> Iterator[Force]:
    load, t = governing_load(job.loads, result), job.panel.thickness
    at = job.pattern.end + job.pattern.spacing / 2, -overlap(job).end - t, -t / 2
    for size, way, pushes in ((load.along, X, load.along > 0), (load.across, scaled(Y, -1), load.across < 0)):
        if size:
            yield Force(LEFT, at, scaled(way, 1 if size > 0 else -1), kilonewtons_per_metre(load.name, size), pushes)
