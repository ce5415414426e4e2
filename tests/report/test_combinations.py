from screwdesk.project.loading import with_loads
from screwdesk.report.document import make_report
from tests.projects import JOINT
from tests.support import pdf_text, project_of


def report(*actions):
    return " ".join(pdf_text(make_report(project_of(with_loads(JOINT, "actions", list(actions)))).pdf).split())


def test_the_governing_combination_is_added_by_its_components():
    roof = {"name": "Roof", "kind": "permanent", "shear": 2}
    text = report(roof, {"name": "Wind", "kind": "wind", "shear": 2.4, "direction": 90})
    for words in ("(6.10) 1.35 Roof + 1.5 Wind", "1.35 · 2 = 2.7", "1.5 · 2.4 = 3.6", "√(2.7² + 3.6²) = 4.5"):
        assert words in text


def test_actions_without_any_force_make_a_report_too():
    assert "The actions give 2 combinations" in report({"name": "Roof", "kind": "permanent"})
