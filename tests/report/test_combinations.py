from screwdesk.project.cases import by_label
from screwdesk.project.file import starter
from screwdesk.project.loading import with_loads
from screwdesk.report.document import make_report
from screwdesk.report.elements import with_symbols
from screwdesk.typeset.working import worked_checks
from tests.projects import JOINT
from tests.support import pdf_text, project_of, result_of


def report(*actions):
    return " ".join(pdf_text(make_report(project_of(with_loads(JOINT, "actions", list(actions)))).pdf).split())


def test_the_governing_combination_is_added_by_its_components():
    roof = {"name": "Roof", "kind": "permanent", "shear": 2}
    text = report(roof, {"name": "Wind", "kind": "wind", "shear": 2.4, "direction": 90})
    for words in ("(6.10) 1.35 Roof + 1.5 Wind", "1.35 · 2 = 2.7", "1.5 · 2.4 = 3.6", "√(2.7² + 3.6²) = 4.5"):
        assert words in text


def test_actions_without_any_force_make_a_report_too():
    assert "The actions give 2 combinations" in report({"name": "Roof", "kind": "permanent"})


def test_a_check_that_another_combination_only_equals_stands_once():
    result = result_of(starter("rafter"), traced=True)  # 1.0 and 1.35 times its weight leave the thrust as it is
    for checks in (by_label(result).checks, worked_checks(result.checks)):
        figures = [(check.id, check.utilisation) for check in checks]
        assert len(set(figures)) == len(figures)
    assert by_label(result).checks[0].load == "C1"


def test_a_note_lowers_the_subscripts_of_symbols_but_not_of_names_or_keys():
    note = with_symbols("ψ_0 and f_v,cr in LC_1 (factors.k_cr)", "cell", "•")
    assert note.getPlainText() == "• ψ0 and fv,cr in LC_1 (factors.k_cr)"
