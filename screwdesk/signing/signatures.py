"""Who made a signature, whether it holds, and whether its certificate is trusted."""

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from screwdesk.language import _
from screwdesk.project.header import SIGNERS
from screwdesk.signing.distrust import WEAK_DIGESTS, why_distrusted
from screwdesk.signing.keys import Certificate, holder, name_in, unfit, weakness


class Signature(NamedTuple):
    role: str  # empty for one outside the sign-off block
    certificate: Certificate
    moment: datetime | None  # by the signer's own clock
    intact: bool
    distrust: str  # why the certificate is not trusted; empty if it is

    @property
    def name(self) -> str:
        return holder(self.certificate)

    def __str__(self) -> str:
        certificate = self.certificate
        when = f"on {moment_text(self.moment)} by their own clock" if self.moment else "at a time not given"
        issuer = "self-signed" if certificate.self_issued else f"issued by {name_in(certificate.issuer)}"
        return (
            f"{self.name} signed{f' as {self.role}' if self.role else ''} {when}.\n"
            f"  The signature is {'intact' if self.intact else 'BROKEN'}. "
            f"The certificate is {'NOT TRUSTED' if self.distrust else 'trusted'}: "
            f"{issuer}, valid until {certificate.not_valid_after:%Y-%m-%d}.\n"
            f"  SHA-256 of the certificate: {certificate.sha256.hex()}"
        )


def moment_text(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M} UTC"


def examine(embedded: EmbeddedPdfSignature, trusted: Sequence[Certificate]) -> Signature:
    """A certificate is judged at the moment of signing, so that a report outlives it. Revocation is not looked up."""
    certificate, moment = embedded.signer_cert, embedded.self_reported_timestamp
    judged_at = moment or datetime.now(UTC)
    # To trust a person's certificate is not to trust those that the person issues.
    roots = [each for each in trusted if each.ca or each.dump() == certificate.dump()]
    context = ValidationContext(trust_roots=roots, moment=judged_at, allow_fetching=False)
    status = validate_pdf_signature(
        embedded, context, key_usage_settings=KeyUsageConstraints(key_usage=set()), skip_diff=True
    )
    distrust = unfit(certificate, judged_at) or weakness(certificate)
    if not distrust and status.md_algorithm in WEAK_DIGESTS:
        distrust = _("the signature is made with {digest}, which is too weak", digest=status.md_algorithm.upper())
    if not distrust and not status.trusted:
        distrust = why_distrusted(certificate, embedded.other_embedded_certs, trusted, judged_at)
    role = embedded.field_name if embedded.field_name in SIGNERS.values() else ""
    return Signature(role, certificate, moment, status.intact and status.valid, distrust)
