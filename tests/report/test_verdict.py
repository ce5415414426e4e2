import pytest

from screwdesk.project.file import starter
from screwdesk.report.document import make_report
from tests.support import changed, pdf_text, project_of


@pytest.mark.parametrize(
    ("changes", "banner"),
    [
        ({"loads.0.shear": 22.6}, "FAIL · utilisation 2.00: Shear · do not build"),  # 22.6 / 11.298
        ({"head_member.end": 100}, "FAIL · a distance or size falls short · do not build"),
        ({"service_class": 3}, "OUTSIDE SCOPE · do not build"),
    ],
)
def test_the_banner_blames_a_utilisation_only_where_it_is_the_cause(changes, banner):
    assert banner in " ".join(pdf_text(make_report(project_of(changed(starter("joint"), changes))).pdf).split())
