"""Whether a report is signed by people who are trusted, is unchanged, and still follows from its inputs."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from screwdesk import __version__
from screwdesk.catalogue.library import Library
from screwdesk.engine.calculation.results import Result
from screwdesk.engine.connections import calculate
from screwdesk.engine.inputs.schema import Plain
from screwdesk.files.problems import InputError
from screwdesk.project.carried.marked import origins
from screwdesk.project.file import to_draft
from screwdesk.project.model import Project
from screwdesk.project.output import overall_verdict, to_json
from screwdesk.project.sign_off import standing
from screwdesk.report.record import RESULTS_FILE, discrepancies
from screwdesk.signing.keys import Certificate
from screwdesk.signing.reading import Damaged, ReportFile
from screwdesk.signing.signatures import Signature, examine
from screwdesk.signing.updates import unsigned_changes

MOST_SHOWN = 5


@dataclass
class Findings:
    signatures: list[Signature] = field(default_factory=list)
    flaws: list[str] = field(default_factory=list)  # how the report is not what it was, or not what it claims
    remarks: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)  # of carried values that the installed ones do not confirm
    not_passing: list[str] = field(default_factory=list)  # connections, by name

    @property
    def causes(self) -> list[str]:
        """Why not all is well."""
        causes = [*self.flaws, *([] if self.signatures or self.flaws else ["The report is unsigned."])]
        causes += [
            f"{each.name} is not trusted: {each.distrust}." for each in self.signatures if each.intact and each.distrust
        ]
        if self.not_passing:
            causes.append(
                f"Connections fail or are outside scope: {_some([f'“{name}”' for name in self.not_passing])}."
            )
        return causes

    @property
    def conclusion(self) -> str:
        if self.causes:
            return "\n".join(["NOT VERIFIED", *(f"  {cause}" for cause in self.causes)])
        verified = "VERIFIED: signed by someone you trust, unchanged since, and the results follow from the inputs."
        return verified + (" They rest on carried values: see the cautions." if self.cautions else "")

    @property
    def details(self) -> str:
        return "\n".join([*map(str, self.signatures), *self.remarks, *self.cautions])

    def __str__(self) -> str:
        return f"{self.details}\n{self.conclusion}".lstrip()


def verify(path: Path, trusted: Sequence[Certificate], library: Library) -> Findings:
    """Raises `InputError` for a file that is no ScrewDesk report."""
    try:
        return inspect(ReportFile.read(path), trusted, library)
    except Damaged as error:
        return Findings(flaws=[f"{error}."])


def inspect(report: ReportFile, trusted: Sequence[Certificate], library: Library) -> Findings:
    findings = Findings()
    try:
        with report.parsing():
            _check_signatures(report, trusted, findings)
            _recompute(report, library, findings)
    except Damaged as error:
        findings.flaws.append(f"{error}.")
    except InputError as error:
        findings.flaws.append(f"The results no longer follow, for the project cannot be used: {error}")
    return findings


def _check_signatures(report: ReportFile, trusted: Sequence[Certificate], findings: Findings) -> None:
    for embedded in report.signatures:
        signature = examine(embedded, trusted)
        findings.signatures.append(signature)
        if not signature.intact:
            findings.flaws.append(f"The report was changed where {signature.name} signed it.")
    findings.flaws += unsigned_changes(report)


def _recompute(report: ReportFile, library: Library, findings: Findings) -> None:
    """With the values that the report carries, whatever is installed here."""
    source = report.project_source()
    with source.blamed():
        project = to_draft(source).decided(library, keep=True).to_project(library)
    results = [calculate(connection, project.factors) for connection in project.connections]
    state, recorded = standing(project, overall_verdict(results)), json.loads(report.attachment(RESULTS_FILE))
    if found := list(_mismatches(report, project, results, state.fingerprint, recorded)):
        findings.flaws.append(f"The results no longer follow from the project that the report holds: {_some(found)}.")
    pairs = zip(project.connections, results, strict=True)
    findings.not_passing = [connection.name for connection, result in pairs if result.verdict != "pass"]
    revision = f", revision {project.header.revision}" if project.header.revision else ""
    findings.remarks += [
        f"Project: {project.name}{revision}, fingerprint {state.fingerprint}.",
        f"Written by ScrewDesk {recorded['program']}, and recomputed by {__version__}.",
    ]
    findings.cautions = [f"Caution: {origin.caution}" for origin in origins(project.connections)]
    if not state.approved and all(each.role != "approver" for each in findings.signatures):
        findings.remarks.append("It is a draft: nobody has approved it.")


def _mismatches(
    report: ReportFile, project: Project, results: Sequence[Result], fingerprint: str, recorded: Plain
) -> Iterator[str]:
    yield from discrepancies(recorded, to_json(project.connections, results))
    if recorded["fingerprint"] != fingerprint:
        yield "the project has another fingerprint than the results"
    elif not all(fingerprint.encode() in page for page in report.page_contents()):
        yield "a page does not bear the project's fingerprint"


def _some(items: Sequence[str]) -> str:
    return "; ".join(items[:MOST_SHOWN]) + (f"; and {len(items) - MOST_SHOWN} more" if len(items) > MOST_SHOWN else "")
