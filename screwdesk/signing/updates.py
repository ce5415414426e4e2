"""What happened to a report after it was written.

A PDF grows by appended updates, and a later signature covers whatever came before it. So the rule is narrow: each
update is one signature, which only fills an empty field of the sign-off block, and nothing follows.
"""

from collections.abc import Iterator
from functools import partial
from io import BytesIO
from itertools import pairwise
from typing import Any

from asn1crypto.cms import ContentInfo  # type: ignore[import-untyped]
from pyhanko.pdf_utils.generic import PdfObject
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.status import SignatureCoverageLevel

from screwdesk.language import _
from screwdesk.project.header import SIGNERS
from screwdesk.signing.reading import ReportFile

_LAST_LINE = b"%%EOF"


def unsigned_changes(report: ReportFile) -> Iterator[str]:
    signatures, newest = report.signatures, report.reader.total_revisions - 1
    if signatures[0].signed_revision > 1 if signatures else newest:  # such an update could hide an earlier signature
        yield _("The report was changed by an update that was appended after it was written, and is no signature.")
    for number, signature in enumerate(signatures, 1):
        if not _covers_its_revision(report.pdf, signature):
            yield _(
                "The file was changed where it was signed: signature {one} no longer covers all before it.", one=number
            )
            return
    if signatures and signatures[0].signed_revision <= 1 and not _adds_only(report, None, signatures[0]):
        yield _("The report was changed when its first signature was added.")
    for number, (earlier, later) in enumerate(pairwise(signatures), 1):
        if not _adds_only(report, earlier, later):
            yield _("The report was changed between signatures {one} and {next}.", one=number, next=number + 1)
    if signatures and (_end(signatures[-1]), signatures[-1].signed_revision) != (len(report.pdf), newest):
        yield _("The report was changed by an update appended after the last signature.")


def _adds_only(report: ReportFile, earlier: EmbeddedPdfSignature | None, later: EmbeddedPdfSignature) -> bool:
    """Without an `earlier` one, `later` must follow the report as it was written."""
    if earlier:
        revision, end = earlier.signed_revision, _end(earlier)
    else:
        revision, end = (
            0,
            report.pdf.index(_LAST_LINE, report.reader.xrefs.get_startxref_for_revision(0)) + len(_LAST_LINE),
        )
    return later.signed_revision == revision + 1 and _starts_at(report, end, later) and _only_signs(report, later)


def _end(signature: EmbeddedPdfSignature) -> int:
    return int(signature.byte_range[2] + signature.byte_range[3])


def _covers_its_revision(pdf: bytes, signature: EmbeddedPdfSignature) -> bool:
    """The one gap in the signed bytes must hold the signature itself, and then only zeros."""
    if signature.evaluate_signature_coverage() < SignatureCoverageLevel.ENTIRE_REVISION:
        return False
    gap, contents = pdf[signature.byte_range[1] : signature.byte_range[2]], signature.pkcs7_content
    padding = contents[len(ContentInfo.load(contents).dump()) :]
    return gap.lower() == f"<{contents.hex()}>".encode() and not any(padding)


def _starts_at(report: ReportFile, end: int, signature: EmbeddedPdfSignature) -> bool:
    """No loose bytes lie before the update that holds this signature."""
    xrefs, revision = report.reader.xrefs, signature.signed_revision
    places = [xrefs.get_historical_ref(each, revision) for each in xrefs.explicit_refs_in_revision(revision)]
    start = min(place for place in places if isinstance(place, int))
    return start >= end and not report.pdf[end:start].strip()


def _only_signs(report: ReportFile, signature: EmbeddedPdfSignature) -> bool:
    """Whether the update that holds this signature leaves every older object as it was, but for what signing needs."""
    reader: Any = report.reader
    revision, field = signature.signed_revision, signature.sig_field.container_ref
    old, new = (partial(reader.get_object, revision=each) for each in (revision - 1, revision))
    trailer, new_trailer = (reader.trailer.flatten(each) for each in (revision - 1, revision))
    rewritten = [each for each in reader.xrefs.explicit_refs_in_revision(revision) if each.idnum < trailer["/Size"]]
    if signature.field_name not in SIGNERS.values() or field not in rewritten or "/V" in old(field):
        return False
    root, info = trailer.raw_get("/Root").reference, trailer.raw_get("/Info").reference
    may_change = {field: {"/V", "/AP"}, info: {"/ModDate", "/Producer"}, root: {"/Version", "/Extensions", "/Metadata"}}
    if revision == 1:  # the form is told that it holds signatures from here on
        may_change[old(root).raw_get("/AcroForm").reference] = {"/SigFlags"}
    if "/Metadata" in old(root):  # PDF 2.0, which elliptic-curve keys need, keeps its dates in this stream
        metadata = old(root).raw_get("/Metadata").reference
        if old(metadata).get("/Type") == "/Metadata":
            may_change[metadata] = {"/Length"}
    return (
        not reader.xrefs.refs_freed_in_revision(revision)
        and _same(trailer, new_trailer, {"/Size", "/Prev", "/ID"})
        and new_trailer["/Size"] > trailer["/Size"]
        and all(each in may_change and _same(old(each), new(each), may_change[each]) for each in rewritten)
    )


def _same(old: Any, new: Any, but: set[str]) -> bool:
    """Compares two dictionaries, and the references in them without following any."""
    keys = old.keys() - but
    return keys == new.keys() - but and all(_written(old.raw_get(key)) == _written(new.raw_get(key)) for key in keys)


def _written(value: PdfObject) -> bytes:
    output = BytesIO()
    value.write_to_stream(output)
    return output.getvalue()
