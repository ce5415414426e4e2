"""The file name that a report is offered."""

from screwdesk.language import _
from screwdesk.project.model import Project


def report_stem(project: Project) -> str:
    """With its revision, so that a new one does not replace the one that was issued."""
    revision = project.header.revision
    return _("{project} rev {revision}", project=project.name[:40], revision=revision) if revision else project.name
