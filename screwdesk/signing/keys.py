"""The user's key and certificate, certificates to trust, and a self-signed one for a first try."""

from contextlib import suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import TypeAlias

from asn1crypto import x509 as asn1  # type: ignore[import-untyped]
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, Encoding, pkcs12
from pyhanko.sign.signers import SimpleSigner

from screwdesk.files.names import reachable
from screwdesk.files.problems import InputError, Problem
from screwdesk.files.text import read_bytes, write_atomically
from screwdesk.language import N_, _
from screwdesk.report.legibility import why_unprintable

Certificate: TypeAlias = asn1.Certificate

LARGEST_KEY = 1_000_000  # bytes
LONGEST_NAME = 64  # bytes; X.509's limit
SHORTEST_PASSPHRASE = 8
LEAST_BITS = {"rsa": 2048, "rsassa_pss": 2048, "dsa": 2048, "ec": 224}
VALID_FOR = timedelta(days=3 * 365)
WHAT_SELF_SIGNED_PROVES = N_(
    "A self-signed certificate proves that a report has not changed since the holder of this key signed "
    "it. It does not prove who that is: anyone can make one in any name. A reader can trust it only after"
    " getting the certificate from you by a way they trust, and it is no qualified signature in law."
)


def read_key(path: Path, passphrase: str) -> SimpleSigner:
    """A PKCS#12 file whose certificate can sign today. Raises `InputError`."""
    data, secret = read_bytes(path, LARGEST_KEY), _encoded(passphrase) or None
    try:
        key, certificate = pkcs12.load_key_and_certificates(data, secret)[:2]
    except (ValueError, UnsupportedAlgorithm):
        raise InputError(Problem(_("the passphrase is wrong, or this is no PKCS#12 file"), file=str(path))) from None
    if key is None or certificate is None:
        raise InputError(Problem(_("must hold both a private key and its certificate"), file=str(path)))
    signer: SimpleSigner = SimpleSigner.load_pkcs12_data(data, (), secret)
    if cause := unfit(signer.signing_cert, datetime.now(UTC)):
        raise InputError(Problem(cause, file=str(path)))
    _require_comparable(asn1.Name.load(certificate.issuer.public_bytes()), str(path))
    return signer


def _require_comparable(name: asn1.Name, file: str = "") -> None:
    """Verifying compares the issuer's name by RFC 4518, which has no form for some names."""
    try:
        hash(name.hashable)
    except ValueError:
        cause = _(
            "a signature under the name “{name}” could not be verified. A certificate's name may not mix right-to-left "
            "letters with others or with a digit at either end, nor hold rare characters",
            name=name_in(name),
        )
        raise InputError(Problem(cause, file=file)) from None


def _encoded(passphrase: str) -> bytes:
    return passphrase.encode(errors="surrogateescape")


def unfit(certificate: Certificate, moment: datetime, for_signing: bool = True) -> str:
    """Why a certificate cannot be used at this moment, if it cannot."""
    if moment > certificate.not_valid_after:
        return _("the certificate expired on {day}", day=f"{certificate.not_valid_after:%Y-%m-%d}")
    if moment < certificate.not_valid_before:
        return _(
            "the certificate is not valid before {time} UTC", time=f"{certificate.not_valid_before:%Y-%m-%d %H:%M}"
        )
    usage = certificate.key_usage_value
    if for_signing and usage is not None and not {"digital_signature", "non_repudiation"} & usage.native:
        return _("the certificate is not meant for signing")
    return ""


def weakness(certificate: Certificate) -> str:
    """Why a certificate's key is too short to be trusted, if it is."""
    key = certificate.public_key
    least = LEAST_BITS.get(key.algorithm)
    if least is None or key.bit_size >= least:
        return ""
    return _(
        "the key has only {bits} bits, which is too weak: it needs at least {least}", bits=key.bit_size, least=least
    )


def warning_for(key: SimpleSigner) -> str:
    cause = weakness(key.signing_cert)
    weak = cause and _("Verifying will not trust this signature, for {cause}. Get a new key.", cause=cause)
    cause = why_unprintable(holder(key.signing_cert))
    return "\n".join(filter(None, (weak, cause and _("The name in the certificate: {cause}.", cause=cause))))


def holder(certificate: Certificate) -> str:
    return name_in(certificate.subject)


def name_in(name: asn1.Name) -> str:
    """On one line and without control characters, since a stranger may have written it.

    Of several common names the last is the holder's. The others are a directory's folders, such as Users.
    """
    common = [each["value"].native for part in name.chosen for each in part if each["type"].native == "common_name"]
    words = str(([each for each in common if each != "Users"] or common or [name.human_friendly])[-1])
    return "".join(each if each.isprintable() else " " for each in words)[:200]


def read_certificates(path: Path) -> list[Certificate]:
    """From PEM or DER. Raises `InputError`."""
    data = read_bytes(path, LARGEST_KEY)
    try:
        found = x509.load_pem_x509_certificates(data) if b"-----" in data else [x509.load_der_x509_certificate(data)]
    except (ValueError, x509.InvalidVersion):
        raise InputError(Problem(_("holds no certificate in PEM or DER form"), file=str(path))) from None
    return [Certificate.load(each.public_bytes(Encoding.DER)) for each in found]


def make_certificate(name: str, passphrase: str, path: Path) -> Path:
    """Writes a new key to `path`, and returns where its certificate lies, for readers. Raises `InputError`."""
    public, name = path.parent / f"{path.stem}.pem", " ".join(name.split())
    if not (name.isprintable() and 0 < len(name.encode()) <= LONGEST_NAME):
        raise InputError(
            Problem(
                _(
                    "The name needs from 1 to {most} letters; accented ones count twice.",
                    most=LONGEST_NAME,
                )
            )
        )
    _require_comparable(asn1.Name.build({"common_name": name}))
    if len(passphrase) < SHORTEST_PASSPHRASE:
        raise InputError(
            Problem(
                _(
                    "The passphrase needs at least {least} characters.",
                    least=SHORTEST_PASSPHRASE,
                )
            )
        )
    if path == public:
        raise InputError(Problem(_("is the certificate's name; end the key's with .p12"), file=str(path)))
    for each in (path, public):
        if reachable(each).exists():
            raise InputError(
                Problem(_("exists already, and a key or certificate is never overwritten"), file=str(each))
            )
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    certificate = _self_signed(name, key)
    locked = BestAvailableEncryption(_encoded(passphrase))
    write_atomically(path, pkcs12.serialize_key_and_certificates(name.encode(), key, certificate, None, locked))
    with suppress(OSError):  # a USB stick's file system has no modes
        reachable(path).chmod(0o600)
    write_atomically(public, certificate.public_bytes(Encoding.PEM))
    return public


def _self_signed(name: str, key: rsa.RSAPrivateKey) -> x509.Certificate:
    subject, now = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)]), datetime.now(UTC)
    only_signing = x509.KeyUsage(True, True, *[False] * 7)
    return (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(hours=1))
        .not_valid_after(now + VALID_FOR)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(only_signing, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
