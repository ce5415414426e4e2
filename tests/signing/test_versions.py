"""Reports that an earlier version wrote, or that were written with other values than are installed."""

import json
from pathlib import Path

import pytest

from screwdesk import __version__
from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import calculate
from screwdesk.project.model import Draft
from screwdesk.report import document, record, subject
from screwdesk.report.subject import Options
from screwdesk.signing import recomputing
from screwdesk.signing.claims import contradictions
from screwdesk.signing.reading import ReportFile
from screwdesk.signing.sign import signed
from tests.projects import FAILING, JOINT, OWN_SCREW, install_own_catalogue, reopened, replaced, saved
from tests.support import changed, project_of

SAMPLE = Path(__file__).parent / "samples/version-1.pdf"


def with_gamma(gamma):
    return lambda connection, factors: calculate(connection, factors.model_copy(update={"gamma_m_connection": gamma}))


@pytest.fixture
def report(keys):
    def report(project):
        return signed(
            document.make_report(project, options=Options(short_working=True)).pdf, keys["preparer"], "preparer"
        )

    return report


def test_a_corrected_result_is_told_and_is_no_failure(verify, monkeypatch):
    monkeypatch.setattr(recomputing, "calculate", with_gamma(1.4))
    status, out, _ = verify(SAMPLE.read_bytes(), SAMPLE.with_suffix(".pem"))
    assert status == 0 and "The signature is intact" in out and "Caution" not in out
    assert f"{__version__} adds or corrects these results" in out and "“Collar”, lateral, Snow: utilisation was" in out
    assert "“Collar”, added: " in out and "every connection still passes" in out and "results follow" not in out


def test_a_connection_that_no_longer_passes_is_told_apart_from_a_broken_signature(verify, monkeypatch):
    monkeypatch.setattr(recomputing, "calculate", with_gamma(3))
    status, out, _ = verify(SAMPLE.read_bytes(), SAMPLE.with_suffix(".pem"))
    assert status == 1 and "The signatures are intact" in out and "“Collar” no longer passes. Shear, Snow" in out


@pytest.mark.parametrize(
    ("version", "said"),
    [
        ("0.1.0", "0.1.0 did not write results such as those of “Overloaded”"),
        ("0.0.1", "there was no ScrewDesk 0.0.1"),
        *((version, "verdict was pass, and is now fail") for version in (__version__, "9.0.0", "old")),
    ],
)
def test_no_claimed_version_lets_a_forged_result_verify(version, said, report, verify, monkeypatch):
    passing = calculate(project_of(JOINT).connections[0], project_of(JOINT).factors)
    monkeypatch.setattr(subject, "calculate", lambda *arguments: passing)
    for module in (document, record):
        monkeypatch.setattr(module, "__version__", version)
    status, out, _ = verify(report(project_of(FAILING)))
    assert status == 1 and "no longer follow" in out and said in out


@pytest.mark.parametrize(
    "forgery",
    [{"checks.0.resistance": 99.0}, {"checks.0.utilisation": 0.1}, {"utilisation": 0.1}, {"detailing.0.ok": False}],
)
def test_results_of_an_earlier_version_must_agree_with_each_other(forgery):
    recorded = json.loads(ReportFile.read(SAMPLE).attachment(record.RESULTS_FILE))
    assert list(contradictions(recorded)) == []
    recorded["connections"][0] = changed(recorded["connections"][0], forgery)
    assert list(contradictions(recorded)) == ["the results of “Collar” contradict each other"]


def test_an_outdated_value_in_a_report_gives_no_pass(report, verify, tmp_path, user_folder):
    install_own_catalogue(tmp_path / "writer")
    pdf = report(Draft({"screwdesk": 1}, (OWN_SCREW,)).to_project(Library(tmp_path / "writer")))
    install_own_catalogue(user_folder, "25900", "2590")
    status, out, _ = verify(pdf)
    assert status == 1 and "no longer passes" in out and "m_y is 25900, installed 2590" in out
    assert "no longer follow" not in out


def test_a_report_that_was_computed_both_ways_verifies_without_the_writers_catalogue(report, verify, tmp_path):
    install_own_catalogue(tmp_path / "writer")
    library = Library(tmp_path / "writer")
    text = saved(Draft({"screwdesk": 1}, (OWN_SCREW,)).to_project(library))
    pdf = report(reopened(replaced(text, "m_y: 25900", "m_y: 30000"), library))
    status, out, _ = verify(pdf)
    assert status == 0 and "With those installed here, these differ" in out
