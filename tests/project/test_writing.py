import pytest

from screwdesk.files.problems import InputError
from screwdesk.project.file import starter, write_project
from screwdesk.project.model import Draft
from tests.support import project_of


@pytest.mark.parametrize(
    "connections", [({"name": "Joint"},) * 5001, ({"name": "x" * 10_000_000},)], ids=["connections", "size"]
)
def test_what_could_not_be_opened_again_is_not_saved(tmp_path, connections):
    path = tmp_path / "barn.yaml"
    path.write_text("as it was")
    with pytest.raises(InputError, match="limit"):
        write_project(path, Draft({"screwdesk": 1}, connections))
    assert path.read_text() == "as it was"


def test_an_accent_is_the_same_however_it_is_encoded():
    assert project_of({**starter("joint"), "name": "Su\u0308d"}).connections[0].name == "Süd"
