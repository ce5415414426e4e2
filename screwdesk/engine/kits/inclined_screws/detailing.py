"""Scope and least sizes along one screw's course."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import indexed, sin
from screwdesk.engine.eta import scope, sizes
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.eta.leaning import check_edge
from screwdesk.engine.eta.spacing import Layout, require_clt_edge, require_for_axial_load
from screwdesk.engine.kits.inclined_screws.course import Course, Host, Run

HEAD_COVER = Limit("head-cover", "c_h", "Timber beside the screw's way to the joint")
FLAT = 45  # below this inclination, a screw across the grain has the joint face and the far face as edges

FLAT_SCREWS = Interpretation(
    "A flat screw across the grain",
    "Below 45°, which is ScrewDesk's own limit, the thread's centroid keeps the edge distance to the joint face and to "
    "the far face too.",
)
DISTANCES = Interpretation(
    "Distances of inclined screws",
    "Spacings are measured square to the screws' axes. End and edge distances run from the centroid of the thread in "
    "the member, or from the middle of the screw's length there if it has no thread.",
)
THREAD_UNDER_HEAD = Interpretation(
    "Least thread on the head side",
    "Where the thread in the head member carries the force, it needs the same least length as that at the point.",
)


def check_course(fastener: Fastener, course: Course) -> None:
    head, point = course.in_head.host, course.in_point.host
    scope.check_head_member(fastener, head.part, _best_angle(head))
    scope.check_point_member(fastener, point.part, _best_angle(point))
    _require_thread(fastener, course.in_point)
    for run in course.runs:
        if run.host.part.clt_edge and run.thread:
            with fastener.sheet.part():
                check_edge(fastener, run.host.part, run.host.lean, run.host.places)


def require_distances(fastener: Fastener, run: Run, layout: Layout, inclination: float) -> None:
    """Spacings and least sizes in one member. `inclination` runs from the screw's axis to the side that it enters."""
    part = run.host.part
    fastener.sheet.interpret(DISTANCES)
    require_for_axial_load(fastener, part, layout)
    require_clt_edge(fastener, part, run.length * sin(inclination))
    sizes.require_thickness(fastener, part, min(layout.edges))


def _best_angle(host: Host) -> float:
    return max(host.lean) if host.part.layers else host.angle


def require_thread_under_head(fastener: Fastener, course: Course) -> None:
    fastener.sheet.interpret(THREAD_UNDER_HEAD)
    _require_thread(fastener, course.in_head)


def _require_thread(fastener: Fastener, run: Run) -> None:
    part, angle = run.host.part, run.angle
    sizes.require_penetration(fastener, part, run.thread, fastener.sheet.given(angle, indexed("ε", part.tag), "°"))
