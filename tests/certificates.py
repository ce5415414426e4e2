"""Keys and certificates that the tests make for themselves."""

from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import BestAvailableEncryption, Encoding, pkcs12

PASSPHRASE = "tëst passphrase"


class Person(NamedTuple):
    key: Any
    certificate: x509.Certificate
    p12: Any
    pem: Any


def person(folder, name, issuer=None, days=(-1, 1), authority=False, extensions=(), elliptic=True, bits=2048):
    """`days` are the start and end of validity, from now. Slashes part several common names."""
    key = ec.generate_private_key(ec.SECP256R1()) if elliptic else rsa.generate_private_key(65537, bits)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, each) for each in name.split("/")])
    start, end = (datetime.now(UTC) + timedelta(days=each) for each in days)
    issued_by = issuer.certificate.subject if issuer else subject
    builder = x509.CertificateBuilder(issued_by, subject, key.public_key(), x509.random_serial_number(), start, end)
    for extension in (x509.BasicConstraints(authority, None), *extensions):
        builder = builder.add_extension(extension, critical=False)
    certificate = builder.sign(issuer.key if issuer else key, hashes.SHA256())
    p12, pem = (folder / f"{certificate.serial_number}.{suffix}" for suffix in ("p12", "pem"))
    chain, locked = [issuer.certificate] if issuer else None, BestAvailableEncryption(PASSPHRASE.encode())
    p12.write_bytes(pkcs12.serialize_key_and_certificates(b"", key, certificate, chain, locked))
    pem.write_bytes(certificate.public_bytes(Encoding.PEM))
    return Person(key, certificate, p12, pem)
