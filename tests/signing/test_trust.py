import pytest

from screwdesk.signing.keys import holder, read_key
from screwdesk.signing.sign import signed
from tests.certificates import PASSPHRASE, person
from tests.projects import run


def signed_by(signer, unsigned):
    return signed(unsigned, read_key(signer.p12, PASSPHRASE), "preparer")


@pytest.mark.parametrize("names", ["Users/Test preparer", "Staff/Timber/Test preparer", "Test preparer/Users"])
def test_of_several_common_names_the_holders_is_printed(names, tmp_path):
    assert holder(read_key(person(tmp_path, names).p12, PASSPHRASE).signing_cert) == "Test preparer"


def test_a_weak_key_is_named_at_signing_and_at_verifying(unsigned, verify, tmp_path, capsys):
    weak, pdf = person(tmp_path, "Test preparer", elliptic=False, bits=1024), tmp_path / "r.pdf"
    pdf.write_bytes(unsigned)
    status, _, err = run(capsys, "sign", pdf, "-o", pdf, "--key", weak.p12)
    assert status == 0 and "only 1024 bits" in err and "kept as" not in err
    status, out, _ = verify(pdf.read_bytes(), weak.pem)
    assert status == 1 and "only 1024 bits" in out and "chain" not in out


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        ({"authority": True, "days": (-9, -2)}, "the certificate expired on"),
        ({"authority": False}, "the certificate is not an authority's"),
        ({"authority": True, "elliptic": False, "bits": 1024}, "the key has only 1024 bits"),
    ],
)
def test_the_fault_of_an_issuer_is_named(fault, said, unsigned, authority, verify, tmp_path):
    issuer = person(tmp_path, "Test issuer", authority, **fault)
    status, out, _ = verify(signed_by(person(tmp_path, "Test preparer", issuer), unsigned))
    assert status == 1 and f"its issuer Test issuer is at fault: {said}" in out


def test_where_the_chain_ends_is_named(prepared, unsigned, authority, verify, tmp_path, capsys):
    other, namesake = (person(tmp_path, name, authority=True) for name in ("Test other", "Test authority"))
    assert "its chain ends at Test authority" in verify(prepared, other.pem).out
    assert "another key of that name" in verify(prepared, namesake.pem).out
    assert "no certificate was named" in run(capsys, "verify", tmp_path / "verified.pdf").out
    assert "is self-signed, and is not one" in verify(signed_by(person(tmp_path, "Test preparer"), unsigned)).out
    below = person(tmp_path, "Test preparer", person(tmp_path, "Test branch", other, authority=True))
    assert "its issuer Test other is neither trusted nor enclosed" in verify(signed_by(below, unsigned)).out
