import io
import json
import random
from xml.etree import ElementTree

import ezdxf
import openpyxl
import pytest
from pypdf import PdfReader

from screwdesk.files.tables import write_table
from screwdesk.files.yaml_file import YamlFile
from screwdesk.project.export import result_rows
from screwdesk.project.file import read_project, to_draft, write_project
from screwdesk.project.model import Draft
from screwdesk.report.document import make_report
from screwdesk.report.drawing import make_drawing
from screwdesk.report.office import Office, write_office
from screwdesk.report.order import SUFFIXES, write_schedule
from screwdesk.report.record import RESULTS_FILE
from screwdesk.report.subject import Options, Subject
from screwdesk.report.template import make_templates
from tests.fonts import write_font
from tests.projects import JOINT, run, saved
from tests.support import LIBRARY, changed, pdf_text, project_of

pytestmark = pytest.mark.usefixtures("font_folder")
AWKWARD = "\ufffe\uffff\ud800\udfff\ufeff\u202e\u2067\u200d\u0301\xad\ue000\U0010ffff\U0001f3e0木ب\u064eא&<\\%{=\"'"
CONTROLS = "\x00\x07\x1b\x7f\x85\u2028\t\r\n"


def scramble(rng, pool):
    return "".join(rng.choice(pool) if rng.random() < 0.7 else chr(rng.randrange(0xA0, 0x110000)) for _ in range(12))


def named(name):
    joint = changed(JOINT, {"name": name, "remarks": name, "loads.0.name": name})
    return project_of(joint, project=dict.fromkeys(("name", "number", "client", "site"), name))


def test_borrowed_characters_are_embedded_and_searchable_and_the_others_are_left_out(font_folder):
    used = "".join(map(chr, range(0x4E00, 0x4E00 + 130)))
    write_font(font_folder / "tiny.otf", used + "木")
    pdf = make_report(project_of(changed(JOINT, {"remarks": used}))).pdf
    assert used in "".join(pdf_text(pdf).split())
    fonts = [each.get_object() for each in PdfReader(io.BytesIO(pdf)).pages[0]["/Resources"]["/Font"].values()]
    assert sum(len(font["/CharProcs"]) for font in fonts if font["/Subtype"] == "/Type3") == len(used)


@pytest.mark.parametrize("command", [["report"], ["schedule"], ["drawing", "--connection", "Collar"]], ids=str)
def test_a_command_names_each_field_that_no_font_can_print(command, font_folder, tmp_path, capsys):
    write_font(font_folder / "tiny.ttf", "木")
    write_office(Office("Example", ("Street", "京")))
    project = project_of(changed(JOINT, {"loads.0.name": "雪"}), project={"name": "木 جسر", "client": "屋\ufffe"})
    (tmp_path / "p.yaml").write_text(saved(project), encoding="utf-8")
    status, _, errors = run(capsys, command[0], tmp_path / "p.yaml", *command[1:], "-o", tmp_path / "out.pdf")
    assert status == 0
    assert [line.partition(", so")[0] for line in errors.splitlines()] == [
        "project.client: no font on this computer has 屋 U+5C4B, U+FFFE",
        "connections[1].loads[1].name: no font on this computer has 雪 U+96EA",
        "office.address[2]: no font on this computer has 京 U+4EAC",
    ]


@pytest.mark.parametrize("seed", range(3))
def test_no_character_breaks_an_export(seed, tmp_path):
    rng = random.Random(seed)
    project = named("".join(rng.sample(AWKWARD, len(AWKWARD))) + scramble(rng, AWKWARD))
    name = project.connections[0].name
    options = Options((name,), office=Office(scramble(rng, AWKWARD + CONTROLS)))
    write_project(tmp_path / "p.yaml", project.to_draft())
    assert read_project(tmp_path / "p.yaml", LIBRARY) == project
    report = PdfReader(io.BytesIO(make_report(project, options=options).pdf))
    assert json.loads(report.attachments[RESULTS_FILE][0])["connections"][0]["name"] == name
    for suffix in SUFFIXES:
        write_schedule(tmp_path / f"screws{suffix}", Subject(project, options), 0)
    write_table(tmp_path / "results.xlsx", "Results", result_rows(project))
    assert all(openpyxl.load_workbook(each).active.max_row > 1 for each in tmp_path.glob("*.xlsx"))
    assert ElementTree.fromstring(make_drawing(project, options, ".svg")).tag.endswith("svg")
    assert not ezdxf.read(io.StringIO(make_drawing(project, options, ".dxf").decode())).audit().has_errors
    for pdf in (make_drawing(project, options, ".pdf"), make_templates(project, options=options).pdf):
        assert "SWW" in pdf_text(pdf)


@pytest.mark.parametrize("seed", range(20))
def test_whatever_is_typed_can_be_saved_and_tabled(seed, tmp_path):
    typed = scramble(random.Random(seed), AWKWARD + CONTROLS)
    write_project(tmp_path / "p.yaml", Draft({"screwdesk": 1}, (changed(JOINT, {"name": typed}),)))
    assert to_draft(YamlFile.read(tmp_path / "p.yaml")).connections[0]["type"] == "joint"
    for suffix in (".csv", ".xlsx"):
        write_table(tmp_path / f"t{suffix}", "Results", [["Name"], [typed]])
    assert openpyxl.load_workbook(tmp_path / "t.xlsx").active.max_row == 2
