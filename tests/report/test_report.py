import subprocess
import sys
from io import BytesIO

import pytest
from pypdf import PdfReader

from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.files.languages import codes, language
from screwdesk.files.problems import InputError
from screwdesk.language import speaking
from screwdesk.project.file import example_path, read_project, starter
from screwdesk.project.fingerprint import fingerprint
from screwdesk.project.header import STAGES
from screwdesk.report.document import make_report
from screwdesk.report.elements import BOTTOM, HEIGHT, titled_values
from screwdesk.report.office import Office
from screwdesk.report.record import PROJECT_FILE
from screwdesk.report.schedule import ScheduleTable
from screwdesk.report.site_sheet import make_site_sheets
from screwdesk.report.subject import Options, Subject
from tests.projects import FAILING, JOINT, OUTSIDE, SECOND, reopened, replaced, run, saved, signed_off
from tests.support import LIBRARY, ROOT, changed, project_of


def reader_of(report):
    return PdfReader(BytesIO(report.pdf))


def pages_of(report):
    return [" ".join(page.extract_text().split()) for page in reader_of(report).pages]


@pytest.fixture(scope="module")
def mixed():
    return make_report(project_of(JOINT, FAILING, OUTSIDE, project={"name": "Barn", "revision": "C"}))


def test_every_page_carries_project_revision_fingerprint_number_and_draft(mixed):
    pages = pages_of(mixed)
    for number, page in enumerate(pages, 1):
        for words in ("Barn", "Revision C", mixed.standing.fingerprint, f"Page {number} of {len(pages)}", "DRAFT"):
            assert words in page


def test_bookmarks_lead_to_each_connection_and_failures_are_unmistakable(mixed):
    reader, pages = reader_of(mixed), pages_of(mixed)
    starts = {mark.title: pages[reader.get_destination_page_number(mark)] for mark in reader.outline}
    assert list(starts) == ["Summary", "1  Collar", "2  Overloaded", "3  Outdoors"]
    assert "NOT PASSED: 2 of 3" in starts["Summary"] and "All connections pass" not in starts["Summary"]
    assert "✓ PASS" in starts["1  Collar"] and "do not build" not in starts["1  Collar"]
    assert "✗ FAIL ·" in starts["2  Overloaded"] and "do not build" in starts["2  Overloaded"]
    assert "OUTSIDE SCOPE" in starts["3  Outdoors"] and "needs a stainless screw" in starts["3  Outdoors"]


def test_the_sketch_is_vectors_with_searchable_labels(mixed):
    assert not any(page.images for page in reader_of(mixed).pages)
    page = next(page for page in reader_of(mixed).pages if "Section" in page.extract_text())
    assert page.get_contents().get_data().count(b" l ") > 200
    assert "Snow: 7.5 kN" in page.extract_text()


ACTIONS = [{"name": kind, "kind": kind, "shear": 1.5} for kind in ("permanent", "snow", "wind")]
CASES = [{"name": f"Case {shear}", "duration": "short", "shear": shear} for shear in (7, 6, 5, 4)]
PLAIN = {"two cases": {}, "four cases": {"loads": CASES}, "actions": {"loads": None, "actions": ACTIONS}}


def plain_joint(change):
    joint = {key: value for key, value in {**starter("joint"), **change}.items() if value is not None}
    return project_of(joint, project={"name": "Barn", "number": "14", "client": "Farm", "site": "Hill"})


def lowest_line(page):
    """Above the footer, in points from the bottom."""
    heights = []
    page.extract_text(visitor_text=lambda words, cm, tm, *rest: words.strip() and heights.append(cm[5] + tm[5]))
    return min(each for each in heights if each > BOTTOM)


@pytest.mark.parametrize("code", codes())
@pytest.mark.parametrize("change", PLAIN.values(), ids=PLAIN)
def test_a_plain_joint_takes_three_well_filled_pages(change, code):
    with speaking(language(code)):
        pages = reader_of(make_report(plain_joint(change))).pages
    assert len(pages) == 3
    assert all(lowest_line(page) < BOTTOM + HEIGHT / 2 for page in pages)


@pytest.mark.parametrize("name", ["notch", "dowel-splitting", "shear-reinforcement", "ledger"])
def test_no_page_is_nearly_empty_and_a_sketch_stays_with_its_verdict(name):
    pages = reader_of(make_report(read_project(example_path(name), LIBRARY))).pages
    assert all(lowest_line(page) < BOTTOM + 0.75 * HEIGHT for page in pages)
    assert all(("✓ PASS" in words) == ("3D view" in words) for words in (page.extract_text() for page in pages))


def test_an_inputs_symbol_has_its_subscript_and_a_name_keeps_its_underscore():
    cell = titled_values([("Factor k_c,90", "1"), ("Material", "my_oak")])
    assert cell.getPlainText() == "Factor kc,90 1; Material my_oak"


def test_a_lighter_load_case_keeps_its_figures():
    assert "Case 4: Shear 4 kN / 11.3 kN = 0.35" in " ".join(pages_of(make_report(plain_joint(PLAIN["four cases"]))))


def test_the_list_of_connections_gives_their_pages_as_links(mixed):
    reader = reader_of(mixed)
    starts = [reader.get_destination_page_number(mark) for mark in reader.outline[1:]]
    links = [each for each in (one.get_object() for one in reader.pages[0]["/Annots"]) if each["/Subtype"] == "/Link"]
    assert [reader.get_page_number(link["/Dest"][0].get_object()) for link in links] == starts
    for verdict, start in zip(("Pass", "Fail", "Outside scope"), starts, strict=True):
        assert f"{verdict} {start + 1} " in pages_of(mixed)[0]


def test_every_condition_is_printed():
    project = read_project(example_path("notch"), LIBRARY)
    conditions = [each for result in Subject(project, Options()).results for each in result.conditions]
    printed = "".join("".join(pages_of(make_report(project))).split())
    assert conditions and all("".join(each.replace("_", "").split()) in printed for each in conditions)


@pytest.mark.parametrize("name", ["Łódź <b>Süd</b> & Co", "$x^2$", "a_b &amp; \\n (c"])
def test_names_print_as_they_are_everywhere(name):
    material = {"name": f"M {name}", "kind": "solid", "source": f"D {name}", "rho_k": 350}
    joint = changed(JOINT, {"name": f"C {name}", "loads.0.name": f"L {name}", "head_member.material": f"M {name}"})
    details = {key: f"{key} {name}" for key in ("name", "client", "site")}
    revisions = [{"revision": "A", "date": "2026-01-01", "description": f"R {name}"}]
    project = project_of(joint, project=details, materials=[material], revisions=revisions)
    options = Options(office=Office(f"O {name}", (f"A {name}",)))
    report = make_report(project, options=options)
    cover, *rest = pages_of(report)
    chapter = " ".join([cover, *rest])
    assert all(f"{start} {name}" in cover for start in ("name", "client", "site", "C", "R", "O", "A"))
    assert all(f"{start} {name}" in chapter for start in ("1 C", "Material M", "Shear L"))
    assert f"L {name}: 7.5 kN" in chapter
    assert all(f"name {name}" in page for page in rest)
    assert (reader_of(report).metadata.title, reader_of(report).outline[1].title) == (f"name {name}", f"1  C {name}")
    (sheet,) = pages_of(make_site_sheets(project, options=options))
    assert all(f"{start} {name}" in sheet for start in ("name", "1 C", "O"))


@pytest.mark.parametrize("long", ["Wide words " * 45, "W" * 500], ids=["words", "letters"])
def test_the_longest_texts_fit(long):
    joint = changed(FAILING, {"name": long, "loads.0.name": long})
    project = project_of(joint, project=dict.fromkeys(("name", "number", "client", "site", "revision"), long))
    assert "Sign-off" in " ".join(pages_of(make_report(project)))
    assert len(pages_of(make_site_sheets(project))) == 1


def test_a_hand_typed_project_without_revision_is_reported(tmp_path, capsys):
    typed = saved(project_of(JOINT)).partition("\n#")[0]
    (tmp_path / "p.yaml").write_text(typed, encoding="utf-8")
    assert run(capsys, "report", tmp_path / "p.yaml", "-o", tmp_path / "r.pdf") == (0, "", "")
    cover = PdfReader(tmp_path / "r.pdf").pages[0].extract_text()
    assert all(words in cover for words in ("Untitled project", "Revision A", "Prepared", "Checked", "Approved"))
    assert "None" not in cover
    assert run(capsys, "report", tmp_path / "p.yaml", "-o", tmp_path / "p.yaml").status == 2
    assert (tmp_path / "p.yaml").read_text(encoding="utf-8") == typed


def test_it_is_a_draft_until_approved_and_again_once_changed():
    project = project_of(JOINT)
    assert all("DRAFT" in page for page in pages_of(make_report(signed_off(project, "prepared", "checked"))))
    approved = signed_off(project, *STAGES)
    pages = pages_of(make_report(approved)) + pages_of(make_site_sheets(approved))
    assert "Approved Test approved, Engineer, 2026-03-31" in pages[0]
    assert not any("DRAFT" in page for page in pages)
    pages = pages_of(make_report(reopened(replaced(saved(approved), "shear: 7.5", "shear: 7"))))
    assert all("DRAFT" in page for page in pages)
    assert "void: “Collar” changed" in pages[0] and "Test approved" not in pages[0]


def test_an_extract_holds_the_whole_project_and_hides_no_failure():
    project = project_of(FAILING, JOINT)
    report = make_report(project, options=Options(connections=("Collar",)))
    assert [mark.title for mark in reader_of(report).outline] == ["Summary", "2  Collar"]
    assert "NOT PASSED" in pages_of(report)[0] and "Of those left out, 1 failing" in pages_of(report)[0]
    held = reopened(reader_of(report).attachments[PROJECT_FILE][0].decode())
    assert (held, fingerprint(held)) == (project, report.standing.fingerprint)
    with pytest.raises(InputError, match="the nearest is “Collar”"):
        make_report(project, options=Options(connections=("Colar",)))


def test_the_short_working_gives_results_without_formulas():
    full, short = (
        " ".join(pages_of(make_report(project_of(JOINT), options=Options((), each)))) for each in (False, True)
    )
    assert "0.082" in full and "0.082" not in short
    assert f"{0.082 * 350 * 8**-0.3:.2f} N/mm²" in short


def test_a_site_sheet_has_what_the_site_needs():
    drilled = changed(SECOND, {"predrilled": True})
    plain, predrilled, failing = pages_of(make_site_sheets(project_of(JOINT, drilled, FAILING)))
    for words in ("SWW 8 × 140", "Count 4", "90° to the joint face", "None in timber", "Drive T-40", "DRAFT", "130"):
        assert words in plain
    assert all(rule in plain for rule in LIBRARY.product("simpson/SWW")[0].assessment.rules.installation)
    assert "REQUIRED, with a drill of at most 5.2 mm" in predrilled
    assert "do not build" in failing and "do not build" not in plain


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_every_type_is_reported_in_short_and_has_one_site_sheet_each(name):
    project = read_project(example_path(name), LIBRARY)
    first = project.connections[0].name
    assert len(reader_of(make_site_sheets(project)).pages) == len(project.connections)
    assert "Working in short" in " ".join(pages_of(make_report(project, options=Options((first,), True))))


def test_the_schedule_sums_by_product():
    longer = changed(SECOND, {"screw.length": 160, "pattern.rows": 1, "loads.0.shear": 2})
    project = project_of(JOINT, longer, changed(FAILING, {"screw.product": "SIMPSON/sww"}))
    titles, *rows = ScheduleTable(Subject(project, Options()).entries).rows()
    picked = [[row[titles.index(key)] for key in ("Length (mm)", "Count", "Connections", "Remarks")] for row in rows]
    assert picked == [[140, 8, "Collar; Overloaded", "Not passed: no. 3."], [160, 2, "Tie", ""]]
    assert "80 mm 8 1, 3" in pages_of(make_report(project, options=Options(short_working=True)))[0]


def test_check_loads_nothing_heavy(tmp_path):
    (tmp_path / "p.yaml").write_text(saved(signed_off(project_of(JOINT), *STAGES)), encoding="utf-8")
    code = "import sys; from screwdesk.cli import main; assert not main(sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", code, "check", tmp_path / "p.yaml"]
    loaded = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout.decode(errors="replace").split()
    assert "pydantic" in loaded
    assert not {"PySide6", "matplotlib", "reportlab", "pyhanko", "cryptography", "PIL"} & set(loaded)
