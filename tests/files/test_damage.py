"""Whatever is done to a file, the outcome is a result or a message that names the file."""

import io
import re
import zipfile
from contextlib import contextmanager
from random import Random

import pytest

from screwdesk.catalogue.library import Library
from screwdesk.cli import main
from screwdesk.engine.connections import TYPE_NAMES
from screwdesk.files.problems import InputError
from screwdesk.project.file import example_path, read_project, to_text
from tests.files.samples import CATALOGUE, LOADS, imported, replaced, workbook, written
from tests.support import LIBRARY

ROUNDS = 40
VALUES = ("", "0", "-1", "0.1", "1", "100", "99999", "1e308", "1e-320", ".nan", "2,5", "٣", "²", "true", "x" * 600)
STRUCTURES = ("~", "[]", "{}", "[[1]]", "{a: 1}", "[~]", "*a", "&a 1", "!!set {a}", '"\\0"', "<<", "{<<: 1}")


def damaged(data, random):
    """Mostly with one value or line changed, so that the damage gets past the parser."""
    lines, place = data.splitlines(keepends=True), random.randrange(len(data))
    line = random.randrange(len(lines))
    match random.randrange(10):
        case 0:
            return data[:place]
        case 1:
            return data[:place] + random.randbytes(random.randint(1, 3)) + data[place + 1 :]
        case 2:
            return b"".join(lines[:line] + lines[line + 1 :])
        case 3:
            return b"".join([*lines[:line], random.choice(lines), *lines[line:]])
        case 4:
            found = random.choice(list(re.finditer(rb"\{[^{}]*\}|\[[^][]*\]|<[^<>]*>", data)))
        case _:
            found = random.choice(list(re.finditer(rb"(?<=: )[\w./]+|(?<![\w.])[\d.]+", data)))
    return data[: found.start()] + random.choice(VALUES + STRUCTURES).encode() + data[found.end() :]


@contextmanager
def clear_refusal(folder):
    try:
        yield
    except InputError as error:
        assert all(problem.file.startswith(str(folder)) and problem.cause for problem in error.problems)


@pytest.mark.parametrize("type_name", TYPE_NAMES)
def test_damaged_projects(tmp_path, capsys, type_name):
    typed = example_path(type_name).read_bytes()
    saved = to_text(read_project(example_path(type_name), LIBRARY).to_draft()).encode()
    random, statuses = Random(type_name), set()
    for sound in (typed, saved) * (ROUNDS // 2):
        path = written(tmp_path, damaged(sound, random))
        statuses.add(status := main(["check", "--json", str(path)]))
        assert capsys.readouterr().err.startswith(f"{path}, line ") == (status == 2)
    assert 2 in statuses


def test_damaged_catalogues(user_folder):
    folder, random = user_folder / "catalogues", Random(1)
    folder.mkdir(parents=True)
    sound, loaded = replaced(CATALOGUE, "maker: tenz", "maker: own").encode(), set()
    for _ in range(3 * ROUNDS):
        path = written(folder, damaged(sound, random))
        library = Library(user_folder)
        assert all(problem.file == str(path) and problem.line for problem in library.problems)
        loaded.add(any(offer.series.from_user for offer in library.offers()))
    assert loaded == {True, False}


@pytest.mark.parametrize("separator", [";", ",", "\t", " ", "  "])
def test_damaged_text_tables(tmp_path, separator):
    random, rows = Random(separator), []
    for _ in range(3 * ROUNDS):
        with clear_refusal(tmp_path):
            rows += imported(
                tmp_path, damaged(LOADS.replace("Load case", "LC").replace(";", separator).encode(), random)
            )
    assert rows


def test_damaged_workbooks(tmp_path):
    sound = zipfile.ZipFile(io.BytesIO(workbook([["LC", "Duration", "V"], ["Snow", "short", 7.5]])))
    random, rows = Random(1), []
    for _ in range(2 * ROUNDS):
        victim, output = random.choice(["sheet1.xml", "sheet1.xml", "workbook.xml", "styles.xml"]), io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for name in sound.namelist():
                archive.writestr(name, damaged(sound.read(name), random) if name.endswith(victim) else sound.read(name))
        with clear_refusal(tmp_path):
            rows += imported(tmp_path, output.getvalue())
    assert rows
