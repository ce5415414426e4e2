"""Tables that are easy to misread, through the command."""

import math
import zipfile
from io import BytesIO

import pytest

from screwdesk.cli import main
from screwdesk.engine.connections import TYPE_NAMES, connection_type
from screwdesk.engine.inputs.schema import describe, to_plain
from screwdesk.project.file import example_path, read_project
from tests.files.samples import PROJECT, workbook, written
from tests.support import LIBRARY

TITLES = ["Load case", "Duration", "Shear [kN]"]
DEAD, SNOW = ["Dead", "permanent", 4], ["Snow", "short", 7.5]
BOTH = [("Dead", "permanent", 4, 0), ("Snow", "short", 7.5, 0)]
AXES = "Bar/Node/Case\tFX (kN)\tFY (kN)\tFZ (kN)\n3/ 5/ 4 (C)\t-12,00\t0,60\t5,00\n3/ 5/ 4 (C)\t8,00\t-0,40\t-6,00\n"
PLACED = ("--column", "FX=shear_x", "--column", "FZ (kN)=shear_y", "--column", "C=tension,positive")


@pytest.fixture
def run(tmp_path, capsys):
    """Gives the connection as it was written, or else the message."""

    def run(table, *options, project=None, name="Kehlbalken Süd"):
        output = tmp_path / "out.yaml"
        output.unlink(missing_ok=True)
        files = (project or written(tmp_path, PROJECT), written(tmp_path, table, "table"))
        status = main(["import-loads", *map(str, files), "--connection", name, "-o", str(output), *options])
        run.said = capsys.readouterr().err
        assert (status, output.exists()) in ((0, True), (2, False))
        return read_project(output, LIBRARY).connections[0] if status == 0 else run.said

    return run


def loads(connection):
    assert not isinstance(connection, str), connection
    return [(each.name, each.duration, each.shear, each.tension) for each in connection.loads]


def with_zeros_for_values(book):
    source, output = zipfile.ZipFile(BytesIO(book)), BytesIO()
    with zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            for empty in (b"<v></v>", b"<v/>", b"<v />"):
                part = part.replace(empty, b"<v>0</v>")
            target.writestr(name, part)
    return output.getvalue()


def test_another_project_of_the_outputs_name_is_kept_and_the_updated_one_is_not(tmp_path, capsys):
    project, other = written(tmp_path, PROJECT), written(tmp_path, "screwdesk: 1\nconnections: []\n", "other.yaml")
    table, before = written(tmp_path, workbook([TITLES, SNOW]), "table"), other.read_bytes()
    for output in (other, project):
        assert (
            main(["import-loads", str(project), str(table), "--connection", "Kehlbalken Süd", "-o", str(output)]) == 0
        )
    (kept,) = tmp_path.glob("*.replaced-*")
    assert kept.read_bytes() == before != other.read_bytes() and kept.name in capsys.readouterr().err


def test_a_unit_in_a_merged_upper_header_holds_for_all_below_it(run):
    rows = [[None, None, "Design forces [MN]"], [*TITLES[:2], "Shear", "Tension"], ["Snow", "short", 0.014, 0.001]]
    assert loads(run(workbook(rows, lambda sheet: sheet.merge_cells("C1:D1")))) == [("Snow", "short", 14, 1)]


def test_a_unit_in_a_number_format_counts(run):
    book = workbook(
        [[*TITLES[:2], "V"], [*SNOW[:2], 0.125]], lambda sheet: setattr(sheet["C2"], "number_format", '0.0 "MN"')
    )
    assert loads(run(book)) == [("Snow", "short", 125, 0)]


def test_a_first_row_with_text_for_a_force_is_no_header(run):
    table = "Load case;Duration;Shear\nSnow;short;{}\nDead;permanent;4\n"
    assert loads(run(table.format("14 kN"))) == [("Snow", "short", 14, 0), BOTH[0]]
    assert "row 2: shear: “high” is not a number" in run(table.format("high"))
    assert loads(run(table.format("high"), "--skip-row", "2")) == BOTH[:1]


def test_a_stray_cell_far_below_is_named(run):
    assert loads(run(workbook([TITLES, DEAD, SNOW], lambda sheet: sheet.cell(100_000, 8, "x")))) == BOTH
    assert "H100000" in run.said


def test_a_row_above_the_header_is_not_lost(run):
    assert loads(run(workbook([DEAD, TITLES, SNOW]))) == BOTH


FORMULAS = workbook([TITLES, DEAD, ["Snow", "short", "=C2+7"]])
DOUBTFUL = {
    "formula": (FORMULAS, "row 3: shear: is a formula without its value"),
    "row of formulas": (workbook([TITLES, DEAD, ["=A2", "=B2", "=C2"], SNOW]), "row 3: name: is a formula"),
    "formula stored as 0": (with_zeros_for_values(FORMULAS), "row 3: shear: is a formula"),
    "two shears": ("LC,Duration,Vy [kN],Vz [kN]\nSnow,short,12,5\n", "columns Vy, Vz may hold forces"),
    "shear along an axis": ("LC,Duration,Vz\nSnow,short,5\n", "column Vz may hold"),
    "normal force": ("LC,Duration,N [kN],V [kN]\nDead,permanent,1,3\n", "column N may hold"),
    "one title twice": ("LC;Duration;V;V\nDead;permanent;1;3\n", "columns V (C), V (D) may hold"),
    "no title": ("LC;Duration;V\nDead;permanent;1;3\n", "column (D) may hold"),
    "errors in place of forces": ("LC;Duration;V;Q\nDead;permanent;1;#REF!\n", "column Q may hold"),
    "axes": (AXES, "columns FX, FY, FZ may hold"),
    "no duration": (AXES, "No column gives “Duration”"),
    "duration of two meanings": ("LC;KLED;V\nWind;kurz/lang;1\n", "row 2: duration: "),
    "foreign unit above": ("Forces in kips\nLC;Duration;V\nDead;permanent;1\n", "“kips” does not fit V"),
    "two units above": ("Input in N, output in MN\nLC;Duration;V\nDead;permanent;1\n", "names N, MN"),
    "second table": ("LC;Duration;V [N]\nA;short;1\nLC;Duration;V [MN]\nB;short;1\n", "row 4: other titles or units"),
    "characteristic index": ("LC;Duration;F_v,k\nDead;permanent;1\n", "“F_v,k” suggests characteristic"),
    "characteristic caption": ("Results, SLS\nLC;Duration;V\nDead;permanent;1\n", "suggests characteristic"),
    "two sheets": (workbook([TITLES, DEAD], lambda sheet: sheet.parent.create_sheet("More").append(SNOW)), "--sheet"),
}


@pytest.mark.parametrize("case", DOUBTFUL)
def test_doubt_is_left_to_the_user(run, case):
    table, message = DOUBTFUL[case]
    assert message in run(table)


def test_two_components_become_a_resultant_with_its_direction(run):
    connection = run(AXES, *PLACED, "--all", "duration=kurz")
    assert loads(connection) == [("3/ 5/ 4 (C) (row 2)", "short", 13, 0.6), ("3/ 5/ 4 (C) (row 3)", "short", 10, 0)]
    directions = [180 - math.degrees(math.atan(5 / 12)), 360 - math.degrees(math.atan(6 / 8))]
    assert [each.direction for each in connection.loads] == pytest.approx(directions, abs=0.001)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--column", "FY=shear"), "FX and FY both give “Shear”"),
        (("--column", "FY=shear_y"), "FY and FZ both give"),
        (("--all", "direction=90"), "cannot take one value for all rows"),
        (("--column", "FY=tension"), "row 3: tension: is -0.4"),
        (("--column", "FY=tension,kip"), "“kip” does not fit FY"),
        (("--column", "FY=torsion"), "“torsion” is none of"),
        (("--ignore", "FW"), "unknown column “FW”"),
    ],
)
def test_a_placement_that_cannot_hold_is_refused(run, options, message):
    assert message in run(AXES, *PLACED, "--all", "duration=short", *options)


def test_places_are_remembered_for_the_same_header_only(run):
    short = ("--all", "duration=short")
    first = loads(run(AXES, *PLACED, *short))
    assert "may hold forces" in run(AXES, *short)
    run(AXES, *PLACED, *short, "--remember")
    assert loads(run(AXES, *short)) == first
    assert "as remembered" in run.said
    assert "No column gives “Duration”" in run(AXES)
    assert "may hold forces" in run(AXES.replace("FZ (kN)", "FZ (MN)"), *short)


@pytest.mark.parametrize("name", TYPE_NAMES)
def test_every_type_takes_its_own_loads_back(run, name):
    connection = read_project(example_path(name), LIBRARY).connections[0]
    plain = to_plain(connection)
    for spec in describe(connection_type(name).model):
        if spec.name in ("loads", "actions") and spec.kind == "table" and spec.name in plain:
            fields = [each for each in describe(spec.model) if any(each.name in row for row in plain[spec.name])]
            titles = [f"{each.title} [{each.unit}]" if each.unit else each.title for each in fields]
            rows = [
                [row.get(each.name, None if each.required else each.default) for each in fields]
                for row in plain[spec.name]
            ]
            assert to_plain(run(workbook([titles, *rows]), project=example_path(name), name=connection.name)) == plain
