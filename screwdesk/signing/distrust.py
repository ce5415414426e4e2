"""Why a certificate is not trusted, so that the reader knows whom to ask for what."""

from collections.abc import Sequence
from datetime import datetime

from screwdesk.language import _
from screwdesk.signing.keys import Certificate, holder, name_in, unfit, weakness

WEAK_DIGESTS = ("md2", "md5", "sha1")
LONGEST_CHAIN = 10


def why_distrusted(
    certificate: Certificate, enclosed: Sequence[Certificate], trusted: Sequence[Certificate], moment: datetime
) -> str:
    """Only explains a refusal, by following the issuers' names. It checks no signature, and so grants no trust."""
    if not trusted:
        return _("no certificate was named to trust")
    link, named = certificate, {each.dump() for each in trusted}
    for step in range(LONGEST_CHAIN):
        if fault := _fault(link, moment, issues=step > 0):
            return _("its issuer {name} is at fault: {fault}", name=holder(link), fault=fault) if step else fault
        if link.dump() in named:
            break
        if link.self_issued and not step:
            return _("the certificate is self-signed, and is not one of those that you trust")
        if link.self_issued:
            return _(
                "its chain ends at {name}, whose certificate is not one of those that you trust", name=holder(link)
            )
        if link.signature_algo not in ("ed25519", "ed448") and link.hash_algo in WEAK_DIGESTS:
            return _(
                "the certificate of {name} is signed with {digest}, which is too weak",
                name=holder(link),
                digest=link.hash_algo.upper(),
            )
        issuers = [each for each in (*trusted, *enclosed) if _may_have_issued(each, link)]
        if not issuers:
            return _("the certificate of its issuer {name} is neither trusted nor enclosed", name=name_in(link.issuer))
        link = issuers[0]
    return _(
        "its chain leads by name to {name}, whom you trust, but does not hold: another key of that name has signed, or "
        "a certificate sets a condition that is not met",
        name=holder(link),
    )


def _may_have_issued(issuer: Certificate, certificate: Certificate) -> bool:
    wanted, offered = certificate.authority_key_identifier, issuer.key_identifier
    return bool(issuer.subject == certificate.issuer and (not wanted or not offered or wanted == offered))


def _fault(certificate: Certificate, moment: datetime, issues: bool) -> str:
    usage = certificate.key_usage_value
    if issues and not (certificate.ca and (usage is None or "key_cert_sign" in usage.native)):
        return _("the certificate is not an authority's, and cannot vouch for others")
    return unfit(certificate, moment, for_signing=not issues) or weakness(certificate)
