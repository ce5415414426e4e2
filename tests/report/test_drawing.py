import math
import re
from io import BytesIO, StringIO
from xml.etree import ElementTree

import ezdxf
import pytest
from pypdf import PdfReader

from screwdesk.cli import main
from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.files.problems import InputError
from screwdesk.project.file import starter, to_text
from screwdesk.project.model import Draft
from screwdesk.report.drawing import make_drawing
from screwdesk.report.site_sheet import make_site_sheets
from screwdesk.report.subject import Options
from screwdesk.report.template import OVERLAP, WINDOW, make_templates, tiles
from screwdesk.sketch.setting_out.drawing import setting_out
from tests.support import changed, pdf_text, project_of, result_of

JOINT = changed(starter("joint"), {"name": "Collar <&> %%c ü", "quantity": 26, "remarks": "Axes A to N"})
FAILING = changed(JOINT, {"loads.0.shear": 90})


def written(draft, suffix):
    return make_drawing(project_of(draft), Options((draft["name"],)), suffix)


def read_dxf(data):
    return ezdxf.read(StringIO(data.decode()))


def words_in(data, suffix):
    if suffix == ".pdf":
        return " ".join(pdf_text(data).split())
    if suffix == ".svg":
        return " ".join(ElementTree.fromstring(data).itertext())
    return " ".join(each.dxf.text for each in read_dxf(data).modelspace().query("TEXT"))


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_a_dxf_is_sound_and_has_one_circle_for_each_screw(name):
    (connection,) = project_of(starter(name)).connections
    document, solids = read_dxf(written(starter(name), ".dxf")), connection_type(name).solids(connection)
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    assert document.units == ezdxf.units.MM
    screws = [(each.dxftype(), 2 * each.dxf.radius) for each in document.modelspace().query("*[layer=='SCREWS']")]
    assert screws == [("CIRCLE", connection.screw.d)] * sum(each.number for each in solids.screws)
    assert solids.stretch or len(screws) == connection_type(name).count(connection)


def test_a_dxf_is_full_size_and_its_dimensions_measure_what_they_show():
    document = read_dxf(written(JOINT, ".dxf"))
    first, *others = sorted(each.dxf.center.vec2 for each in document.modelspace().query("CIRCLE"))
    assert [round(each, 6) for other in others for each in other - first] == [70, 70, 100, 0, 170, 70]
    dimensions = document.modelspace().query("DIMENSION")
    measured = [round(each.get_measurement(), 1) for each in dimensions]
    assert measured == [130, 100, 200, 100, 55, 70, 55, 84.6, 70.7, 84.6, 120, 60, 90]
    shown = [text.text for each in dimensions for text in each.get_geometry_block().query("MTEXT")]
    assert [float(each.rstrip("°")) for each in shown] == measured


@pytest.mark.parametrize("suffix", [".dxf", ".svg", ".pdf"])
def test_every_format_says_what_the_site_must_know(suffix):
    plate = {"material": "S235", "thickness": 6, "width": 180, "end": 30, "hole": 8.5}
    draft = changed(JOINT, {"head_member": plate, "screw.product": "simpson/SSH", "screw.length": 100, "angle": 0})
    words, conditions = words_in(written(draft, suffix), suffix), result_of(draft).conditions
    assert conditions and all(each in words for each in conditions)
    assert all(each in words for each in ("104 screws in all", "Axes A to N", "Ø 8.5 mm", "DRAFT", "Collar <&>"))
    assert "do not build" not in words_in(written(JOINT, suffix), suffix).lower()
    assert "do not build" in words_in(written(FAILING, suffix), suffix).lower()


def test_long_remarks_leave_the_drawing_its_scale():
    pdf = written(changed(JOINT, {"remarks": "Mind the services above. " * 20}), ".pdf")
    assert re.search(r"from above · 1:(5|10)\b", pdf_text(pdf))


def test_a_template_is_full_size():
    draft = changed(JOINT, {"angle": 0, "pattern.a1": 60, "head_member.end": 70})
    (page,) = PdfReader(BytesIO(make_templates(project_of(draft)).pdf)).pages
    lines = re.findall(r"([\d.]+) ([\d.]+) m ([\d.]+) ([\d.]+) l S", page.get_contents().get_data().decode("latin-1"))
    lines = [[float(each) * 25.4 / 72 for each in line] for line in lines]
    lengths = [round(math.dist(line[:2], line[2:]), 1) for line in lines]
    assert lengths.count(100) == 2
    crosses = sorted(
        line[:2] for line, length in zip(lines, lengths, strict=True) if length == 13 and line[0] == line[2]
    )
    assert [math.dist(crosses[0], each) for each in crosses[1:3]] == pytest.approx([70, 60], abs=0.02)
    assert all(words in page.extract_text() for words in ("70 | 55", "130 | 125", "must measure 100 mm"))


def test_a_large_template_is_tiled_and_misses_no_screw():
    draft = changed(FAILING, {"angle": 0, "pattern.per_row": 6})
    (plan,) = setting_out(project_of(draft).connections[0]).plans
    windows = list(tiles(plan).values())
    assert len(windows) == math.ceil((130 + 500 + 24 - OVERLAP) / (WINDOW[0] - OVERLAP))
    assert windows[0].right - windows[1].left == pytest.approx(OVERLAP)
    assert all(any(each.nearest(at) == at for each in windows) for at in (plan.datum, *(s.at for s in plan.starts)))
    pages = PdfReader(BytesIO(make_templates(project_of(draft)).pdf)).pages
    assert ["DO NOT BUILD" in page.extract_text() for page in pages] == [True] * len(windows)


def test_a_template_of_hundreds_of_pages_is_refused():
    wide = {"pattern.per_row": 20, "pattern.rows": 20, "pattern.a1": 90_000, "pattern.a2": 90_000}
    with pytest.raises(InputError, match="400 pages"):
        make_templates(project_of(changed(JOINT, wide)))


@pytest.mark.parametrize("suffix", [".dxf", ".svg", ".pdf"])
def test_a_spacing_that_leaves_no_screw_still_gives_the_warning(suffix):
    draft = changed(starter("jointed-column"), {"pattern.a1": 9000})
    assert not setting_out(project_of(draft).connections[0]).plans
    assert "do not build" in words_in(written(draft, suffix), suffix).lower()


def test_the_command(tmp_path, capsys):
    def run(name, output, *flags):
        return main(["drawing", str(project), "--connection", name, "-o", str(tmp_path / output), *flags])

    draft = Draft({"screwdesk": 1}, (changed(JOINT, {"name": "A"}), changed(FAILING, {"name": "B"})))
    (project := tmp_path / "p.yaml").write_text(to_text(draft), encoding="utf-8")
    assert [run("A", "a.DXF"), run("B", "b.svg"), run("A", "a.pdf", "--template")] == [0, 1, 0]
    assert [run("C", "c.dxf"), run("A", "c.png"), run("A", "c.dxf", "--template"), run("A", "no/c.dxf")] == [2] * 4
    assert sorted(each.name for each in tmp_path.glob("[abc].*")) == ["a.DXF", "a.pdf", "b.svg"]
    (tmp_path / "signed.pdf").write_bytes(signed := b"%PDF-1.7 /ByteRange [0 1 2 3]")
    assert run("A", "signed.pdf") == 0
    assert [each.read_bytes() for each in tmp_path.glob("signed.replaced-*.pdf")] == [signed]
    assert "It is kept as" in capsys.readouterr().err


def test_the_site_sheet_gives_the_sizes_to_cut_by_and_no_factors():
    words = " ".join(pdf_text(make_site_sheets(project_of(starter("rafter"))).pdf).split())
    assert "Pitch 25°; Seat length 120 mm" in words and "Factor" not in words
