"""A screw's course in space: the side view is the x–z plane."""

from collections.abc import Mapping

from screwdesk.engine.kits.inclined_screws.course import Course
from screwdesk.engine.kits.inclined_screws.rows import Rows
from screwdesk.engine.solids.members import Member
from screwdesk.engine.solids.model import Screws
from screwdesk.engine.solids.space import Step, Y, every, rising


def screws_on(course: Course, members: Mapping[str, Member], rows: Rows, which: int, *steps: Step) -> Screws:
    """`members` go by their roles, and `which` is 1 for the second screw of a pair."""
    (x, z), through = course.entry, tuple(members[run.host.part.role] for run in course.runs)
    start = x, rows.planes(which)[0], z
    return Screws(start, rising(course.direction), through, (*steps, every(rows.number, rows.a2, Y)))
