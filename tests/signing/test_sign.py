import shutil
import subprocess
import sys

import pytest
from cryptography import x509
from pypdf import PdfReader

from screwdesk.files.problems import InputError
from screwdesk.signing.keys import make_certificate, read_key, warning_for
from screwdesk.signing.sign import signed
from tests.certificates import PASSPHRASE, person
from tests.fonts import write_font
from tests.projects import FAILING, JOINT, run, saved
from tests.support import pdf_text, project_of


@pytest.fixture
def sign(tmp_path, capsys, people):
    """Signs `source`, a project's connection or a PDF, as signed.pdf."""

    def sign(source, *flags, key=people["preparer"].p12):
        file = tmp_path / "source"
        file.write_bytes(source if isinstance(source, bytes) else saved(project_of(source)).encode())
        return run(capsys, "sign", file, "-o", tmp_path / "signed.pdf", "--key", key, *flags)

    return sign


def test_three_people_sign_one_pdf(sign, verify, people, tmp_path):
    output = tmp_path / "signed.pdf"
    assert sign(JOINT) == (0, "", "")
    assert "It is a draft" in verify(output.read_bytes()).out
    for role in ("checker", "approver"):
        before = output.read_bytes()
        assert sign(before, "--role", role, key=people[role].p12).status == 0
        assert output.read_bytes().startswith(before)
    status, out, _ = verify(output.read_bytes())
    assert status == 0 and "draft" not in out
    assert all(f"Test {role} Łódź signed as {role} on 20" in out for role in people)
    assert out.count("The signature is intact. The certificate is trusted: issued by Test authority") == 3
    assert PASSPHRASE.encode() not in output.read_bytes()


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="needs poppler")
def test_poppler_calls_the_signatures_valid_and_shows_the_names(prepared, keys, tmp_path):
    file = tmp_path / "signed.pdf"
    file.write_bytes(signed(signed(prepared, keys["checker"], "checker"), keys["approver"], "approver"))
    said = subprocess.run(["pdfsig", "-nocert", file], capture_output=True, encoding="utf-8").stdout
    assert said.count("Signature is Valid") == said.count("ETSI.CAdES.detached") == 3
    assert said.count("Total document signed") == 1
    cover = subprocess.run(["pdftotext", "-l", "1", file, "-"], capture_output=True, encoding="utf-8").stdout
    assert all(f"Test {role} Łódź" in cover and f"Digitally signed as {role}" in cover for role in keys)


def test_a_report_made_for_the_approver_is_no_draft(sign, tmp_path):
    assert sign(JOINT, "--role", "approver", "--short").status == 0
    assert "DRAFT" not in pdf_text(tmp_path / "signed.pdf")
    assert PdfReader(tmp_path / "signed.pdf").get_fields()["approver"]["/V"]


def test_a_failing_report_is_signed_but_never_approved(sign, verify, tmp_path):
    output = tmp_path / "signed.pdf"
    status, _, err = sign(FAILING, "--role", "approver")
    assert (status, output.exists()) == (1, False) and "cannot be approved" in err
    assert sign(FAILING, "--short").status == 1
    pdf = output.read_bytes()
    status, out, _ = verify(pdf)
    assert status == 1 and "is intact" in out and "fail or are outside scope: “Overloaded”" in out
    assert "cannot be approved" in sign(pdf, "--role", "approver").err
    assert output.read_bytes() == pdf


def test_what_cannot_be_signed_leaves_no_file(sign, prepared, tmp_path, monkeypatch, people):
    keys = people["preparer"].p12.parent
    only_encrypting = x509.KeyUsage(False, False, True, *[False] * 6)
    refusals = [
        (sign(prepared), 2, "has signed it as preparer already"),
        (sign(prepared + b"% more\n", "--role", "checker"), 1, "appended after the last signature"),
        (sign(prepared, "--role", "checker", "--short"), 2, "have no meaning"),
        (sign(b"%PDF-1.7 of something else"), 2, "is no ScrewDesk report"),
        (sign(JOINT, key=person(keys, "Test late", days=(-9, -1)).p12), 2, "the certificate expired on 20"),
        (sign(JOINT, key=person(keys, "Test early", days=(1, 9)).p12), 2, "is not valid before"),
        (sign(JOINT, key=person(keys, "Test other", extensions=[only_encrypting]).p12), 2, "not meant for signing"),
        (sign(JOINT, key=people["preparer"].pem), 2, "no PKCS#12 file"),
        (sign(JOINT, key=keys / "absent.p12"), 2, "cannot be read"),
    ]
    monkeypatch.setenv("SCREWDESK_PASSPHRASE", "not this one")
    refusals.append((sign(JOINT), 2, "the passphrase is wrong"))
    monkeypatch.delenv("SCREWDESK_PASSPHRASE")
    refusals.append((sign(JOINT), 2, "set SCREWDESK_PASSPHRASE"))
    for result, status, said in refusals:
        assert result.status == status and said in result.err and "not this one" not in result.err
    assert [path.name for path in tmp_path.iterdir()] == ["source"]


def test_the_passphrase_is_asked_for_and_is_no_argument(sign, unsigned, monkeypatch):
    monkeypatch.delenv("SCREWDESK_PASSPHRASE")
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr("getpass.getpass", lambda prompt: PASSPHRASE)
    assert sign(unsigned).status == 0
    with pytest.raises(SystemExit):
        sign(unsigned, "--passphrase", "x")


def test_the_key_is_not_overwritten_by_the_report(unsigned, people, tmp_path, capsys):
    key = shutil.copy(people["preparer"].p12, tmp_path / "key.p12")
    (tmp_path / "r.pdf").write_bytes(unsigned)
    assert "is the key itself" in run(capsys, "sign", tmp_path / "r.pdf", "-o", key, "--key", key).err


def test_a_self_signed_certificate_signs_and_says_what_it_proves(sign, verify, unsigned, tmp_path, capsys, monkeypatch):
    status, out, _ = run(capsys, "certificate", "Test preparer", "-o", tmp_path / "me.p12")
    assert status == 0 and "does not prove who" in out
    assert sign(unsigned, key=tmp_path / "me.p12").status == 0
    status, out, _ = verify((tmp_path / "signed.pdf").read_bytes(), tmp_path / "me.pem")
    assert status == 0 and "trusted: self-signed" in out
    assert "never overwritten" in run(capsys, "certificate", "Test checker", "-o", tmp_path / "me.p12").err
    assert "from 1 to 64" in run(capsys, "certificate", "x" * 65, "-o", tmp_path / "new.p12").err
    monkeypatch.setenv("SCREWDESK_PASSPHRASE", "short")
    assert "at least 8" in run(capsys, "certificate", "Test checker", "-o", tmp_path / "new.p12").err


@pytest.mark.parametrize(("name", "warning"), [("木屋", "has 屋 U+5C4B, so"), ("علي حسن", "")])
def test_a_name_in_any_script_signs_and_verifies(name, warning, font_folder, unsigned, tmp_path, capsys):
    write_font(font_folder / "tiny.ttf", "木")
    public = make_certificate(name, "secret words", tmp_path / "key.p12")
    key = read_key(tmp_path / "key.p12", "secret words")
    assert warning in warning_for(key) and bool(warning) == bool(warning_for(key))
    (tmp_path / "signed.pdf").write_bytes(pdf := signed(unsigned, key, "preparer"))
    assert b"/Type3" in pdf[len(unsigned) :]
    assert run(capsys, "verify", tmp_path / "signed.pdf", "--trust", public).status == 0


def test_a_name_that_verifying_cannot_compare_never_signs(tmp_path, monkeypatch):
    with pytest.raises(InputError, match="could not be verified"):
        make_certificate("Dr. علي", "secret words", tmp_path / "key.p12")
    with monkeypatch.context() as elsewhere:
        elsewhere.setattr("screwdesk.signing.keys._require_comparable", lambda name: None)
        make_certificate("Dr. علي", "secret words", tmp_path / "key.p12")
    with pytest.raises(InputError, match="could not be verified"):
        read_key(tmp_path / "key.p12", "secret words")
