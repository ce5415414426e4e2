"""Scope and least sizes along one screw's course."""

from screwdesk.engine.calculation.results import Interpretation, Limit
from screwdesk.engine.calculation.trace import indexed
from screwdesk.engine.eta import scope, sizes
from screwdesk.engine.eta.fastener import Fastener
from screwdesk.engine.kits.inclined_screws.course import Course, Run

HEAD_COVER = Limit("head-cover", "c_h", "Timber beside the screw's way to the joint")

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
    scope.check_head_member(fastener, head.part, head.angle)
    scope.check_point_member(fastener, point.part, point.angle)
    _require_thread(fastener, course.in_point)


def require_thread_under_head(fastener: Fastener, course: Course) -> None:
    fastener.sheet.interpret(THREAD_UNDER_HEAD)
    _require_thread(fastener, course.in_head)


def _require_thread(fastener: Fastener, run: Run) -> None:
    part, _, angle = run.host
    sizes.require_penetration(fastener, part, run.thread, fastener.sheet.given(angle, indexed("ε", part.tag), "°"))
