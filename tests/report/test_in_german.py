import csv
import json
from io import BytesIO

import pytest
from pypdf import PdfReader

from screwdesk.catalogue.library import Library
from screwdesk.cli import main
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.files.tables import write_table
from screwdesk.language import speaking
from screwdesk.project.export import result_rows
from screwdesk.project.file import example_path, read_project
from screwdesk.report.document import make_report
from screwdesk.report.site_sheet import make_site_sheets
from screwdesk.report.subject import Options
from screwdesk.signing.reading import ReportFile
from screwdesk.signing.verifying import inspect
from tests.german import GERMAN, example, leaks

WITH_ACTIONS = "Ledger on studs"


def words_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages).split())


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_no_english_is_left_on_paper(name):
    with speaking(GERMAN):
        project = example(name, Library())
        cells = (cell for row in result_rows(project) for cell in row if isinstance(cell, str))
        assert leaks(words_of(make_report(project).pdf), words_of(make_site_sheets(project).pdf), *cells) == {}


def test_english_would_be_noticed():
    assert set(leaks("Fließmoment 1.5 mm, entered (EN 1995-1-1 8.2)")) == {"entered", "1.5 mm"}


def test_the_record_and_verifying_do_not_depend_on_the_language(tmp_path):
    project, options = read_project(example_path("ledger"), Library()), Options((WITH_ACTIONS,), short_working=True)
    english = make_report(project, options=options)
    with speaking(GERMAN):
        german = make_report(project, options=options)
    assert "1,35 Roof + 1,5 Snow" in words_of(german.pdf)
    assert german.standing.fingerprint == english.standing.fingerprint
    assert dict(PdfReader(BytesIO(german.pdf)).attachments) == dict(PdfReader(BytesIO(english.pdf)).attachments)

    def differences(report):
        (path := tmp_path / "report.pdf").write_bytes(report.pdf)
        findings = inspect(ReportFile.read(path), (), Library())
        return [*findings.flaws, *findings.corrections]

    assert differences(german) == []
    with speaking(GERMAN):
        assert differences(english) == []


def test_a_command_speaks_german_only_when_asked_and_its_json_never(capsys):
    def said(*flags):
        main(["check", str(example_path("notch")), *flags])
        return capsys.readouterr().out

    assert said("--language", "de").startswith("ERFÜLLT")
    assert said().startswith("PASS")
    assert json.loads(said("--json", "--language", "de")) == json.loads(said("--json"))
    with pytest.raises(SystemExit):
        said("--language", "xx")


@pytest.mark.parametrize(
    ("command", "word"),
    [
        (["report"], "Ausnutzung"),
        (["schedule"], "Schraubenliste"),
        (["drawing", "--connection", "Notched joist"], "Vorbohren"),
    ],
)
def test_each_sheet_takes_the_language(tmp_path, command, word):
    main([*command, str(example_path("notch")), "-o", str(path := tmp_path / "out.pdf"), "--language", "de"])
    assert word in words_of(path.read_bytes())


def test_a_german_csv_has_decimal_commas_and_semicolons(tmp_path):
    with speaking(GERMAN):
        write_table(path := tmp_path / "table.csv", "", [("Pos. 1.2", -0.25, 3)])
    assert list(csv.reader(path.read_text("utf-8-sig").splitlines(), delimiter=";")) == [["Pos. 1.2", "-0,25", "3"]]
