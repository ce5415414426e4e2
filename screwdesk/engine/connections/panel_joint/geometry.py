"""Where the screws of a panel joint stand, for the checks, the solids and the sketch alike.

In the section y runs to the right from the middle of the joint, and z up from the panels' top. The left panel has the
upper half of a lap. A spline or a butt joint is the same on both sides, so only the screws into the right panel count.
"""

import math
from typing import NamedTuple

from screwdesk.engine.calculation.trace import cos
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint
from screwdesk.engine.kits.inclined_screws.course import Block, Course, Host, lay
from screwdesk.engine.parts.members import Part
from screwdesk.engine.views.drawing import Point
from screwdesk.language import N_

LEFT, RIGHT, SPLINE = N_("left"), N_("right"), N_("spline")


class Overlap(NamedTuple):
    """Of a lap, or of one half of a spline."""

    start: float  # the right panel's edge
    end: float  # the edge of what lies on it
    top: float
    level: float  # of the face between them
    first: float  # the row nearest to `start`
    last: float


def overlap(job: PanelJoint) -> Overlap:
    if spline := job.spline:
        start, end, level = 0.0, spline.width / 2, -spline.thickness if spline.recessed else 0.0
        top = level + spline.thickness
    else:
        end = (job.lap or 0) / 2
        start, top, level = -end, 0.0, -job.panel.thickness / 2
    first = start + (job.pattern.edge or (end - start - job.pattern.spread) / 2)
    return Overlap(start, end, top, level, first, first + job.pattern.spread)


def butt_course(job: PanelJoint) -> Course:
    """Of a screw from the left panel."""
    panel, alpha, t = job.panel, job.inclination, job.panel.thickness
    across = panel.outer_layers == "across"
    lean = (90 - alpha, 90) if across else (90, 90 - alpha)
    head = Host(panel.face(LEFT, "1", job.length), Block(-math.inf, -t, 0, 0), *lean)
    point = Host(panel.edge(RIGHT, "2", across), Block(0, -t, math.inf, 0), 90, 90 - alpha)
    return lay(job.screw, (0, -t / 2), alpha - 90, t / 2 / cos(alpha), head, point)


def outlines(job: PanelJoint, far: float) -> tuple[tuple[Point, ...], tuple[Point, ...]]:
    """Of the left and the right panel, anticlockwise, out to `far` on each side."""
    t, (start, end, _top, level, *_rows) = job.panel.thickness, overlap(job)
    rebate = ((end, 0), (end, level), (start, level)) if job.form != "butt" and level else ((0, 0),)
    right = ((start, -t), (far, -t), (far, 0), *rebate)
    if job.form == "half-lap":
        return tuple((-y, -t - z) for y, z in right), right
    return tuple((-y, z) for y, z in reversed(right)), right


def rebated(job: PanelJoint, role: str, tag: str, top: float, bottom: float) -> Part:
    """What is left of a panel between these depths, as screws meet it: one layer of its lightest class."""
    whole = job.panel.face(role, tag, job.length)
    if bottom - top == whole.thickness:
        return whole
    classes = [layer.material for layer in whole.layup if layer.overlap(top, bottom)]
    lightest, *_others, densest = sorted(classes * 2, key=lambda material: material.rho_k or 0)
    part = whole._replace(material=lightest, thickness=bottom - top, layers=(bottom - top,), cross_material=None)
    return part._replace(inner_material=None if densest is lightest else densest)  # it sets the distances
