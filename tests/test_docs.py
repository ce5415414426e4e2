import re
from xml.etree import ElementTree

import pytest

from screwdesk.cli import main
from screwdesk.engine.calculation.factors import Factors
from screwdesk.engine.connections import TYPE_NAMES, calculate
from screwdesk.engine.kits.connection import Connection
from screwdesk.engine.parts.materials import Material
from screwdesk.engine.parts.screws import ScrewChoice
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import to_draft
from screwdesk.typeset.ink import LIGHT
from tests.support import LIBRARY, ROOT
from tools import write_figures, write_interpretations

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
OPTION = r"(?<![\w-])--?[a-z][a-z-]*"


def links(page):
    return [page.parent / target for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    assert [target for target in links(page) if not target.exists()] == []


def test_the_contents_list_every_page_and_every_type_has_one():
    listed = set(links(DOCS / "README.md"))
    assert listed == set(DOCS.rglob("*.md")) - {DOCS / "README.md"}
    assert listed >= {DOCS / "types" / f"{name}.md" for name in TYPE_NAMES}


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_a_types_page_starts_with_the_job_and_its_figure_and_ends_with_the_keys(name):
    page = (DOCS / "types" / f"{name}.md").read_text(encoding="utf-8")
    opening, *sections = page.split("\n## ")
    job, figure, _ = opening.partition(f"(figures/{name}.svg)")
    assert figure and not job.split("\n\n")[1].startswith("`") and "```" not in opening
    assert sections[-1].startswith("Keys\n") and f"type: {name}" in sections[-1]


def labels_and_members(svg):
    """Where labels and grain fall may hang on the last digit of a sine, and so on the machine."""
    marks = list(ElementTree.fromstring(svg).iter())
    members = [each for each in marks if each.get("fill") in LIGHT.fills.values() and each.get("fill") != LIGHT.paper]
    corners = [float(number) for each in members for number in re.split("[ ,]", each.get("points"))]
    return sorted(each.text for each in marks if each.text), sorted(corners)


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_a_types_figure_is_current(name):
    labels, corners = labels_and_members(write_figures.figure(name, LIBRARY))
    stored = labels_and_members((write_figures.FOLDER / f"{name}.svg").read_bytes())
    assert stored == (labels, pytest.approx(corners, abs=0.5)), "run python -m tools.write_figures"
    assert corners


def test_the_page_of_interpretations_is_current():
    assert write_interpretations.PAGE.read_text(encoding="utf-8") == write_interpretations.page()


def test_the_sample_project_passes():
    sample = re.search(r"```yaml\n(.*?)```", (DOCS / "file-format.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    project = to_draft(YamlFile(sample, "sample")).to_project(LIBRARY)
    assert calculate(project.connections[0], project.factors).verdict == "pass"


def test_the_manual_gives_every_option_of_every_command(capsys):
    page = (DOCS / "command-line.md").read_text(encoding="utf-8").splitlines()
    commands = re.findall(r"^ {4}([a-z-]+)", help_of([], capsys), re.MULTILINE)
    assert "import-loads" in commands
    for command in commands:
        rows = " ".join(row for row in page if row.startswith((f"| `screwdesk {command}", f"| `{command}` |")))
        options = set(re.findall(OPTION, help_of([command], capsys).split("\n\n")[0])) - {"-h"}
        assert rows and set(re.findall(OPTION, rows)) == options, command


@pytest.mark.parametrize("model", [Material, ScrewChoice, Factors, Connection])
def test_the_file_format_names_every_shared_key(model):
    page = (DOCS / "file-format.md").read_text(encoding="utf-8")
    assert [key for key in model.model_fields if f"`{key}`" not in page] == []


def help_of(command, capsys):
    with pytest.raises(SystemExit):
        main([*command, "--help"])
    return capsys.readouterr().out
