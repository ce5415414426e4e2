"""Projects that version 0.1.0 saved, opened with catalogues that have changed since."""

import json
from pathlib import Path

import pytest

from screwdesk.catalogue import library as library_module
from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import calculate
from screwdesk.engine.parts.screws import SIZE_LIST
from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project import model
from screwdesk.project.carried.marked import origins
from screwdesk.project.file import read_project, to_draft, to_text
from screwdesk.project.model import library_for
from screwdesk.project.output import cautions
from screwdesk.project.sign_off import standing, verdict_of
from screwdesk.search.finding import find_screws
from screwdesk.search.substitutes import substitutes
from screwdesk.search.wishes import Wishes
from tests.projects import JOINT, reopened, replaced, run, saved, signed_off
from tests.support import LIBRARY, ROOT, changed, project_of

SAMPLE = Path(__file__).parent / "samples/version-1.yaml"
EVERY_TYPE = SAMPLE.with_stem("version-1-every-type")
TEXT = SAMPLE.read_text(encoding="utf-8")
RELEASE = ROOT / "resources/releases/0.1.0"
FINGERPRINT = "be072d44149b759f60a95e56b92aa642"
WEAKER, STRONGER = ("25900", "2590"), ("25900", "40000")  # the yield moment


@pytest.fixture
def upgrade(tmp_path, monkeypatch):
    """Installs the catalogue of 0.1.0 with changes, as a later version might."""

    def upgrade(*changes):
        text = (RELEASE / "catalogues/simpson.yaml").read_text(encoding="utf-8")
        for old, new in changes:
            text = replaced(text, old, new)
        (tmp_path / "simpson.yaml").write_text(text, encoding="utf-8")
        monkeypatch.setattr(library_module, "shipped", lambda folder: tmp_path)
        return Library()

    return upgrade


def standing_of(project):
    return standing(project, verdict_of(project))


def result_of(project):
    return calculate(project.connections[0], project.factors)


def test_the_sample_checks_without_a_word(capsys):
    status, out, err = run(capsys, "check", SAMPLE)
    assert (status, err) == (0, "") and "carried" not in out


@pytest.mark.parametrize("carrying", [True, False], ids=["saved", "typed"])
def test_every_type_and_maker_keeps_its_fingerprint(carrying, tmp_path):
    text = EVERY_TYPE.read_text(encoding="utf-8")
    (file := tmp_path / "p.yaml").write_text(text if carrying else text[: text.index("carried:")], encoding="utf-8")
    project = read_project(file, LIBRARY)
    assert [origin.caution for origin in origins(project.connections)] == []
    for each in (project, reopened(saved(project))):
        state = standing_of(each)
        assert state.fingerprint == project.header.sign_off.fingerprint and "checked" in state.signatories


@pytest.mark.parametrize(
    "change",
    [
        ("from_diameter: 6", "from_diameter: 8"),
        ("modulus: 210000", "modulus: 200000"),
        ("lvl: 550", "lvl: 500"),
        ("27.4", "20"),
        ("2025-10-17", "2027-01-05"),
        ("kinds: [solid, glulam, clt, lvl, steel", "kinds: [solid, glulam, hardwood, clt, lvl, steel"),
        ("kinds: [solid, glulam, clt, lvl, steel", "kinds: [solid, glulam, lvl, steel"),
    ],
    ids=["another use", "another rule", "another material", "torsion", "edition", "longer list", "shorter list"],
)
def test_a_change_that_is_not_used_says_nothing_and_outlasts_saving(change, upgrade):
    library = upgrade(change)
    for text in (TEXT, to_text(to_draft(YamlFile(TEXT, "")).with_values(library))):
        project = reopened(text, library)
        assert cautions(project.connections[0]) == []
        assert (standing_of(project).approved, standing_of(project).fingerprint) == (True, FINGERPRINT)


def test_an_outdated_value_gives_no_pass(upgrade, capsys):
    upgrade(WEAKER)
    status, out, _ = run(capsys, "check", SAMPLE, "--json")
    (connection,) = json.loads(out)["connections"]
    assert (status, connection["verdict"]) == (1, "fail")
    assert connection["carried"][0]["differences"] == [{"value": "m_y", "carried": 25900, "installed": 2590}]
    assert any("m_y is 25900, installed 2590" in note for note in connection["notes"])


def test_a_better_value_is_not_taken_unasked_and_the_sign_off_waits_for_the_choice(upgrade):
    before, library = result_of(reopened(TEXT, Library(release=RELEASE))), upgrade(STRONGER)
    project = reopened(TEXT, library)
    assert [each.utilisation for each in result_of(project).checks] == [each.utilisation for each in before.checks]
    assert project.connections[0].screw.numbers["m_y"] == 25900  # the report prints the values that stand
    assert not standing_of(project).signatories and "keep the carried values" in standing_of(project).void
    with pytest.raises(InputError, match="First choose"):
        signed_off(project, "prepared")
    taken = to_draft(YamlFile(TEXT, "")).decided(library, keep=False).to_project(library)
    assert result_of(taken).checks[0].utilisation < before.checks[0].utilisation


def test_kept_values_are_used_alone_and_the_sign_off_holds(upgrade):
    project = reopened(replaced(TEXT, "    assessment: ETA", "    keep: true\n    assessment: ETA"), upgrade(WEAKER))
    assert standing_of(project).approved and "installed 2590" in cautions(project.connections[0])[0]


def test_a_new_rule_of_the_same_edition_is_applied(upgrade):
    rule = ("washer_from_f_m: 24", "washer_from_f_m: 24, largest_in_d: 1.5")
    project = reopened(TEXT, upgrade(rule))
    before = result_of(reopened(TEXT, Library(release=RELEASE)))
    assert result_of(project).checks[0].resistance < before.checks[0].resistance
    assert cautions(project.connections[0]) == [] and standing_of(project).fingerprint == FINGERPRINT


def test_a_rule_of_another_edition_is_a_difference(upgrade):
    library = upgrade(("washer_from_f_m: 24", "washer_from_f_m: 24, largest_in_d: 1.5"), ("2025-10-17", "2027-01-05"))
    assert "largest_in_d is not set, installed 1.5" in cautions(reopened(TEXT, library).connections[0])[0]


def test_an_approval_that_a_later_rule_fails_says_why(upgrade):
    state = standing_of(reopened(TEXT, upgrade(("joint: {", "joint: {from_diameter: 10, "))))
    assert (list(state.signatories), state.fingerprint) == (["prepared", "checked"], FINGERPRINT)
    assert "does not pass “Collar”" in state.void and "does not cover SWW 8" in state.void


def test_check_says_why_an_approval_is_void(upgrade, capsys):
    upgrade(("joint: {", "joint: {from_diameter: 10, "))
    status, out, err = run(capsys, "check", SAMPLE, "--json")
    assert (status, json.loads(out)["verdict"]) == (1, "outside-scope")
    assert "The approval is void: with unchanged inputs" in err and "does not cover SWW 8" in err


def test_each_connection_is_told_only_what_it_uses():
    strap = changed(JOINT, {"name": "Strap", "head_member.material": "C30"})
    project = reopened(replaced(saved(project_of(JOINT, strap)), "rho_k: 380", "rho_k: 390"))
    assert [len(cautions(each)) for each in project.connections] == [0, 1]


def test_a_size_from_a_list_that_is_not_here_is_still_held_against_its_series(upgrade):
    text = replaced(replaced(TEXT, "length: 140", "length: 150"), "ETA-21/0670 Table C.2.4", SIZE_LIST)
    assert verdict_of(reopened(text)) == "pass"
    project = reopened(text, upgrade(WEAKER))
    assert verdict_of(project) == "fail" and "no installed catalogue confirms" in cautions(project.connections[0])[0]


def test_no_search_passes_on_an_outdated_value():
    heavy = changed(JOINT, {"loads.0.shear": 9})
    text = replaced(replaced(saved(project_of(heavy)), "m_y: 25900", "m_y: 90000"), "rho_k: 350", "rho_k: 415")
    project = reopened(text)
    library, arguments = library_for(project.to_draft().header, LIBRARY), (project.connections[0], project.factors)
    found = find_screws(*arguments, library, Wishes(makers=("simpson",), diameters=(8,)))[0]
    others = substitutes(*arguments, library)
    assert found and others
    assert all(verdict_of(project_of(design.draft)) == "pass" for design in (*found, *others))


def test_the_catalogues_of_an_earlier_version_load_as_a_users_own(tmp_path):
    (tmp_path / "catalogues").mkdir()
    for path in RELEASE.glob("catalogues/*.yaml"):
        text = replaced(path.read_text(encoding="utf-8"), f"maker: {path.stem}", f"maker: own-{path.stem}")
        (tmp_path / "catalogues" / path.name).write_text(text, encoding="utf-8")
    library = Library(tmp_path)
    assert (library.problems, len(library.catalogues())) == ([], 8)


def test_a_file_is_validated_once(monkeypatch):
    validated, validate = [], model.validate
    monkeypatch.setattr(model, "validate", lambda kind, *rest: validated.append(kind.__name__) or validate(kind, *rest))
    read_project(SAMPLE, LIBRARY)
    assert validated == ["Header", "Joint"]
