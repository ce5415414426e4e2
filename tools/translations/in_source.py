"""The messages that stand in the source: marked ones, and plain literals in places that are translated when shown."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from screwdesk.files.languages import AFTER_CONTEXT
from screwdesk.language import CITATION_WORD

Message = str | tuple[str, str]  # with its plural

# Whatever function or record has a parameter of one of these names, a literal given for it is a message.
TEXTS = {"title", "summary", "description", "cure", "cause", "text", "role", "member", "what", "not_checked"}
CITATIONS = {"source", "clause"}


def messages_in_source(package: Path) -> Iterator[tuple[Message, str]]:
    """Each with the folder that it stands in."""
    trees = {path: ast.parse(path.read_text(encoding="utf-8")) for path in sorted(package.rglob("*.py"))}
    signatures = _signatures([tree for path, tree in trees.items() if _has_plain_titles(path)])
    for path, tree in trees.items():
        folder = path.parent.relative_to(package.parent).as_posix()
        constants = _constants(tree)
        for call in ast.walk(tree):
            if isinstance(call, ast.Call):
                yield from ((each, folder) for each in _marked(call))
                if _has_plain_titles(path) or _name(call) == "unknown":
                    yield from ((each, folder) for each in _plain(call, signatures[_name(call)], constants))


def has_words(text: str) -> bool:
    """Whether it needs a translation of its own, as a symbol or a bare citation does not."""
    return bool(re.search(r"(?<![\w,])[A-Za-z][a-z]{2}|^[A-Z][a-z]$| (to|of|in|or) ", CITATION_WORD.sub("", text)))


def _has_plain_titles(path: Path) -> bool:
    return "engine" in path.parts


def _name(call: ast.Call) -> str:
    return getattr(call.func, "id", "") or getattr(call.func, "attr", "")


def _marked(call: ast.Call) -> Iterator[Message]:
    if _name(call) in ("_", "N_"):
        yield from _literals(call.args[0], {})
    elif _name(call) == "pgettext":
        yield from map(AFTER_CONTEXT.join, zip(_literals(call.args[0], {}), _literals(call.args[1], {}), strict=True))
    elif _name(call) == "ngettext":
        yield from zip(_literals(call.args[0], {}), _literals(call.args[1], {}), strict=True)


def _plain(call: ast.Call, signatures: list[list[str]], constants: dict[str, ast.expr]) -> Iterator[str]:
    arguments = [(each.arg, each.value) for each in call.keywords]
    for parameters in signatures:
        if len(parameters) >= len(call.args):
            arguments += zip(parameters, call.args, strict=False)
    for parameter, value in arguments:
        if parameter in TEXTS or parameter in CITATIONS:
            yield from filter(has_words, _literals(value, constants))


def _literals(node: ast.expr, constants: dict[str, ast.expr]) -> Iterator[str]:
    match node:
        case ast.Constant(str(text)) if text:
            yield text
        case ast.Name(name) if name in constants:
            yield from _literals(constants[name], {})
        case ast.IfExp(body=first, orelse=second):
            yield from (*_literals(first, constants), *_literals(second, constants))
        case ast.Tuple(parts) | ast.BoolOp(values=parts):
            yield from (text for part in parts for text in _literals(part, constants))


def _constants(module: ast.Module) -> dict[str, ast.expr]:
    assignments = (each for each in module.body if isinstance(each, ast.Assign))
    return {each.targets[0].id: each.value for each in assignments if isinstance(each.targets[0], ast.Name)}


def _signatures(trees: list[ast.Module]) -> dict[str, list[list[str]]]:
    """The parameters of all functions and records, by their bare names."""
    found = defaultdict(list)
    for node in (node for tree in trees for node in ast.walk(tree)):
        if isinstance(node, ast.FunctionDef):
            found[node.name].append(_parameters(node))
        elif isinstance(node, ast.ClassDef):
            fields = [each.target.id for each in node.body if isinstance(each, ast.AnnAssign)]
            own = (_parameters(each) for each in node.body if getattr(each, "name", "") == "__init__")
            found[node.name].append(next(own, fields))
    return found


def _parameters(function: ast.FunctionDef) -> list[str]:
    return [each.arg for each in (*function.args.posonlyargs, *function.args.args) if each.arg != "self"]
