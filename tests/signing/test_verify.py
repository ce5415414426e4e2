import json
import random
import socket
from datetime import UTC, datetime, timedelta
from functools import reduce
from io import BytesIO
from itertools import permutations
from pathlib import Path

import pytest
from cryptography import x509
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pypdf import PdfWriter

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import calculate
from screwdesk.project.fingerprint import fingerprint
from screwdesk.project.model import Draft
from screwdesk.report import document
from screwdesk.report.record import PROJECT_FILE, RESULTS_FILE, attachments
from screwdesk.report.site_sheet import make_site_sheets
from screwdesk.report.subject import Options
from screwdesk.signing import recomputing, verifying
from screwdesk.signing.keys import read_certificates, read_key
from screwdesk.signing.reading import ReportFile
from screwdesk.signing.sign import signed
from tests.certificates import PASSPHRASE, person
from tests.projects import JOINT, OWN_SCREW, SECOND, install_own_catalogue, replaced, run, saved
from tests.support import LIBRARY, project_of

SHORT = Options(short_working=True)


def page(writer, index=1):
    return writer.root["/Pages"]["/Kids"][index]


def put(writer, target, key, value):
    target[key] = value
    writer.update_container(target)


def stream(writer, data):
    return writer.add_object(generic.StreamObject(stream_data=data))


def field(writer, index):
    return writer.root["/AcroForm"]["/Fields"][index]


def dictionary(entries):
    return generic.DictionaryObject({generic.pdf_name(key): value for key, value in entries.items()})


def numbers(*values):
    return generic.ArrayObject(map(generic.NumberObject, values))


def swap_pages(writer):
    kids = writer.root["/Pages"]["/Kids"]
    kids.reverse()
    writer.update_container(kids)


def annotate(writer):
    note = {
        "/Type": generic.pdf_name("/Annot"),
        "/Subtype": generic.pdf_name("/Square"),
        "/Rect": numbers(0, 0, 595, 842),
    }
    put(writer, page(writer), "/Annots", generic.ArrayObject([writer.add_object(dictionary(note))]))


def replace_attachment(writer):
    other = stream(writer, saved(project_of(SECOND)).encode())
    put(writer, writer.root["/Names"]["/EmbeddedFiles"]["/Names"][1]["/EF"], "/F", other)


def rewrite_in_place(writer):
    writer.objects[0, page(writer).raw_get("/Contents").idnum] = generic.StreamObject(stream_data=b"")


def unsign(writer):
    del field(writer, 0)["/V"]
    writer.update_container(field(writer, 0))


CHANGES = {
    "page turned": lambda w: put(w, page(w), "/Rotate", generic.NumberObject(180)),
    "page cropped": lambda w: put(w, page(w), "/CropBox", numbers(0, 0, 9, 9)),
    "page covered": lambda w: w.add_stream_to_page(1, stream(w, b"1 g 0 0 595 842 re f")),
    "page covered by an annotation": annotate,
    "page covered by a new field": lambda w: fields.append_signature_field(
        w, fields.SigFieldSpec("cover", box=(0, 0, 595, 842), empty_field_appearance=True)
    ),
    "checker's field enlarged": lambda w: put(w, field(w, 1), "/Rect", numbers(0, 0, 595, 842)),
    "approver's field painted": lambda w: put(
        w, field(w, 2), "/AP", dictionary({"/N": stream(w, b"0 g 0 0 9 9 re f")})
    ),
    "page's content rewritten": rewrite_in_place,
    "pages swapped": swap_pages,
    "attachment replaced": replace_attachment,
    "attachments removed": lambda w: put(w, w.root, "/Names", generic.DictionaryObject()),
    "title changed": lambda w: put(w, w.trailer["/Info"], "/Title", generic.pdf_string("Other")),
    "signature removed": unsign,
}


def updated(pdf, change):
    writer, output = IncrementalPdfFileWriter(BytesIO(pdf)), BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_a_change_after_the_last_signature_is_found(change, prepared, verify):
    status, out, _ = verify(updated(prepared, change))
    assert status == 1 and "changed by an update" in out and "appended" in out


@pytest.mark.parametrize("change", CHANGES.values(), ids=CHANGES)
def test_a_change_between_two_signatures_is_found(change, prepared, keys, verify):
    said = "is no signature" if change is unsign else "changed between signatures 1 and 2"
    status, out, _ = verify(signed(updated(prepared, change), keys["checker"], "checker"))
    assert status == 1 and said in out and "BROKEN" not in out

    writer = IncrementalPdfFileWriter(BytesIO(prepared))  # and in the very update that holds the second signature
    change(writer)
    status, out, _ = verify(
        signers.sign_pdf(writer, signers.PdfSignatureMetadata("checker"), keys["checker"]).getvalue()
    )
    assert status == 1 and said in out


@pytest.mark.parametrize("name", [name for name in CHANGES if not name.endswith("removed")])
def test_a_change_in_the_update_that_holds_the_first_signature_is_found(name, unsigned, keys, verify):
    writer = IncrementalPdfFileWriter(BytesIO(unsigned))
    CHANGES[name](writer)
    pdf = signers.sign_pdf(writer, signers.PdfSignatureMetadata("preparer"), keys["preparer"]).getvalue()
    status, out, _ = verify(pdf)
    assert status == 1 and "changed when its first signature was added" in out and "BROKEN" not in out


@pytest.mark.parametrize("roles", list(permutations(("preparer", "checker", "approver"))))
def test_signatures_alone_are_no_change_in_any_order_and_with_either_kind_of_key(roles, unsigned, keys, verify):
    assert verify(reduce(lambda pdf, role: signed(pdf, keys[role], role), roles, unsigned)).status == 0


def test_a_second_signature_in_a_field_of_its_own_could_cover_a_page(prepared, keys, verify):
    cover = fields.SigFieldSpec("cover", box=(0, 0, 595, 842))
    writer, details = IncrementalPdfFileWriter(BytesIO(prepared)), signers.PdfSignatureMetadata("cover")
    status, out, _ = verify(signers.sign_pdf(writer, details, keys["checker"], new_field_spec=cover).getvalue())
    assert status == 1 and "changed between signatures" in out


def test_loose_bytes_are_found(prepared, keys, verify):
    for tail in (b"\n", b"% a remark\n", b"rubbish" * 500):
        assert verify(prepared + tail).status == 1
    assert "between signatures" in verify(signed(prepared + b"% a remark\n", keys["checker"], "checker")).out


def test_a_change_where_it_was_signed_is_found(prepared, verify):
    status, out, _ = verify(replaced(prepared, b"(Untitled project)", b"(Entitled project)"))
    assert status == 1 and "BROKEN" in out and "changed where Test preparer Łódź signed it" in out
    assert "changed where it was signed" in verify(replaced(prepared, b"0000>", b"0001>")).out
    rewritten = BytesIO()
    PdfWriter(clone_from=BytesIO(prepared)).write(rewritten)
    assert verify(rewritten.getvalue()).status == 1


def test_no_damage_passes_or_ends_in_a_traceback(prepared, verify):
    chance = random.Random(7)
    for _ in range(25):
        place = chance.choice([chance.randrange(len(prepared)), len(prepared) - chance.randrange(1, 1500)])
        assert verify(prepared[:place] + bytes([prepared[place] ^ 1]) + prepared[place + 1 :]).status == 1
    assert verify(prepared[:-300]).status == 1


def test_an_unsigned_report_does_not_verify(unsigned, verify):
    status, out, _ = verify(unsigned)
    assert status == 1 and "The report is unsigned." in out


def test_what_is_no_report_is_unusable(verify, prepared, tmp_path, capsys):
    blank, writer = BytesIO(), PdfWriter()
    writer.add_blank_page(9, 9)
    writer.write(blank)
    for data in (b"", saved(project_of(JOINT)).encode(), blank.getvalue(), make_site_sheets(project_of(JOINT)).pdf):
        status, out, err = verify(data)
        assert (status, out) == (2, "") and "is no ScrewDesk report" in err
    assert run(capsys, "verify", tmp_path / "absent.pdf").status == 2
    assert "holds no certificate" in verify(prepared, Path(__file__)).err


def test_trust_is_only_what_the_reader_gives(prepared, people, keys, verify, tmp_path, capsys):
    assert verify(prepared, people["preparer"].pem).status == 0
    assert run(capsys, "verify", tmp_path / "verified.pdf").status == 1
    namesake = person(tmp_path, "Test authority", authority=True)
    status, out, _ = verify(prepared, namesake.pem, people["checker"].pem)
    assert status == 1 and "Test preparer Łódź is not trusted" in out
    both = signed(prepared, keys["checker"], "checker")
    assert verify(both, people["checker"].pem).status == 1
    assert verify(both, people["checker"].pem, people["preparer"].pem).status == 0


def test_a_trusted_person_cannot_vouch_for_another(unsigned, verify, tmp_path):
    friend = person(tmp_path, "Test friend")
    key = read_key(person(tmp_path, "Test approver", friend).p12, PASSPHRASE)
    assert "is not trusted" in verify(signed(unsigned, key, "approver"), friend.pem).out


@pytest.mark.parametrize(("days_ago", "status"), [(500, 0), (300, 1)])
def test_a_certificate_is_judged_on_the_day_of_signing(
    days_ago, status, unsigned, authority, verify, tmp_path, monkeypatch
):
    class Then(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(UTC) - timedelta(days=days_ago)

    former = person(tmp_path, "Test preparer", authority, days=(-600, -400))
    with monkeypatch.context() as patch:
        patch.setattr("pyhanko.sign.signers.pdf_signer.datetime", Then)
        pdf = signed(unsigned, signers.SimpleSigner.load_pkcs12(former.p12, passphrase=PASSPHRASE.encode()), "preparer")
    assert verify(pdf).status == verify(pdf, former.pem).status == status
    assert f"on {Then.now():%Y-%m-%d}" in verify(pdf).out


def test_addresses_in_a_certificate_are_not_visited(unsigned, authority, verify, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = x509.UniformResourceIdentifier(f"http://127.0.0.1:{server.getsockname()[1]}/")
        methods = (x509.AuthorityInformationAccessOID.OCSP, x509.AuthorityInformationAccessOID.CA_ISSUERS)
        extensions = [
            x509.AuthorityInformationAccess([x509.AccessDescription(method, address) for method in methods]),
            x509.CRLDistributionPoints([x509.DistributionPoint([address], None, None, None)]),
        ]
        key = read_key(person(tmp_path, "Test preparer", authority, extensions=extensions).p12, PASSPHRASE)
        pdf = signed(unsigned, key, "preparer")
        assert (verify(pdf).status, verify(pdf, person(tmp_path, "Test other").pem).status) == (0, 1)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_results_that_the_program_no_longer_finds_are_named(prepared, verify, monkeypatch):
    def stricter(connection, factors):
        return calculate(connection, factors.model_copy(update={"gamma_m_connection": 1.3001}))

    monkeypatch.setattr(recomputing, "calculate", stricter)
    status, out, _ = verify(prepared)
    assert status == 1 and "no longer follow" in out and "“Collar”, lateral, Snow: resistance was" in out


def lower_utilisation(files):
    record = json.loads(files[RESULTS_FILE])
    record["connections"][0]["checks"][0]["utilisation"] = 0.1
    return {**files, RESULTS_FILE: json.dumps(record).encode()}


def drop_a_check(files):
    record = json.loads(files[RESULTS_FILE])
    del record["connections"][0]["checks"][0]
    return {**files, RESULTS_FILE: json.dumps(record).encode()}


def claim_an_earlier_version(files):
    record = json.loads(lower_utilisation(files)[RESULTS_FILE])
    return {**files, RESULTS_FILE: json.dumps({**record, "program": "0.1.0"}).encode()}


def of_another_project(files):
    other = project_of(SECOND)
    return attachments(other, [calculate(other.connections[0], other.factors)], fingerprint(other))


@pytest.mark.parametrize(
    ("forge", "said"),
    [
        (lower_utilisation, "utilisation was 0.1"),
        (lambda files: {**files, PROJECT_FILE: replaced(files[PROJECT_FILE], b"7.5", b"9")}, "action was 7.5"),
        (lambda files: {**files, PROJECT_FILE: replaced(files[PROJECT_FILE], b"7.5", b"x")}, "is not a number"),
        (lambda files: {**files, RESULTS_FILE: b"[]"}, "cannot be read in full"),
        (drop_a_check, "lateral, Snow is not in the report"),
        (claim_an_earlier_version, "name another version"),
        (of_another_project, "a page does not bear the project's fingerprint"),
    ],
)
def test_a_true_signature_on_false_results_does_not_verify(forge, said, keys, verify, monkeypatch):
    monkeypatch.setattr(document, "attachments", lambda *arguments: forge(attachments(*arguments)))
    status, out, _ = verify(
        signed(document.make_report(project_of(JOINT), options=SHORT).pdf, keys["preparer"], "preparer")
    )
    assert status == 1 and "is intact" in out and said in out


def test_it_recomputes_with_the_carried_values_and_says_how_they_stand(keys, verify, tmp_path, user_folder):
    install_own_catalogue(tmp_path / "elsewhere")
    project = Draft({"screwdesk": 1}, (OWN_SCREW,)).to_project(Library(tmp_path / "elsewhere"))
    pdf = signed(document.make_report(project, options=SHORT).pdf, keys["preparer"], "preparer")
    status, out, _ = verify(pdf)
    assert status == 0 and "no installed catalogue confirms them" in out
    install_own_catalogue(user_folder, "largest_diameter: 32", "largest_diameter: 21")
    status, out, _ = verify(pdf)
    assert status == 0 and "largest_diameter is 32, installed 21" in out and "see the cautions" in out


def test_the_project_that_comes_back_is_the_signed_one(prepared):
    assert ReportFile(updated(prepared, replace_attachment), "").project_source().text == saved(project_of(JOINT))


def test_the_stored_report_of_version_1_still_verifies():
    samples = Path(__file__).parent / "samples"
    findings = verifying.verify(samples / "version-1.pdf", read_certificates(samples / "version-1.pem"), LIBRARY)
    assert (len(findings.signatures), findings.causes) == (1, [])
