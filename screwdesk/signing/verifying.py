"""Whether a report is signed by people who are trusted, is unchanged, and still follows from its inputs."""

from collections.abc import Sequence
from pathlib import Path

from screwdesk.catalogue.library import Library
from screwdesk.files.problems import InputError
from screwdesk.language import _
from screwdesk.signing.findings import Findings
from screwdesk.signing.keys import Certificate
from screwdesk.signing.reading import Damaged, ReportFile
from screwdesk.signing.recomputing import recompute
from screwdesk.signing.signatures import examine
from screwdesk.signing.updates import unsigned_changes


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
            recompute(report, library, findings)
    except Damaged as error:
        findings.flaws.append(f"{error}.")
    except InputError as error:
        findings.flaws.append(_("The results no longer follow, for the project cannot be used: {why}", why=error))
    return findings


def _check_signatures(report: ReportFile, trusted: Sequence[Certificate], findings: Findings) -> None:
    for embedded in report.signatures:
        signature = examine(embedded, trusted)
        findings.signatures.append(signature)
        if not signature.intact:
            findings.flaws.append(_("The report was changed where {name} signed it.", name=signature.name))
    findings.flaws += unsigned_changes(report)
