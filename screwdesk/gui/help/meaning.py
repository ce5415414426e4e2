"""What a field means: the form's own words for it, and the passage of the manual that explains its key."""

import html
import re
from typing import NamedTuple

from screwdesk.engine.connections import connection_type
from screwdesk.engine.inputs.fields import Model
from screwdesk.engine.inputs.schema import FieldSpec, describe
from screwdesk.gui.help.pages import Passage, passages
from screwdesk.gui.widgets import with_subscripts
from screwdesk.gui.wording import shown
from screwdesk.language import _, capitalised

KEYS = "Keys"  # the last section of a type's page
# Where the keys that all types share are explained, by the group that holds them.
_SHARED = {"screw": ("file-format", "The screw"), "actions": ("loads", "Actions")}
_EVERY_CONNECTION = ("file-format", "Every connection")


class Key(NamedTuple):
    type: str
    path: tuple[str, ...]
    spec: FieldSpec


def summary(key: Key) -> str:
    """As rich text."""
    spec = key.spec
    allowed = capitalised(spec.quantity.allowed) if spec.quantity else ""
    if spec.kind == "choice" and spec.choices:
        allowed = _("One of: {choices}", choices=", ".join(_(spec.worded(each)) for each in spec.choices))
    default = (
        {True: _("yes"), False: _("no")}[bool(spec.default)]
        if spec.kind == "flag"
        else _(spec.worded(shown(spec.default)))
    )
    has_default = default and not spec.required and spec.kind not in ("group", "table")
    sentences = (_(spec.help), allowed, _("Default: {value}", value=default) if has_default else "")
    words = with_subscripts(" ".join(f"{each.rstrip('.')}." for each in sentences if each))
    return f"<b>{with_subscripts(_(spec.title))}</b> (<code>{html.escape('.'.join(key.path))}</code>)<br>{words}"


def explanation(key: Key) -> Passage | None:
    """A row of its own is best, and the type's page goes before the shared ones."""
    own = [(_fit(key, each), each) for each in passages(f"types/{key.type}")]
    shared = [
        (_fit(key, each) - 0.5, each)
        for page, section in (_SHARED.get(key.path[0], _EVERY_CONNECTION), _EVERY_CONNECTION)
        for each in passages(page)
        if each.section == section and each.kind != "example"
    ]
    fit, best = max([*own, *shared], key=lambda each: each[0])
    return best if fit > 0 else None


def _fit(key: Key, passage: Passage) -> int:
    name = key.path[-1]
    if passage.kind == "example":
        entry, _mark, comment = passage.text.partition("#")
        if not re.search(rf"\b{name}:", passage.text) or _is_of_another_group(key, set(re.findall(r"\w+", entry)[:1])):
            return 0
        return 3 if comment and (entry.startswith(f"{name}:") or name in comment) else 1
    if passage.kind != "row":
        return 0 if name not in _keys_in(passage.cells[0]) else 4 if passage.section == KEYS else 2
    title, subject = _keys_in(passage.titles[0]), _keys_in(passage.cells[0])
    # Checks have ids that look like keys.
    if passage.titles[-1] != "Meaning" or passage.titles[0] == "Id" or not passage.cells[-1]:
        return 0
    if name in subject and not _is_of_another_group(key, title | (subject - {name})):
        return 7 if key.path[0] in title | subject else 6
    return 4 if name in title | _keys_in(passage.cells[-1]) and not _is_of_another_group(key, title) else 0


def _keys_in(text: str) -> set[str]:
    return {word for code in re.findall("`([^`]+)`", text) for word in re.findall(r"[\w-]+", code)}


def _is_of_another_group(key: Key, named: set[str]) -> bool:
    model: type[Model] = connection_type(key.type).model
    groups = named & {spec.name for spec in describe(model) if spec.model}
    return bool(groups) and groups.isdisjoint({key.path[0], "loads"} if key.path[0] == "actions" else {key.path[0]})
