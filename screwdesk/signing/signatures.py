"""Who made a signature, whether it holds, and whether its certificate is trusted."""

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from pyhanko.sign.validation import validate_pdf_signature
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from screwdesk.language import N_, _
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
        intact = _("The signature is intact.") if self.intact else _("The signature is BROKEN.")
        issuer = (
            _("self-signed") if certificate.self_issued else _("issued by {name}", name=name_in(certificate.issuer))
        )
        trust = (
            N_("The certificate is NOT TRUSTED: {issuer}, valid until {day}.")
            if self.distrust
            else N_("The certificate is trusted: {issuer}, valid until {day}.")
        )
        state = f"{intact} {_(trust, issuer=issuer, day=certificate.not_valid_after.date())}"
        digest = _("SHA-256 of the certificate: {digest}", digest=certificate.sha256.hex())
        return f"{self._who_and_when}\n  {state}\n  {digest}"

    @property
    def _who_and_when(self) -> str:
        message = {
            (True, True): N_("{name} signed as {role} on {time} by their own clock."),
            (True, False): N_("{name} signed as {role} at a time not given."),
            (False, True): N_("{name} signed on {time} by their own clock."),
            (False, False): N_("{name} signed at a time not given."),
        }[bool(self.role), bool(self.moment)]
        return _(message, name=self.name, role=_(self.role), time=self.moment and moment_text(self.moment))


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
