from datetime import date

import pytest
import yaml

from screwdesk.engine.parts.assessment import Head
from screwdesk.files.problems import InputError
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.carried.essence import essence
from screwdesk.project.file import to_draft
from screwdesk.project.fingerprint import fingerprint
from screwdesk.project.header import STAGES
from screwdesk.project.sign_off import next_revision, revised, standing, verdict_of
from tests.projects import FAILING, JOINT, OUTSIDE, SECOND, reopened, replaced, saved, signed_off
from tests.support import LIBRARY, changed, project_of

APPROVED = signed_off(project_of(JOINT, SECOND), *STAGES)
TEXT = saved(APPROVED)


def standing_of(text):
    project = to_draft(YamlFile(text, "")).decided(LIBRARY, keep=True).to_project(LIBRARY)
    return standing(project, verdict_of(project))


@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        TEXT[: TEXT.index("carried:")],
        yaml.safe_dump(yaml.safe_load(TEXT), sort_keys=True, default_flow_style=False),
        replaced(replaced(TEXT, "shear: 7.5", "shear: '7,50', tension: -0"), "material: GL24h", "material: gl 24H"),
        replaced(TEXT, "screwdesk: 1", "screwdesk: 1\nfactors: {gamma_m2: 1.25}\nproject: {client: Test client}"),
    ],
    ids=["saved", "without values", "reformatted", "respelt", "defaults and details"],
)
def test_the_sign_off_outlasts_what_changes_no_result(text):
    assert standing_of(text).approved


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("shear: 7.5", "shear: 7.500001", "“Collar” changed"),
        ("name: Tie", "name: Strut", "“Strut” added; “Tie” removed"),
        ("screwdesk: 1", "screwdesk: 1\nfactors: {gamma_m2: 1.3}", "the factors changed"),
        ("f_ax: 12.6", "f_ax: 12.7", "“Collar”, “Tie” changed"),
        ("rho_k: 350", "rho_k: 351", "“Collar”, “Tie” changed"),
        ("largest_diameter: 32", "largest_diameter: 20", "“Collar”, “Tie” changed"),
        ("issued: '2025-10-17'", "issued: '2026-10-17'", "“Collar”, “Tie” changed"),
        (fingerprint(APPROVED), "0" * 32, "the project has another fingerprint than the one signed off"),
    ],
)
def test_a_real_change_voids_it_and_is_named(old, new, said):
    state = standing_of(replaced(TEXT, old, new))
    assert (state.signatories, state.void) == ({}, f"The sign-off is void: {said}.")


def test_a_later_optional_field_or_wording_leaves_the_essence_alone():
    class LaterHead(Head):
        later: float = 3

    now = essence(Head(source="B.6", largest_diameter=32))
    assert essence(LaterHead(source="reworded", largest_diameter=32)) == now
    assert essence(LaterHead(source="B.6", largest_diameter=32, later=4)) != now


def test_an_own_materials_values_count_and_its_source_does_not():
    joint = changed(JOINT, {"head_member.material": "Mine"})
    marks = [
        fingerprint(project_of(joint, materials=[{"name": "Mine", "kind": "solid", "source": source, "rho_k": rho_k}]))
        for source, rho_k in (("a", 400), ("b", 400), ("a", 410))
    ]
    assert marks[0] == marks[1] != marks[2]


@pytest.mark.parametrize("connection", [FAILING, OUTSIDE])
def test_what_does_not_pass_cannot_be_approved_even_by_typing(connection):
    project = project_of(JOINT, connection)
    with pytest.raises(InputError, match="cannot be approved"):
        signed_off(project, "approved")
    state = standing_of(replaced(saved(signed_off(project, "prepared", "checked")), "  checked:", "  approved:"))
    assert list(state.signatories) == ["prepared"]
    assert "cannot be approved" in state.void


def test_the_next_revision_starts_unsigned_and_both_are_listed():
    header = revised(APPROVED.to_draft(), "More snow", date(2026, 5, 4)).to_project(LIBRARY).header
    assert (header.revision, header.sign_off) == ("B", None)
    assert [tuple(dict(row).values()) for row in header.revisions] == [
        ("A", "2026-03-31", None),
        ("B", "2026-05-04", "More snow"),
    ]


@pytest.mark.parametrize(
    ("now", "following"), [("C", "D"), ("0", "1"), ("P09", "P10"), ("Z", "Z1"), ("Final", "Final1")]
)
def test_revisions_count_on(now, following):
    assert next_revision(project_of(JOINT, project={"revision": now}).header) == following


@pytest.mark.parametrize(
    ("old", "new", "said"), [("2026-03-31", "31.3.2026", "year-month-day"), (fingerprint(APPROVED), "x", "32 hex")]
)
def test_a_mistyped_sign_off_is_refused(old, new, said):
    with pytest.raises(InputError, match=said):
        reopened(replaced(TEXT, old, new))
