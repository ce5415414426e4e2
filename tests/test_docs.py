import re

import pytest

from screwdesk.engine.connections import TYPE_NAMES, calculate
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import to_draft
from tests.support import LIBRARY, ROOT
from tools import write_interpretations

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def links(page):
    return [page.parent / target for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    assert [target for target in links(page) if not target.exists()] == []


def test_the_contents_list_every_page_and_every_type_has_one():
    listed = set(links(DOCS / "README.md"))
    assert listed == set(DOCS.rglob("*.md")) - {DOCS / "README.md"}
    assert listed >= {DOCS / "types" / f"{name}.md" for name in TYPE_NAMES}


def test_the_page_of_interpretations_is_current():
    assert write_interpretations.PAGE.read_text(encoding="utf-8") == write_interpretations.page()


def test_the_sample_project_passes():
    sample = re.search(r"```yaml\n(.*?)```", (DOCS / "file-format.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    project = to_draft(YamlFile(sample, "sample")).to_project(LIBRARY)
    assert calculate(project.connections[0], project.factors).verdict == "pass"
