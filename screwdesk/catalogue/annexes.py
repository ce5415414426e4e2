"""The national annexes on this machine: the built-in ones, and those in the user's folder `annexes`."""

from functools import cache
from pathlib import Path

from screwdesk.engine.actions.annex import AnnexFile
from screwdesk.engine.inputs.fields import fold
from screwdesk.files.places import shipped, user_folder
from screwdesk.files.problems import InputError, Problem, validate
from screwdesk.files.yaml_file import YamlFile
from screwdesk.language import _


@cache
def _built_in_paths() -> dict[str, Path]:
    return {fold(path.stem): path for path in sorted((shipped("resources") / "annexes").glob("*.yaml"))}


def _read(path: Path) -> AnnexFile:
    source = YamlFile.read(path)
    with source.blamed():
        return validate(AnnexFile, source.data)


@cache
def built_in_annex(code: str) -> AnnexFile | None:
    path = _built_in_paths().get(fold(code))
    return _read(path) if path else None


def own_annexes() -> tuple[dict[str, AnnexFile], list[Problem]]:
    """By folded code, and what kept files from loading."""
    found: dict[str, AnnexFile] = {}
    problems: list[Problem] = []
    for path in sorted((user_folder() / "annexes").glob("*")):
        if path.suffix.lower() not in (".yaml", ".yml"):
            continue
        try:
            annex = _read(path)
        except InputError as error:
            problems += error.problems
            continue
        if fold(annex.code) in (*_built_in_paths(), *found):
            cause = _("there is an annex “{code}” already; give this one a code of its own", code=annex.code)
            problems.append(Problem(cause, ("code",), str(path)))
        else:
            found[fold(annex.code)] = annex
    return found, problems


def installed_annex(code: str) -> AnnexFile | None:
    return built_in_annex(code) or own_annexes()[0].get(fold(code))


def installed_annexes() -> list[AnnexFile]:
    return [*filter(None, map(built_in_annex, _built_in_paths())), *own_annexes()[0].values()]
