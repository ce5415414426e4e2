"""Tells, before anything goes on paper, which fields cannot be printed."""

from PySide6.QtWidgets import QWidget

from screwdesk.files.problems import MOST_SHOWN, Problem
from screwdesk.gui import dialogs
from screwdesk.gui.wording import in_connection, in_words
from screwdesk.language import _
from screwdesk.project.header import Header
from screwdesk.project.model import Draft, Project
from screwdesk.report.legibility import unprintable
from screwdesk.report.office import Office, read_office


def office_for(parent: QWidget, project: Project) -> Office:
    """For the title block. Raises `InputError`."""
    office = read_office()
    warn_of_unprintable(parent, project.to_draft(), office)
    return office


def warn_of_unprintable(parent: QWidget, draft: Draft, office: Office) -> None:
    if problems := unprintable(draft, office):
        fields = (_in_words(each, draft) for each in problems[:MOST_SHOWN])
        dialogs.inform(parent, _("Some characters cannot be printed."), *fields)


def _in_words(problem: Problem, draft: Draft) -> str:
    match problem.path:
        case ("connections", int(index), *inner):
            connection = draft.connections[index]
            return f"“{connection.get('name')}”, {in_connection(problem._replace(path=tuple(inner)), connection)}"
        case ("office", *_inner):
            return _("Office and logo: {cause}", cause=problem.cause)
    return in_words(problem, Header)
