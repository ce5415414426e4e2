import os

import pytest

from screwdesk.files.problems import InputError
from screwdesk.files.sparing import sparing
from screwdesk.files.text import write_atomically
from tests.certificates import person
from tests.projects import JOINT, SECOND, run, saved
from tests.support import ROOT, project_of

SIGNED = (ROOT / "tests/signing/samples/version-1.pdf").read_bytes()
PROJECT = "# Scheune Süd\nscrewdesk: 1\nconnections: []\n"
PRECIOUS = {
    "signed": SIGNED,
    "json": b'{\n  "screwdesk": 1}',
    "catalogue": b"screwdesk_catalogue: 1\n",
    "marked": "screwdesk: 1".encode("utf-16"),
    "old Mac": PROJECT.replace("\n", "\r").encode(),
    **{encoding: PROJECT.encode(encoding) for encoding in ("utf-8-sig", "utf-16-be", "cp1250")},
}


def write(path, data=b"new", **options):
    said = []
    with sparing(path, said.append, **options):
        write_atomically(path, data)
    return said


@pytest.mark.parametrize("old", PRECIOUS.values(), ids=PRECIOUS)
def test_each_old_file_is_kept_under_a_name_of_its_own(old, tmp_path):
    path = tmp_path / "out.pdf"
    for times in (1, 2):
        path.write_bytes(old)
        (said,) = write(path)
        kept = list(tmp_path.glob("out.replaced-*.pdf"))
        assert [each.read_bytes() for each in kept] == [old] * times and path.read_bytes() == b"new"
        assert any(each.name in said for each in kept)


def test_keys_and_certificates_are_kept_and_stay_private(tmp_path):
    signer = person(tmp_path, "Test preparer")
    signer.p12.chmod(0o600)
    assert "was a key" in write(signer.p12)[0] and "was a key" in write(signer.pem)[0]
    assert os.name == "nt" or next(tmp_path.glob("*.replaced-*.p12")).stat().st_mode & 0o777 == 0o600


def test_no_copy_stays_where_nothing_is_lost(tmp_path):
    (path := tmp_path / "out.pdf").write_bytes(SIGNED)
    assert write(path, SIGNED) == []
    with pytest.raises(InputError), sparing(path, pytest.fail):
        raise InputError
    assert write(path, b"a;table", updating=path) == write(path) == []
    assert list(tmp_path.iterdir()) == [path]


def test_a_report_replaces_an_unsigned_one_and_spares_a_signed_one_or_a_project(tmp_path, capsys):
    (file := tmp_path / "p.yaml").write_text(saved(project_of(JOINT)), encoding="utf-8")
    (output := tmp_path / "out" / "r.pdf").parent.mkdir()
    for old in (SIGNED, saved(project_of(SECOND)).encode(), None):
        if old:
            output.write_bytes(old)
        status, _, err = run(capsys, "report", file, "--short", "-o", output)
        assert (status, "It is kept as" in err) == (0, bool(old)) and output.read_bytes().startswith(b"%PDF")
        assert not old or old in [each.read_bytes() for each in output.parent.iterdir()]
    assert len(list(output.parent.iterdir())) == 3
