"""An annex in the project's file, its fingerprint and its report."""

import pytest

from screwdesk.engine.connections import calculate
from screwdesk.files.places import user_folder
from screwdesk.files.problems import InputError
from screwdesk.project.fingerprint import fingerprint
from tests.projects import JOINT, reopened, replaced, saved
from tests.support import ROOT, changed, project_of, result_of


def install(old="", new=""):
    text = replaced((ROOT / "resources/annexes/PL.yaml").read_text(encoding="utf-8"), "code: PL", "code: XX")
    path = user_folder() / "annexes/own.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(replaced(text, old, new), encoding="utf-8")
    return path


def result(project):
    return calculate(project.connections[0], project.factors)


def test_annex_and_class_count_in_the_fingerprint():
    headers = ({}, {"annex": "DE"}, {"annex": "NL"}, {"annex": "NL", "consequence_class": 3}, {"consequence_class": 3})
    assert len({fingerprint(project_of(JOINT, **each)) for each in headers}) == len(headers)
    assert fingerprint(project_of(JOINT, annex="en", consequence_class=2)) == fingerprint(project_of(JOINT))


def test_an_own_annex_is_used_and_travels_with_the_project():
    path = install("gamma_m_connection: 1.3", "gamma_m_connection: 1.56")
    project = project_of(JOINT, annex="XX")
    assert result(project).utilisation == pytest.approx(1.2 * result_of(JOINT).utilisation)
    text = saved(project)
    path.unlink()
    elsewhere = reopened(text)
    assert (fingerprint(elsewhere), result(elsewhere).checks) == (fingerprint(project), result(project).checks)
    assert "no installed annex confirms it" in " ".join(result(elsewhere).notes)


def test_a_carried_value_that_was_changed_is_named():
    project = project_of(JOINT, annex="DE")
    edited = reopened(replaced(saved(project), "gamma_m_connection: 1.3", "gamma_m_connection: 1.1"))
    assert "differs from the installed one in gamma_m_connection" in " ".join(result(edited).notes)
    assert fingerprint(edited) != fingerprint(project)


def test_a_bad_file_is_named_when_its_annex_is_wanted():
    install("gamma_q: 1.5", "gamma_q: 0.5")
    with pytest.raises(InputError, match=r"own\.yaml.*gamma_q"):
        project_of(JOINT, annex="XX")


def test_a_class_is_refused_where_nothing_depends_on_it():
    with pytest.raises(InputError, match="no value of the annex DE depends on it"):
        project_of(JOINT, annex="DE", consequence_class=3)


def test_an_own_material_keeps_a_name_that_was_built_in_later():
    own = {"name": "LVL 48 P", "kind": "lvl", "source": "Declaration", "rho_k": 470}
    project = reopened(saved(project_of(changed(JOINT, {"point_member.material": "LVL 48 P"}), materials=[own])))
    assert project.connections[0].point_member.material.rho_k == 470
