"""Changes to drafts. Each returns a new draft and shares all that it left alone."""

from collections.abc import Collection
from itertools import count
from typing import Any

from screwdesk.files.problems import FieldPath


def value_at(draft: Any, path: FieldPath) -> Any:
    """None where the path leads nowhere, as it may in a broken draft."""
    for key in path:
        if isinstance(draft, dict):
            draft = draft.get(key)
        elif isinstance(draft, list) and isinstance(key, int) and key < len(draft):
            draft = draft[key]
        else:
            return None
    return draft


def with_value(draft: Any, path: FieldPath, value: Any) -> Any:
    """None removes a key, and a group goes with its last key."""
    if not path:
        return value
    key, inner = path[0], with_value(value_at(draft, path[:1]), path[1:], value)
    if isinstance(key, int):
        return [*draft[:key], inner or {}, *draft[key + 1 :]]
    changed = {**draft, key: inner} if isinstance(draft, dict) else {key: inner}
    if inner is None or inner == {}:
        del changed[key]
    return changed


def unused_name(name: str, taken: Collection[object]) -> str:
    if name not in taken:
        return name
    return next(numbered for number in count(2) if (numbered := f"{name} {number}") not in taken)
