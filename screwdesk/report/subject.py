"""What a report or a set of site sheets is about, and what the user chose for it."""

from typing import NamedTuple

from screwdesk.engine.calculation.results import Result, Verdict
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.fields import unknown
from screwdesk.engine.kits.connection import Connection
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import N_, _
from screwdesk.project.model import Project
from screwdesk.project.output import overall_verdict
from screwdesk.project.sign_off import NOT_APPROVABLE, standing
from screwdesk.report.office import Office


class Options(NamedTuple):
    connections: tuple[str, ...] = ()  # by name; none means all
    short_working: bool = False
    office: Office = Office()
    for_approver: bool = False  # it is made for the approver's digital signature, and so is no draft


DEFAULTS = Options()


class NotApprovable(InputError):
    def __init__(self) -> None:
        super().__init__(Problem(_(NOT_APPROVABLE)))


class Entry(NamedTuple):
    """`number` is the connection's place in the project, whichever others are printed."""

    number: int
    connection: Connection
    result: Result


class Subject:
    def __init__(self, project: Project, options: Options) -> None:
        """Raises `InputError` for options that do not fit the project."""
        names, chosen = [each.name for each in project.connections], set(options.connections)
        if strays := sorted(chosen.difference(names)):
            raise InputError(*(Problem(unknown(N_("connection"), name, names)) for name in strays))
        self.project, self.options = project, options
        self.results = [calculate(connection, project.factors) for connection in project.connections]
        self.verdict: Verdict = overall_verdict(self.results)
        if options.for_approver and self.verdict != "pass":
            raise NotApprovable
        self.standing = standing(project, self.verdict)
        self.entries = [
            Entry(number, connection, result)
            for number, (connection, result) in enumerate(zip(project.connections, self.results, strict=True), 1)
            if not chosen or connection.name in chosen
        ]

    @property
    def is_draft(self) -> bool:
        return not (self.standing.approved or self.options.for_approver)
