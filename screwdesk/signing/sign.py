"""Adds a PAdES signature to a report, as an update that leaves earlier signatures whole."""

from datetime import UTC, datetime
from io import BytesIO

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.general import SigningError
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner

from screwdesk.catalogue.library import Library
from screwdesk.files.problems import InputError, Problem
from screwdesk.language import _
from screwdesk.report.subject import NotApprovable
from screwdesk.signing.findings import Findings
from screwdesk.signing.keys import holder
from screwdesk.signing.reading import ReportFile
from screwdesk.signing.stamp import stamp
from screwdesk.signing.verifying import inspect


class Unsound(InputError):
    """A report that is not what it was, or not what it claims."""


def require_signable(report: ReportFile, role: str, library: Library) -> Findings:
    """Nobody is to put their name to a report that would not verify. Raises `InputError`."""
    findings = inspect(report, (), library)
    if findings.flaws:
        raise Unsound(*(Problem(_("cannot be signed. {flaw}", flaw=flaw), file=report.name) for flaw in findings.flaws))
    if role == "approver" and findings.not_passing:
        raise NotApprovable
    for signature in findings.signatures:
        if signature.role == role:
            cause = _("{name} has signed it as {role} already; sign in another role", name=signature.name, role=_(role))
            raise InputError(Problem(cause, file=report.name))
    return findings


def signed(pdf: bytes, key: SimpleSigner, role: str) -> bytes:
    """`role` names a field of the sign-off block. Raises `InputError`."""
    name, output = holder(key.signing_cert), BytesIO()
    details = PdfSignatureMetadata(role, name=name, reason=f"Signed as {role}", subfilter=SigSeedSubFilter.PADES)
    signer = PdfSigner(details, key, stamp_style=stamp(name, role, datetime.now(UTC)))
    try:
        signer.sign_pdf(IncrementalPdfFileWriter(BytesIO(pdf)), existing_fields_only=True, output=output)
    except SigningError as error:
        raise InputError(Problem(_("The report cannot be signed: {error}", error=error))) from None
    return output.getvalue()
