"""The format version, and the way from each older one to the present.

A new optional key needs no new version. A key that is renamed, or whose meaning or default changes, does: add a step
here, and a stored sample of the new version to the tests. A step that changes a fingerprint voids old sign-offs.
"""

from collections.abc import Callable, Sequence

from screwdesk.engine.inputs.schema import Plain
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import _

Step = Callable[[Plain], Plain]

STEPS: tuple[Step, ...] = ()  # the first turns the data of version 1 into that of version 2, and so on
FORMAT_VERSION = len(STEPS) + 1


def migrated(data: Plain, steps: Sequence[Step] = STEPS) -> Plain:
    """A file's data in the newest format. Raises `InputError` for a version that is not known."""
    newest, written = len(steps) + 1, str(data["screwdesk"])
    if not (written.isascii() and written.isdigit() and float(written) >= 1):
        raise InputError(
            Problem(_("is “{written}”, but must be a format version, such as 1", written=written[:40]), ("screwdesk",))
        )
    if float(written) > newest:
        cause = _(
            "format version {written} is newer than this ScrewDesk reads ({newest}); update the program",
            written=written[:40],
            newest=newest,
        )
        raise InputError(Problem(cause, ("screwdesk",)))
    for step in steps[int(float(written)) - 1 :]:
        data = step(data)
    return {**data, "screwdesk": newest}
