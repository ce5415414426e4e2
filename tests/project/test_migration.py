from pathlib import Path

import pytest

from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import to_draft
from screwdesk.project.migration import FORMAT_VERSION, migrated
from screwdesk.project.sign_off import standing, verdict_of
from tests.support import LIBRARY


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_the_stored_sample_of_each_version_opens_and_is_still_approved(version):
    draft = to_draft(YamlFile.read(Path(__file__).parent / f"samples/version-{version}.yaml"))
    project = draft.to_project(LIBRARY)
    assert standing(project, verdict_of(project)).approved


@pytest.mark.parametrize(("version", "steps_taken"), [("1", "ab"), ("2", "b"), ("3", "")])
def test_each_step_from_the_files_version_on_runs_in_order(version, steps_taken):
    steps = [lambda data, letter=letter: {**data, "taken": data["taken"] + letter} for letter in "ab"]
    assert migrated({"screwdesk": version, "taken": ""}, steps) == {"screwdesk": 3, "taken": steps_taken}


@pytest.mark.parametrize(
    ("version", "said"),
    [("2", "is newer"), ("9" * 5000, "is newer"), ("0", "must be"), ("one", "must be"), ("[]", "must be")],
)
def test_an_unknown_version_is_refused_before_its_keys(version, said):
    with pytest.raises(InputError, match=f"p.yaml, line 1: screwdesk: .*{said}"):
        to_draft(YamlFile(f"screwdesk: {version}\nnew_key: 1\n", "p.yaml"))
