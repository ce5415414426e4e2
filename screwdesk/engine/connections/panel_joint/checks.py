"""The course of a panel joint's calculation, and its screws as each member sees them."""

from screwdesk.engine.actions.forces import heading
from screwdesk.engine.calculation.results import Interpretation
from screwdesk.engine.calculation.trace import sin, step
from screwdesk.engine.connections.panel_joint.geometry import LEFT, RIGHT, SPLINE, butt_course, overlap, rebated
from screwdesk.engine.connections.panel_joint.inputs import PanelJoint
from screwdesk.engine.connections.panel_joint.spline import Strip
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.inclined import TRUSS
from screwdesk.engine.kits.inclined_screws.course import DOWN, UP
from screwdesk.engine.kits.lateral.checks import check_group
from screwdesk.engine.kits.lateral.group import Group, Load, group_of
from screwdesk.engine.kits.lateral.line import Seating, leaning_group, name_distances, report_slip
from screwdesk.engine.kits.leaning_force import resultant
from screwdesk.engine.kits.lines import PER_METRE, Line
from screwdesk.engine.kits.panels.section import Cut
from screwdesk.engine.parts.members import Part
from screwdesk.language import _

IN_A_REBATE = Interpretation(
    "Screws in a half-lap or under a spline",
    "What a rebate leaves of a panel counts as CLT of that thickness and of its lightest class, with the grain of the "
    "outer layers. A spline is two joints in series, and so has half the slip modulus of one.",
)
CROSSED = Interpretation(
    "Crossed screws in a butt joint",
    "A force along the joint bends them all. One that pulls the panels apart acts along their axes, half on the screws "
    "from each panel. The two are combined by (8.28).",
)


def calculate(job: PanelJoint, fastener: Fastener) -> None:
    sheet, butt = fastener.sheet, job.form == "butt"
    sheet.interpret(CROSSED if butt else IN_A_REBATE)
    sheet.condition(_("The members lie tight on each other where the screws pass, with no strip or gap between them."))
    line = Line(sheet, job.pattern, job.length, job.ways)
    group = (_crossed if butt else _lapped)(job, fastener, line)._replace(line=line, rope_effect=job.rope_effect)
    forces = [
        (
            line.force(load.along, "q_∥,Ed", "Along the joint"),
            line.force(max(load.across, 0), "q_⊥,Ed", "Pulling the panels apart"),
            line.force(min(load.across, 0), "q_c,Ed", "Pressing the panels together"),
        )
        for load in job.loads
    ]
    cases = [Load(load.name, load.situation(job.service_class)) for load in job.loads]
    loads = [_on_screws(job, line, case, *acting[:2]) for case, acting in zip(cases, forces, strict=True)]
    name_distances(sheet, group)
    resistance = check_group(fastener, group, loads)
    cuts = _cuts(job, fastener, line)
    spline = job.spline and Strip(job, job.spline, fastener, line)
    for case, (along, pull, push) in zip(cases, forces, strict=True):
        if push:
            sheet.condition(_("The edges of the panels touch, since a force that presses them passes by contact."))
        with sheet.part():
            sheet.check_worst(check for cut in cuts for check in cut.checks(*case[:2], along, pull, push))
        if spline:
            with sheet.part():
                spline.check(case, along, pull)
    if spline:
        spline.state_conditions()
    line.report_count(job.per_metre)
    if resistance:
        share = 0.5 if job.spline else 1
        report_slip(resistance, "along", _("along the joint"), share=share)
        report_slip(resistance, "across", _("across the joint"), 90 - job.inclination if butt else 90, share)


def _on_screws(job: PanelJoint, line: Line, case: Load, along: float, pull: float) -> Load:
    if job.form != "butt":
        return case._replace(shear=resultant(along, pull, PER_METRE), heading=heading(along, -pull))
    alpha = line.sheet.given(job.inclination, "α_j", "°", "Screw axis to the joint face")
    tension = step(pull / (2 * sin(alpha)), "q_ax,Ed", PER_METRE, "Along the screws from one panel", TRUSS)
    return case._replace(shear=along, tension=tension)


def _lapped(job: PanelJoint, fastener: Fastener, line: Line) -> Group:
    shape, seating, across = overlap(job), Seating.of(line), job.panel.outer_layers == "across"
    if spline := job.spline:
        cover, cover_across = Part(SPLINE, "1", spline.material, spline.thickness, spline.width), False
    else:
        cover, cover_across = rebated(job, LEFT, "1", 0, -shape.level), across
    head = seating.in_face(cover, cover_across, shape.end - shape.last, 90, head=True)
    below = rebated(job, RIGHT, "2", -shape.level, job.panel.thickness)
    return group_of(job.screw, head, seating.in_face(below, across, shape.first - shape.start, -90), job.pattern.rows)


def _crossed(job: PanelJoint, fastener: Fastener, line: Line) -> Group:
    course, seating = butt_course(job), Seating.of(line)
    (in_head, in_point), across = course.runs, job.panel.outer_layers == "across"
    head = seating.in_face(in_head.host.part, across, -in_head.centroid[0], 90, head=True)
    above, below = (in_point.host.block.room(in_point.centroid, face) for face in (UP, DOWN))
    return leaning_group(fastener, course, head, seating.along(in_point.host.part, (above, below)), 1, job.inclination)


def _cuts(job: PanelJoint, fastener: Fastener, line: Line) -> list[Cut]:
    """Through each panel, where the least of it is left."""
    left, right = (job.panel.edge(*names, job.panel.outer_layers == "across") for names in ((LEFT, "1"), (RIGHT, "2")))
    if job.form == "butt":
        return [Cut(fastener, line, right)]
    face = -overlap(job).level
    upper = [] if job.spline else [Cut(fastener, line, left, (face, 0))]
    return [*upper, Cut(fastener, line, right, (face, job.panel.thickness))]
