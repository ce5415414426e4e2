import json

import pytest

from screwdesk.catalogue.library import Library
from screwdesk.engine.connections import TYPE_NAMES, calculate
from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.carried.essence import differences
from screwdesk.project.carried.format import Carried, to_section
from screwdesk.project.file import example_path, read_project, to_draft, to_text
from screwdesk.project.fingerprint import fingerprint
from screwdesk.project.model import Draft
from tests.projects import JOINT, OWN_SCREW, SECOND, install_own_catalogue, reopened, replaced, run, saved
from tests.support import LIBRARY, changed, pdf_text, project_of

TEXT = saved(project_of(JOINT))
EDITS = {
    "product": ("f_head: 10.5", "f_head: 21", "f_head is 21, installed 10.5"),
    "material": ("rho_k: 350", "rho_k: 400", "rho_k is 400, installed 350"),
    "rule": ("count: 2", "count: 1", "assessment.rules.least_screws.count is 1, installed 2"),
}


def draft_of(text):
    return to_draft(YamlFile(text, "project.yaml"))


def utilisation(project):
    return calculate(project.connections[0], project.factors).utilisation


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_a_saved_example_reopens_equal_and_saves_the_same(name):
    project = read_project(example_path(name), LIBRARY)
    assert reopened(saved(project)) == project
    assert draft_of(saved(project)).with_values(LIBRARY).header["carried"] == project.to_draft().header["carried"]


def test_the_values_stand_in_one_section_at_the_end():
    assert list(YamlFile(TEXT, "").data) == ["screwdesk", "connections", "carried"]
    assert reopened(TEXT[: TEXT.index("carried:")]) == reopened(TEXT)


def test_every_series_of_every_catalogue_is_carried_whole():
    screws = []
    for series, offer in {offer.series: offer for offer in LIBRARY.offers()}.items():
        length = offer.size.length if offer.size else series.lengths.most
        listed = offer.size and offer.size.threads
        entered = {} if listed else {"length": length, "thread_length": min(series.thread_lengths.least, length)}
        screws.append(LIBRARY.screw(offer.choice(**entered)))
    carried = Carried.model_validate(to_section((), [(screw, False) for screw in screws]))
    assert len(carried.screws) == len(screws) > 100
    for entry in carried.screws:
        screw, installed = entry.to_screw(carried.assessments[entry.assessment]), LIBRARY.screw(entry.screw)
        assert entry.answers(installed.choice)
        assert (differences(screw, installed), screw.words) == ((), installed.words)


def test_it_computes_without_the_users_catalogue_and_says_so(tmp_path, capsys):
    install_own_catalogue(tmp_path / "elsewhere")
    project = Draft({"screwdesk": 1}, (OWN_SCREW,)).to_project(Library(tmp_path / "elsewhere"))
    (file := tmp_path / "p.yaml").write_text(saved(project), encoding="utf-8")
    assert "no installed catalogue confirms them" in run(capsys, "check", file).out
    status, out, _ = run(capsys, "check", file, "--json")
    (connection,) = json.loads(out)["connections"]
    assert (status, connection["utilisation"]) == (0, utilisation(project))
    assert connection["carried"] == [{"name": "Simpson Strong-Tie SWW 8 × 140", "differences": []}]
    assert fingerprint(reopened(saved(project))) == fingerprint(project)
    assert saved(reopened(saved(project))) == saved(project)


@pytest.mark.parametrize("keep", [False, True])
@pytest.mark.parametrize(("old", "new", "said"), EDITS.values(), ids=EDITS)
def test_a_difference_is_said_everywhere(old, new, said, keep, tmp_path, capsys):
    text, file = replaced(TEXT, old, new), tmp_path / "p.yaml"
    file.write_text(to_text(draft_of(text).decided(LIBRARY, keep=True)) if keep else text, encoding="utf-8")
    status, out, _ = run(capsys, "check", file)
    assert status == 0 and said in out and ("keep: true" in out) != keep
    (connection,) = json.loads(run(capsys, "check", file, "--json").out)["connections"]
    assert any(said in note for note in connection["notes"])
    assert len(connection["carried"][0]["differences"]) == 1
    assert run(capsys, "report", file, "-o", tmp_path / "r.pdf").status == 0
    assert " ".join(pdf_text(tmp_path / "r.pdf").split()).count(said) >= 2  # on the cover and in the chapter


def test_the_choice_decides_the_numbers_and_survives_saving():
    draft, installed = draft_of(replaced(TEXT, "rho_k: 350", "rho_k: 300")), project_of(JOINT)
    assert [(origin.name, origin.undecided) for origin in draft.differing(LIBRARY)] == [("C24", True)]
    kept = draft.decided(LIBRARY, keep=True).with_values(LIBRARY)
    assert not kept.differing(LIBRARY)[0].undecided
    assert utilisation(kept.to_project(LIBRARY)) > utilisation(installed)
    assert kept.decided(LIBRARY, keep=False).to_project(LIBRARY) == installed


def test_saving_does_not_choose_for_the_user():
    draft = draft_of(replaced(TEXT, "f_head: 10.5", "f_head: 21")).with_values(LIBRARY)
    assert draft.differing(LIBRARY)[0].undecided


def test_reworded_texts_are_no_difference():
    text = replaced(replaced(TEXT, "Table C.2.3", "Table 99"), "Washer head", "Wide head")
    assert reopened(replaced(text, "source: B.14", "source: B.99")) == project_of(JOINT)


@pytest.mark.parametrize("spelling", [{"product": "SIMPSON/sww"}, {"head": "washer"}, {"thread_length": 80}])
def test_another_spelling_of_the_screw_does_not_escape_the_comparison(spelling):
    draft = draft_of(replaced(TEXT, "f_head: 10.5", "f_head: 21"))
    project = draft._replace(connections=({**JOINT, "screw": JOINT["screw"] | spelling},)).to_project(LIBRARY)
    assert "f_head is 21, installed 10.5" in project.connections[0].screw.cautions[0]


def test_a_size_that_the_user_entered_is_not_filled_in_from_carried_values():
    tenz = changed(JOINT, {"screw.product": "tenz/WAF", "screw.thread_length": 80})
    draft = project_of(tenz).to_draft()._replace(connections=(changed(tenz, {"screw.thread_length": None}),))
    with pytest.raises(InputError, match="thread_length: is missing"):
        draft.to_project(LIBRARY)


def test_a_kept_assessment_and_the_installed_one_stand_side_by_side():
    kept = draft_of(replaced(TEXT, "count: 2", "count: 1")).decided(LIBRARY, keep=True)
    draft = kept._replace(connections=(JOINT, changed(SECOND, {"screw.length": 160}))).with_values(LIBRARY)
    counts = [each.screw.assessment.rules.least_screws.count for each in reopened(to_text(draft)).connections]
    assert counts == [1, 2]


def test_unused_values_are_dropped_unless_a_connection_is_broken():
    draft = draft_of(TEXT)
    other = draft._replace(connections=(changed(JOINT, {"head_member.material": "C30"}),))
    assert "C24" not in to_text(other.with_values(LIBRARY))
    broken = draft._replace(connections=(changed(JOINT, {"pattern.a1": "x"}),))
    assert broken.with_values(LIBRARY).header == draft.with_values(LIBRARY).header


@pytest.mark.parametrize(
    ("old", "new", "field"),
    [
        ("f_head: 10.5", "f_head: -1", "numbers.f_head"),
        ("f_head: 10.5", "f_hed: 10", "numbers.f_hed"),
        ("thread_length: 80", "thread_length: 800", "carried.screws[1].values"),
        ("d: 8, d_i: 5.2", "d: 9, d_i: 5.2", "carried.screws[1].values"),
        ("d_i: 5.2", "d_i: 9", "carried.screws[1].values"),
        ("assessment: ETA-21/0670", "assessment: other", "carried.screws[1].assessment"),
        ("  screws:", "  screw:", "carried.screw"),
    ],
)
def test_a_damaged_section_is_refused_with_its_line(old, new, field):
    with pytest.raises(InputError) as error:
        draft_of(replaced(TEXT, old, new))
    problem = error.value.problems[0]
    assert problem.field.endswith(field) and problem.line > TEXT[: TEXT.index("carried:")].count("\n")
