"""A sign-off that was typed into a file without carried values is bound to the values that its version shipped."""

from contextlib import suppress

from screwdesk.catalogue.library import Library
from screwdesk.files.places import releases
from screwdesk.files.problems import InputError
from screwdesk.project.carried.format import KEY as CARRIED
from screwdesk.project.fingerprint import fingerprint
from screwdesk.project.model import Draft, Project


def with_signed_values(draft: Draft, project: Project, installed: Library) -> Draft | None:
    """The draft of `project`, carrying an earlier version's values, if that is all that its sign-off lacks."""
    sign_off = project.header.sign_off
    if sign_off is None or sign_off.fingerprint == fingerprint(project):
        return None
    for release in releases().values():
        with suppress(InputError):
            then = draft.to_project(Library(installed.folder, release))
            if fingerprint(then) == sign_off.fingerprint:
                carrying = draft.with_header(carried=then.to_draft().header.get(CARRIED))
                return None if any(each.undecided for each in carrying.differing(installed)) else carrying
    return None


def as_signed(draft: Draft, installed: Library) -> Draft:
    """The same for a draft that may be broken. Mostly it comes back as it is."""
    if draft.header.get("sign_off"):
        with suppress(InputError):
            return with_signed_values(draft, draft.to_project(installed), installed) or draft
    return draft
