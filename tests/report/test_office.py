from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

from screwdesk.files.problems import InputError
from screwdesk.report.office import Office, read_logo, read_office, write_office
from tests.projects import JOINT, run, saved
from tests.support import project_of


def test_the_office_is_set_once_and_stands_in_the_title_block(tmp_path, capsys):
    Image.new("RGB", (3000, 1000), "navy").save(tmp_path / "logo.jpg")
    write_office(Office("Test office", ("1 Test street", "Test town"), read_logo(tmp_path / "logo.jpg")))
    (tmp_path / "logo.jpg").unlink()
    assert Image.open(BytesIO(read_office().logo)).size == (900, 300)
    (tmp_path / "p.yaml").write_text(saved(project_of(JOINT)), encoding="utf-8")
    for flags in (["--short"], ["--site-sheets"]):
        assert run(capsys, "report", tmp_path / "p.yaml", "-o", tmp_path / "r.pdf", *flags).status == 0
        page = PdfReader(tmp_path / "r.pdf").pages[0]
        assert "Test office\n1 Test street\nTest town" in page.extract_text()
        assert len(page.images) == 1
    write_office(Office())
    assert read_office() == Office()


def test_what_is_no_fit_logo_is_refused(tmp_path):
    file = tmp_path / "logo.png"
    Image.new("1", (6000, 5000)).save(file)
    whole = file.read_bytes()
    for data, said in ((whole, "25,000,000 pixels"), (b"text", "not a PNG"), (bytes(5_000_001), "limit of 5 MB")):
        file.write_bytes(data)
        with pytest.raises(InputError, match=said):
            read_logo(file)


def test_an_address_too_long_for_the_title_block_is_refused():
    with pytest.raises(InputError, match="up to 6 lines"):
        write_office(Office("Test office", ("line",) * 7))
