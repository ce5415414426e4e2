"""Projects, and a command line to run them through, for the tests of files, reports and signatures."""

from typing import NamedTuple

from screwdesk.cli import main
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.file import to_draft, to_text
from screwdesk.project.header import Signatory
from screwdesk.project.sign_off import sign_off_for
from tests.support import LIBRARY, ROOT, changed

JOINT = {
    "name": "Collar",
    "type": "joint",
    "service_class": 2,
    "screw": {"product": "simpson/SWW", "d": 8, "length": 140},
    "angle": 45,
    "head_member": {"material": "C24", "thickness": 60, "width": 180, "end": 130},
    "point_member": {"material": "GL24h", "thickness": 120, "width": 240},
    "pattern": {"per_row": 2, "rows": 2, "a1": 100, "a2": 70},
    "loads": [{"name": "Snow", "duration": "short", "shear": 7.5}],
}
SECOND = changed(JOINT, {"name": "Tie", "loads.0.shear": 5})
FAILING = changed(JOINT, {"name": "Overloaded", "loads.0.shear": 30})
OUTSIDE = changed(JOINT, {"name": "Outdoors", "service_class": 3})
OWN_SCREW = changed(JOINT, {"screw.product": "own/SWW"})


class Run(NamedTuple):
    status: int
    out: str
    err: str


def run(capsys, *arguments):
    status = main([str(each) for each in arguments])
    return Run(status, *capsys.readouterr())


def saved(project):
    return to_text(project.to_draft())


def reopened(text, library=LIBRARY):
    return to_draft(YamlFile(text, "project.yaml")).to_project(library)


def replaced(text, old, new):
    assert old in text
    return text.replace(old, new)


def signed_off(project, *stages):
    people = {stage: Signatory(name=f"Test {stage}", role="Engineer", date="2026-03-31") for stage in stages}
    return project.to_draft().with_header(sign_off=sign_off_for(project, people)).to_project(LIBRARY)


def install_own_catalogue(folder, old="", new=""):
    """A built-in catalogue under the maker `own`, with one change."""
    text = replaced((ROOT / "catalogues/simpson.yaml").read_text(encoding="utf-8"), "maker: simpson", "maker: own")
    (folder / "catalogues").mkdir(parents=True, exist_ok=True)
    (folder / "catalogues/own.yaml").write_text(replaced(text, old, new), encoding="utf-8")
